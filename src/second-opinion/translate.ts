import { haveOtherTags } from "../diff/disjoint.ts";
import { orient, type Site } from "../diff/site.ts";
import type { JsonObject } from "../json.ts";
import type { Variant } from "../model/merge.ts";
import type { Schema } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { spellShape, type Speller } from "./shapes.ts";
import { spellConditions, spellValues } from "./spelling.ts";

/** Beyond these, openapi-diff would not finish anyway. */
const MOST_SCHEMAS = 1500;
const DEEPEST_IN_UNION = 3;
const SETTLED = "\0settled";

/** One of the two schemas being written. */
interface Side extends Speller {
  /** The pairs of shapes already written. A cycle's back edge is among them. */
  readonly seen: Map<Variant, Set<Variant>>;
  /** Of the schemas written on both sides. */
  readonly tally: { count: number };
}

/**
 * Writes two schemas in the part of JSON Schema that openapi-diff reads, so that it can tell
 * whether every value of `source` is one of `target`. What is left out is left out of both, which
 * can hide a difference but not invent one.
 */
export function translate(
  source: Schema,
  target: Schema,
  site: Site,
): [JsonObject, JsonObject] | undefined {
  const [from, to] = orient(site, site.versions.before, site.versions.after);
  const [lengths, tally] = [new Map<string, number>(), { count: 0 }];
  const sideOf = (isSource: boolean): Side => {
    const side: Side = {
      isSource,
      site,
      scopes: isSource ? [from, to] : [to, from],
      lengths,
      tally,
      seen: new Map(),
      write: (schema, others, depth) => write(schema, others, depth, side),
    };
    return side;
  };
  const first = sideOf(true).write(source, [target], 0);
  const second = sideOf(false).write(target, [source], 0);
  return tally.count > MOST_SCHEMAS ? undefined : [first, second];
}

/**
 * `others` are the other side's schemas for the same values. `depth` is 0 for as long as each shape
 * has one counterpart; only that far can equal parts be left out.
 */
function write(schema: Schema, others: readonly Schema[], depth: number, side: Side): JsonObject {
  const [other] = others;
  if (!other || depth > DEEPEST_IN_UNION || ++side.tally.count > MOST_SCHEMAS) return {};
  if (depth === 0 && isSame(schema, other, side)) return {};
  const shapes = variantsOf(schema, side.scopes[0]);
  if (!shapes) side.tally.count = Infinity;

  const rivals = others.flatMap((each) => variantsOf(each, side.scopes[1]) ?? []);
  const mayMeet = (own: Variant, rival: Variant): boolean =>
    own.kind === rival.kind && !haveOtherTags(own, rival, side.scopes);
  const members = (shapes ?? []).flatMap((shape) => {
    const met = rivals.filter((rival) => mayMeet(shape, rival));
    const [only] = met;
    const isPaired =
      depth === 0 &&
      only &&
      met.length === 1 &&
      shapes?.every((own) => own === shape || !mayMeet(own, only));
    if (isPaired && (shape.kind === "object" || shape.kind === "array")) {
      // The same stand-in on both sides, which no real variant can be mistaken for.
      if (isSame(shape, only, side) || wasSeen(shape, only, side)) {
        return spellValues([SETTLED], side.lengths);
      }
    }
    const spelled = spellShape(shape, met, rivals, isPaired ? 0 : depth + 1, side);
    return spelled.map((each) => ({ ...each, ...spellConditions(shape) }));
  });

  return members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} });
}

function isSame(own: Schema, other: Schema, { isSource, site }: Side): boolean {
  return site.versions.same(...(isSource ? orient(site, own, other) : orient(site, other, own)));
}

function wasSeen(shape: Variant, rival: Variant, { seen }: Side): boolean {
  const rivals = seen.get(shape) ?? new Set();
  if (rivals.has(rival)) return true;
  seen.set(shape, rivals.add(rival));
  return false;
}
