import { uniqueBy } from "../collections.ts";
import { compareValues } from "../document/values.ts";
import { annotate, intersectionOf, unionOf, withoutAnnotations } from "../model/combine.ts";
import { admits, isVariant, merge, type Variant } from "../model/merge.ts";
import type {
  IntersectionSchema,
  ObjectSchema,
  Property,
  Schema,
  Schemas,
  UnionSchema,
} from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { mapChildren } from "../model/walk.ts";

/** Merging copies what refs hold, so chains of them could double the output at each link. */
const MOST_MERGES = 200;

/** Two versions of an API share the schemas that did not change. */
const known = new WeakMap<Schema, Schema>();

/**
 * Rewrites intersections that TypeScript's `&` would get wrong or make hard to read. Objects with
 * different properties stay `A & B`; the rest are merged into the shape that they mean.
 */
export function simplify(root: Schema, schemas: Schemas): Schema {
  let result = known.get(root);
  if (!result) known.set(root, (result = simplified(root, schemas)));
  return result;
}

function simplified(root: Schema, schemas: Schemas): Schema {
  let merges = 0;
  const open: IntersectionSchema[] = [];

  function visit(schema: Schema): Schema {
    if (schema.kind === "intersection") return annotate(visitIntersection(schema), schema);
    const visited = mapChildren(schema, visit);
    return visited.kind === "union" ? joinEnums(visited) : visited;
  }

  function visitIntersection(schema: IntersectionSchema): Schema {
    const override = overrideIn(schema, schemas);
    if (override) return visit(override);
    const others = schema.members.filter((member) => !isVariant(member));
    const inline = schema.members.filter(isVariant);
    const merged = inline.length > 0 ? inline.reduce(merge) : undefined;
    if (merged && others.length === 0) return visit(merged);

    const variants = variantsOf(intersectionOf(others), schemas);
    const added = merged && variants ? whatItAdds(merged, variants) : merged;
    const members = added ? [...others, added] : others;
    const asWritten = (): Schema =>
      annotate(intersectionOf(members.map(visit)), added ? {} : (merged ?? {}));
    if (members.length === 1 || arePlain(members, schemas)) return asWritten();
    if (merges++ >= MOST_MERGES || open.some((each) => haveSameMembers(each, schema))) {
      return asWritten();
    }

    open.push(schema);
    const expanded = expand(members);
    const result = expanded ? visit(expanded) : asWritten();
    open.pop();
    return result;
  }

  /** A union written in place is distributed first, which keeps its members' names. */
  function expand(members: readonly Schema[]): Schema | undefined {
    const variants = variantsOf(intersectionOf(members), schemas);
    const union = members.find((member) => member.kind === "union");
    if (!variants || !union) return variants && unionOf(variants);
    const rest = members.filter((member) => member !== union);
    const distributed = union.members.map((each) => intersectionOf([each, ...rest]));
    return {
      ...union,
      members: distributed.filter((each) => variantsOf(each, schemas)?.length !== 0),
    };
  }

  return visit(root);
}

/**
 * No value is both a string and a `Cat`. Backends write that to fill in a generic class's
 * placeholder, so the later member, which is the more specific, stands for both.
 */
function overrideIn(schema: IntersectionSchema, schemas: Schemas): Schema | undefined {
  if (variantsOf(schema, schemas)?.length !== 0) return undefined;
  const shapes = schema.members.map((member) => variantsOf(member, schemas) ?? []);
  // Values that exclude each other tell variants apart, and are meant to.
  const areTypes = shapes.every(
    (each) => each.length > 0 && each.every(({ kind }) => kind !== "enum"),
  );
  return areTypes ? schema.members.at(-1) : undefined;
}

function haveSameMembers(a: IntersectionSchema, b: IntersectionSchema): boolean {
  const identity = (member: Schema): unknown => (member.kind === "ref" ? member.name : member);
  const members = new Set(a.members.map(identity));
  return (
    a.members.length === b.members.length && b.members.every((each) => members.has(identity(each)))
  );
}

/** The part of a schema that the variants beside it do not say already. */
function whatItAdds(schema: Variant, variants: readonly Variant[]): Variant | undefined {
  const objects = variants.filter((variant) => variant.kind === "object");
  if (schema.kind === "object" && objects.length > 0) {
    const properties = schema.properties.filter(
      (property) => !objects.every((each) => says(each, property)),
    );
    const onlyObjects = schema.implied === true || objects.length === variants.length;
    const counts = schema.minProperties ?? schema.maxProperties;
    const needed = properties.length > 0 || isMap(schema) || counts !== undefined || !onlyObjects;
    return needed ? { ...schema, properties } : undefined;
  }
  const fits = (variant: Variant): boolean =>
    variant.kind === "enum"
      ? variant.values.every((value) => admits(schema, value))
      : shapeText(merge(variant, schema)) === shapeText(variant);
  return variants.every(fits) ? undefined : schema;
}

function shapeText(schema: Schema): string {
  return JSON.stringify(
    Object.entries(withoutAnnotations(schema))
      .filter(([, value]) => value !== undefined)
      .sort(),
  );
}

function says(object: ObjectSchema, { name, required, schema }: Property): boolean {
  const own = object.properties.find((property) => property.name === name);
  if (!own || (required && !own.required) || withoutAnnotations(schema) !== schema) return false;
  if (schema.kind === "unknown") return true;
  const literals = own.schema.kind === "intersection" ? own.schema.members : [own.schema];
  return (
    schema.kind === "enum" &&
    literals.some(
      (each) => each.kind === "enum" && each.values.every((value) => admits(schema, value)),
    )
  );
}

function isMap({ patterns, additional }: ObjectSchema): boolean {
  return patterns.length > 0 || (additional !== undefined && additional.kind !== "never");
}

/** Whether all are objects with no property in common, but for a discriminator's values. */
function arePlain(members: readonly Schema[], schemas: Schemas): boolean {
  const earlier = new Map<string, Schema[]>();
  for (const member of members) {
    const variants = variantsOf(member, schemas);
    if (!variants) continue;
    const properties: Property[] = [];
    for (const variant of variants) {
      if (variant.kind !== "object" || variant.properties.length === 0 || isMap(variant)) {
        return false;
      }
      properties.push(...variant.properties);
    }
    const contradicts = ({ name, schema }: Property): boolean =>
      schema.kind !== "enum" && (earlier.get(name) ?? []).some((other) => other !== schema);
    if (properties.some(contradicts)) return false;
    for (const { name, schema } of properties) {
      earlier.set(name, [...(earlier.get(name) ?? []), schema]);
    }
  }
  return true;
}

/** A union of constants is an enum. */
function joinEnums(union: UnionSchema): Schema {
  if (union.members.every(({ kind }) => kind !== "enum" && kind !== "never")) return union;
  const enums = union.members.filter((member) => member.kind === "enum");
  const rest = union.members.filter(({ kind }) => kind !== "enum" && kind !== "never");
  const values = uniqueBy(
    enums.flatMap((each) => each.values),
    (value) => JSON.stringify(value),
  );
  const joined: Schema[] =
    enums.length > 1 ? [{ kind: "enum", values: values.sort(compareValues) }] : enums;
  const members = [...joined, ...rest];
  return members.length > 1 ? { ...union, members } : annotate(unionOf(members), union);
}
