import { compareText, unique, uniqueBy } from "../collections.ts";
import { asNumber, asString, asStrings, sortKeys, type Json, type JsonObject } from "../json.ts";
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

/** A schema's types, sorted, and its format. No types means any. */
export function typesOf(
  node: JsonObject,
  pointer: string,
  warn: Warn,
): { types: string[]; format?: string } {
  const rawBytes = node.contentMediaType === "application/octet-stream" && !node.contentEncoding;
  if (node.type === "file") return { types: ["string"], format: "binary" };
  const encoded = node.contentEncoding === "base64" ? "byte" : undefined;
  const format =
    asString(node.format)?.replace(/^uuid\d$/, "uuid") ?? (rawBytes ? "binary" : encoded);
  if (node.type === undefined) return { types: [], format };
  if (typeof node.type === "string" && TYPES.get(node.type) === node.type)
    return { types: [node.type], format };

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
  return {
    types: types.includes(undefined) ? [] : unique(asStrings(types as Json)).sort(),
    format,
  };
}

/** `enum` or `const` as a sorted `enum`, with the backend's names for the values kept in step. */
export function enumOf(node: JsonObject, types: readonly string[]): JsonObject | undefined {
  const values = node.const !== undefined ? [node.const] : node.enum;
  // An empty enum is a generator's way to say that it knows no values, not that there are none.
  if (!Array.isArray(values) || values.length === 0) return undefined;
  const names = asStrings(node["x-enum-varnames"] ?? node["x-enumNames"]);
  const entries = uniqueBy(
    values.map((value, index) => ({ value: conform(value, types), name: names[index] })),
    ({ value }) => JSON.stringify(value),
  ).sort((a, b) => compareValues(a.value, b.value));
  const named = entries.filter(({ value }) => value !== null).map(({ name }) => name);
  const complete = named.length > 0 && named.every((name) => name !== undefined);
  return { enum: entries.map(({ value }) => value), ...(complete && { "x-enum-varnames": named }) };
}

/** Springfox quotes the values of an integer enum, and YAML authors leave a string's unquoted. */
function conform(value: Json, types: readonly string[]): Json {
  const [type, other] = types.filter((name) => name !== "null");
  if (other !== undefined) return sortKeys(value);
  if (type === "string" && (typeof value === "number" || typeof value === "boolean")) {
    return String(value);
  }
  if (typeof value !== "string") return sortKeys(value);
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

/** Bounds as OpenAPI 3.1 writes them: an exclusive one is a number, not a flag. */
export function boundsOf(node: JsonObject): JsonObject {
  const bounds: JsonObject = {};
  for (const [inclusive, exclusive] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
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
