import { groupBy } from "../collections.ts";

export interface Pairing<T> {
  readonly kept: readonly (readonly [before: T, after: T])[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** Pairs old and new items by the first key, what is left by the second, and so on. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  ...keys: ((item: T) => unknown)[]
): Pairing<T> {
  const [removed, added] = [new Set(before), new Set(after)];
  const kept: [T, T][] = [];
  for (const key of keys) {
    if (removed.size === 0 || added.size === 0) break;
    const waiting = groupBy(added, key);
    for (const old of removed) {
      const current = waiting.get(key(old))?.shift();
      if (current === undefined) continue;
      kept.push([old, current]);
      removed.delete(old);
      added.delete(current);
    }
  }
  return { kept, removed: [...removed], added: [...added] };
}
