import type { Variant } from "../model/merge.ts";
import type { Schema } from "../model/schema.ts";
import type { Branch } from "./branches.ts";
import { tagsOf } from "./values.ts";

/** Shared traits add up to one more. */
export const Likeness = {
  /** Variants with less in common are two things, not one thing changed. */
  related: 1 / 3,
  sameTag: 2,
  namesake: 4,
} as const;

/** How much two variants look like one variant in two versions. */
export function likenessOf(a: Branch, b: Branch): number {
  const [left, right] = [looksOf(a.shape), looksOf(b.shape)];
  let shared = 0;
  for (const trait of left.traits) if (right.traits.has(trait)) shared++;
  return (
    (a.label !== undefined && a.label === b.label ? Likeness.namesake : 0) +
    (left.tags.some((tag) => right.tags.includes(tag)) ? Likeness.sameTag : 0) +
    shared / (left.traits.size + right.traits.size - shared || 1)
  );
}

interface Looks {
  readonly tags: readonly string[];
  readonly traits: ReadonlySet<string>;
}

const known = new WeakMap<Variant, Looks>();

function looksOf(shape: Variant): Looks {
  let looks = known.get(shape);
  if (!looks) {
    looks = {
      tags: shape.kind === "object" ? tagsOf(shape) : [],
      traits: new Set(traitsOf(shape)),
    };
    known.set(shape, looks);
  }
  return looks;
}

function traitsOf(shape: Variant): string[] {
  const typeOf = (schema: Schema): string => (schema.kind === "ref" ? schema.name : schema.kind);
  if (shape.kind === "array") return [typeOf(shape.items)];
  if (shape.kind !== "object") return "format" in shape ? [shape.format ?? ""] : [];
  return shape.properties.flatMap(({ name, schema }) => [name, `${name}\n${typeOf(schema)}`]);
}
