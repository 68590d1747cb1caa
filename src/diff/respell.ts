import { groupBy } from "../collections.ts";
import { merge, type Variant } from "../model/merge.ts";
import { objectOf, STRING, type Schemas } from "../model/schema.ts";
import { keyOf, type Branch } from "./branches.ts";
import { isText, orient, type Site } from "./site.ts";
import { literalsOf, valuesOfProperty, valuesOfRange } from "./values.ts";

interface Respelled {
  readonly before: readonly Branch[];
  readonly after: readonly Branch[];
  /** A type changed in a way that text does not show. */
  readonly retyped: boolean;
}

/** Cuts both versions' variants along the same lines, where they say one thing in two ways. */
export function respell(old: readonly Branch[], current: readonly Branch[], site: Site): Respelled {
  const { versions } = site;
  const [a, b] = isText(site) ? [writable(old), writable(current)] : [old, current];
  const before = a.flatMap((each) =>
    splitByTag(listRange(each, b), b, [versions.before, versions.after]),
  );
  const after = b.flatMap((each) =>
    splitByTag(listRange(each, a), a, [versions.after, versions.before]),
  );

  const [sources, targets] = orient(site, before, after);
  const retyped =
    isText(site) && targets.length > 0 && targets.every(isString) && sources.some(isOtherScalar);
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
  const areListed =
    others.every((other) => other.shape.kind !== "number") &&
    others.some((other) => literalsOf(other.shape)?.some((value) => typeof value === "number"));
  const values = areListed && shape.kind === "number" && valuesOfRange(shape);
  return values ? reshape(branch, { kind: "enum", values, opaque: shape.opaque }) : branch;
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
    const values = required ? valuesOfProperty(shape, name, scopes[0]) : [];
    if (values.length < 2) continue;
    const lists = others.map((other) => valuesOfProperty(other.shape, name, scopes[1]));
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
