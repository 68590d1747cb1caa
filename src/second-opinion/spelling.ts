import { conditionsOf } from "../diff/conditions-of.ts";
import { limitOf } from "../diff/scalars.ts";
import { valuesOfRange } from "../diff/values.ts";
import type { Json, JsonObject } from "../json.ts";
import type { Variant } from "../model/merge.ts";
import { UNKNOWN, type NumberSchema } from "../model/schema.ts";

// openapi-diff knows no `enum`, null or integer, so these are spelled in what it does know.

const OTHER_TYPES = [
  { type: "array", items: {} },
  ...["boolean", "number", "object", "string"].map((type) => ({ type })),
];

/** Far above any real `maxLength`. */
const FIRST_LENGTH = 1e6;
const HAIR = 1e-6;

/** `lengths` gives each string a length of its own, the same for both versions. */
export function spellValues(values: readonly Json[], lengths: Map<string, number>): JsonObject[] {
  const runs: { type: "string"; minLength: number; maxLength: number }[] = [];
  const others: JsonObject[] = [];
  for (const value of values) {
    if (typeof value === "string") {
      const length = lengths.get(value) ?? FIRST_LENGTH + lengths.size;
      lengths.set(value, length);
      const last = runs.at(-1);
      if (last?.maxLength === length - 1) last.maxLength = length;
      else runs.push({ type: "string", minLength: length, maxLength: length });
    } else if (typeof value === "number") {
      others.push({ type: "number", minimum: value, maximum: value });
    } else if (value === null) others.push({ not: { anyOf: OTHER_TYPES } });
    else others.push(spellKind(Array.isArray(value) ? "array" : typeof value));
  }
  return [...runs, ...others];
}

export function spellKind(type: string): JsonObject {
  return type === "array" ? { type, items: {} } : { type };
}

/** Against an enum, a short range of integers must be listed too. */
export function spellNumber(shape: NumberSchema, isAgainstEnum: boolean): JsonObject[] {
  const values = isAgainstEnum && valuesOfRange(shape);
  if (values) return spellValues(values, new Map());
  const [low, high] = [limitOf(shape, "minimum").effective, limitOf(shape, "maximum").effective];
  return [
    {
      type: "number",
      minimum: low.value + (low.exclusive ? HAIR : 0),
      maximum: high.value - (high.exclusive ? HAIR : 0),
    },
  ];
}

/** A property's name is data, and one such as `$ref` must not be followed. */
export function spellName(name: string): string {
  return `_${name}`;
}

/** Of all conditions, only `not: { required }` can be written exactly. */
export function spellConditions(shape: Variant): JsonObject {
  const refused = conditionsOf(shape).flatMap(({ keyword, schemas: [negated] }) => {
    if (keyword !== "not" || shape.kind !== "object" || negated?.kind !== "object") return [];
    const { properties, patterns, additional, minProperties, maxProperties, opaque } = negated;
    const isPlain =
      patterns.length === 0 &&
      properties.length > 0 &&
      (additional ?? minProperties ?? maxProperties ?? opaque) === undefined &&
      properties.every(({ required, schema }) => required && schema === UNKNOWN);
    return isPlain ? [{ required: properties.map(({ name }) => spellName(name)) }] : [];
  });
  return refused.length > 0 ? { not: { anyOf: refused } } : {};
}
