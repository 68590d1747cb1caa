import { asArray, asObject, asStrings, entriesOf, type Json, type JsonObject } from "../json.ts";
import { readSchema } from "../model/read-schema.ts";
import type { Schema } from "../model/schema.ts";

/** One of a schema's `opaque` keywords, with those that belong to it. */
export interface Condition {
  readonly keyword: string;
  /** All that it says besides its schemas. */
  readonly outline: string;
  readonly schemas: readonly Schema[];
  /** For `dependentRequired`: a property, and one that must come with it. */
  readonly names?: readonly [string, string];
}

const NONE: readonly Condition[] = [];
const known = new WeakMap<JsonObject, readonly Condition[]>();

export function conditionsOf({ opaque }: Schema): readonly Condition[] {
  if (!opaque) return NONE;
  let conditions = known.get(opaque);
  if (!conditions) known.set(opaque, (conditions = read(opaque)));
  return conditions;
}

function read(node: JsonObject): Condition[] {
  const condition = (
    keyword: string,
    values: (Json | undefined)[],
    ...rest: unknown[]
  ): Condition => ({
    keyword,
    outline: JSON.stringify([keyword, ...rest]),
    schemas: values.map((value) => readSchema(value, new Map())),
  });
  const written = [
    condition("not", [node.not]),
    condition("if", [node.if, node.then, node.else]),
    condition("contains", [node.contains], node.minContains ?? 1, node.maxContains),
    condition("propertyNames", [node.propertyNames]),
    condition("unevaluatedItems", [node.unevaluatedItems]),
  ].filter(({ keyword }) => node[keyword] !== undefined);
  return [
    ...written,
    ...entriesOf(node.dependentSchemas).map(([name, value]) =>
      condition("dependentSchemas", [value], name),
    ),
    ...entriesOf(node.dependentRequired).flatMap(([name, others]) =>
      asStrings(others).map((other): Condition => ({
        ...condition("dependentRequired", [], name, other),
        names: [name, other],
      })),
    ),
    ...asArray(node.allOf).flatMap((each) => read(asObject(each))),
  ];
}
