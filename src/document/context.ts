import type { Json, JsonObject } from "../json.ts";
import type { Located, Warn } from "./refs.ts";

/** What every part of the normaliser shares. */
export interface Context {
  readonly document: JsonObject;
  readonly swagger: boolean;
  readonly examples: boolean;
  readonly warn: Warn;
  readonly resolve: (ref: string) => Located | undefined;
  /** The name of the schema at this place, which from now on belongs in the snapshot. */
  readonly nameSchema: (target: Located) => string;
  /** Normalises a parameter or a response once, however many operations share it. */
  readonly once: (part: JsonObject, normalise: () => JsonObject) => JsonObject;
}

export type Node = Located<Json | undefined>;

/** Prose as it is kept: line ends and outer space are how it was saved, not what it says. */
export function prose(value: Json | undefined): string | undefined {
  if (typeof value !== "string") return undefined;
  return (value.includes("\r") ? value.replace(/\r\n?/g, "\n") : value).trim() || undefined;
}

/** Only `true` is written. Some generators quote it. */
export function flag(value: Json | undefined): true | undefined {
  return value === true || value === "true" ? true : undefined;
}

/** Drops what is undefined, so that the object's keys are those that will be written. */
export function defined(object: JsonObject): JsonObject {
  const result: JsonObject = {};
  for (const key in object) if (object[key] !== undefined) result[key] = object[key];
  return result;
}

export function nonEmpty<T extends Json[] | JsonObject>(value: T): T | undefined {
  return (Array.isArray(value) ? value : Object.keys(value)).length > 0 ? value : undefined;
}

export function warnOfStrayKeys(
  { value, pointer }: Located<JsonObject>,
  known: ReadonlySet<string>,
  warn: Warn,
): void {
  for (const key in value) {
    if (known.has(key) || key.startsWith("x-") || value[key] === undefined) continue;
    warn(pointer, `the key ${JSON.stringify(key)} means nothing here, and is ignored`);
  }
}
