import { isObject, canonical, type Json } from "../../../json.ts";
import { admits } from "../../../model/merge.ts";
import {
  UNKNOWN,
  type ArraySchema,
  type NumberSchema,
  type ObjectSchema,
  type Schema,
  type Schemas,
  type StringSchema,
  type UnionSchema,
} from "../../../model/schema.ts";
import { conditionsOf, type Condition } from "../conditions.ts";
import { patternOf } from "../patterns.ts";
import { isWideInteger } from "../shapes.ts";
import { formatOf } from "./formats.ts";
import { FILE } from "./sample.ts";

export type Judge = (value: unknown, schema: Schema) => boolean;

/**
 * `satisfies` says whether a value suits both a schema and its type. `matches` goes by JSON Schema
 * alone, which knows no implied types and no discriminators, and so lets more pass.
 */
export function createJudges(schemas: Schemas): { satisfies: Judge; matches: Judge } {
  const matches = judge(true);
  return { satisfies: judge(false), matches };

  function judge(literally: boolean): Judge {
    // Samples share their parts, so each part is judged once.
    const verdicts = new WeakMap<object, Map<Schema, boolean>>();

    function check(value: unknown, schema: Schema): boolean {
      const known = typeof value === "object" && value ? verdicts.get(value) : undefined;
      const verdict =
        known?.get(schema) ??
        (hasShape(value, schema) && conditionsOf(schema).every((each) => meets(value, each)));
      if (typeof value === "object" && value) {
        verdicts.set(
          value,
          (verdicts.get(value) ?? new Map<Schema, boolean>()).set(schema, verdict),
        );
      }
      return verdict;
    }

    function hasShape(value: unknown, schema: Schema): boolean {
      const otherwise = literally && isImpliedOther(schema, value);
      switch (schema.kind) {
        case "ref":
          return check(value, schemas.get(schema.name) ?? UNKNOWN);
        case "binary":
          return value === FILE || (literally && typeof value === "string");
        case "enum":
          return (
            (literally && schema.tags === true) ||
            schema.values.some(
              (each) =>
                each === value ||
                (typeof each === "object" && identityOf(each) === identityOf(value)),
            )
          );
        case "string":
          return typeof value === "string" ? isText(value, schema) : otherwise;
        case "number":
          return typeof value === "number" ? isNumber(value, schema) : otherwise;
        case "array":
          return Array.isArray(value) ? isList(value, schema, check) : otherwise;
        case "object":
          return isObject(value) ? isRecord(value, schema, check) : otherwise;
        case "union":
          return (
            schema.members.some((member) => check(value, member)) &&
            (literally || rivalsOf(value, schema, matches).length <= 1)
          );
        case "intersection": {
          // Beside a stated type, one that is only implied lets others pass.
          const binding = schema.members.filter((member) => !isImpliedOther(member, value));
          return (literally || binding.length > 0) && binding.every((each) => check(value, each));
        }
        default:
          return admits(schema, value as Json);
      }
    }

    return check;
  }

  function meets(value: unknown, condition: Condition): boolean {
    switch (condition.kind) {
      case "if":
        return matches(value, matches(value, condition.test) ? condition.pass : condition.fail);
      case "contains": {
        if (!Array.isArray(value)) return true;
        const { length } = value.filter((item) => matches(item, condition.item));
        return length >= condition.min && length <= condition.max;
      }
      case "keys":
        return !isObject(value) || Object.keys(value).every((key) => matches(key, condition.key));
      case "unread":
        return true;
    }
  }
}

function isImpliedOther(schema: Schema, value: unknown): boolean {
  const kind = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
  return "implied" in schema && schema.implied === true && schema.kind !== kind;
}

/** The members of a `oneOf` that a value matches. */
export function rivalsOf(value: unknown, union: UnionSchema, matches: Judge): Schema[] {
  if (!union.exclusive) return [];
  return union.members.filter((member) => member.kind !== "null" && matches(value, member));
}

export function identityOf(value: unknown): unknown {
  return value === FILE ? Symbol() : JSON.stringify(canonical(value as Json));
}

function isText(text: string, schema: StringSchema): boolean {
  return (
    admits(schema, text) &&
    (formatOf(schema.format)?.test(text) ?? true) &&
    schema.patterns.every((source) => patternOf(source)?.regExp.test(text) ?? true)
  );
}

function isNumber(value: number, schema: NumberSchema): boolean {
  const { format, multipleOf, integer } = schema;
  if (!Number.isFinite(value) || !admits(schema, value)) return false;
  if (multipleOf !== undefined && !Number.isInteger(value / multipleOf)) return false;
  if (format === "int32") return value === (value | 0);
  if (format === "int64") return Number.isInteger(value);
  return !integer || Number.isSafeInteger(value) || isWideInteger(schema);
}

function isList(items: readonly unknown[], schema: ArraySchema, check: Judge): boolean {
  return (
    items.length >= (schema.minItems ?? 0) &&
    items.length <= (schema.maxItems ?? Infinity) &&
    items.every((item, index) => check(item, schema.prefix[index] ?? schema.items)) &&
    (!schema.unique || new Set(items.map(identityOf)).size === items.length)
  );
}

function isRecord(value: object, schema: ObjectSchema, check: Judge): boolean {
  const entries = Object.entries(value);
  return (
    entries.length >= (schema.minProperties ?? 0) &&
    entries.length <= (schema.maxProperties ?? Infinity) &&
    schema.properties.every(({ name, required }) => !required || Object.hasOwn(value, name)) &&
    entries.every(([key, item]) => schemasAt(key, schema).every((each) => check(item, each)))
  );
}

/** All that judge the value of a key. */
export function schemasAt(
  key: string,
  { properties, patterns, additional }: ObjectSchema,
): Schema[] {
  const found = [
    ...properties.filter(({ name }) => name === key),
    ...patterns.filter(({ pattern }) => patternOf(pattern)?.regExp.test(key)),
  ].map(({ schema }) => schema);
  return found.length > 0 ? found : [additional ?? UNKNOWN];
}
