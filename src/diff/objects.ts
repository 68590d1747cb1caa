import { keyBy, unique } from "../collections.ts";
import { intersectionOf } from "../model/combine.ts";
import { UNKNOWN, type ObjectSchema, type Property, type Schema } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import { siteOfParts } from "./blame.ts";
import { isPartOfAll, type Branch, type ObjectBranch, type Part } from "./branches.ts";
import { stepOf, type Finding } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import { compareLimits, countLimit, type Limit } from "./limits.ts";
import { compareProperty, declarationOf, propertiesOf } from "./properties.ts";
import { compareSchemas } from "./schemas.ts";
import { at, note, orient, withinObject, type Site } from "./site.ts";

export function compareObjects(before: ObjectBranch, after: ObjectBranch, site: Site): Outcome[] {
  const { direction, versions } = site;
  const { same } = versions;

  /** The site of whichever part says this differently. */
  function blame<T>(
    read: (shape: ObjectSchema) => T | undefined,
    agree: (a: T, b: T) => boolean,
  ): Site {
    const said = ({ shape }: Part): T | undefined =>
      shape.kind === "object" ? read(shape) : undefined;
    const speakers = ({ parts }: Branch): Part[] =>
      parts.filter((part) => said(part) !== undefined);
    return siteOfParts(
      speakers(before),
      speakers(after),
      (a, b) => agree(said(a) as T, said(b) as T),
      [before, after],
      site,
    );
  }
  const sameProperty = (a: Property, b: Property): boolean =>
    a.required === b.required && same(a.schema, b.schema);
  const hasPatterns = before.shape.patterns.length + after.shape.patterns.length > 0;

  const isUntouched = (a: Property, b: Property): boolean => !hasPatterns && sameProperty(a, b);
  const [was, is] = withoutPairs(before.shape, after.shape, isUntouched);
  const old = propertiesOf(was, direction, versions.before);
  const current = propertiesOf(is, direction, versions.after);

  const properties = unique([...old.keys(), ...current.keys()]).flatMap((name) => {
    const [a, b] = [old.get(name), current.get(name)];
    const culprit = blame((shape) => declarationOf(shape, name), sameProperty);
    const here = withinObject(outsideVariant(culprit, name, [before, after]), stepOf(name));
    return compareProperty(a, b, [before.shape, after.shape], here);
  });
  const restOf = (shape: ObjectSchema): Schema => ({ ...shape, properties: [] });
  if (same(restOf(before.shape), restOf(after.shape))) return properties;
  const rest = blame(restOf, same);
  return [
    ...properties,
    ...comparePatterned(before.shape, after.shape, rest),
    ...compareUndeclared(before.shape, after.shape, rest),
    ...compareSizes(before.shape, after.shape, rest),
  ];
}

/** Leaves out the namesakes that pass the test, which are most properties of a changed object. */
function withoutPairs(
  before: ObjectSchema,
  after: ObjectSchema,
  test: (before: Property, after: Property) => boolean,
): [ObjectSchema, ObjectSchema] {
  const rest = keyBy(after.properties, ({ name }) => name);
  const properties = before.properties.filter((old) => {
    const current = rest.get(old.name);
    if (!current || !test(old, current)) return true;
    rest.delete(old.name);
    return false;
  });
  return [
    { ...before, properties },
    { ...after, properties: [...rest.values()] },
  ];
}

/** A property that all variants take from one place is not about any one of them. */
function outsideVariant(site: Site, name: string, versions: readonly Branch[]): Site {
  const { branch, fellows = [] } = site.place.inVariant ?? {};
  if (!branch || !versions.some(({ shape }) => shape === branch.shape)) return site;
  const sources = branch.parts.filter(
    ({ shape }) => shape.kind === "object" && declarationOf(shape, name),
  );
  const isCommon = sources.length > 0 && sources.every((part) => isPartOfAll(part, fellows));
  return isCommon ? at(site, { ...site.place, inVariant: undefined }) : site;
}

function comparePatterned(before: ObjectSchema, after: ObjectSchema, site: Site): Outcome[] {
  const patterns = unique([...before.patterns, ...after.patterns].map(({ pattern }) => pattern));
  return patterns.flatMap((pattern): Outcome[] => {
    const under = (shape: ObjectSchema): Schema[] =>
      shape.patterns.filter((each) => each.pattern === pattern).map(({ schema }) => schema);
    const lacking = [before, after].find((shape) => under(shape).length === 0);
    // Which keys two patterns have in common cannot be told.
    if (lacking && lacking.patterns.length > 0) {
      const when = lacking === before ? "now" : "no longer";
      const says = `${when} has a rule for keys that match ${quote(pattern)}`;
      return [note(site, "condition-changed", says, `keys ${under(before).length} ${pattern}`)];
    }
    const valuesOf = (shape: ObjectSchema): Schema =>
      shape === lacking ? (shape.additional ?? UNKNOWN) : intersectionOf(under(shape));
    return compareSchemas(valuesOf(before), valuesOf(after), withinObject(site, `[/${pattern}/]`));
  });
}

function compareUndeclared(before: ObjectSchema, after: ObjectSchema, site: Site): Outcome[] {
  const [old = UNKNOWN, current = UNKNOWN] = [before.additional, after.additional];
  const [wasClosed, isClosed] = [old.kind === "never", current.kind === "never"];
  if (wasClosed === isClosed) return compareSchemas(old, current, withinObject(site, ".*"));
  const says = `${isClosed ? "no longer" : "now"} allows undeclared properties`;
  return [note(site, isClosed ? "object-closed" : "object-opened", says)];
}

function compareSizes(before: ObjectSchema, after: ObjectSchema, site: Site): Finding[] {
  const [source] = orient(site, before, after);
  const required = source.properties.filter((each) => each.required).length;
  const isClosed = source.additional?.kind === "never" && source.patterns.length === 0;
  const capacity = isClosed ? source.properties.length : Infinity;
  const least = ({ minProperties: count }: ObjectSchema): Limit =>
    countLimit(count, Math.max(count ?? 0, required));
  const most = ({ maxProperties: count }: ObjectSchema): Limit =>
    countLimit(count, Math.min(count ?? Infinity, capacity));
  return [
    ...compareLimits("minimum property count", least(before), least(after), site),
    ...compareLimits("maximum property count", most(before), most(after), site),
  ];
}
