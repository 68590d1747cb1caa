import { quote } from "../text/quote.ts";
import { siteOfLoner } from "./blame.ts";
import {
  areRivals,
  isObjectBranch,
  isPartOfAll,
  type Branch,
  type ObjectBranch,
  type Part,
} from "./branches.ts";
import type { Finding } from "./finding.ts";
import { propertiesOf } from "./properties.ts";
import { note, type Site } from "./site.ts";
import { either, list } from "./words.ts";

interface Folded {
  readonly before: readonly Branch[];
  readonly after: readonly Branch[];
  readonly finding: Finding;
}

/**
 * `anyOf: [{ required: [a] }, { required: [b] }]` makes two variants of one object, but people mean
 * one rule. Where only one version has the rule, this reports it and makes the variants one again.
 */
export function foldChoice(
  old: readonly Branch[],
  current: readonly Branch[],
  site: Site,
): Folded | undefined {
  const isNew = current.filter(isObjectBranch).length > 1;
  const [without, within] = isNew ? [old, current] : [current, old];
  const [plain, ...others] = without.filter(isObjectBranch);
  const variants = within.filter(isObjectBranch);
  const [first, second] = variants;
  if (!plain || others.length > 0 || !first || !second) return undefined;

  const isShared = (part: Part): boolean => isPartOfAll(part, variants);
  const differInRequired = variants.every(({ parts }) =>
    parts.every((part) => onlyRequires(part) || isShared(part)),
  );
  if (!differInRequired) return undefined;

  const { before, after } = site.versions;
  const requiredBy = (branch: ObjectBranch): string[] => {
    const schemas = (branch === plain) === isNew ? before : after;
    const properties = [...propertiesOf(branch.shape, site.direction, schemas).values()];
    return properties.filter(({ required }) => required).map(({ name }) => name);
  };
  const lists = variants.map(requiredBy);
  const isCommon = (name: string): boolean => lists.every((names) => names.includes(name));
  const options = lists.map((names) => names.filter((name) => !isCommon(name)));
  const given = requiredBy(plain);
  if (options.some((names) => names.every((name) => given.includes(name)))) return undefined;

  const whole = asOneObject(first, first.parts.filter(isShared), isCommon);
  const folded = [whole, ...within.filter((each) => !isObjectBranch(each))];
  const choice = describe(options, areRivals(first, second));
  const says = `${isNew ? "now" : "no longer"} requires ${choice}`;
  const fact = isNew ? "property-became-required" : "property-became-optional";
  const finding = note(siteOfLoner(first.trail, [plain], site), fact, says);
  return isNew
    ? { before: old, after: folded, finding }
    : { before: folded, after: current, finding };
}

function onlyRequires({ shape }: Part): boolean {
  if (shape.kind !== "object" || shape.patterns.length > 0) return false;
  const { additional, minProperties, maxProperties, opaque, properties } = shape;
  return (
    (additional ?? minProperties ?? maxProperties ?? opaque) === undefined &&
    properties.every(
      ({ required, schema }) => required && schema.kind === "unknown" && !schema.opaque,
    )
  );
}

function asOneObject(
  variant: ObjectBranch,
  parts: readonly Part[],
  isRequired: (name: string) => boolean,
): Branch {
  const isDeclared = (name: string): boolean =>
    parts.some(
      ({ shape }) => shape.kind === "object" && shape.properties.some((each) => each.name === name),
    );
  const properties = variant.shape.properties
    .filter(({ name }) => isRequired(name) || isDeclared(name))
    .map((each) => ({ ...each, required: isRequired(each.name) }));
  const required = properties.filter((each) => each.required).map(({ name }) => name);
  return {
    ...variant,
    shape: { ...variant.shape, properties },
    parts,
    key: `${variant.key} requiring ${JSON.stringify(required)}`,
  };
}

function describe(options: readonly string[][], isExclusive: boolean): string {
  const each = options.map((names) => names.map(quote).join(" with "));
  return isExclusive ? `exactly one of ${list(each)}` : either(each);
}
