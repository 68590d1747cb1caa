import { quote } from "../text/quote.ts";
import type { Place, Section } from "./finding.ts";
import { list } from "./words.ts";

const NOUNS: Record<Exclude<Section, "operation">, string> = {
  path: "path parameter",
  query: "query parameter",
  querystring: "query string",
  header: "header",
  cookie: "cookie",
  body: "request body",
  response: "response",
  error: "error response",
  "response.header": "response header",
};

const MOST_NAMED = 2;

/** A place as the start of a sentence. `labels` are those of the operations that lead to it. */
export function subjectOf(place: Place, labels: readonly string[]): string {
  const phrase = phraseOf(place, labels);
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

function phraseOf(place: Place, labels: readonly string[]): string {
  const { schema, section = "operation", callback, steps } = place;
  const [path, rest] = splitPath(steps, schema);
  if (schema !== undefined) return descend(quote(path), rest);

  const operations = operationsOf(place, labels);
  const owner =
    callback === undefined ? operations : `the callback ${quote(callback)} of ${operations}`;
  if (section === "operation") {
    return callback === undefined && labels.length > 1 ? `each of ${owner}` : owner;
  }
  const isBody = section === "body" || section === "response" || section === "error";
  return isBody || !path
    ? descend(`the ${NOUNS[section]} of ${owner}`, steps)
    : descend(`the ${NOUNS[section]} ${quote(path)} of ${owner}`, rest);
}

function operationsOf({ inWebhook }: Place, labels: readonly string[]): string {
  const noun = inWebhook ? "webhook" : "operation";
  if (labels.length > MOST_NAMED) return `${labels.length} ${noun}s`;
  const names = list(labels.map(quote));
  return inWebhook ? `the webhook${labels.length > 1 ? "s" : ""} ${names}` : names;
}

/** Leads from the whole to one of its parts: ``each key of `labels` in the response``. */
function descend(whole: string, steps: readonly string[]): string {
  const [path, rest] = splitPath(steps);
  if (path) return descend(`${quote(path)} in ${whole}`, rest);
  const [step, ...others] = steps;
  return step === undefined ? whole : descend(`${wordsFor(step)} of ${whole}`, others);
}

/** The leading steps that read well as code, such as `pets[].name`, and those that are left. */
function splitPath(steps: readonly string[], root = ""): [path: string, rest: readonly string[]] {
  let length = 0;
  for (const [index, step] of steps.entries()) {
    const isItem = /^\[\d*\]$/.test(step);
    if (step.startsWith(".") && step !== ".*") length = index + 1;
    else if (!isItem || (!root && index === 0)) break;
  }
  const path = steps.slice(0, length).join("");
  return [root ? root + path : path.slice(1), steps.slice(length)];
}

function wordsFor(step: string): string {
  if (step === "[]") return "each item";
  if (step === ".*") return "each undeclared property";
  if (step === "(keys)") return "each key";
  if (step.startsWith("[/")) return `each property matching ${quote(step.slice(2, -2))}`;
  const inner = quote(step.slice(1, -1));
  return step.startsWith("[") ? `the item at index ${inner}` : `the ${inner} condition`;
}
