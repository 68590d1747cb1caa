import { unique } from "../collections.ts";
import type { Json } from "../json.ts";
import { listed } from "../report/words.ts";
import { quote } from "../text/quote.ts";
import { isObjectBranch, type Branch } from "./branches.ts";
import { tagsOf, typesOf } from "./values.ts";

const MOST_LISTED = 6;

/** `a, b and c`, cut short if there are many. */
export function list(items: readonly string[]): string {
  return listed(shortened(items));
}

export function either(items: readonly string[]): string {
  return shortened(items).join(" or ");
}

function shortened(items: readonly string[]): readonly string[] {
  if (items.length <= MOST_LISTED) return items;
  return [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`];
}

/** The end of a sentence about a new value, where there was an old one. */
export function insteadOf(old: string | undefined): string {
  return old === undefined ? "" : ` instead of ${old}`;
}

/** `the value a` or `the values a and b`. */
export function the(noun: string, items: readonly string[]): string {
  return `the ${noun}${items.length > 1 ? "s" : ""} ${list(items)}`;
}

/** Strings keep their quotes, so that `"1"` and `1` read differently. */
export function quoteValue(value: Json): string {
  return quote(JSON.stringify(value));
}

/** Objects go by their names where `object` would not tell old from new. */
export function describeRetyping(before: readonly Branch[], after: readonly Branch[]): string {
  const byName = before.some(isObjectBranch) && after.some(isObjectBranch);
  const describe = (branches: readonly Branch[]): string => {
    const types = branches.flatMap((each) =>
      byName && isObjectBranch(each) ? nameOf(each) : typesOf(each.shape).map(quote),
    );
    return either(unique(types)) || quote("never");
  };
  return `changed from ${describe(before)} to ${describe(after)}`;
}

/** What tells a variant from its fellows: its name, else its tag, its properties or its type. */
export function nameOf({ label, shape }: Branch): string {
  if (label !== undefined) return quote(label);
  if (shape.kind !== "object" || shape.properties.length === 0) {
    return quote(typesOf(shape).join(" | "));
  }
  const [tag] = tagsOf(shape);
  const required = shape.properties.filter((each) => each.required);
  const names = (required.length > 0 ? required : shape.properties).map(({ name }) => name);
  const outline = names.length > 4 ? [...names.slice(0, 4), "…"] : names;
  return quote(`{ ${tag ?? outline.join(", ")} }`);
}
