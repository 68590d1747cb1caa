import { unique } from "../collections.ts";
import type { Json } from "../json.ts";
import { admits, type Variant } from "../model/merge.ts";
import {
  UNKNOWN,
  type NumberSchema,
  type ObjectSchema,
  type Schema,
  type Schemas,
} from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";

/** The values of a shape that has few enough to list. */
export function literalsOf(shape: Variant): readonly Json[] | undefined {
  if (shape.kind === "enum") return shape.values;
  if (shape.kind === "boolean") return [false, true];
  return shape.kind === "null" ? [null] : undefined;
}

const LONGEST_RANGE = 256;

/** The integers of a short range. */
export function valuesOfRange(shape: NumberSchema): number[] | undefined {
  if (!shape.integer || !shape.minimum || !shape.maximum) return undefined;
  const first = Math.floor(shape.minimum.value);
  const length = Math.ceil(shape.maximum.value) - first + 1;
  if (length > LONGEST_RANGE) return undefined;
  return Array.from({ length }, (_, index) => first + index).filter((value) => holds(shape, value));
}

/** Empty unless the shape has the property and its values can be listed. */
export function valuesOfProperty(shape: Variant, name: string, schemas: Schemas): readonly Json[] {
  const property = shape.kind === "object" && shape.properties.find((each) => each.name === name);
  const lists =
    (property ? variantsOf(property.schema, schemas) : undefined)?.map(literalsOf) ?? [];
  return lists.every((each) => each !== undefined) ? lists.flat() : [];
}

function typeOfValue(value: Json): string {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

export function kindOfValue(value: Json): string {
  return typeof value === "number" ? "number" : typeOfValue(value);
}

/** The names of a shape's types, such as `integer`. */
export function typesOf(shape: Variant): string[] {
  if (shape.kind === "enum") return unique(shape.values.map(typeOfValue));
  if (shape.kind === "number") return [shape.integer ? "integer" : "number"];
  return [shape.kind === "unknown" ? "any" : shape.kind];
}

/** The one variant that a schema has, null apart. */
export function soleShapeOf(schema: Schema, schemas: Schemas): Variant | undefined {
  const shapes = variantsOf(schema, schemas)?.filter(({ kind }) => kind !== "null");
  return shapes?.length === 1 ? shapes[0] : undefined;
}

/** All that matters to how a value is written as text. */
export type Kind = "scalar" | "array" | "object";

export function kindsOf(schema: Schema, schemas: Schemas): Kind[] {
  const kinds = (variantsOf(schema, schemas) ?? [UNKNOWN]).flatMap(({ kind }): Kind[] => {
    if (kind === "unknown") return ["array", "object", "scalar"];
    return [kind === "array" || kind === "object" ? kind : "scalar"];
  });
  return unique(kinds);
}

/** Whether the value is surely one of the shape's. */
export function holds(shape: Variant, value: Json): boolean {
  if (shape.kind === "unknown" || literalsOf(shape)) return admits(shape, value);
  if (shape.kind !== kindOfValue(value) || !admits(shape, value)) return false;
  if (shape.kind === "string") {
    return shape.patterns.every((pattern) => matches(pattern, value as string));
  }
  if (shape.kind === "number") return isMultiple(value as number, shape.multipleOf);
  return false;
}

export function isMultiple(value: number, step: number | undefined): boolean {
  if (step === undefined) return true;
  // 0.3 / 0.1 is not quite 3.
  return Math.abs(value / step - Math.round(value / step)) < 1e-9;
}

/** Undefined for a pattern that JavaScript cannot read, or that could take long to fail. */
export function matches(pattern: string, text: string): boolean | undefined {
  const skeleton = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?/g, "x");
  const loops = skeleton.match(/[*+]|\{\d*,/g)?.length ?? 0;
  const forks = skeleton.match(/[?(]/g)?.length ?? 0;
  if (/\)[*+{]/.test(skeleton) || (text.length + 1) ** (loops + 1) * 2 ** forks > 1e8) {
    return undefined;
  }
  try {
    return new RegExp(pattern, /\\p\{/i.test(pattern) ? "u" : "").test(text);
  } catch {
    return undefined;
  }
}

/** The properties that have one fixed value, such as `kind: "print"`. */
export function tagsOf({ properties }: ObjectSchema): string[] {
  return properties.flatMap(({ name, schema }) => {
    const members = schema.kind === "intersection" ? schema.members : [schema];
    const fixed = members.find((each) => each.kind === "enum" && each.values.length === 1);
    return fixed?.kind === "enum" ? [`${name}: ${JSON.stringify(fixed.values[0])}`] : [];
  });
}
