import { JSONPathEnvironment, type JSONPathNode, type JSONPathQuery } from "json-p3";
import { own, uniqueBy } from "../collections.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import { asObject, isObject, pointerTo, type Json, type JsonObject } from "../json.ts";
import { quote } from "../text/quote.ts";
import { locate } from "./refs.ts";

/** One step of an OpenAPI Overlay. */
export interface Action {
  readonly where: string;
  readonly target: string;
  readonly query: JSONPathQuery;
  readonly change: "remove" | { readonly update: Json } | { readonly copy: JSONPathQuery };
}

interface Match {
  readonly value: Json;
  readonly pointer: string;
  readonly path: readonly string[];
}

// The default depth of 50 is less than real specs have. The source stage has a limit of its own.
const jsonPath = new JSONPathEnvironment({ maxRecursionDepth: 1000 });

export function readOverlay(overlay: Json, where: string): Action[] {
  const { overlay: version, actions } = asObject(overlay);
  const isVersion1 = /^"?1\b/.test(JSON.stringify(version ?? null));
  if (!isVersion1 || !Array.isArray(actions)) {
    throw new TagsyncError(
      `${where} is not an OpenAPI Overlay. It needs "overlay": "1.0.0" or "1.1.0", and a list of "actions".`,
    );
  }
  return actions.map((action, index) =>
    readAction(asObject(action), `${where}, action ${index + 1}`),
  );
}

function readAction({ target, remove, update, copy }: JsonObject, where: string): Action {
  if (typeof target !== "string") {
    throw new TagsyncError(
      `${where}: it has no "target". Give a JSONPath, such as $.paths['/pets'].`,
    );
  }
  const action = { where, target, query: compile(target, where) };
  if (remove === true) return { ...action, change: "remove" };
  if (update !== undefined) return { ...action, change: { update } };
  if (typeof copy === "string") return { ...action, change: { copy: compile(copy, where) } };
  throw new TagsyncError(`${where}: it does nothing. Give it "update", "copy" or "remove": true.`);
}

function compile(path: string, where: string): JSONPathQuery {
  try {
    return jsonPath.compile(path);
  } catch (error) {
    throw new TagsyncError(
      `${where}: ${quote(path)} is not JSONPath as RFC 9535 has it: ${quote(messageOf(error))}. Write a key with special characters in brackets, as in $.paths['/pets'].`,
    );
  }
}

/** The document after the actions, and those of them whose target was there. */
export function applyOverlay(
  original: JsonObject,
  actions: readonly Action[],
): { document: JsonObject; matched: Set<Action> } {
  const document = structuredClone(original);
  const matched = new Set<Action>();
  for (const action of actions) {
    const { query, change, where } = action;
    const matches = select(query, document);
    if (matches.length === 0) continue;
    matched.add(action);
    if (change === "remove") {
      remove(document, matches, where);
      continue;
    }
    const value = "update" in change ? change.update : sourceOfCopy(change.copy, document, where);
    for (const match of matches) {
      // An array takes a single item as well as a list of them.
      const addition = Array.isArray(match.value) ? [value].flat() : value;
      const result = merge(match.value, addition, match.pointer, where);
      if (result !== match.value) put(parentOf(document, match), match.path.at(-1) ?? "", result);
    }
  }
  return { document, matched };
}

function select(query: JSONPathQuery, document: JsonObject): Match[] {
  const matchOf = ({ value, location }: JSONPathNode): Match => ({
    value: value as Json,
    pointer: location.reduce<string>(pointerTo, "#"),
    path: location.map(String),
  });
  return uniqueBy(Array.from(query.lazyQuery(document), matchOf), ({ pointer }) => pointer);
}

function parentOf(document: JsonObject, { path }: Match): JsonObject | Json[] {
  return locate(document, path.slice(0, -1))?.value as JsonObject | Json[];
}

function remove(document: JsonObject, matches: readonly Match[], where: string): void {
  if (matches.some(({ path }) => path.length === 0)) {
    throw new TagsyncError(`${where}: it would remove the whole spec. Narrow its target.`);
  }
  const places = matches.map(
    (match) => [parentOf(document, match), match.path.at(-1) ?? ""] as const,
  );
  // Deleting leaves holes in arrays, so that the other indexes hold until all are gone.
  for (const [parent, key] of places) Reflect.deleteProperty(parent, key);
  for (const parent of new Set(places.map(([each]) => each))) {
    if (Array.isArray(parent)) parent.splice(0, Infinity, ...Object.values(parent));
  }
}

function sourceOfCopy(query: JSONPathQuery, document: JsonObject, where: string): Json {
  const [only, ...others] = select(query, document);
  if (only && others.length === 0) return structuredClone(only.value);
  throw new TagsyncError(
    `${where}: "copy" must match one value, but matches ${only ? others.length + 1 : "none"}.`,
  );
}

/** Objects merge and arrays grow, both in place; any other value is replaced. */
function merge(target: Json | undefined, update: Json, pointer: string, where: string): Json {
  if (isObject(target) && isObject(update)) {
    for (const [key, item = null] of Object.entries(update)) {
      put(target, key, merge(own(target, key), item, pointerTo(pointer, key), where));
    }
    return target;
  }
  if (Array.isArray(target) && Array.isArray(update)) {
    for (const item of update) target.push(structuredClone(item));
    return target;
  }
  if (target === undefined || target === null || kindOf(target) === kindOf(update)) {
    return structuredClone(update);
  }
  // In YAML, a key with nothing under it.
  if (update === null) return target;
  throw new TagsyncError(
    `${where}: cannot merge ${kindOf(update)} into ${kindOf(target)} at ${quote(pointer)}. Remove the old value in an action before this one.`,
  );
}

function kindOf(value: Json): string {
  return Array.isArray(value) ? "a list" : isObject(value) ? "an object" : "a plain value";
}

/** Assignment would take the key `__proto__` for the prototype. */
function put(parent: object, key: string, value: Json): void {
  Object.defineProperty(parent, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
