import { DATA, isNode, isSame } from "./same.ts";

export const PROSE: ReadonlySet<string> = new Set(["docs", "summary", "description"]);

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
