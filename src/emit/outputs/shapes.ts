// What guards and Zod schemas both need to know of a schema.
import { entriesOf, type Json } from "../../json.ts";
import type { Variant } from "../../model/merge.ts";
import {
  NEVER,
  NULL,
  objectOf,
  UNKNOWN,
  type ArraySchema,
  type IntersectionSchema,
  type NumberSchema,
  type ObjectSchema,
  type Schema,
  type Schemas,
} from "../../model/schema.ts";
import { variantsOf } from "../../model/variants.ts";
import { valueLiteral } from "../syntax.ts";
import { patternOf } from "./patterns.ts";

/** Merging copies what refs hold, which may be the same intersection again. */
const DEEPEST_MERGE = 3;

/**
 * The alternatives that an intersection means, where checking its members one by one would be
 * wrong: a closed object would refuse what the others add, and `maxLength` alone all but strings.
 */
export function mergedVariants(
  schema: IntersectionSchema,
  schemas: Schemas,
  depth: number,
): readonly Variant[] | undefined {
  const parts = schema.members.flatMap((member) => variantsOf(member, schemas) ?? []);
  const limitsKeys = (part: Variant): boolean =>
    part.kind === "object" && (part.additional ?? UNKNOWN).kind !== "unknown";
  const letsOthersPass = (part: Variant): boolean =>
    "implied" in part && part.implied === true && parts.some(({ kind }) => kind !== part.kind);
  const needed = parts.some((part) => limitsKeys(part) || letsOthersPass(part));
  return needed && depth < DEEPEST_MERGE ? variantsOf(schema, schemas) : undefined;
}

/** The rules for keys that are not named. A pattern that cannot be read might match any key. */
export function otherKeys({ patterns, additional }: ObjectSchema): {
  matching: { code: string; schema: Schema }[];
  rest: Schema;
} {
  const matching = patterns.flatMap(({ pattern, schema }) => {
    const code = patternOf(pattern)?.code;
    return code ? [{ code, schema }] : [];
  });
  return { matching, rest: (matching.length === patterns.length && additional) || UNKNOWN };
}

/** The members of a union but for `null`, and whether that is among them. */
export function splitNull(members: readonly Schema[]): { choices: Schema[]; nullable: boolean } {
  const choices = members.filter(({ kind }) => kind !== "null");
  return { choices, nullable: choices.length < members.length };
}

/** Whether every object has this key already, from its prototype. */
export function isInherited(key: string): boolean {
  return key in Object.prototype;
}

/** The one object that a schema stands for. */
export function soleObject(schema: Schema, schemas: Schemas): ObjectSchema | undefined {
  const [only, other] = variantsOf(schema, schemas) ?? [];
  return only?.kind === "object" && !other ? only : undefined;
}

/** A tuple's places, as its type has them. */
export function tupleOf({ prefix, items, minItems = 0, maxItems = Infinity }: ArraySchema): {
  elements: { schema: Schema; required: boolean }[];
  rest: Schema;
} {
  return {
    elements: prefix
      .slice(0, Math.max(0, maxItems))
      .map((schema, index) => ({ schema, required: index < minItems })),
    rest: maxItems > prefix.length ? items : NEVER,
  };
}

/** An enum's values: code for those that `===` can compare, and a schema for each of the others. */
export function splitLiterals(values: readonly Json[]): {
  primitives: string[];
  structured: Schema[];
} {
  const isStructured = (value: Json): boolean => typeof value === "object" && value !== null;
  return {
    primitives: values.filter((value) => !isStructured(value)).map(valueLiteral),
    structured: values.filter(isStructured).map(exactly),
  };
}

function exactly(value: Json): Schema {
  if (value === null) return NULL;
  if (typeof value !== "object") return { kind: "enum", values: [value] };
  if (Array.isArray(value)) {
    const { length } = value;
    return { kind: "array", prefix: value.map(exactly), items: NEVER, minItems: length };
  }
  const properties = entriesOf(value).map(([name, item]) => ({
    name,
    schema: exactly(item),
    required: true,
  }));
  return { ...objectOf(properties), additional: NEVER };
}

/** Whether the spec expects integers beyond those that JavaScript holds exactly. */
export function isWideInteger({ format, minimum, maximum }: NumberSchema): boolean {
  const isHuge = (bound = 0): boolean => Math.abs(bound) > Number.MAX_SAFE_INTEGER;
  return format?.endsWith("64") || isHuge(minimum?.value) || isHuge(maximum?.value);
}
