import { unique, uniqueBy } from "../collections.ts";
import { asArray, type JsonObject } from "../json.ts";
import { NEVER, UNKNOWN, type Annotations, type Schema, type UnionSchema } from "./schema.ts";

/** The schema with the annotations of `source` laid over its own. */
export function annotate<S extends Schema>(schema: S, source: Annotations): S {
  if (isBare(source)) return schema;
  // Field by field, and not by spreading: nearly every schema passes here.
  const result = Object.assign({}, schema);
  const target: { -readonly [Key in keyof Annotations]: Annotations[Key] } = result;
  if (source.docs !== undefined) target.docs = source.docs;
  if (source.deprecated) target.deprecated = true;
  if (source.default !== undefined) target.default = source.default;
  if (source.examples) target.examples = source.examples;
  if (source.readOnly) target.readOnly = true;
  if (source.writeOnly) target.writeOnly = true;
  if (source.opaque) {
    target.opaque = schema.opaque ? bothOf(schema.opaque, source.opaque) : source.opaque;
  }
  return result;
}

/** Two `if` or two `not` cannot share an object, so several conditions are listed under `allOf`. */
function bothOf(a: JsonObject, b: JsonObject): JsonObject {
  const allOf = unique([a, b].flatMap((each) => (each.allOf ? asArray(each.allOf) : [each])));
  return allOf.length > 1 ? { allOf } : a;
}

export function withoutAnnotations(schema: Schema): Schema {
  if (isBare(schema)) return schema;
  const {
    docs,
    deprecated,
    default: preset,
    examples,
    readOnly,
    writeOnly,
    opaque,
    ...bare
  } = schema;
  return bare;
}

function isBare(schema: Annotations): boolean {
  const { docs, deprecated, examples, readOnly, writeOnly, opaque } = schema;
  return (
    (docs ?? deprecated ?? examples ?? readOnly ?? writeOnly ?? opaque) === undefined &&
    schema.default === undefined
  );
}

/** A ref that says nothing more is the same wherever it is written; other schemas are themselves. */
function identityOf(schema: Schema): unknown {
  if (!isBare(schema)) return schema;
  return schema.kind === "ref" ? `ref ${schema.name}` : schema.kind === "null" ? "null" : schema;
}

export function unionOf(schemas: readonly Schema[]): Schema {
  if (schemas.length === 1 && schemas[0] && schemas[0].kind !== "never") return schemas[0];
  const spread = schemas.some(isPlainUnion)
    ? schemas.flatMap((schema) => (isPlainUnion(schema) ? schema.members : [schema]))
    : schemas;
  const members = uniqueBy(
    spread.filter(({ kind }) => kind !== "never"),
    identityOf,
  );
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
}

function isPlainUnion(schema: Schema): schema is UnionSchema {
  return schema.kind === "union" && isBare(schema) && !schema.exclusive && !schema.discriminator;
}

/** Members that only annotate, such as `{ description }` in an `allOf`, annotate the whole. */
export function intersectionOf(schemas: readonly Schema[]): Schema {
  const spread = schemas.flatMap((schema) =>
    schema.kind === "intersection" ? [...schema.members, annotate(UNKNOWN, schema)] : [schema],
  );
  const members = uniqueBy(
    spread.filter(({ kind }) => kind !== "unknown"),
    identityOf,
  );
  const whole: Schema =
    members.length > 1 ? { kind: "intersection", members } : (members[0] ?? UNKNOWN);
  return spread.filter(({ kind }) => kind === "unknown").reduce<Schema>(annotate, whole);
}
