import { groupBy, unique, uniqueBy } from "../collections.ts";
import { specName } from "../model/api.ts";
import { annotate, withoutAnnotations } from "../model/combine.ts";
import { merge, type Variant } from "../model/merge.ts";
import { UNKNOWN, type ObjectSchema, type Schema, type Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { literalsOf } from "./values.ts";

/** A shape as the spec writes it, with the named schema that it stands at the top of. */
export interface Part {
  readonly shape: Variant;
  readonly owner?: string;
}

/** One of a schema's variants, with where it came from: a report must name the cause. */
export interface Branch {
  readonly shape: Variant;
  /** The shapes that `allOf` merged into it. */
  readonly parts: readonly Part[];
  readonly key: string;
  /** What people call it. */
  readonly label?: string;
  /** The named schemas that lead to it, innermost first. */
  readonly trail: readonly string[];
  /** For each `oneOf` on the way, which member it is. */
  readonly picks: ReadonlyMap<Schema, number>;
}

export type ObjectBranch = Branch & { readonly shape: ObjectSchema };

export function isObjectBranch(branch: Branch): branch is ObjectBranch {
  return branch.shape.kind === "object";
}

const known = new WeakMap<Schemas, WeakMap<Schema, readonly Branch[]>>();

/** Undefined where there would be too many. */
export function branchesOf(schema: Schema, schemas: Schemas): readonly Branch[] | undefined {
  if (!variantsOf(schema, schemas)) return undefined;
  const memo = known.get(schemas) ?? new WeakMap<Schema, readonly Branch[]>();
  known.set(schemas, memo);

  function visit(each: Schema): readonly Branch[] {
    let branches = memo.get(each);
    if (!branches) memo.set(each, (branches = expand(each)));
    return branches;
  }

  function expand(each: Schema): readonly Branch[] {
    if (each.kind === "never") return [];
    if (each.kind !== "ref" && each.kind !== "union" && each.kind !== "intersection") {
      return [branchOf(each)];
    }
    const branches = combine(each);
    const distinct = Array.from(groupBy(branches, identityOf).values(), asOne);
    const { opaque } = each;
    return opaque ? multiply(distinct, [branchOf(annotate(UNKNOWN, { opaque }))]) : distinct;
  }

  function combine(each: Exclude<Schema, Variant>): readonly Branch[] {
    switch (each.kind) {
      case "ref":
        return named(visit(schemas.get(each.name) ?? UNKNOWN), specName(each.name));
      case "union":
        return each.members.flatMap((member, index) => picked(visit(member), each, index));
      case "intersection":
        return each.members.map(visit).reduce(multiply);
    }
  }

  return visit(schema);
}

function branchOf(shape: Variant): Branch {
  return { shape, parts: [{ shape }], key: keyOf(shape), trail: [], picks: new Map() };
}

function named(branches: readonly Branch[], name: string): Branch[] {
  const alone = branches.filter(({ shape }) => shape.kind !== "null").length === 1;
  return branches.map((branch) => ({
    ...branch,
    label: alone ? name : branch.label,
    parts: branch.parts.map((part) => (part.owner === undefined ? { ...part, owner: name } : part)),
    trail: [...branch.trail, name],
  }));
}

function picked(branches: readonly Branch[], union: Schema, index: number): readonly Branch[] {
  if (union.kind !== "union" || !union.exclusive) return branches;
  return branches.map((each) => ({ ...each, picks: new Map([...each.picks, [union, index]]) }));
}

/** Values that two `oneOf` list may be refused by one and allowed by the other. */
function identityOf({ key, shape, picks }: Branch): string {
  const [nearest] = picks.keys();
  return nearest && literalsOf(shape) ? `${key} in ${serialOf(nearest)}` : key;
}

/** A variant that is reached in several ways is a rival only where all of them are. */
function asOne([first, ...others]: readonly [Branch, ...Branch[]]): Branch {
  if (others.length === 0) return first;
  const picks = [...first.picks].filter(([union]) =>
    others.every((other) => other.picks.has(union)),
  );
  return { ...first, picks: new Map(picks) };
}

function multiply(left: readonly Branch[], right: readonly Branch[]): Branch[] {
  const product = left.flatMap((a) =>
    right.map((b): Branch => {
      const parts = uniqueBy([...a.parts, ...b.parts], ({ shape }) => keyOf(shape));
      return {
        shape: a.key === b.key ? a.shape : merge(a.shape, b.shape),
        parts,
        key: joinKeys(parts.map(({ shape }) => shape)),
        // What tells the branches apart names them.
        label: right.length > 1 ? b.label : left.length > 1 ? a.label : (a.label ?? b.label),
        trail: [],
        picks: new Map([...a.picks, ...b.picks]),
      };
    }),
  );
  return product.filter(({ shape }) => shape.kind !== "never");
}

export function isPartOfAll({ shape }: Part, branches: readonly Branch[]): boolean {
  return branches.every(({ parts }) => parts.some((part) => part.shape === shape));
}

/** Whether a `oneOf` refuses the values that are in both. */
export function areRivals(a: Branch, b: Branch): boolean {
  return [...a.picks].some(([union, index]) => (b.picks.get(union) ?? index) !== index);
}

const keys = new WeakMap<Schema, string>();
const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(value: object): number {
  if (!serials.has(value)) serials.set(value, ++lastSerial);
  return serials.get(value) ?? 0;
}

/**
 * Merging makes new copies of the same children on every lap of a cycle. They get the same key,
 * which is what ends the comparison.
 */
export function keyOf(schema: Schema): string {
  let key = keys.get(schema);
  if (key === undefined) keys.set(schema, (key = spellKey(schema)));
  return key;
}

function spellKey(schema: Schema): string {
  const conditions = schema.opaque ? JSON.stringify(schema.opaque) : "";
  switch (schema.kind) {
    case "object":
      return `${serialOf(schema.properties)}${conditions}`;
    case "array":
      return `${serialOf(schema.prefix)}${conditions}`;
    case "union":
      return `${schema.exclusive ? "one" : "any"}(${joinKeys(schema.members)})${conditions}`;
    case "intersection":
      return `all(${joinKeys(schema.members)})${conditions}`;
    default:
      return JSON.stringify(withoutAnnotations(schema)) + conditions;
  }
}

function joinKeys(schemas: readonly Schema[]): string {
  return unique(schemas.map(keyOf)).sort().join();
}
