/** Orders by UTF-16 code unit, which no locale can change. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  return Array.from(items, (item) => ({ item, key: key(item) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Keeps the first item of each key. */
export function uniqueBy<T>(items: Iterable<T>, key: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return [...items].filter((item) => seen.size < seen.add(key(item)).size);
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const id = key(item);
    const group = groups.get(id);
    if (group) group.push(item);
    else groups.set(id, [item]);
  }
  return groups;
}

export function keyBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T> {
  return new Map(Array.from(items, (item) => [key(item), item]));
}

export function mapValues<K, A, B>(
  map: ReadonlyMap<K, A>,
  change: (value: A, key: K) => B,
): Map<K, B> {
  return new Map(Array.from(map, ([key, value]) => [key, change(value, key)]));
}

/** The roots and all that can be reached from them. */
export function reachable<T>(roots: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  // A Set's iterator also visits what is added on the way.
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** Looks a key up in a record from the user, where `constructor` is a key like any other. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
