import { asObject, asString, isObject, pointerTo, type Json, type JsonObject } from "../json.ts";
import { decodeLeniently } from "../text/percent.ts";

/** A value with its place in the document. */
export interface Located<T = Json> {
  readonly value: T;
  readonly pointer: string;
}

export type Warn = (pointer: string, message: string) => void;

const SCHEMAS = "#/components/schemas/";

/** How the snapshot refers to a named schema. */
export function schemaRef(name: string): string {
  if (!/[~/%#\s]/.test(name)) return SCHEMAS + name;
  const token = pointerTo("", name).slice(1);
  return SCHEMAS + token.replace(/[%#\s]/g, encodeURIComponent);
}

export function isSchemaRef(text: string): boolean {
  return text.startsWith(SCHEMAS);
}

/** The inverse of `schemaRef`. */
export function schemaNameOf(ref: string): string {
  const token = ref.slice(SCHEMAS.length);
  return /[~%]/.test(token) ? unescapeToken(decodeLeniently(token)) : token;
}

export function tokensOf(pointer: string): string[] {
  return pointer.split("/").slice(1).map(unescapeToken);
}

export function child(parent: Located<unknown>, key: string | number): Located<Json | undefined> {
  const { value } = parent;
  const found = typeof value === "object" && value !== null && Object.hasOwn(value, key);
  return {
    value: found ? (value as JsonObject)[key] : undefined,
    pointer: pointerTo(parent.pointer, key),
  };
}

/** The way may lead through a ref, where a whole section stands in a file of its own. */
export function locate(document: JsonObject, tokens: readonly string[]): Located | undefined {
  const root = { value: document, pointer: "#" };
  const step = (at: Located<Json | undefined>, token: string): Located<Json | undefined> => {
    const next = child(at, token);
    const ref = next.value === undefined && asString(asObject(at.value).$ref);
    return ref && ref.startsWith("#/")
      ? [...tokensOf(decodeLeniently(ref)), token].reduce<Located<Json | undefined>>(child, root)
      : next;
  };
  const { value, pointer } = tokens.reduce(step, root);
  return value === undefined ? undefined : { value, pointer };
}

/** Looks up refs into one document, in each of the spellings that real specs use. */
export function refResolver(document: JsonObject): (ref: string) => Located | undefined {
  const known = new Map<string, Located | undefined>();
  let anchors: Map<string, Located> | undefined;

  function find(ref: string): Located | undefined {
    const [, section = "", name = ref] =
      /^#\/(definitions|components\/schemas)\/(.+)$/s.exec(ref) ?? [];
    const asPointer = ref === "#" || ref.startsWith("#/");
    return (
      (asPointer ? locate(document, tokensOf(decodeLeniently(ref))) : undefined) ??
      // Springfox escapes nothing, converters mix the two sections up, and mappings use bare names.
      (section || !ref.includes("#") ? (named(name) ?? named(decodeLeniently(name))) : undefined) ??
      (anchors ??= anchorsOf(document)).get(ref)
    );
  }

  function named(name: string): Located | undefined {
    return (
      locate(document, ["components", "schemas", name]) ?? locate(document, ["definitions", name])
    );
  }

  return (ref) => {
    if (!known.has(ref)) known.set(ref, find(ref));
    return known.get(ref);
  };
}

/** Follows the refs of something that is not a schema. Keys beside a ref override its target's. */
export function dereference(
  start: Located<Json | undefined>,
  resolve: (ref: string) => Located | undefined,
  warn: Warn,
): Located<JsonObject> | undefined {
  const seen: string[] = [];
  let overrides: JsonObject | undefined;
  let at = start;
  while (isObject(at.value) && typeof at.value.$ref === "string") {
    const { $ref } = at.value;
    const target = seen.includes($ref) ? undefined : resolve($ref);
    if (!target) {
      warn(at.pointer, `the $ref ${JSON.stringify($ref)} leads nowhere`);
      return undefined;
    }
    seen.push($ref);
    if (Object.keys(at.value).length > 1) overrides = { ...besideRef(at.value), ...overrides };
    at = target;
  }
  if (isObject(at.value)) {
    return { value: overrides ? { ...at.value, ...overrides } : at.value, pointer: at.pointer };
  }
  if (at.value !== undefined && at.value !== null) warn(at.pointer, "expected an object");
  return undefined;
}

function besideRef({ $ref, ...siblings }: JsonObject): JsonObject {
  return siblings;
}

function anchorsOf(document: JsonObject): Map<string, Located> {
  const anchors = new Map<string, Located>();
  function visit(value: Json | undefined, pointer: string): void {
    if (typeof value !== "object" || value === null) return;
    const node = asObject(value);
    const anchor = asString(node.$anchor) ?? asString(node.$dynamicAnchor);
    if (anchor !== undefined) anchors.set(`#${anchor}`, { value, pointer });
    if (typeof node.$id === "string") anchors.set(node.$id, { value, pointer });
    for (const [key, item] of Object.entries(value)) {
      if (typeof item === "object") visit(item, pointerTo(pointer, key));
    }
  }
  visit(document, "#");
  return anchors;
}

function unescapeToken(token: string): string {
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}
