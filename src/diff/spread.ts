import { uniqueBy } from "../collections.ts";
import type { Parameter } from "../model/api.ts";
import { annotate } from "../model/combine.ts";
import type { ObjectSchema, Schemas } from "../model/schema.ts";
import { wireName, type Field } from "./parameters.ts";
import { propertiesOf } from "./properties.ts";
import type { Direction } from "./rules.ts";
import type { Site } from "./site.ts";
import { soleShapeOf } from "./values.ts";

interface Spread {
  readonly whole: Parameter;
  readonly fields: readonly Field[];
}

/**
 * An exploded object is not on the wire, only its properties are: `page=1&size=2`, or `f[a]=1`.
 * Where the other version writes one of them elsewhere, the object gives way to its properties.
 */
export function spreadObjects(
  before: readonly Parameter[],
  after: readonly Parameter[],
  { direction, versions }: Site,
): [before: readonly Field[], after: readonly Field[]] {
  const names = [...before, ...after].map(({ name }) => name);
  const spreadAll = (parameters: readonly Parameter[], schemas: Schemas): Spread[] =>
    parameters.map((whole) => ({ whole, fields: fieldsOf(whole, names, direction, schemas) }));
  const [old, current] = [spreadAll(before, versions.before), spreadAll(after, versions.after)];
  const regrouped = new Set([...regroupedIn(old, current), ...regroupedIn(current, old)]);
  if (regrouped.size === 0) return [before, after];

  const flatten = (all: readonly Spread[]): Field[] =>
    uniqueBy(
      all.flatMap(({ whole, fields }) => (regrouped.has(wireName(whole)) ? fields : [whole])),
      wireName,
    );
  return [flatten(old), flatten(current)];
}

/** The parameters with a field that, in the other version, only another parameter has. */
function regroupedIn(own: readonly Spread[], others: readonly Spread[]): string[] {
  const namesIn = (all: readonly Spread[]): Set<string> =>
    new Set(all.flatMap(({ fields }) => fields.map(wireName)));
  const anywhere = namesIn(others);
  return own.flatMap(({ whole, fields }) => {
    const name = wireName(whole);
    if (fields[0] === whole) return [];
    const inPlace = namesIn(others.filter((other) => wireName(other.whole) === name));
    const hasMoved = fields.map(wireName).some((each) => anywhere.has(each) && !inPlace.has(each));
    return hasMoved ? [name] : [];
  });
}

/**
 * The names that a parameter puts on the wire. Most have only their own. A `deepObject` may nest
 * without end, so it is opened only as far as one of the parameters' `names` reaches into it.
 */
function fieldsOf(
  whole: Field,
  names: readonly string[],
  direction: Direction,
  schemas: Schemas,
): Field[] {
  const { name, style, explode, mediaType, schema } = whole;
  const isDeep = style === "deepObject";
  const spreads = isDeep
    ? names.some((each) => each.startsWith(`${name}[`))
    : explode && (style === "form" || style === "cookie");
  const shape = spreads && !mediaType ? soleShapeOf(schema, schemas) : undefined;
  if (shape?.kind !== "object" || !isRecord(shape)) return [whole];

  const properties = [...propertiesOf(shape, direction, schemas).values()];
  // That some `f[...]` must be sent is not a fact about any one of them.
  const isNeeded = whole.required || whole.requiredWith !== undefined;
  if (isDeep && isNeeded && !properties.some(({ required }) => required)) return [whole];

  const group = whole.requiredWith ?? (properties.length > 1 ? name : undefined);
  return properties.flatMap((property) => {
    const field: Field = {
      ...whole,
      name: isDeep ? `${name}[${property.name}]` : property.name,
      schema: annotate(property.schema, { deprecated: schema.deprecated }),
      required: whole.required && property.required,
      requiredWith: property.required ? group : undefined,
    };
    const nests = isDeep && soleShapeOf(property.schema, schemas)?.kind === "object";
    return nests
      ? fieldsOf(field, names, direction, schemas)
      : [{ ...field, style: "form", explode: true }];
  });
}

/** Whether its properties are all that it says. */
function isRecord(shape: ObjectSchema): boolean {
  const { properties, patterns, additional, minProperties, maxProperties, opaque } = shape;
  const isMap = additional && additional.kind !== "never" && additional.kind !== "unknown";
  const hasRules = (minProperties ?? maxProperties ?? opaque) !== undefined;
  return properties.length > 0 && patterns.length === 0 && !isMap && !hasRules;
}
