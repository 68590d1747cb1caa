import { unique } from "../collections.ts";
import type { Json } from "../json.ts";
import type { Variant } from "../model/merge.ts";
import { quote } from "../text/quote.ts";
import type { Branch } from "./branches.ts";
import { tagsOf, typeOfValue } from "./values.ts";

const MOST_LISTED = 6;

/** `a, b and c`, cut short if there are many. */
export function list(items: readonly string[], conjunction = "and"): string {
  const shown =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`]
      : items;
  if (shown.length < 2) return shown.join("");
  return `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** `the value a` or `the values a and b`. */
export function the(noun: string, items: readonly string[]): string {
  return `the ${noun}${items.length > 1 ? "s" : ""} ${list(items)}`;
}

/** Strings keep their quotes, so that `"1"` and `1` read differently. */
export function quoteValue(value: Json): string {
  return quote(JSON.stringify(value));
}

function typeOf(shape: Variant): string[] {
  if (shape.kind === "enum") return shape.values.map(typeOfValue);
  if (shape.kind === "number") return [shape.integer ? "integer" : "number"];
  return [shape.kind === "unknown" ? "any" : shape.kind];
}

/** Objects go by their names where `object` would not tell old from new. */
export function describeRetyping(before: readonly Branch[], after: readonly Branch[]): string {
  const isObject = ({ shape }: Branch): boolean => shape.kind === "object";
  const byName = before.some(isObject) && after.some(isObject);
  const describe = (branches: readonly Branch[]): string => {
    const types = branches.flatMap((each) =>
      byName && isObject(each) ? nameOf(each) : typeOf(each.shape).map(quote),
    );
    return list(unique(types), "or") || quote("never");
  };
  return `changed from ${describe(before)} to ${describe(after)}`;
}

/** What tells a variant from its fellows: its name, else its tag, its properties or its type. */
export function nameOf({ label, shape }: Branch): string {
  if (label !== undefined) return quote(label);
  if (shape.kind !== "object" || shape.properties.length === 0) {
    return quote(unique(typeOf(shape)).join(" | "));
  }
  const [tag] = tagsOf(shape);
  const required = shape.properties.filter((each) => each.required);
  const names = (required.length > 0 ? required : shape.properties).map(({ name }) => name);
  const outline = names.length > 4 ? [...names.slice(0, 4), "…"] : names;
  return quote(`{ ${tag ?? outline.join(", ")} }`);
}
