import { changedAmong } from "../model/changed.ts";
import type { Schema, Schemas } from "../model/schema.ts";
import { childrenOf } from "../model/walk.ts";
import { conditionsOf } from "./conditions-of.ts";

/** Whether an old and a new schema are written alike, prose apart, with all that they refer to. */
export type Sameness = (before: Schema, after: Schema) => boolean;

/** Most of an API does not change. This tells that part from the rest in one pass. */
export function samenessOf(before: Schemas, after: Schemas): Sameness {
  const unlike = new Map<Schema, Schema>();
  const changed = changedAmong(before, (old, name, isUnchanged) => {
    const current = after.get(name);
    return current !== undefined && alike(old, current, { isUnchanged, unlike });
  });
  const known: Knowledge = { isUnchanged: (name) => !changed.has(name), unlike };
  return (a, b) => alike(a, b, known);
}

interface Knowledge {
  /** Whether the schema of this name can be taken for unchanged. */
  readonly isUnchanged: (name: string) => boolean;
  /** Old objects, each with a new one that differs. Every level above a change asks again. */
  readonly unlike: Map<Schema, Schema>;
}

function alike(a: Schema, b: Schema, known: Knowledge): boolean {
  // Two versions share an object only if nothing behind it changed.
  if (a === b) return true;
  if (a.kind !== "object") return writtenAlike(a, b, known);
  if (known.unlike.get(a) === b) return false;
  const isAlike = writtenAlike(a, b, known);
  if (!isAlike) known.unlike.set(a, b);
  return isAlike;
}

function writtenAlike(a: Schema, b: Schema, known: Knowledge): boolean {
  if (!sameAnnotations(a, b) || !sameShape(a, b)) return false;
  if (a.kind === "ref" && !known.isUnchanged(a.name)) return false;
  if (!allAlike(childrenOf(a), childrenOf(b), known)) return false;
  return !(a.opaque ?? b.opaque) || haveAlikeConditions(a, b, known);
}

function allAlike(a: readonly Schema[], b: readonly Schema[], known: Knowledge): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!alike(a[index] as Schema, b[index] as Schema, known)) return false;
  }
  return true;
}

function haveAlikeConditions(a: Schema, b: Schema, known: Knowledge): boolean {
  return pairwise(
    conditionsOf(a),
    conditionsOf(b),
    (x, y) => x.outline === y.outline && allAlike(x.schemas, y.schemas, known),
  );
}

function sameAnnotations(a: Schema, b: Schema): boolean {
  return (
    a.deprecated === b.deprecated &&
    a.readOnly === b.readOnly &&
    a.writeOnly === b.writeOnly &&
    sameValue(a.default, b.default)
  );
}

function sameShape(a: Schema, b: Schema): boolean {
  if (a.kind === "ref" && b.kind === "ref") return a.name === b.name;
  if (a.kind === "enum" && b.kind === "enum") return pairwise(a.values, b.values, sameValue);
  if (a.kind === "union" && b.kind === "union") return a.exclusive === b.exclusive;
  if (a.kind === "string" && b.kind === "string") {
    const sameLength = a.minLength === b.minLength && a.maxLength === b.maxLength;
    return sameLength && a.format === b.format && pairwise(a.patterns, b.patterns, Object.is);
  }
  if (a.kind === "number" && b.kind === "number") {
    const sameRange = sameValue(a.minimum, b.minimum) && sameValue(a.maximum, b.maximum);
    const sameStep = a.integer === b.integer && a.multipleOf === b.multipleOf;
    return sameRange && sameStep && a.format === b.format;
  }
  if (a.kind === "array" && b.kind === "array") {
    return a.minItems === b.minItems && a.maxItems === b.maxItems && a.unique === b.unique;
  }
  if (a.kind === "object" && b.kind === "object") {
    return (
      a.minProperties === b.minProperties &&
      a.maxProperties === b.maxProperties &&
      pairwise(
        a.properties,
        b.properties,
        (x, y) => x.name === y.name && x.required === y.required,
      ) &&
      pairwise(a.patterns, b.patterns, (x, y) => x.pattern === y.pattern)
    );
  }
  return a.kind === b.kind;
}

/** For values of the model, whose keys are in order. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

export function pairwise<T>(
  a: readonly T[],
  b: readonly T[],
  test: (a: T, b: T) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!test(a[index] as T, b[index] as T)) return false;
  }
  return true;
}
