import { capacityOf } from "../diff/arrays.ts";
import { haveOtherTags } from "../diff/disjoint.ts";
import { propertiesOf } from "../diff/objects.ts";
import { orient, type Site } from "../diff/site.ts";
import { literalsOf } from "../diff/values.ts";
import type { JsonObject } from "../json.ts";
import { admits, type Variant } from "../model/merge.ts";
import { UNKNOWN, type ObjectSchema, type Schema, type Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { spellConditions, spellKind, spellName, spellNumber, spellValues } from "./spelling.ts";

/** Beyond these, openapi-diff would not finish anyway. */
const MOST_SCHEMAS = 1500;
const DEEPEST_IN_UNION = 3;
const SETTLED = "\0settled";

/** One of the two schemas being written. */
interface Side {
  readonly isSource: boolean;
  readonly site: Site;
  /** The named schemas of this side, then of the other. */
  readonly scopes: readonly [Schemas, Schemas];
  /** The pairs of shapes already written. A cycle's back edge is among them. */
  readonly seen: Map<Variant, Set<Variant>>;
  readonly shared: { readonly lengths: Map<string, number>; count: number };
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
  const shared = { lengths: new Map<string, number>(), count: 0 };
  const written: [JsonObject, JsonObject] = [
    write(source, [target], 0, {
      isSource: true,
      scopes: [from, to],
      site,
      shared,
      seen: new Map(),
    }),
    write(target, [source], 0, {
      isSource: false,
      scopes: [to, from],
      site,
      shared,
      seen: new Map(),
    }),
  ];
  return shared.count > MOST_SCHEMAS ? undefined : written;
}

/**
 * `others` are the other side's schemas for the same values. `depth` is 0 for as long as each shape
 * has one counterpart; only that far can equal parts be left out.
 */
function write(schema: Schema, others: readonly Schema[], depth: number, side: Side): JsonObject {
  const [other] = others;
  if (!other || depth > DEEPEST_IN_UNION || ++side.shared.count > MOST_SCHEMAS) return {};
  if (depth === 0 && isSame(schema, other, side)) return {};
  const shapes = variantsOf(schema, side.scopes[0]);
  if (!shapes) side.shared.count = Infinity;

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
      if (isSame(shape, only, side) || wasSeen(shape, only, side))
        return spellValues([SETTLED], side.shared.lengths);
    }
    const spelled = spell(shape, met, rivals, isPaired ? 0 : depth + 1, side);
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

/** `met` are those of the other side's `rivals` that can have values in common with the shape. */
function spell(
  shape: Variant,
  met: readonly Variant[],
  rivals: readonly Variant[],
  depth: number,
  side: Side,
): JsonObject[] {
  const { lengths } = side.shared;
  const listed = rivals.flatMap((each) => (each.kind === "enum" ? each.values : []));
  switch (shape.kind) {
    case "unknown":
      return [{}];
    case "binary":
      return [spellKind("string")];
    case "number":
      return spellNumber(shape, side.isSource && listed.length > 0);
    case "string": {
      // A listed string is spelled with a length that the real bounds would refuse.
      const held = side.isSource
        ? []
        : listed.filter((each) => typeof each === "string" && admits(shape, each));
      return [
        { type: "string", minLength: shape.minLength, maxLength: shape.maxLength },
        ...spellValues(held, lengths),
      ];
    }
    case "array": {
      const arrays = met.filter((each) => each.kind === "array");
      const hasTuples = [shape, ...arrays].some(({ prefix }) => prefix.length > 0);
      const items = hasTuples
        ? {}
        : write(
            shape.items,
            arrays.map((each) => each.items),
            depth,
            side,
          );
      return [
        {
          type: "array",
          items,
          minItems: shape.minItems,
          maxItems: Number.isFinite(capacityOf(shape)) ? capacityOf(shape) : undefined,
        },
      ];
    }
    case "object":
      return [
        spellObject(
          shape,
          met.filter((each) => each.kind === "object"),
          depth,
          side,
        ),
      ];
    default:
      return spellValues(literalsOf(shape) ?? [], lengths);
  }
}

function spellObject(
  shape: ObjectSchema,
  rivals: readonly ObjectSchema[],
  depth: number,
  side: Side,
): JsonObject {
  const { isSource, site, scopes } = side;
  const declared = rivals.map((each) => propertiesOf(each, site.direction, scopes[1]));
  const extras = rivals.flatMap(({ additional }) => additional ?? []);
  const properties = [...propertiesOf(shape, site.direction, scopes[0]).values()].flatMap(
    ({ name, schema, required }) => {
      const others = declared.flatMap((each) => each.get(name)?.schema ?? []);
      const field = (written: JsonObject) => [{ name: spellName(name), required, written }];
      if (others.length === rivals.length) return field(write(schema, others, depth, side));
      // openapi-diff calls a new optional property breaking, as a client might have used its name.
      if (!isSource) return field({});
      return required || others.length > 0
        ? field(write(schema, [...others, ...extras], Math.max(depth, 1), side))
        : [];
    },
  );
  const required = properties.filter((each) => each.required).map(({ name }) => name);
  const hasPatterns = [shape, ...rivals].some(({ patterns }) => patterns.length > 0);
  const additional = hasPatterns ? undefined : shape.additional;
  return {
    type: "object",
    properties: Object.fromEntries(properties.map(({ name, written }) => [name, written])),
    required: required.length > 0 ? required : undefined,
    additionalProperties:
      additional &&
      additional.kind !== "never" &&
      write(
        additional,
        rivals.map((each) => each.additional ?? UNKNOWN),
        depth,
        side,
      ),
    minProperties: shape.minProperties,
    maxProperties: shape.maxProperties,
  };
}
