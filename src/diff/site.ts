import type { Schemas } from "../model/schema.ts";
import { stepInto, type Finding, type Place } from "./finding.ts";
import { Graph } from "./graph.ts";
import type { Direction, Fact } from "./rules.ts";
import { samenessOf, type Sameness } from "./sameness.ts";

/** What all comparisons between two versions of an API share. */
export interface Versions {
  readonly before: Schemas;
  readonly after: Schemas;
  readonly same: Sameness;
  readonly graph: Graph;
}

/**
 * How values are written. `text` is in a URL or a header, where `7` and `"7"` are the same and null
 * cannot be written. A `form` is an object whose properties are each a `field`: text too, or a list
 * with each `item` as text. An object in either, or a list in a list, is JSON again.
 */
export type Medium = "json" | "text" | "form" | "field" | "item";

const INSIDE: Record<Medium, Record<"object" | "array", Medium>> = {
  json: { object: "json", array: "json" },
  text: { object: "text", array: "text" },
  form: { object: "field", array: "form" },
  field: { object: "json", array: "item" },
  item: { object: "json", array: "json" },
};

/** Where two schemas meet. */
export interface Site {
  readonly versions: Versions;
  readonly direction: Direction;
  readonly medium: Medium;
  readonly place: Place;
}

export function versionsOf(before: Schemas, after: Schemas): Versions {
  return { before, after, same: samenessOf(before, after), graph: new Graph() };
}

export function at(site: Site, place: Place): Site {
  return { ...site, place };
}

export function within(site: Site, step: string): Site {
  return at(site, stepInto(site.place, step));
}

/** The site of a property of the object at `site`. */
export function withinObject(site: Site, step: string): Site {
  return { ...site, medium: INSIDE[site.medium].object, place: stepInto(site.place, step) };
}

/** The site of an item of the array at `site`. */
export function withinArray(site: Site, step: string): Site {
  return { ...site, medium: INSIDE[site.medium].array, place: stepInto(site.place, step) };
}

export function isText({ medium }: Site): boolean {
  return medium === "text" || medium === "field" || medium === "item";
}

/** A difference, under the rule that it has in this direction. */
export function note(
  { direction, place }: Site,
  fact: Fact,
  says: string,
  cause?: string,
): Finding {
  return { rule: `${direction}-${fact}`, place, says, cause };
}

/**
 * Puts an old and a new thing in the order of the promise: every value of the first must be a
 * value of the second. Applied again, it gives back old and new.
 */
export function orient<T>({ direction }: Pick<Site, "direction">, before: T, after: T): [T, T] {
  return direction === "request" ? [before, after] : [after, before];
}
