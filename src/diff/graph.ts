import { reachable } from "../collections.ts";
import type { Finding } from "./finding.ts";
import { RULES } from "./rules.ts";

/** How far apart two schemas are, all the way down. */
export const Gap = {
  none: 0,
  /** There is something to tell, such as a new default, but the declared values are the same. */
  noted: 1,
  /** The values differ in the harmless direction. */
  safe: 2,
  unsafe: 3,
} as const;

/** One comparison of an old schema with a new one. */
export interface Comparison {
  readonly judge: () => Outcome[];
  /** Those that contain this one, or asked for its gap. */
  readonly readers: Set<Comparison>;
  outcomes?: Outcome[];
  gap: number;
  /** Its outcomes depend on the gaps of others. */
  asks: boolean;
}

export type Outcome = Finding | Comparison;

/**
 * Makes each comparison once, without recursion. Every gap starts at none and rises until all
 * agree, so a cycle is as safe as what lies on it, and nothing is compared once per path.
 */
export class Graph {
  readonly #known = new Map<string, Comparison>();
  readonly #pending = new Set<Comparison>();
  #current?: Comparison;

  /** The comparison with this key. `judge` runs later, in `settle`. */
  compare(key: string, judge: () => Outcome[]): Comparison {
    let comparison = this.#known.get(key);
    if (!comparison) {
      comparison = { judge, readers: new Set(), gap: Gap.none, asks: false };
      this.#known.set(key, comparison);
      this.#pending.add(comparison);
    }
    if (this.#current) comparison.readers.add(this.#current);
    return comparison;
  }

  /** The gap as known so far. The `judge` that asks runs again if it rises. */
  gapOf(outcomes: readonly Outcome[]): number {
    if (this.#current) this.#current.asks = true;
    return widest(outcomes);
  }

  settle(): void {
    for (const comparison of this.#pending) {
      this.#pending.delete(comparison);
      this.#current = comparison;
      if (!comparison.outcomes || comparison.asks) comparison.outcomes = comparison.judge();
      const gap = widest(comparison.outcomes);
      if (gap <= comparison.gap) continue;
      comparison.gap = gap;
      for (const reader of comparison.readers) this.#pending.add(reader);
    }
    this.#current = undefined;
  }
}

/** All that these outcomes lead to, once the graph is settled. */
export function findingsIn(outcomes: readonly Outcome[]): Finding[] {
  const all = reachable(outcomes, (each) => ("rule" in each ? [] : (each.outcomes ?? [])));
  return [...all].filter((each) => "rule" in each);
}

function widest(outcomes: readonly Outcome[]): number {
  return outcomes.reduce<number>((gap, each) => Math.max(gap, gapOf(each)), Gap.none);
}

function gapOf(outcome: Outcome): number {
  if (!("rule" in outcome)) return outcome.gap;
  if (RULES[outcome.rule].level !== "safe") return Gap.unsafe;
  return /^(default-|deprecation-|request-property-added)/.test(outcome.rule)
    ? Gap.noted
    : Gap.safe;
}
