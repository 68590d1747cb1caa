import { TagsyncError } from "../errors.ts";
import { pointerTo, type Json } from "../json.ts";
import { lazy } from "../lazy.ts";
import { quote } from "../text/quote.ts";
import { lineAt, toUtf8 } from "./decode.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { parseJson, type RepeatedKey } from "./parse-json.ts";
import { positionUnder, type Position } from "./position.ts";

type Path = readonly (string | number)[];

/** A brace before an unquoted key opens YAML's flow style instead. */
const LOOKS_LIKE_JSON = /^\s*(\[|\/[/*]|\{\s*(["/}]|$))/;
/** How many doubts of one kind are named. */
const MOST_NAMED = 10;

/**
 * JSON or YAML, told apart by content; `null` if there is nothing in it. A repeated key, or an
 * integer that matters and had to be rounded, goes to `warn`. Without `warn` it is an error.
 */
export async function parseData(
  bytes: Uint8Array,
  where: string,
  charset?: string,
  warn: (message: string) => void = refuse,
): Promise<Json> {
  if (bytes.length > LIMITS.bytes) throw overLimit("bytes", where);
  const utf8 = toUtf8(bytes, where, charset);
  const text = lazy(() => utf8.toString());
  const start = utf8.findIndex((byte) => byte > 0x20);
  const { value, repeatedKeys } = LOOKS_LIKE_JSON.test(utf8.toString("utf8", start, start + 4096))
    ? parseJson(utf8, where)
    : (await import("./parse-yaml.ts")).parseYaml(text(), where);
  const { keys, unsafe } = survey(value);
  for (const doubt of describeRepeated(repeatedKeys(keys), text)) warn(`${where}, ${doubt}`);
  for (const doubt of describeRounded(unsafe, text)) warn(`${where}, ${doubt}`);
  return value;
}

function refuse(message: string): never {
  throw new TagsyncError(message);
}

/** Counts the keys, and finds the numbers in `enum`, `const` and `default` that may be rounded. */
function survey(root: Json): { keys: number; unsafe: [Path, number][] } {
  const unsafe: [Path, number][] = [];
  const path: (string | number)[] = [];
  let keys = 0;

  function visit(value: Json | undefined, key: string | number): void {
    if (typeof value === "object") {
      path.push(key);
      visitChildren(value);
      path.pop();
    } else if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      const position = positionUnder(path.reduce<Position>(positionUnder, "keywords"), key);
      if (position === "literal") unsafe.push([[...path, key], value]);
    }
  }

  function visitChildren(value: Json): void {
    if (Array.isArray(value)) return value.forEach(visit);
    if (typeof value !== "object") return;
    for (const key in value) {
      keys++;
      const item = value[key];
      if (typeof item !== "string") visit(item, key);
    }
  }

  visitChildren(root);
  return { keys, unsafe };
}

function describeRepeated(repeated: readonly RepeatedKey[], text: () => string): string[] {
  return abridge(
    repeated,
    ({ key, offset }) =>
      `line ${lineAt(text(), offset)}: the key ${quote(key)} is repeated, and its last value hides the others. Keep one.`,
  );
}

function describeRounded(unsafe: readonly [Path, number][], text: () => string): string[] {
  if (unsafe.length === 0) return [];
  const written = new Map<number, string>();
  for (const [digits] of text().matchAll(/(?<![\w."'-])-?\d{16,}(?![\w."'])/g)) {
    if (String(Number(digits)) !== digits) written.set(Number(digits), digits);
  }
  return abridge(
    unsafe.filter(([, value]) => written.has(value)),
    ([path, value]) =>
      `at ${quote(path.reduce<string>(pointerTo, "#"))}: the integer ${written.get(value)} is too large for JavaScript, and is read as ${value}. Make it a string to keep it exact.`,
  );
}

function abridge<T>(items: readonly T[], describe: (item: T) => string): string[] {
  const named = items.slice(0, MOST_NAMED).map(describe);
  const more = items.length - named.length;
  return more > 0 ? [...named, `further on: ${more} more of the same.`] : named;
}
