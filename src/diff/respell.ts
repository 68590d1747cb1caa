import { groupBy } from "../collections.ts";
import type { Json } from "../json.ts";
import { merge, type Variant } from "../model/merge.ts";
import { objectOf, STRING, type Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { keyOf, type Branch } from "./branches.ts";
import { orient, type Site } from "./site.ts";
import { holds, literalsOf } from "./values.ts";

interface Respelled {
  readonly before: readonly Branch[];
  readonly after: readonly Branch[];
  /** A type changed in a way that text does not show. */
  readonly retyped: boolean;
}

const LONGEST_RANGE = 256;

/** Cuts both versions' variants along the same lines, where they say one thing in two ways. */
export function respell(old: readonly Branch[], current: readonly Branch[], site: Site): Respelled {
  const { versions } = site;
  const [a, b] = site.asText ? [writable(old), writable(current)] : [old, current];
  const before = a.flatMap((each) =>
    splitByTag(listRange(each, b), b, [versions.before, versions.after]),
  );
  const after = b.flatMap((each) =>
    splitByTag(listRange(each, a), a, [versions.after, versions.before]),
  );

  const [sources, targets] = orient(site, before, after);
  const retyped =
    site.asText && targets.length > 0 && targets.every(isString) && sources.some(isOtherScalar);
  if (!retyped) return { before, after, retyped };
  const [first, second] = orient(site, sources.map(asString), targets);
  return { before: first, after: second, retyped };
}

function reshape(branch: Branch, shape: Variant): Branch {
  return { ...branch, shape, key: `${branch.key} as ${keyOf(shape)}` };
}

function writable(branches: readonly Branch[]): readonly Branch[] {
  return branches.length > 1 ? branches.filter(({ shape }) => shape.kind !== "null") : branches;
}

function isString({ shape }: Branch): boolean {
  return literalsOf(shape)?.every((value) => typeof value === "string") ?? shape.kind === "string";
}

function isOtherScalar(branch: Branch): boolean {
  const { shape } = branch;
  const isScalar = literalsOf(shape)?.every((value) => typeof value !== "object");
  return shape.kind === "number" || (isScalar === true && !isString(branch));
}

function asString(branch: Branch): Branch {
  if (!isOtherScalar(branch)) return branch;
  const values = literalsOf(branch.shape)?.map((each) =>
    typeof each === "string" ? each : JSON.stringify(each),
  );
  return reshape(branch, values ? { kind: "enum", values } : STRING);
}

/** The integers from 1 to 3 are the enum 1, 2, 3. */
function listRange(branch: Branch, others: readonly Branch[]): Branch {
  const { shape } = branch;
  if (shape.kind !== "number" || !shape.integer || !shape.minimum || !shape.maximum) return branch;
  const first = Math.floor(shape.minimum.value);
  const length = Math.ceil(shape.maximum.value) - first + 1;
  const otherLists =
    others.every((other) => other.shape.kind !== "number") &&
    others.some((other) => literalsOf(other.shape)?.some((value) => typeof value === "number"));
  if (!otherLists || length > LONGEST_RANGE) return branch;
  const values = Array.from({ length }, (_, index) => first + index).filter((value) =>
    holds(shape, value),
  );
  return reshape(branch, { kind: "enum", values, opaque: shape.opaque });
}

/** One object whose `kind` is `a` or `b` is the two objects that the other version has for them. */
function splitByTag(
  branch: Branch,
  others: readonly Branch[],
  scopes: [Schemas, Schemas],
): Branch[] {
  const { shape } = branch;
  if (shape.kind !== "object" || others.length < 2) return [branch];
  for (const { name, required } of shape.properties) {
    const values = required ? valuesOf(branch, name, scopes[0]) : [];
    if (values.length < 2) continue;
    const lists = others.map((other) => valuesOf(other, name, scopes[1]));
    if (lists.some((each) => values.every((value) => each.includes(value)))) continue;
    const groups = groupBy(values, (value) => lists.findIndex((each) => each.includes(value)));
    if (groups.size - Number(groups.has(-1)) < 2) continue;
    return Array.from(groups.values(), (group) => ({
      ...branch,
      shape: merge(shape, objectOf([{ name, required, schema: { kind: "enum", values: group } }])),
      key: `${branch.key} where ${JSON.stringify([name, group])}`,
    }));
  }
  return [branch];
}

/** A property's values, if they can be listed. */
function valuesOf({ shape }: Branch, name: string, schemas: Schemas): readonly Json[] {
  const property = shape.kind === "object" && shape.properties.find((each) => each.name === name);
  const lists =
    (property ? variantsOf(property.schema, schemas) : undefined)?.map(literalsOf) ?? [];
  return lists.every((each) => each !== undefined) ? lists.flat() : [];
}
