import type { Bound } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import type { Finding } from "./finding.ts";
import { note, type Site } from "./site.ts";
import { insteadOf } from "./words.ts";

/** A bound as it is written, and the value that it comes to with all else that the schema says. */
export interface Limit {
  readonly written?: Bound | number;
  readonly effective: Bound;
}

/** Java's generators write the largest `int` for "any size". Nothing sent is that long. */
export function ceilingOf(count: number | undefined): number | undefined {
  return count !== undefined && count < 2 ** 31 - 1 ? count : undefined;
}

export function countLimit(written: number | undefined, effective: number): Limit {
  return { written, effective: { value: effective, exclusive: false } };
}

/** `name` starts with `minimum` or `maximum`. */
export function compareLimits(name: string, before: Limit, after: Limit, site: Site): Finding[] {
  const [a, b] = [before.effective, after.effective];
  const [was, is] = [show(before.written), show(after.written)];
  if (was === is || (a.value === b.value && a.exclusive === b.exclusive)) return [];
  const tightened =
    a.value === b.value ? b.exclusive : b.value > a.value === name.startsWith("min");
  const says = is
    ? `now has a ${name} of ${is}${insteadOf(was)}`
    : `no longer has a ${name} of ${was}`;
  return [limitChanged(tightened, says, site)];
}

export function limitChanged(tightened: boolean, says: string, site: Site): Finding {
  return note(site, tightened ? "limit-tightened" : "limit-relaxed", says);
}

function show(bound: Limit["written"]): string | undefined {
  if (typeof bound !== "object") return bound === undefined ? undefined : quote(String(bound));
  return `${quote(String(bound.value))}${bound.exclusive ? " (exclusive)" : ""}`;
}
