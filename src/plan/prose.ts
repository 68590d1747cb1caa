type Node = Readonly<Record<string, unknown>>;

/** Fields that hold the spec's own data, in which a key such as `description` is not prose. */
const DATA = new Set(["default", "values", "opaque", "examples"]);

export const PROSE: ReadonlySet<string> = new Set(["docs", "summary", "description"]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

/** Deep equality of model values, leaving out the fields in `ignored`. */
export function isSame(a: unknown, b: unknown, ignored?: ReadonlySet<string>): boolean {
  if (a === b) return true;
  if (!isNode(a) || !isNode(b)) return false;
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b], ignored);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index], ignored));
  }
  for (const key in a) {
    if (!ignored?.has(key) && !isSame(a[key], b[key], DATA.has(key) ? undefined : ignored))
      return false;
  }
  for (const key in b)
    if (b[key] !== undefined && a[key] === undefined && !ignored?.has(key)) return false;
  return Array.isArray(a) === Array.isArray(b);
}

/** `old` with the prose of `next`, wherever the two have the same part. Itself, if nothing differs. */
export function withProseOf<T>(old: T, next: unknown, prose: ReadonlySet<string>): T {
  if (!isNode(old) || !isNode(next) || old instanceof Map || isSame(old, next)) return old;
  if (Array.isArray(old)) {
    const list: unknown[] = Array.isArray(next) ? next : [];
    const items = old.map((item: unknown, index) =>
      withProseOf(
        item,
        counterpart(item, list, prose) ??
          (list.length === old.length && keyOf(item) === undefined ? list[index] : undefined),
        prose,
      ),
    );
    return (items.every((item, index) => item === old[index]) ? old : items) as T;
  }
  const result: Record<string, unknown> = { ...old };
  for (const key of Object.keys(old)) {
    if (!DATA.has(key) && !prose.has(key)) result[key] = withProseOf(old[key], next[key], prose);
  }
  for (const key of prose) result[key] = next[key];
  return isSame(old, result) ? old : (result as T);
}

function counterpart(item: unknown, list: readonly unknown[], prose: ReadonlySet<string>): unknown {
  const key = keyOf(item);
  return list.find((other) =>
    key === undefined ? isSame(item, other, prose) : keyOf(other) === key,
  );
}

/** Properties, parameters and refs have names, responses a status, and contents a media type. */
function keyOf(item: unknown): string | undefined {
  if (!isNode(item)) return undefined;
  const key = item.name ?? item.status ?? item.mediaType;
  return typeof key === "string"
    ? `${typeof item.in === "string" ? item.in : ""} ${key}`
    : undefined;
}
