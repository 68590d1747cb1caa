export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asArray(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** JSON cannot write an infinity, and writes `-0` as `0`. */
export function asNumber(value: unknown): number | undefined {
  return typeof value === "number" && Number.isFinite(value) ? value + 0 : undefined;
}

export function asStrings(value: Json | undefined): string[] {
  return asArray(value).filter((item) => typeof item === "string");
}

/** An object's keys in order, so that nothing depends on how it was written. */
export function keysOf(value: unknown): string[] {
  if (!isObject(value)) return [];
  const keys: string[] = [];
  let isSorted = true;
  for (const key in value) {
    if (value[key] === undefined) continue;
    isSorted &&= (keys.at(-1) ?? "") <= key;
    keys.push(key);
  }
  return isSorted ? keys : keys.sort();
}

export function entriesOf(value: unknown): [string, Json][] {
  return keysOf(value).map((key) => [key, (value as JsonObject)[key] as Json]);
}

/** The value as it would come back from a JSON file, with the keys of every object in order. */
export function canonical(value: Json): Json {
  if (typeof value === "number") return asNumber(value) ?? null;
  if (Array.isArray(value)) return value.map(canonical);
  if (!isObject(value)) return value;
  return Object.fromEntries(entriesOf(value).map(([key, item]) => [key, canonical(item)]));
}

/** Deep equality, whatever the order of keys. Every text that both have must also pass `accepts`. */
export function areEqual(
  a: Json | undefined,
  b: Json | undefined,
  accepts?: (text: string) => boolean,
): boolean {
  if (typeof a === "string") return a === b && (!accepts || accepts(a));
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    return a.every((item, index) => areEqual(item, b[index], accepts));
  }
  for (const key in a) {
    if (!Object.hasOwn(b, key) || !areEqual(a[key], b[key], accepts)) return false;
  }
  for (const key in b) if (!Object.hasOwn(a, key)) return false;
  return true;
}

/** Extends a JSON pointer by one key. */
export function pointerTo(parent: string, key: string | number): string {
  const token = String(key);
  return `${parent}/${/[~/]/.test(token) ? token.replaceAll("~", "~0").replaceAll("/", "~1") : token}`;
}
