import { createHash } from "node:crypto";
import { unique } from "../collections.ts";
import { labelOf, type Operation } from "../model/api.ts";
import type { Change, Level } from "../report/report.ts";
import { quote } from "../text/quote.ts";
import { placeKey, type Finding, type Place, type Section } from "./finding.ts";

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

type Told = Omit<Finding, "rule"> & { readonly rule: string };

/** The same for every use of one edit, in either direction. */
export function causeOf({ place, says, cause = says }: Told): string {
  return `${placeKey(place)} ${cause}`;
}

export function changeOf(
  finding: Told,
  level: Level,
  reached: readonly Operation[],
  group?: string,
): Change {
  const { rule, place, says } = finding;
  const operations = unique(reached.map(labelOf)).sort();
  // Accepting an edit to one operation must not accept the same edit to another.
  const identity = JSON.stringify([group, causeOf(finding), place.schema ?? operations]);
  return {
    id: `${rule}-${createHash("sha256").update(identity).digest("hex").slice(0, 8)}`,
    rule,
    level,
    operations,
    tags: unique(reached.map(({ tag }) => tag ?? "common")).sort(),
    location: locationOf(place, operations),
    message: `${subjectOf(place, operations)} ${says}.`,
    ...(place.schema !== undefined && { schema: place.schema }),
    ...(group !== undefined && { group }),
  };
}

function locationOf(
  { schema, section, callback, steps }: Place,
  operations: readonly string[],
): string {
  if (schema !== undefined) return schema + steps.join("");
  const words = [
    operations.length === 1 ? operations[0] : undefined,
    callback === undefined ? undefined : `callback.${callback}`,
    section === "operation" ? undefined : section + steps.join(""),
  ];
  return words.filter((word) => word !== undefined).join(" ") || `${operations.length} operations`;
}

function subjectOf(
  { schema, section = "operation", callback, steps }: Place,
  operations: readonly string[],
): string {
  if (schema !== undefined) return quote(schema + steps.join(""));
  const [only = "", other] = operations;
  const path = steps.join("").replace(/^\./, "");
  const many = `${operations.length} operations`;
  if (section === "operation" && callback === undefined)
    return other ? `Each of ${many}` : quote(only);

  const owner = `${callback === undefined ? "" : `callback ${quote(callback)} of `}${other ? many : quote(only)}`;
  if (section === "operation") return `The ${owner}`;
  const of = `of ${callback === undefined ? "" : "the "}${owner}`;
  if (!path) return `The ${NOUNS[section]} ${of}`;
  const isBody = section === "body" || section === "response" || section === "error";
  return isBody
    ? `${quote(path)} in the ${NOUNS[section]} ${of}`
    : `The ${NOUNS[section]} ${quote(path)} ${of}`;
}
