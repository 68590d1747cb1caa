import { asArray, asNumber, asObject, entriesOf, type Json, type JsonObject } from "../../json.ts";
import { readSchema } from "../../model/read-schema.ts";
import { NEVER, NULL, objectOf, STRING, UNKNOWN, type Schema } from "../../model/schema.ts";
import { mapChildren } from "../../model/walk.ts";

/** A keyword that narrows a schema without showing in its type. */
export type Condition = { readonly keyword: string } & (
  | { readonly kind: "if"; readonly test: Schema; readonly pass: Schema; readonly fail: Schema }
  | { readonly kind: "contains"; readonly item: Schema; readonly min: number; readonly max: number }
  | { readonly kind: "keys"; readonly key: Schema }
  /** It has a `$ref`, whose target may be in a file that this one cannot depend on. */
  | { readonly kind: "unread" }
);

const EVERY_KIND: readonly Schema[] = [
  objectOf([]),
  { kind: "array", prefix: [], items: UNKNOWN },
  STRING,
  { kind: "number", integer: false },
  { kind: "boolean" },
  NULL,
];

const known = new WeakMap<Schema, Condition[]>();

export function conditionsOf(schema: Schema): readonly Condition[] {
  if (!schema.opaque) return [];
  const conditions = known.get(schema) ?? readConditions(schema.opaque, schema.kind);
  known.set(schema, conditions);
  return conditions;
}

function readConditions(node: JsonObject, kind: Schema["kind"]): Condition[] {
  const read = (value: Json | undefined, on?: Schema["kind"]): Schema =>
    widen(readSchema(value, new Map()), on);
  const found = asArray(node.allOf).flatMap((part) => readConditions(asObject(part), kind));
  const add = (condition: Condition, ...sources: (Json | undefined)[]): void => {
    if (sources[0] === undefined) return;
    const refers = JSON.stringify(sources).includes('"$ref":"');
    found.push(refers ? { kind: "unread", keyword: condition.keyword } : condition);
  };
  const branch = (
    keyword: string,
    test: Schema,
    pass: Schema,
    fail: Schema = UNKNOWN,
  ): Condition => ({ kind: "if", keyword, test, pass, fail });
  const having = (name: string): Schema => objectOf([{ name, schema: UNKNOWN, required: true }]);

  add(branch("not", read(node.not, kind), NEVER), node.not);
  add(
    branch("if", read(node.if, kind), read(node.then, kind), read(node.else, kind)),
    node.if,
    node.then,
    node.else,
  );
  for (const [name, required] of entriesOf(node.dependentRequired)) {
    add(branch("dependentRequired", having(name), read({ required }, "object")), required);
  }
  for (const [name, schema] of entriesOf(node.dependentSchemas)) {
    add(branch("dependentSchemas", having(name), read(schema, "object")), schema);
  }
  const [min = 1, max = Infinity] = [node.minContains, node.maxContains].map(asNumber);
  add(
    { kind: "contains", keyword: "contains", item: read(node.contains), min, max },
    node.contains,
  );
  add(
    { kind: "keys", keyword: "propertyNames", key: read(node.propertyNames, "string") },
    node.propertyNames,
  );
  return found;
}

/**
 * A type that the spec only implies is a guess, which suits a declaration. A condition must be
 * exact, so here `{ minimum: 1 }` lets all but numbers pass, unless it is known to be `on` a number.
 */
function widen(schema: Schema, on?: Schema["kind"]): Schema {
  const alternatives = schema.kind === "union" && !schema.exclusive ? schema.members : [schema];
  const kinds = new Set(alternatives.map(({ kind }) => kind));
  const implied = alternatives.every((each) => "implied" in each && each.implied);
  if (!implied || kinds.size < alternatives.length) {
    const sameValue = schema.kind === "union" || schema.kind === "intersection";
    return mapChildren(schema, (child) => widen(child, sameValue ? on : undefined));
  }
  const members = alternatives.map((each) => ({
    ...mapChildren(each, (child) => widen(child)),
    implied: undefined,
  }));
  const others = on && kinds.has(on) ? [] : EVERY_KIND.filter(({ kind }) => !kinds.has(kind));
  const opaque = schema.kind === "union" ? schema.opaque : undefined;
  return { kind: "union", members: [...members, ...others], opaque };
}
