import type { Json } from "../json.ts";
import type { Branch } from "./branches.ts";
import { holds, kindOfValue, literalsOf } from "./values.ts";

/** What one version of a schema allows and the other does not. */
export interface Surplus {
  /** Variants of which nothing is left. */
  readonly variants: readonly Branch[];
  /** Open types of which the other version only lists some values. */
  readonly unlisted: readonly Branch[];
  readonly values: readonly { readonly value: Json; readonly branch: Branch }[];
  readonly nulls: readonly Branch[];
}

/** Whether its values are too many to list. */
export function isOpen({ shape }: Branch): boolean {
  return !literalsOf(shape);
}

/** Null is reported by itself, unless it is all there is. */
export function withoutNull(branches: readonly Branch[]): readonly Branch[] {
  const rest = branches.filter(({ shape }) => shape.kind !== "null");
  return rest.length > 0 ? rest : branches;
}

/** `unpaired` are those of `own` that are open and have no counterpart among `others`. */
export function surplusOf(
  own: readonly Branch[],
  unpaired: readonly Branch[],
  others: readonly Branch[],
): Surplus {
  const open = others.filter(isOpen).map(({ shape }) => shape);
  const literals = others.flatMap(({ shape }) => literalsOf(shape) ?? []);
  const listed = new Set(literals.map((value) => JSON.stringify(value)));
  const [openKinds, listedKinds] = [
    new Set<string>(open.map(({ kind }) => kind)),
    new Set(literals.map(kindOfValue)),
  ];
  const isAllowed = (value: Json): boolean =>
    listed.has(JSON.stringify(value)) || open.some((shape) => holds(shape, value));
  const isOfKnownKind = (value: Json): boolean =>
    listedKinds.has(kindOfValue(value)) || openKinds.has(kindOfValue(value));

  const surplus = { variants: [], unlisted: [], values: [], nulls: [] } as {
    [K in keyof Surplus]: Surplus[K][number][];
  };
  const allowsAll = open.some(({ kind, opaque }) => kind === "unknown" && !opaque);
  for (const branch of unpaired) {
    const { kind } = branch.shape;
    if (!allowsAll) {
      surplus[listedKinds.has(kind) && !openKinds.has(kind) ? "unlisted" : "variants"].push(branch);
    }
  }
  for (const branch of own) {
    const values = literalsOf(branch.shape) ?? [];
    const strays = values.filter((value) => !isAllowed(value));
    if (strays.length === 0) continue;
    if (branch.shape.kind === "null" && own.length > 1) surplus.nulls.push(branch);
    else if (!values.some(isOfKnownKind)) surplus.variants.push(branch);
    else surplus.values.push(...strays.map((value) => ({ value, branch })));
  }
  return surplus;
}
