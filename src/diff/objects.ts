import { unique } from "../collections.ts";
import { intersectionOf } from "../model/combine.ts";
import {
  UNKNOWN,
  type ObjectSchema,
  type Property,
  type Schema,
  type Schemas,
} from "../model/schema.ts";
import { isMarked } from "../model/variants.ts";
import { quote } from "../text/quote.ts";
import { siteOfParts } from "./blame.ts";
import type { Branch, Part } from "./branches.ts";
import type { Finding } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import { compareLimits, countLimit, type Limit } from "./limits.ts";
import type { Direction, RuleId } from "./rules.ts";
import { compareSchemas } from "./schemas.ts";
import { note, orient, within, type Site } from "./site.ts";
import { matches } from "./values.ts";

type ObjectBranch = Branch & { readonly shape: ObjectSchema };

/** The mark that keeps a property out of each direction, and how people say it. */
const HIDDEN_BY = {
  request: { mark: "readOnly", word: "read-only" },
  response: { mark: "writeOnly", word: "write-only" },
} as const;

/** The properties that travel in this direction. */
export function propertiesOf(
  shape: ObjectSchema,
  direction: Direction,
  schemas: Schemas,
): Map<string, Property> {
  const shown = shape.properties.filter(
    ({ schema }) => !isMarked(schema, HIDDEN_BY[direction].mark, schemas),
  );
  return new Map(shown.map((property) => [property.name, property]));
}

export function compareObjects(before: ObjectBranch, after: ObjectBranch, site: Site): Outcome[] {
  const { same } = site.versions;
  const old = propertiesOf(before.shape, site.direction, site.versions.before);
  const current = propertiesOf(after.shape, site.direction, site.versions.after);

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

  const properties = unique([...old.keys(), ...current.keys()]).flatMap((name) => {
    const [a, b] = [old.get(name), current.get(name)];
    if (a && b && !hasPatterns && sameProperty(a, b)) return [];
    const here = within(
      blame((shape) => declarationOf(shape, name), sameProperty),
      `.${name}`,
    );
    if (a && b) {
      return [
        ...compareRequired(a, b, here),
        ...compareSchemas(valueOf(before.shape, name), valueOf(after.shape, name), here),
      ];
    }
    return compareOneSided(name, a, b, before.shape, after.shape, here);
  });
  const restOf = (shape: ObjectSchema): Schema => ({ ...shape, properties: [] });
  if (same(restOf(before.shape), restOf(after.shape))) return properties;
  const rest = blame(restOf, same);
  return [
    ...properties,
    ...compareUndeclared(before.shape, after.shape, rest),
    ...compareSizes(before.shape, after.shape, rest),
  ];
}

function compareRequired(before: Property, after: Property, site: Site): Finding[] {
  if (before.required === after.required) return [];
  const says = after.required
    ? "is now required"
    : site.direction === "request"
      ? "is now optional"
      : "is now optional, so it may be missing";
  return [
    note(
      site,
      after.required ? "property-became-required" : "property-became-optional",
      says,
      `required ${after.required}`,
    ),
  ];
}

function compareOneSided(
  name: string,
  old: Property | undefined,
  current: Property | undefined,
  before: ObjectSchema,
  after: ObjectSchema,
  site: Site,
): Outcome[] {
  const sent = site.direction === "request";
  const other = old ? after : before;
  const hidden = declarationOf(other, name) !== undefined;
  const fallback = hidden ? UNKNOWN : valueOf(other, name);
  const refused = fallback.kind === "never";
  const { required } = (old ?? current) as Property;
  const { word } = HIDDEN_BY[site.direction];
  const finding = (rule: RuleId, says: string, cause = says): Finding => ({
    rule,
    place: site.place,
    says,
    cause,
  });
  // In a map, the name had or still has the type of the values.
  const values =
    fallback.kind === "unknown" || refused
      ? []
      : compareSchemas(valueOf(before, name), valueOf(after, name), site);

  if (old) {
    const says = hidden ? `is now ${word}` : "was removed";
    if (!sent)
      return [
        finding(
          required ? "response-property-removed" : "response-optional-property-removed",
          says,
        ),
      ];
    if (refused)
      return [
        finding(
          "request-property-refused",
          `${says}, and its object refuses unknown properties`,
          says,
        ),
      ];
    return [finding("request-property-removed", says), ...values];
  }
  const says = `${hidden ? `is no longer ${word}, and is` : "is new, and"} ${
    required ? "required" : "optional"
  }`;
  if (sent)
    return [
      finding(required ? "request-required-property-added" : "request-property-added", says),
      ...values,
    ];
  if (refused && required)
    return [finding("response-property-unexpected", `${says}, in an object that was closed`, says)];
  return [finding("response-property-added", says), ...values];
}

function declarationOf({ properties }: ObjectSchema, name: string): Property | undefined {
  return properties.find((each) => each.name === name);
}

/** All that an object asks of the value under this name. */
function valueOf(shape: ObjectSchema, name: string): Schema {
  const declared = declarationOf(shape, name)?.schema;
  const matching = shape.patterns
    .filter(({ pattern }) => matches(pattern, name))
    .map(({ schema }) => schema);
  if (matching.length === 0) return declared ?? shape.additional ?? UNKNOWN;
  return intersectionOf([declared ?? UNKNOWN, ...matching]);
}

function compareUndeclared(before: ObjectSchema, after: ObjectSchema, site: Site): Outcome[] {
  const patterns = unique([...before.patterns, ...after.patterns].map(({ pattern }) => pattern));
  const underPattern = (shape: ObjectSchema, pattern: string): Schema[] =>
    shape.patterns.filter((each) => each.pattern === pattern).map(({ schema }) => schema);
  const keyed = patterns.flatMap((pattern): Outcome[] => {
    const [a, b] = [underPattern(before, pattern), underPattern(after, pattern)];
    const lacking = a.length === 0 ? before : b.length === 0 ? after : undefined;
    // Which keys two patterns have in common cannot be told.
    if (lacking && lacking.patterns.length > 0) {
      const says = `${
        lacking === before ? "now" : "no longer"
      } has a rule for keys that match ${quote(pattern)}`;
      return [note(site, "condition-changed", says, `keys ${a.length} ${pattern}`)];
    }
    const [old, current] = [a, b].map((each) =>
      each.length > 0 ? intersectionOf(each) : (lacking?.additional ?? UNKNOWN),
    );
    return compareSchemas(old ?? UNKNOWN, current ?? UNKNOWN, within(site, `[/${pattern}/]`));
  });

  const [old = UNKNOWN, current = UNKNOWN] = [before.additional, after.additional];
  const [wasClosed, isClosed] = [old.kind === "never", current.kind === "never"];
  if (wasClosed === isClosed)
    return [...keyed, ...compareSchemas(old, current, within(site, ".*"))];
  const says = `${isClosed ? "no longer" : "now"} allows undeclared properties`;
  return [...keyed, note(site, isClosed ? "object-closed" : "object-opened", says)];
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
