import { keyBy, unique } from "../collections.ts";
import { isObject, type Json } from "../json.ts";
import { annotate, intersectionOf, withoutAnnotations } from "./combine.ts";
import {
  NEVER,
  type ArraySchema,
  type Bound,
  type NumberSchema,
  type ObjectSchema,
  type Property,
  type Schema,
} from "./schema.ts";

/** A schema that is one shape: not a ref, a union or an intersection. */
export type Variant = Exclude<Schema, { kind: "ref" | "union" | "intersection" }>;

export function isVariant(schema: Schema): schema is Variant {
  return schema.kind !== "ref" && schema.kind !== "union" && schema.kind !== "intersection";
}

/** The values that are in both. Only the top level is merged; children become intersections. */
export function merge(a: Variant, b: Variant): Variant {
  return annotate(annotate(mergeShapes(a, b), a), b);
}

function mergeShapes(a: Variant, b: Variant): Variant {
  if (a.kind === "unknown" || b.kind === "never") return b;
  if (b.kind === "unknown" || a.kind === "never") return a;
  if (a.kind === "enum") {
    const kept = a.values.map((value) => admits(b, value));
    const values = a.values.filter((_, index) => kept[index]);
    const names = a.names?.filter((_, index) => kept[index]);
    const tags = b.kind === "enum" ? a.tags && b.tags : a.tags;
    return values.length > 0 ? { ...a, values, names, tags } : NEVER;
  }
  if (b.kind === "enum") return mergeShapes(b, a);

  const implied = (isImplied(a) && isImplied(b)) || undefined;
  if (a.kind === "object" && b.kind === "object") return { ...mergeObjects(a, b), implied };
  if (a.kind === "array" && b.kind === "array") return { ...mergeArrays(a, b), implied };
  if (a.kind === "number" && b.kind === "number") return { ...mergeNumbers(a, b), implied };
  if (a.kind === "string" && b.kind === "string") {
    return {
      kind: "string",
      implied,
      format: b.format ?? a.format,
      minLength: pick(Math.max, a.minLength, b.minLength),
      maxLength: pick(Math.min, a.maxLength, b.maxLength),
      patterns: unique([...a.patterns, ...b.patterns]).sort(),
      content: b.content ?? a.content,
    };
  }
  if (a.kind === b.kind || isImplied(b) || (a.kind === "binary" && b.kind === "string")) return a;
  return isImplied(a) || (b.kind === "binary" && a.kind === "string") ? b : NEVER;
}

function isImplied(schema: Variant): boolean {
  return "implied" in schema && schema.implied === true;
}

/** Whether a literal has the variant's type and lies in its bounds. Children are not looked at. */
export function admits(schema: Variant, value: Json): boolean {
  switch (schema.kind) {
    case "unknown":
      return true;
    case "never":
      return false;
    case "null":
      return value === null;
    case "boolean":
      return typeof value === "boolean";
    case "binary":
      return typeof value === "string";
    case "enum":
      return schema.values.some(
        (each) =>
          each === value ||
          (typeof each === "object" && JSON.stringify(each) === JSON.stringify(value)),
      );
    case "string": {
      if (typeof value !== "string") return isImplied(schema);
      const { length } = [...value];
      return length >= (schema.minLength ?? 0) && length <= (schema.maxLength ?? Infinity);
    }
    case "number": {
      if (typeof value !== "number") return isImplied(schema);
      const { minimum: low, maximum: high } = schema;
      if (low && (low.exclusive ? value <= low.value : value < low.value)) return false;
      if (high && (high.exclusive ? value >= high.value : value > high.value)) return false;
      return !schema.integer || Number.isInteger(value);
    }
    case "array":
      return Array.isArray(value) || isImplied(schema);
    case "object":
      return isObject(value) || isImplied(schema);
  }
}

function mergeNumbers(a: NumberSchema, b: NumberSchema): NumberSchema {
  return {
    kind: "number",
    integer: a.integer || b.integer,
    format: b.format ?? a.format,
    minimum: tighter(a.minimum, b.minimum, 1),
    maximum: tighter(a.maximum, b.maximum, -1),
    multipleOf: pick(commonMultiple, a.multipleOf, b.multipleOf),
  };
}

function commonMultiple(a: number, b: number): number {
  const divisor = (x: number, y: number): number => (y === 0 ? x : divisor(y, x % y));
  return Number.isInteger(a) && Number.isInteger(b) ? (a * b) / divisor(a, b) : Math.max(a, b);
}

export function tighter(
  a: Bound | undefined,
  b: Bound | undefined,
  sign: 1 | -1,
): Bound | undefined {
  if (!a || !b) return a ?? b;
  if (a.value === b.value) return a.exclusive ? a : b;
  return a.value * sign > b.value * sign ? a : b;
}

function mergeArrays(a: ArraySchema, b: ArraySchema): ArraySchema {
  const length = Math.max(a.prefix.length, b.prefix.length);
  return {
    kind: "array",
    prefix: Array.from({ length }, (_, index) =>
      intersectionOf([a.prefix[index] ?? a.items, b.prefix[index] ?? b.items]),
    ),
    items: intersectionOf([a.items, b.items]),
    minItems: pick(Math.max, a.minItems, b.minItems),
    maxItems: pick(Math.min, a.maxItems, b.maxItems),
    unique: a.unique ?? b.unique,
  };
}

/**
 * One side's `additionalProperties` does not judge what the other declares. JSON Schema says that
 * it does, but backends close every class and still extend them with `allOf`.
 */
function mergeObjects(a: ObjectSchema, b: ObjectSchema): ObjectSchema {
  const [left, right] = [keyBy(a.properties, nameOf), keyBy(b.properties, nameOf)];
  const properties = unique([...left.keys(), ...right.keys()])
    .sort()
    .map((name): Property => {
      const [x, y] = [left.get(name), right.get(name)];
      const schema = x && y ? mergeProperty(x.schema, y.schema) : orExtra(x ?? y, x ? b : a);
      return { name, schema, required: x?.required === true || y?.required === true };
    });
  return {
    kind: "object",
    properties,
    patterns: [...a.patterns, ...b.patterns.filter((each) => !a.patterns.includes(each))],
    additional:
      a.additional && b.additional
        ? intersectionOf([a.additional, b.additional])
        : (a.additional ?? b.additional),
    minProperties: pick(Math.max, a.minProperties, b.minProperties),
    maxProperties: pick(Math.min, a.maxProperties, b.maxProperties),
  };
}

/** What is said about the property, such as `readOnly`, stays on top where it is looked for. */
function mergeProperty(a: Schema, b: Schema): Schema {
  return a === b ? a : annotate(annotate(intersectionOf([a, b].map(withoutAnnotations)), a), b);
}

/** A name that is only required takes the type of a map's values. */
function orExtra(property: Property | undefined, { additional }: ObjectSchema): Schema {
  const schema = property?.schema ?? NEVER;
  return schema.kind === "unknown" && additional && additional.kind !== "never"
    ? additional
    : schema;
}

function nameOf({ name }: Property): string {
  return name;
}

function pick(
  choose: (a: number, b: number) => number,
  a?: number,
  b?: number,
): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : choose(a, b);
}
