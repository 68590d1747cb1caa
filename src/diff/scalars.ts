import { tighter } from "../model/merge.ts";
import type { Bound, NumberSchema, StringSchema } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import type { Finding } from "./finding.ts";
import {
  compareNumberFormats,
  compareStringFormats,
  isStandardFormat,
  rangeOfFormat,
} from "./formats.ts";
import { ceilingOf, compareLimits, countLimit, limitChanged, type Limit } from "./limits.ts";
import { note, orient, type Site } from "./site.ts";
import { isMultiple } from "./values.ts";
import { insteadOf, list, the } from "./words.ts";

export function compareStrings(before: StringSchema, after: StringSchema, site: Site): Finding[] {
  const least = ({ minLength }: StringSchema): Limit => countLimit(minLength, minLength ?? 0);
  const most = ({ maxLength }: StringSchema): Limit =>
    countLimit(maxLength, ceilingOf(maxLength) ?? Infinity);
  return [
    ...compareLimits("minimum length", least(before), least(after), site),
    ...compareLimits("maximum length", most(before), most(after), site),
    ...compareStringFormats(before.format, after.format, site),
    ...comparePatterns(before, after, site),
  ];
}

function comparePatterns(before: StringSchema, after: StringSchema, site: Site): Finding[] {
  const only = (a: StringSchema, b: StringSchema): string[] =>
    a.patterns.filter((each) => !b.patterns.includes(each) && !/^(\^?\.\*|\.\*\$|)$/.test(each));
  const [removed, added] = [only(before, after), only(after, before)];
  if (removed.length + added.length === 0) return [];
  const cause = JSON.stringify({ removed, added });
  const isAdded = added.length > 0;
  const patterns = the("pattern", (isAdded ? added : removed).map(quote));
  if (isAdded && removed.length > 0) {
    const says = `now has ${patterns} instead of ${list(removed.map(quote))}`;
    return [note(site, "pattern-changed", says, cause)];
  }
  const says = `${isAdded ? "now" : "no longer"} has ${patterns}`;
  const plain = note(site, isAdded ? "pattern-added" : "pattern-removed", says, cause);
  if (before.format !== after.format || !isStandardFormat(after.format)) return [plain];

  // Generators write a format's own pattern beside it, which may well add nothing.
  const [isHarmful] = orient(site, isAdded, !isAdded);
  const { rule } = isHarmful ? note(site, "pattern-changed", says) : plain;
  const beside = `${says} beside its format ${quote(after.format ?? "")}`;
  return [
    { rule, place: site.place, says: beside, cause: `${after.format} ${cause}`, sweeping: true },
  ];
}

export function compareNumbers(before: NumberSchema, after: NumberSchema, site: Site): Finding[] {
  // Whole numbers have whole bounds, and it is the values that must stay allowed that count.
  const [source] = orient(site, before, after);
  const whole = isWhole(source);
  return [
    ...compareWholeness(before, after, site),
    ...compareLimits(
      "minimum",
      limitOf(before, "minimum", whole),
      limitOf(after, "minimum", whole),
      site,
    ),
    ...compareLimits(
      "maximum",
      limitOf(before, "maximum", whole),
      limitOf(after, "maximum", whole),
      site,
    ),
    ...compareSteps(before, after, site),
    ...compareNumberFormats(before, after, site),
  ];
}

function isWhole({ integer, format, multipleOf }: NumberSchema): boolean {
  return integer || Number.isInteger(multipleOf) || rangeOfFormat(format) !== undefined;
}

function compareWholeness(before: NumberSchema, after: NumberSchema, site: Site): Finding[] {
  if (isWhole(before) === isWhole(after)) return [];
  return isWhole(after)
    ? [note(site, "type-narrowed", "changed from `number` to `integer`")]
    : [note(site, "type-widened", "changed from `integer` to `number`")];
}

/** `whole` rounds the bound inward to an integer. */
export function limitOf(
  schema: NumberSchema,
  side: "minimum" | "maximum",
  whole = isWhole(schema),
): Limit {
  const sign = side === "minimum" ? 1 : -1;
  const written = schema[side];
  // No JavaScript client can tell numbers apart beyond this, and generators write it for "any".
  const widest = rangeOfFormat(schema.format)?.[side] ?? -sign * Number.MAX_SAFE_INTEGER;
  const outermost: Bound = { value: widest, exclusive: false };
  const bound = tighter(written, outermost, sign) ?? outermost;
  if (!whole) return { written, effective: bound };
  const inward = bound.value * sign;
  const value = sign * (bound.exclusive ? Math.floor(inward) + 1 : Math.ceil(inward));
  return { written, effective: { value, exclusive: false } };
}

function compareSteps(before: NumberSchema, after: NumberSchema, site: Site): Finding[] {
  const stepOf = (schema: NumberSchema): number | undefined => {
    const { multipleOf } = schema;
    return multipleOf !== undefined && isWhole(schema) && isMultiple(1, multipleOf)
      ? undefined
      : multipleOf;
  };
  const [was, is] = [stepOf(before), stepOf(after)];
  if (was === is) return [];
  const [source, target] = orient(site, before, after);
  const step = source.multipleOf ?? (isWhole(source) ? 1 : undefined);
  const kept =
    stepOf(target) === undefined || (step !== undefined && isMultiple(step, target.multipleOf));
  const old = was === undefined ? undefined : quote(String(was));
  const says =
    is === undefined
      ? `need no longer be a multiple of ${old}`
      : `must now be a multiple of ${quote(String(is))}${insteadOf(old)}`;
  return [limitChanged(kept !== (site.direction === "request"), says, site)];
}
