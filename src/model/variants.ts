import { unique } from "../collections.ts";
import { annotate } from "./combine.ts";
import { isVariant, merge, type Variant } from "./merge.ts";
import { UNKNOWN, type Schema, type Schemas, type UnionSchema } from "./schema.ts";

/** Intersected unions multiply. Past this many variants, a schema is left as it is written. */
const MOST_VARIANTS = 256;

type Variants = readonly Variant[] | undefined;

const known = new WeakMap<Schemas, WeakMap<Schema, Variants>>();

/**
 * A schema as a plain list of alternatives: refs followed, unions spread and intersections merged,
 * at the top level only. Empty for `never`; undefined if there would be too many. A named shape
 * comes back as the same object each time, so callers can find cycles by identity.
 */
export function variantsOf(schema: Schema, schemas: Schemas): Variants {
  if (schema.kind === "never") return [];
  if (isVariant(schema)) return [schema];
  let memo = known.get(schemas);
  if (!memo) known.set(schemas, (memo = new WeakMap()));
  if (!memo.has(schema)) {
    const variants =
      schema.kind === "ref"
        ? variantsOf(schemas.get(schema.name) ?? UNKNOWN, schemas)
        : schema.kind === "union"
          ? spread(schema.members, schemas)
          : multiply(schema.members, schemas);
    const { opaque } = schema;
    memo.set(schema, opaque ? variants?.map((each) => annotate(each, { opaque })) : variants);
  }
  return memo.get(schema);
}

function spread(members: readonly Schema[], schemas: Schemas): Variants {
  const lists = members.map((member) => variantsOf(member, schemas));
  return lists.every((list) => list !== undefined) ? unique(lists.flat()) : undefined;
}

function multiply(members: readonly Schema[], schemas: Schemas): Variants {
  let product: readonly Variant[] = [UNKNOWN];
  for (const member of members) {
    const factor = variantsOf(member, schemas);
    if (!factor) return undefined;
    const grows = product.length > 1 && factor.length > 1;
    if (grows && product.length * factor.length > MOST_VARIANTS) return undefined;
    product = product
      .flatMap((a) => factor.map((b) => (a === UNKNOWN || a === b ? b : merge(a, b))))
      .filter(({ kind }) => kind !== "never");
  }
  return product;
}

/** Whether a property's schema, or the one it stands for, is `readOnly` or `writeOnly`. */
export function isMarked(
  schema: Schema,
  mark: "readOnly" | "writeOnly",
  schemas: Schemas,
  seen?: Set<Schema>,
): boolean {
  if (schema[mark]) return true;
  switch (schema.kind) {
    case "ref":
      return isMarked(schemas.get(schema.name) ?? UNKNOWN, mark, schemas, seen);
    case "union": {
      const only = soleChoiceOf(schema);
      return only !== undefined && isMarked(only, mark, schemas, seen);
    }
    case "intersection":
      // Parents may share their own parents, to any depth.
      if (seen?.has(schema)) return false;
      (seen ??= new Set()).add(schema);
      for (const member of schema.members) if (isMarked(member, mark, schemas, seen)) return true;
      return false;
    default:
      return false;
  }
}

/** `T`, of `T | null`. */
export function soleChoiceOf({ members }: UnionSchema): Schema | undefined {
  const only = members.find(isNotNull);
  return only === members.findLast(isNotNull) ? only : undefined;
}

function isNotNull({ kind }: Schema): boolean {
  return kind !== "null";
}
