import { unique } from "../collections.ts";
import { isObject, type Json } from "../json.ts";
import type { ArraySchema, ObjectSchema, Schema } from "../model/schema.ts";
import { someSchema } from "../model/walk.ts";
import { schemaDocs } from "./docs.ts";
import { braces, propertyKey, valueLiteral } from "./syntax.ts";

/** How names are written in one file. */
export interface TypeScope {
  /** A declared type. */
  ref(name: string): string;
  /** A global type, which a schema of the same name may hide. */
  global(name: string): string;
}

/** `export interface` for an object, else `export type`. */
export function typeDeclaration(name: string, schema: Schema, scope: TypeScope): string {
  const docs = schemaDocs(schema);
  const text = typeOf(schema, scope, false);
  const isInterface = schema.kind === "object" && text.startsWith("{");
  return isInterface
    ? `${docs}export interface ${name} ${text}`
    : `${docs}export type ${name} = ${text};`;
}

/** A schema as a TypeScript type. `deferred` is whether it stands inside an object type. */
export function typeOf(schema: Schema, scope: TypeScope, deferred = true): string {
  return alternativesOf(schema, scope, deferred).join(" | ");
}

function alternativesOf(schema: Schema, scope: TypeScope, deferred: boolean): string[] {
  switch (schema.kind) {
    case "ref":
      return [scope.ref(schema.name)];
    case "binary":
      return [scope.global("Blob")];
    case "enum":
      return schema.values.map((value) => literalType(value, scope));
    case "array":
      return [arrayType(schema, scope, deferred)];
    case "object":
      return [objectType(schema, scope, deferred)];
    case "union":
      return anyOf(schema.members, scope, deferred);
    case "intersection": {
      const members = schema.members.filter((member) => !isEmptyObject(member));
      const [first = schema.members[0], second] = members;
      if (first && !second) return alternativesOf(first, scope, deferred);
      return [members.map((member) => operand(member, scope, deferred)).join(" & ")];
    }
    default:
      return [schema.kind];
  }
}

function anyOf(schemas: readonly Schema[], scope: TypeScope, deferred: boolean): string[] {
  // Decided before any member is written, since writing a ref imports it.
  if (schemas.some(isAnything)) return ["unknown"];
  const all = unique(schemas.flatMap((member) => alternativesOf(member, scope, deferred)));
  const types = all.filter((type) => type !== "never" && type !== "null");
  if (all.includes("null")) types.push("null");
  return types.length > 0 ? types : ["never"];
}

function isAnything(schema: Schema): boolean {
  return schema.kind === "union" ? schema.members.some(isAnything) : schema.kind === "unknown";
}

function operand(schema: Schema, scope: TypeScope, deferred: boolean): string {
  const type = typeOf(schema, scope, deferred);
  // Prettier drops the parentheses that are not needed.
  return /^(union|enum|intersection)$/.test(schema.kind) ? `(${type})` : type;
}

function literalType(value: Json, scope: TypeScope): string {
  if (Array.isArray(value)) return `[${value.map((item) => literalType(item, scope)).join(", ")}]`;
  if (!isObject(value)) return valueLiteral(value);
  const members = Object.entries(value).map(
    ([key, item]) => `${propertyKey(key)}: ${literalType(item ?? null, scope)};`,
  );
  return members.length > 0 ? braces(members) : `${scope.global("Record")}<string, never>`;
}

function arrayType(schema: ArraySchema, scope: TypeScope, deferred: boolean): string {
  const { prefix, items, minItems = 0, maxItems = Infinity } = schema;
  const rest = (): string => `${operand(items, scope, deferred)}[]`;
  if (prefix.length === 0) return rest();
  const elements = prefix
    .slice(0, Math.max(0, maxItems))
    .map((item, index) => operand(item, scope, deferred) + (index < minItems ? "" : "?"));
  if (items.kind !== "never" && maxItems > prefix.length) elements.push(`...${rest()}`);
  return `[${elements.join(", ")}]`;
}

function isEmptyObject(schema: Schema): boolean {
  return (
    schema.kind === "object" && schema.properties.length === 0 && valuesOf(schema).length === 0
  );
}

/** The schemas of the keys that are not named. */
function valuesOf({ patterns, additional }: ObjectSchema): Schema[] {
  const values = patterns.map(({ schema }) => schema);
  return additional && additional.kind !== "never" ? [...values, additional] : values;
}

function objectType(schema: ObjectSchema, scope: TypeScope, deferred: boolean): string {
  const members = schema.properties.map(
    ({ name, required, schema: value }) =>
      `${schemaDocs(value)}${propertyKey(name)}${required ? "" : "?"}: ${typeOf(value, scope)};`,
  );
  const values = valuesOf(schema);
  if (members.length > 0) {
    return braces(
      values.length > 0 ? [...members, `[key: string]: ${indexType(schema, scope)};`] : members,
    );
  }
  const fallback = schema.additional ? "never" : "unknown";
  const value = values.length > 0 ? anyOf(values, scope, true).join(" | ") : fallback;
  // `Record` is resolved at once, so an alias that refers to itself through one is refused.
  const mayRecur =
    !deferred && values.some((each) => someSchema(each, ({ kind }) => kind === "ref"));
  return mayRecur
    ? braces([`[key: string]: ${value};`])
    : `${scope.global("Record")}<string, ${value}>`;
}

/** An index signature must admit the named properties too. */
function indexType(schema: ObjectSchema, scope: TypeScope): string {
  const named = schema.properties.map((property) => property.schema);
  // Repeating an object's type would double the text at each level.
  if (named.some((each) => someSchema(each, ({ kind }) => kind === "object"))) return "unknown";
  const types = anyOf([...valuesOf(schema), ...named], scope, true);
  const optional = types[0] !== "unknown" && schema.properties.some(({ required }) => !required);
  return [...types, ...(optional ? ["undefined"] : [])].join(" | ");
}
