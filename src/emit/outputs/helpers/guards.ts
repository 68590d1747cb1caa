// Copied into the files of guards that use them. No name here may start with `is`.

type Check = (value: unknown) => boolean;

export function present(value: unknown): boolean {
  return value !== undefined;
}

export function nothing(): Check {
  return () => false;
}

export function boolean(value: unknown): boolean {
  return typeof value === "boolean";
}

export function number(value: unknown): boolean {
  return Number.isFinite(value);
}

export function integer(value: unknown): boolean {
  return Number.isInteger(value);
}

export function string(value: unknown): boolean {
  return typeof value === "string";
}

export function blob(value: unknown): boolean {
  return value instanceof Blob;
}

export function literal(...values: unknown[]): Check {
  return (value) => values.includes(value);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function nullable(check: Check): Check {
  return (value) => value === null || check(value);
}

export function anyOf(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function allOf(...checks: Check[]): Check {
  return (value) => checks.every((check) => check(value));
}

export function array(item: Check): Check {
  return (value) => Array.isArray(value) && Array.from(value).every(item);
}

export function tuple(items: Check[], rest: Check): Check {
  return (value) =>
    Array.isArray(value) &&
    items.every((check, index) => check(value[index])) &&
    value.slice(items.length).every(rest);
}

/** `others` is for the keys that are not in `properties` and match no pattern. */
export function object(
  properties: Record<string, Check>,
  others?: Check,
  patterns: [RegExp, Check][] = [],
): Check {
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    const own = new Map<string, unknown>(Object.entries(value));
    if (!Object.entries(properties).every(([key, check]) => check(own.get(key)))) return false;
    if (!others) return true;
    return Array.from(own).every(([key, item]) => {
      if (item === undefined) return true;
      const matching = patterns.filter(([pattern]) => pattern.test(key));
      if (matching.length > 0) return matching.every(([, check]) => check(item));
      return Object.prototype.hasOwnProperty.call(properties, key) || others(item);
    });
  };
}
