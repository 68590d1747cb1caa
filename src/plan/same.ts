type Node = Readonly<Record<string, unknown>>;

/** Fields that hold the spec's own data, in which a key such as `description` is not prose. */
export const DATA = new Set(["default", "values", "opaque", "examples"]);

export function isNode(value: unknown): value is Node {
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
    if (!ignored?.has(key) && !isSame(a[key], b[key], DATA.has(key) ? undefined : ignored)) {
      return false;
    }
  }
  for (const key in b) {
    if (b[key] !== undefined && a[key] === undefined && !ignored?.has(key)) return false;
  }
  return Array.isArray(a) === Array.isArray(b);
}
