import { compareText, unique, uniqueBy } from "../collections.ts";
import { asNumber, asString, asStrings, canonical, type Json, type JsonObject } from "../json.ts";
import type { Warn } from "./refs.ts";

const TYPES = new Map<string, string>([
  ...["string", "number", "integer", "boolean", "array", "object", "null"].map(
    (type) => [type, type] as const,
  ),
  // Not JSON Schema, but written often enough, and with one meaning.
  ["int", "integer"],
  ["long", "integer"],
  ["float", "number"],
  ["double", "number"],
  ["bool", "boolean"],
  ["text", "string"],
  ["date", "string"],
  ["datetime", "string"],
]);

/** A schema's `type` and `format`. Several types are sorted, and none means any. */
export function typeAndFormatOf(node: JsonObject, pointer: string, warn: Warn): JsonObject {
  if (node.type === "file") return { type: "string", format: "binary" };
  const isUsual = typeof node.type === "string" && TYPES.get(node.type) === node.type;
  const type = isUsual || node.type === undefined ? node.type : mendedType(node, pointer, warn);
  const format = formatOf(node);
  const result: JsonObject = {};
  if (type !== undefined) result.type = type;
  if (format !== undefined) result.format = format;
  return result;
}

function formatOf({ format, contentMediaType, contentEncoding }: JsonObject): string | undefined {
  if (typeof format === "string") return /^uuid\d$/.test(format) ? "uuid" : format;
  if (contentEncoding === "base64") return "byte";
  return contentMediaType === "application/octet-stream" && !contentEncoding ? "binary" : undefined;
}

function mendedType(node: JsonObject, pointer: string, warn: Warn): Json | undefined {
  const types = [node.type].flat().map((written) => {
    // YAML reads an unquoted `null` as the value.
    const name = written === null ? "null" : (asString(written) ?? "");
    const type = TYPES.get(name.toLowerCase());
    if (type !== name) {
      const outcome = type ? `read as "${type}"` : "any value is allowed here";
      warn(pointer, `unknown type ${JSON.stringify(written)}; ${outcome}`);
    }
    return type;
  });
  if (types.includes(undefined)) return undefined;
  const known = unique(asStrings(types as Json)).sort();
  return known.length > 1 ? known : known[0];
}

/** `enum` or `const` as a sorted `enum`, with the backend's names for the values kept in step. */
export function enumOf(node: JsonObject, type: Json | undefined): JsonObject | undefined {
  const values = node.const !== undefined ? [node.const] : node.enum;
  // An empty enum is a generator's way to say that it knows no values, not that there are none.
  if (!Array.isArray(values) || values.length === 0) return undefined;
  const names = asStrings(node["x-enum-varnames"] ?? node["x-enumNames"]);
  const types = Array.isArray(type) ? type.filter((each) => each !== "null") : [type];
  const sole = types.length === 1 ? types[0] : undefined;
  const entries = uniqueBy(
    values.map((value, index) => ({ value: conform(value, sole), name: names[index] })),
    ({ value }) => JSON.stringify(value),
  ).sort((a, b) => compareValues(a.value, b.value));
  const named = entries.filter(({ value }) => value !== null).map(({ name }) => name);
  const complete = named.length > 0 && named.every((name) => name !== undefined);
  return { enum: entries.map(({ value }) => value), ...(complete && { "x-enum-varnames": named }) };
}

/** Springfox quotes the values of an integer enum, and YAML authors leave a string's unquoted. */
function conform(value: Json, type: Json | undefined): Json {
  if (type === "string" && (typeof value === "number" || typeof value === "boolean")) {
    return String(value);
  }
  if (typeof value !== "string") return canonical(value);
  if ((type === "integer" || type === "number") && String(Number(value)) === value) {
    return asNumber(Number(value)) ?? value;
  }
  return type === "boolean" && /^(true|false)$/.test(value) ? value === "true" : value;
}

export function compareValues(a: Json, b: Json): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  return compareText(typeof a + JSON.stringify(a), typeof b + JSON.stringify(b));
}

const BOUNDS = [
  { inclusive: "minimum", exclusive: "exclusiveMinimum" },
  { inclusive: "maximum", exclusive: "exclusiveMaximum" },
];

/** Bounds as OpenAPI 3.1 writes them: an exclusive one is a number, not a flag. */
export function boundsOf(node: JsonObject): JsonObject {
  const bounds: JsonObject = {};
  for (const { inclusive, exclusive } of BOUNDS) {
    const value = numberOf(node[inclusive]);
    if (value !== undefined) bounds[node[exclusive] === true ? exclusive : inclusive] = value;
    if (numberOf(node[exclusive]) !== undefined) bounds[exclusive] = numberOf(node[exclusive]);
  }
  return bounds;
}

/** Some generators quote their numbers. */
export function numberOf(value: Json | undefined): number | undefined {
  return asNumber(typeof value === "string" && value.trim() !== "" ? Number(value) : value);
}
