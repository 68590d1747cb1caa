import { capacityOf } from "../diff/arrays.ts";
import { ceilingOf } from "../diff/limits.ts";
import { propertiesOf } from "../diff/properties.ts";
import type { Site } from "../diff/site.ts";
import { literalsOf } from "../diff/values.ts";
import type { JsonObject } from "../json.ts";
import { admits, type Variant } from "../model/merge.ts";
import {
  UNKNOWN,
  type ArraySchema,
  type ObjectSchema,
  type Schema,
  type Schemas,
} from "../model/schema.ts";
import { spellKind, spellName, spellNumber, spellValues } from "./spelling.ts";

/** What it takes to write the shapes of one of the two sides. */
export interface Speller {
  readonly isSource: boolean;
  readonly site: Site;
  /** The named schemas of this side, then of the other. */
  readonly scopes: readonly [Schemas, Schemas];
  /** The length that stands for each listed string, on both sides. */
  readonly lengths: Map<string, number>;
  /** Writes a child, given the other side's schemas for the same values. */
  readonly write: (schema: Schema, others: readonly Schema[], depth: number) => JsonObject;
}

/** `met` are those of the other side's `rivals` that can have values in common with the shape. */
export function spellShape(
  shape: Variant,
  met: readonly Variant[],
  rivals: readonly Variant[],
  depth: number,
  side: Speller,
): JsonObject[] {
  const { lengths } = side;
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
        { type: "string", minLength: shape.minLength, maxLength: ceilingOf(shape.maxLength) },
        ...spellValues(held, lengths),
      ];
    }
    case "array": {
      const arrays = met.filter((each) => each.kind === "array");
      return [spellArray(shape, arrays, depth, side)];
    }
    case "object": {
      const objects = met.filter((each) => each.kind === "object");
      return [spellObject(shape, objects, depth, side)];
    }
    default:
      return spellValues(literalsOf(shape) ?? [], lengths);
  }
}

function spellArray(
  shape: ArraySchema,
  rivals: readonly ArraySchema[],
  depth: number,
  { write }: Speller,
): JsonObject {
  const hasTuples = [shape, ...rivals].some(({ prefix }) => prefix.length > 0);
  const others = rivals.map(({ items }) => items);
  return {
    type: "array",
    items: hasTuples ? {} : write(shape.items, others, depth),
    minItems: shape.minItems,
    maxItems: ceilingOf(capacityOf(shape)),
  };
}

function spellObject(
  shape: ObjectSchema,
  rivals: readonly ObjectSchema[],
  depth: number,
  { isSource, site, scopes, write }: Speller,
): JsonObject {
  const declared = rivals.map((each) => propertiesOf(each, site.direction, scopes[1]));
  const extras = rivals.flatMap(({ additional }) => additional ?? []);
  const properties = [...propertiesOf(shape, site.direction, scopes[0]).values()].flatMap(
    ({ name, schema, required }) => {
      const others = declared.flatMap((each) => each.get(name)?.schema ?? []);
      const field = (written: JsonObject) => [{ name: spellName(name), required, written }];
      if (others.length === rivals.length) return field(write(schema, others, depth));
      // openapi-diff calls a new optional property breaking, as a client might have used its name.
      if (!isSource) return field({});
      return required || others.length > 0
        ? field(write(schema, [...others, ...extras], Math.max(depth, 1)))
        : [];
    },
  );
  const required = properties.filter((each) => each.required).map(({ name }) => name);
  const hasPatterns = [shape, ...rivals].some(({ patterns }) => patterns.length > 0);
  const additional = hasPatterns ? undefined : shape.additional;
  const undeclared = rivals.map((each) => each.additional ?? UNKNOWN);
  return {
    type: "object",
    properties: Object.fromEntries(properties.map(({ name, written }) => [name, written])),
    required: required.length > 0 ? required : undefined,
    additionalProperties:
      additional && additional.kind !== "never" && write(additional, undeclared, depth),
    minProperties: shape.minProperties,
    maxProperties: shape.maxProperties,
  };
}
