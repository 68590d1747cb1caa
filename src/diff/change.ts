import { createHash } from "node:crypto";
import { groupBy, sortBy, unique } from "../collections.ts";
import { labelOf, type Operation } from "../model/api.ts";
import type { Change, Level } from "../report/report.ts";
import { quote } from "../text/quote.ts";
import { placeKey, type Finding, type Place, type Section } from "./finding.ts";
import { list } from "./words.ts";

/** A finding, under any rule, with the operations that lead to it. */
export interface Sighting<F = Omit<Finding, "rule"> & { readonly rule: string }> {
  readonly finding: F;
  readonly operations: readonly Operation[];
}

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

const MEMBERS = new Map([
  ["[]", "Each item"],
  ["*", "Each undeclared property"],
]);

const MOST_NAMED = 2;

/** The same for every use of one edit, in either direction. */
export function causeOf({ place, says, cause = says, sweeping }: Sighting["finding"]): string {
  return sweeping ? cause : `${placeKey(place)} ${cause}`;
}

/** One change for the sightings of one cause, in the words of `finding`. */
export function changeOf(
  finding: Sighting["finding"],
  sightings: readonly Sighting[],
  level: Level,
  group?: string,
): Change {
  const { rule, says } = finding;
  const reached = sightings.flatMap(({ operations }) => operations);
  const places = sortBy(
    Array.from(groupBy(sightings, (each) => placeKey(each.finding.place)).values(), (here) => ({
      place: here[0].finding.place,
      labels: labelsOf(here.flatMap(({ operations }) => operations)),
    })),
    ({ place }) => placeKey(place),
  );
  const [{ place, labels } = { place: finding.place, labels: [] }, ...others] = places;
  // Accepting an edit to one operation must not accept the same edit to another.
  const where = places.map((each) => [placeKey(each.place), each.place.schema ?? each.labels]);
  const digest = createHash("sha256")
    .update(JSON.stringify([group, causeOf(finding), where]))
    .digest("hex");
  const more = `${others.length} other value${others.length > 1 ? "s" : ""}`;
  const isInOneSchema = others.every((each) => each.place.schema === place.schema);
  return {
    id: `${rule}-${digest.slice(0, 8)}`,
    rule,
    level,
    operations: labelsOf(reached),
    tags: unique(reached.map(({ tag }) => tag ?? "common")).sort(),
    location: locationOf(place, labels),
    message: `${subjectOf(place, labels)}${others.length > 0 ? `, like ${more},` : ""} ${says}.`,
    ...(place.schema !== undefined && isInOneSchema && { schema: place.schema }),
    ...(group !== undefined && { group }),
  };
}

function labelsOf(operations: readonly Operation[]): string[] {
  return unique(operations).map(labelOf).sort();
}

function locationOf(
  { schema, section, callback, steps }: Place,
  labels: readonly string[],
): string {
  if (schema !== undefined) return schema + steps.join("");
  const words = [
    labels.length === 1 ? labels[0] : undefined,
    callback === undefined ? undefined : `callback.${callback}`,
    section === "operation" ? undefined : section + steps.join(""),
  ];
  return words.filter((word) => word !== undefined).join(" ") || `${labels.length} operations`;
}

function subjectOf(
  { schema, section = "operation", callback, steps }: Place,
  labels: readonly string[],
): string {
  if (schema !== undefined) return quote(schema + steps.join(""));
  const operations =
    labels.length > MOST_NAMED ? `${labels.length} operations` : list(labels.map(quote));
  const owner =
    callback === undefined ? operations : `the callback ${quote(callback)} of ${operations}`;
  if (section === "operation") {
    if (callback !== undefined) return `The callback ${quote(callback)} of ${operations}`;
    return labels.length > 1 ? `Each of ${operations}` : operations;
  }
  const path = steps.join("").replace(/^\./, "");
  if (!path) return `The ${NOUNS[section]} of ${owner}`;
  return section === "body" || section === "response" || section === "error"
    ? `${MEMBERS.get(path) ?? quote(path)} in the ${NOUNS[section]} of ${owner}`
    : `The ${NOUNS[section]} ${quote(path)} of ${owner}`;
}
