import { intersectionOf } from "../model/combine.ts";
import {
  UNKNOWN,
  type ObjectSchema,
  type Property,
  type Schema,
  type Schemas,
} from "../model/schema.ts";
import { isMarked } from "../model/variants.ts";
import { compareFieldValues } from "./fields.ts";
import type { Finding } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import type { Direction, RuleId } from "./rules.ts";
import { note, type Site } from "./site.ts";
import { matches } from "./values.ts";

/** The object that has the property, in its two versions. */
type Owners = readonly [before: ObjectSchema, after: ObjectSchema];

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
  const shown = new Map<string, Property>();
  const { mark } = HIDDEN_BY[direction];
  for (const property of shape.properties) {
    if (!isMarked(property.schema, mark, schemas)) shown.set(property.name, property);
  }
  return shown;
}

export function declarationOf({ properties }: ObjectSchema, name: string): Property | undefined {
  return properties.find((each) => each.name === name);
}

/** Compares a property that at least one version has. */
export function compareProperty(
  old: Property | undefined,
  current: Property | undefined,
  owners: Owners,
  site: Site,
): Outcome[] {
  if (!old) return current ? addition(current, owners, site) : [];
  if (!current) return removal(old, owners, site);
  return [...compareRequired(old, current, site), ...compareValues(old.name, owners, site)];
}

function compareRequired(before: Property, after: Property, site: Site): Finding[] {
  if (before.required === after.required) return [];
  const cause = `required ${after.required}`;
  if (after.required) return [note(site, "property-became-required", "is now required", cause)];
  const says = `is now optional${site.direction === "response" ? ", so it may be missing" : ""}`;
  return [note(site, "property-became-optional", says, cause)];
}

function compareValues(name: string, [before, after]: Owners, site: Site): Outcome[] {
  return compareFieldValues(valueOf(before, name), valueOf(after, name), site);
}

function removal({ name, required }: Property, owners: Owners, site: Site): Outcome[] {
  const standing = standingOf(name, owners[1]);
  const { word } = HIDDEN_BY[site.direction];
  const cause = standing === "hidden" ? `is now ${word}` : "was removed";
  const tell = (rule: RuleId, says: string): Finding => ({ rule, place: site.place, says, cause });
  const says = required
    ? cause
    : `was optional and is now ${standing === "hidden" ? word : "removed"}`;
  if (site.direction === "response") {
    return [
      tell(required ? "response-property-removed" : "response-optional-property-removed", says),
    ];
  }
  if (standing === "refused") {
    return [
      tell("request-property-refused", `${cause}, and its object refuses unknown properties`),
    ];
  }
  const values = standing === "typed" ? compareValues(name, owners, site) : [];
  return [tell("request-property-removed", says), ...values];
}

function addition({ name, required }: Property, owners: Owners, site: Site): Outcome[] {
  const standing = standingOf(name, owners[0]);
  const { word } = HIDDEN_BY[site.direction];
  const need = required ? "required" : "optional";
  const cause =
    standing === "hidden" ? `is no longer ${word}, and is ${need}` : `is new, and ${need}`;
  const tell = (rule: RuleId, says = cause): Finding => ({ rule, place: site.place, says, cause });
  const values = standing === "typed" ? compareValues(name, owners, site) : [];
  if (site.direction === "request") {
    return [
      tell(required ? "request-required-property-added" : "request-property-added"),
      ...values,
    ];
  }
  if (standing === "refused" && required) {
    return [tell("response-property-unexpected", `${cause}, in an object that was closed`)];
  }
  return [tell("response-property-added"), ...values];
}

/** What the version without the property says of its name. In a map, it has a type. */
function standingOf(name: string, shape: ObjectSchema): "hidden" | "refused" | "free" | "typed" {
  if (declarationOf(shape, name)) return "hidden";
  const { kind } = valueOf(shape, name);
  if (kind === "never") return "refused";
  return kind === "unknown" ? "free" : "typed";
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
