import { asObject, isObject, pointerTo, type Json, type JsonObject } from "../json.ts";
import { positionUnder, type Position } from "./position.ts";
import { parseUrl } from "./urls.ts";

/** A value in a file, and how to read it. */
export interface Spot {
  readonly value: Json | undefined;
  readonly pointer: string;
  readonly position: Position;
  /** The address of the nearest schema around it that has an `$id`, or else of the file. */
  readonly scope: string;
}

/** A `$ref`, or an entry of a discriminator's mapping: `holder[key]` is `ref`. */
export interface Link extends Omit<Spot, "value"> {
  readonly holder: JsonObject;
  readonly key: string;
  readonly ref: string;
}

/** A quick look that spares most specs the search for links. It may say yes in vain. */
export function mayLeadElsewhere(value: Json | undefined): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.some(mayLeadElsewhere);
  for (const key in value) {
    const item = value[key];
    if (typeof item === "string") {
      if (key === "$id" || (key === "$ref" && isForeign(item))) return true;
    } else if (key === "mapping" && Object.values(asObject(item)).some(isForeign)) return true;
    else if (mayLeadElsewhere(item)) return true;
  }
  return false;
}

function isForeign(ref: Json | undefined): boolean {
  return typeof ref === "string" && !ref.startsWith("#");
}

/** The links at and under a spot, leaving out the parts in `visited`, to which it adds. */
export function linksUnder(start: Spot, visited: Set<object>): Link[] {
  const links: Link[] = [];
  walk(start, visited, (node, spot) => {
    const add = (holder: JsonObject, key: string): void => {
      const ref = holder[key];
      if (typeof ref === "string") links.push({ ...spot, holder, key, ref });
    };
    add(node, "$ref");
    const mapping = spot.position === "keywords" && asObject(node.discriminator).mapping;
    if (isObject(mapping)) for (const key of Object.keys(mapping)) add(mapping, key);
  });
  return links;
}

/** The pointers of a file's schemas that have an `$id` or `$anchor`, by the address it gives them. */
export function identifiedIn(value: Json, address: string): Map<string, string> {
  const pointers = new Map<string, string>();
  const root = { value, pointer: "#", position: "keywords", scope: address } as const;
  walk(root, new Set(), ({ $id, $anchor }, { pointer, scope }) => {
    if (typeof $id === "string" && !pointers.has(scope)) pointers.set(scope, pointer);
    if (typeof $anchor !== "string") return;
    for (const base of [scope, address]) pointers.set(`${base}#${$anchor}`, pointer);
  });
  return pointers;
}

function walk(
  spot: Spot,
  visited: Set<object>,
  meet: (node: JsonObject, spot: Spot) => void,
): void {
  const { value, pointer, position } = spot;
  if (position === "ignored" || position === "literal") return;
  if (typeof value !== "object" || value === null || visited.has(value)) return;
  visited.add(value);
  const { $id } = asObject(value);
  const scope =
    (isForeign($id) && parseUrl($id as string, spot.scope)?.href.replace(/#$/, "")) || spot.scope;
  if (isObject(value)) meet(value, { ...spot, scope });
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof item !== "object") continue;
    const under = positionUnder(position, key);
    walk({ value: item, pointer: pointerTo(pointer, key), position: under, scope }, visited, meet);
  }
}
