import type { Body, Content } from "../model/api.ts";
import { UNKNOWN, type Schema, type Schemas } from "../model/schema.ts";
import { mediaKind } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { quote } from "../text/quote.ts";
import { compareEncodings, isTextForm } from "./forms.ts";
import type { Outcome } from "./graph.ts";
import { counterpartOf, wildcardsIn } from "./media-types.ts";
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
  if (before.length === 0) {
    return after.length === 0 ? [] : [note(site, "body-added", "now has a body")];
  }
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
  const isForm = isTextForm(before, site.versions.before) && isTextForm(after, site.versions.after);
  const whole: Site = isForm ? { ...site, medium: "form" } : site;
  return [
    // Text or a file is the same whether or not the spec gives it a schema.
    ...(isRespelled ? [] : pair(before.schema, after.schema, whole)),
    ...pair(before.itemSchema ?? UNKNOWN, after.itemSchema ?? UNKNOWN, within(site, "[]")),
    ...compareEncodings(before, after, site),
  ];
}
