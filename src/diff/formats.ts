import type { Variant } from "../model/merge.ts";
import type { NumberSchema } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import type { Finding } from "./finding.ts";
import { note, orient, type Site } from "./site.ts";
import { literalsOf } from "./values.ts";

/** Each standard format, with those that allow all that it does. */
const WIDER = new Map<string, readonly string[]>([
  ...`byte date date-time duration idn-email idn-hostname ipv4 ipv6 iri-reference json-pointer regex
    relative-json-pointer time uri-template uuid`
    .split(/\s+/)
    .map((format): [string, string[]] => [format, []]),
  ["email", ["idn-email"]],
  ["hostname", ["idn-hostname"]],
  ["iri", ["iri-reference"]],
  ["uri", ["iri", "iri-reference", "uri-reference"]],
  ["uri-reference", ["iri-reference"]],
]);

export function isStandardFormat(format: string | undefined): boolean {
  return WIDER.has(format ?? "");
}

export function compareStringFormats(
  before: string | undefined,
  after: string | undefined,
  site: Site,
): Finding[] {
  // `password` only asks forms to hide the text.
  const [was, is] = [before, after].map((format) => (format === "password" ? undefined : format));
  if (was === is) return [];
  const [source, target] = orient(site, was, is);
  const isWithin = (a?: string, b?: string): boolean =>
    b === undefined || WIDER.get(a ?? "")?.includes(b) === true;
  const isClear =
    isWithin(source, target) ||
    [was, is].every((each) => each === undefined || isStandardFormat(each));
  const way = isWithin(was, is) ? "widened" : isWithin(is, was) ? "narrowed" : "changed";
  return [note(site, `format-${isClear ? way : "unclear"}`, wording(before, after))];
}

interface Range {
  readonly minimum: number;
  readonly maximum: number;
}

/** For `int32` and its kin, as far as JavaScript counts. */
export function rangeOfFormat(format: string | undefined): Range | undefined {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(format ?? "") ?? [];
  if (!bits) return undefined;
  const size = 2 ** (Number(bits) - (unsigned ? 0 : 1));
  const most = Number.MAX_SAFE_INTEGER;
  return { minimum: unsigned ? 0 : Math.max(-size, -most), maximum: Math.min(size - 1, most) };
}

export function compareNumberFormats(
  before: NumberSchema,
  after: NumberSchema,
  site: Site,
): Finding[] {
  if (before.format === after.format) return [];
  const [source, target] = orient(site, before, after);
  const [harmless, harmful] = orient(site, "format-widened" as const, "format-narrowed" as const);
  const says = wording(before.format, after.format);
  const fits = fitsFormat(source, target.format);
  if (fits && fitsFormat(target, source.format)) return [];
  return [note(site, fits === undefined ? "format-unclear" : fits ? harmless : harmful, says)];
}

function fitsFormat(schema: NumberSchema, format: string | undefined): boolean | undefined {
  // A double is rounded to a float, not refused.
  if (format === "float" && schema.format === "double") return undefined;
  if (format === undefined || format === "double" || format === "float") return true;
  const range = rangeOfFormat(format);
  if (!range) return undefined;
  const own = rangeOfFormat(schema.format);
  const most = Number.MAX_SAFE_INTEGER;
  return (
    Math.max(schema.minimum?.value ?? -most, own?.minimum ?? -most) >= range.minimum &&
    Math.min(schema.maximum?.value ?? most, own?.maximum ?? most) <= range.maximum
  );
}

/** Listed values that must now fit an open type may or may not have its format. */
export function compareFormatOfLiterals(source: Variant, target: Variant, site: Site): Finding[] {
  const format = "format" in target ? target.format : undefined;
  const fits = literalsOf(source)?.every((value) => {
    if (typeof value !== "number") return format === undefined || format === "password";
    const bound = { value, exclusive: false };
    return fitsFormat({ kind: "number", integer: false, minimum: bound, maximum: bound }, format);
  });
  return fits ? [] : [note(site, "format-unclear", wording(...orient(site, undefined, format)))];
}

function wording(was: string | undefined, is: string | undefined): string {
  if (is === undefined) return `no longer has the format ${quote(was ?? "")}`;
  return `now has the format ${quote(is)}${was === undefined ? "" : ` instead of ${quote(was)}`}`;
}
