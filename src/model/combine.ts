import { unique, uniqueBy } from "../collections.ts";
import { asArray, type JsonObject } from "../json.ts";
import { NEVER, UNKNOWN, type Annotations, type Schema } from "./schema.ts";

const ANNOTATIONS = [
  "docs",
  "deprecated",
  "default",
  "examples",
  "readOnly",
  "writeOnly",
  "opaque",
] as const;

export function annotationsOf(schema: Annotations): Annotations {
  const found: Record<string, unknown> = {};
  for (const key of ANNOTATIONS) if (schema[key] !== undefined) found[key] = schema[key];
  return found;
}

/** The schema with the annotations of `source` laid over its own. */
export function annotate<S extends Schema>(schema: S, source: Annotations): S {
  if (isBare(source)) return schema;
  const opaque = schema.opaque && source.opaque && { opaque: bothOf(schema.opaque, source.opaque) };
  return { ...schema, ...annotationsOf(source), ...opaque };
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
  return ANNOTATIONS.every((key) => schema[key] === undefined);
}

/** A ref that says nothing more is the same wherever it is written; other schemas are themselves. */
function identityOf(schema: Schema): unknown {
  if (!isBare(schema)) return schema;
  return schema.kind === "ref" ? `ref ${schema.name}` : schema.kind === "null" ? "null" : schema;
}

export function unionOf(schemas: readonly Schema[]): Schema {
  const spread = schemas.flatMap((schema) =>
    schema.kind === "union" && isBare(schema) && !schema.exclusive && !schema.discriminator
      ? schema.members
      : [schema],
  );
  const members = uniqueBy(
    spread.filter(({ kind }) => kind !== "never"),
    identityOf,
  );
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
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
