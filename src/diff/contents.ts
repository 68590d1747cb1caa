import { unique } from "../collections.ts";
import type { Body, Content, Serialization } from "../model/api.ts";
import { UNKNOWN, type Schema, type Schemas } from "../model/schema.ts";
import { essenceOf, mediaKind } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { quote } from "../text/quote.ts";
import type { Finding } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import { compareSerialization } from "./parameters.ts";
import { compareSchemas } from "./schemas.ts";
import { note, orient, within, type Site } from "./site.ts";
import { list } from "./words.ts";

/** Two schemas for one body, with what their comparison leads to. */
export interface BodyPair {
  readonly before: Schema;
  readonly after: Schema;
  readonly site: Site;
  readonly outcomes: readonly Outcome[];
}

/** An operation's differences. Those in a body's schema are kept apart for the second opinion. */
export type Difference = Outcome | BodyPair;

export function compareBodies(
  before: Body | undefined,
  after: Body | undefined,
  site: Site,
): Difference[] {
  if (!after) return before ? [note(site, "body-removed", "was removed")] : [];
  const need = after.required ? "required" : "optional";
  if (!before) {
    const isDemanded = after.required && site.direction === "request";
    return [note(site, isDemanded ? "body-became-required" : "body-added", `is new, and ${need}`)];
  }
  return [
    ...(before.required === after.required
      ? []
      : [note(site, `body-became-${need}`, `is now ${need}`)]),
    ...compareContents(before.contents, after.contents, site),
  ];
}

export function compareContents(
  before: readonly Content[],
  after: readonly Content[],
  site: Site,
): Difference[] {
  if (before.length === 0)
    return after.length === 0 ? [] : [note(site, "body-added", "now has a body")];
  if (after.length === 0) return [note(site, "body-removed", "no longer has a body")];

  const pairs = before.map((old) => ({ old, current: counterpartOf(old, after) }));
  const removed = pairs.filter(({ current }) => !current).map(({ old }) => old);
  const added = after.filter((each) => !pairs.some(({ current }) => current === each));
  const names = (contents: readonly Content[]): string =>
    list(contents.map(({ mediaType }) => quote(mediaType)));
  const { place } = site;
  const differences: Difference[] = [];
  if (removed.length > 0) {
    const says =
      added.length > 0
        ? `is now sent as ${names(added)} instead of ${names(removed)}`
        : `can no longer be sent as ${names(removed)}`;
    differences.push({ rule: "media-type-removed", place, says });
  } else if (added.length > 0) {
    differences.push({
      rule: "media-type-added",
      place,
      says: `can now be sent as ${names(added)}`,
    });
  }
  for (const { old, current } of pairs) {
    if (!current) continue;
    const [source, target] = orient(site, old, current);
    if (wildcardsIn(source) > wildcardsIn(target)) {
      const says = `is now sent as ${names([current])} instead of ${names([old])}`;
      differences.push({ rule: "media-type-unclear", place, says });
    }
    differences.push(...compareContent(old, current, site));
  }
  return differences;
}

/** The closest media type: the same, else the same but for parameters, else through a wildcard. */
function counterpartOf({ mediaType }: Content, others: readonly Content[]): Content | undefined {
  const [essence, parameters] = [essenceOf(mediaType), parametersOf(mediaType)];
  const alike = others.filter((other) => essenceOf(other.mediaType) === essence);
  return (
    alike.find((other) => parametersOf(other.mediaType) === parameters) ??
    alike.find((other) => !parameters || !parametersOf(other.mediaType)) ??
    others.find((other) => covers(other.mediaType, mediaType) || covers(mediaType, other.mediaType))
  );
}

function parametersOf(mediaType: string): string {
  const parameters = mediaType.toLowerCase().replace(/[\s"]/g, "").split(";").slice(1);
  return parameters
    .filter((each) => !each.startsWith("charset="))
    .sort()
    .join();
}

function covers(range: string, mediaType: string): boolean {
  const [ends, essence] = [essenceOf(range).split("*"), essenceOf(mediaType)];
  return (
    ends.length > 1 && essence.startsWith(ends[0] ?? "") && essence.endsWith(ends.at(-1) ?? "")
  );
}

function wildcardsIn({ mediaType }: Content): number {
  return mediaType.split("*").length - 1;
}

function compareContent(before: Content, after: Content, site: Site): Difference[] {
  const pair = (a: Schema, b: Schema, where: Site): BodyPair[] => {
    const outcomes = compareSchemas(a, b, where);
    return outcomes.length > 0 ? [{ before: a, after: b, site: where, outcomes }] : [];
  };
  const isRaw = ({ mediaType, schema }: Content, schemas: Schemas): boolean =>
    mediaKind(mediaType) !== "json" &&
    variantsOf(schema, schemas)?.every(({ kind }) =>
      ["unknown", "binary", "string"].includes(kind),
    ) === true;
  const isRespelled =
    before.schema.kind !== after.schema.kind &&
    isRaw(before, site.versions.before) &&
    isRaw(after, site.versions.after);
  return [
    // Text or a file is the same whether or not the spec gives it a schema.
    ...(isRespelled ? [] : pair(before.schema, after.schema, site)),
    ...pair(before.itemSchema ?? UNKNOWN, after.itemSchema ?? UNKNOWN, within(site, "[]")),
    ...compareEncodings(before, after, site),
  ];
}

const FORM: Serialization = { style: "form", explode: true, allowReserved: false };

function compareEncodings(before: Content, after: Content, site: Site): Finding[] {
  return unique([...before.encoding.keys(), ...after.encoding.keys()]).flatMap((name) => {
    const [old, current] = [
      fieldOf(before, name, site.versions.before),
      fieldOf(after, name, site.versions.after),
    ];
    if (!old || !current) return [];
    const [source, target] = orient(site, old, current);
    // A part's `contentType` is a list of those that are allowed.
    const allowed = target.mediaType?.split(",");
    const isAllowed = source.mediaType
      ?.split(",")
      .every(
        (each) =>
          !allowed ||
          allowed.some((range) => essenceOf(range) === essenceOf(each) || covers(range, each)),
      );
    return isAllowed ? [] : compareSerialization(old, current, within(site, `.${name}`));
  });
}

function fieldOf(
  content: Content,
  name: string,
  schemas: Schemas,
): (Serialization & { schema: Schema }) | undefined {
  const variants = variantsOf(content.schema, schemas) ?? [];
  const field = variants
    .flatMap((each) => (each.kind === "object" ? each.properties : []))
    .find((each) => each.name === name);
  return field && { ...(content.encoding.get(name) ?? FORM), schema: field.schema };
}
