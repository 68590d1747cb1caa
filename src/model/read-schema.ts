import { own, unique } from "../collections.ts";
import { schemaNameOf } from "../document/refs.ts";
import {
  asArray,
  asNumber,
  asObject,
  asString,
  asStrings,
  entriesOf,
  type Json,
  type JsonObject,
} from "../json.ts";
import { annotate, intersectionOf, unionOf } from "./combine.ts";
import { listsParentAndChild, narrowMembers, type RawSchemas } from "./discriminators.ts";
import { admits, tighter, type Variant } from "./merge.ts";
import {
  BINARY,
  NEVER,
  NULL,
  refTo,
  STRING,
  UNKNOWN,
  type Annotations,
  type Bound,
  type Schema,
} from "./schema.ts";

const OPAQUE = new Set([
  "not",
  "if",
  "then",
  "else",
  "contains",
  "minContains",
  "maxContains",
  "propertyNames",
  "dependentRequired",
  "dependentSchemas",
  "unevaluatedItems",
]);

const ANNOTATIONS = new Set([
  ...OPAQUE,
  ...["title", "description", "deprecated", "default", "examples", "readOnly", "writeOnly"],
]);

const OBJECT_KEYWORDS = [
  "properties",
  "required",
  "additionalProperties",
  "patternProperties",
  "minProperties",
  "maxProperties",
];

/** The keywords that give a schema's type away when it states none. */
const HINTS = [
  { type: "object", keywords: OBJECT_KEYWORDS },
  { type: "array", keywords: ["items", "prefixItems", "minItems", "maxItems", "uniqueItems"] },
  { type: "string", keywords: ["pattern", "minLength", "maxLength"] },
  {
    type: "number",
    keywords: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  },
];

/** Reads a schema of the snapshot. `named` is consulted for discriminators alone. */
export function readSchema(value: Json | undefined, named: RawSchemas): Schema {
  if (value === false) return NEVER;
  const node = asObject(value);
  if (node.not !== undefined && JSON.stringify(node.not) === "{}") return NEVER;

  const shape =
    typeof node.type === "string" && !node.enum
      ? readType(node.type, node, false, named)
      : readAlternatives(node, named);
  const combined = node.$ref ?? node.allOf ?? node.oneOf ?? node.anyOf;
  const whole = combined === undefined ? shape : readCombination(node, shape, named);
  return isAnnotated(node) ? annotate(whole, readAnnotations(node)) : whole;
}

/** `shape` is what the schema says without its `$ref`, `allOf`, `oneOf` and `anyOf`. */
function readCombination(node: JsonObject, shape: Schema, named: RawSchemas): Schema {
  if (
    typeof node.$ref === "string" &&
    shape === UNKNOWN &&
    !(node.allOf ?? node.oneOf ?? node.anyOf)
  ) {
    return refTo(schemaNameOf(node.$ref));
  }
  // NestJS writes `type: object` beside any composition, even one of strings.
  const isFiller = shape.kind === "object" && !OBJECT_KEYWORDS.some((key) => key in node);
  const parts = [
    typeof node.$ref === "string" ? refTo(schemaNameOf(node.$ref)) : UNKNOWN,
    ...asArray(node.allOf).map((member) => readSchema(member, named)),
    isFiller ? { ...shape, implied: true } : shape,
    readUnion(node, "oneOf", named),
    readUnion(node, "anyOf", named),
  ];
  return intersectionOf(parts);
}

function isAnnotated(node: JsonObject): boolean {
  for (const key in node) if (ANNOTATIONS.has(key)) return true;
  return false;
}

function readAnnotations(node: JsonObject): Annotations {
  const opaque = Object.keys(node).filter((key) => OPAQUE.has(key));
  const [title, description] = [asString(node.title), asString(node.description)];
  const docs =
    title && description && title !== description
      ? `${title}\n\n${description}`
      : (title ?? description);
  return {
    docs,
    deprecated: node.deprecated === true || undefined,
    default: node.default,
    examples: node.examples && asArray(node.examples),
    readOnly: node.readOnly === true || undefined,
    writeOnly: node.writeOnly === true || undefined,
    opaque:
      opaque.length > 0 ? Object.fromEntries(opaque.map((key) => [key, node[key]])) : undefined,
  } as Annotations;
}

function readUnion(node: JsonObject, key: "oneOf" | "anyOf", named: RawSchemas): Schema {
  if (node[key] === undefined) return UNKNOWN;
  const discriminator = asString(asObject(node.discriminator).propertyName);
  const members = narrowMembers(asArray(node[key]), asObject(node.discriminator), named);
  const union = unionOf(members.map((member) => readSchema(member, named)));
  if (union.kind !== "union") return union;
  const choices = union.members.filter(({ kind }) => kind !== "null").length;
  const exclusive =
    key === "oneOf" &&
    members.length > 1 &&
    choices > 1 &&
    !listsParentAndChild(asArray(node[key]), named);
  return { ...union, ...(exclusive && { exclusive }), ...(discriminator && { discriminator }) };
}

/** The shape of a schema that has several types, none, or listed values. */
function readAlternatives(node: JsonObject, named: RawSchemas): Schema {
  const stated = typeof node.type === "string" ? [node.type] : asStrings(node.type);
  const types = stated.length > 0 ? stated : impliedTypes(node);
  // `null` goes last, where people write it.
  types.sort((a, b) => Number(a === "null") - Number(b === "null"));
  const variants = types.map((type) => readType(type, node, stated.length === 0, named));
  if (node.enum === undefined) return variants.length > 0 ? unionOf(variants) : UNKNOWN;

  const all = asArray(node.enum);
  const fitting = all.filter((value) => variants.some((variant) => admits(variant, value)));
  const [list] = variants;
  // Authors put the values of an array's items beside `type: array`.
  if (list?.kind === "array" && !fitting.some(Array.isArray)) {
    const items = intersectionOf([
      list.items,
      readSchema({ enum: all.filter((each) => each !== null) }, named),
    ]);
    return unionOf([{ ...list, items }, ...variants.slice(1)]);
  }
  // Where no value has the stated type, it is the type that is wrong.
  const kept = fitting.length > 0 ? fitting : all;
  const values = kept.filter((value) => value !== null);
  const names = asStrings(node["x-enum-varnames"]);
  const tags = node["x-tags"] === true && { tags: true };
  return unionOf([
    values.length > 0
      ? { kind: "enum", values, ...(names.length === values.length && { names }), ...tags }
      : NEVER,
    kept.includes(null) ? NULL : NEVER,
  ]);
}

function impliedTypes(node: JsonObject): string[] {
  const keys = Object.keys(node).filter((key) => node[key] !== undefined);
  const hinted = HINTS.filter(({ keywords }) => keys.some((key) => keywords.includes(key)));
  if (hinted.length > 0 || typeof node.format !== "string") return hinted.map(({ type }) => type);
  if (/^(u?int\d+|float|double|decimal)$/.test(node.format)) return ["number"];
  return /^(binary|byte|date|date-time|time|email|uri|uuid|password)$/.test(node.format)
    ? ["string"]
    : [];
}

function readType(type: string, node: JsonObject, inferred: boolean, named: RawSchemas): Variant {
  const implied = inferred || undefined;
  const format = asString(node.format);
  switch (type) {
    case "null":
      return NULL;
    case "boolean":
      return { kind: "boolean" };
    case "string":
      if (format === "binary") return BINARY;
      return {
        kind: "string",
        implied,
        format,
        minLength: asNumber(node.minLength),
        maxLength: asNumber(node.maxLength),
        patterns: typeof node.pattern === "string" ? [node.pattern] : STRING.patterns,
        content: node.contentSchema ? readSchema(node.contentSchema, named) : undefined,
      };
    case "integer":
    case "number": {
      const multipleOf = asNumber(node.multipleOf) ?? 0;
      return {
        kind: "number",
        implied,
        integer: type === "integer",
        format,
        minimum: tighter(bound(node.minimum, false), bound(node.exclusiveMinimum, true), 1),
        maximum: tighter(bound(node.maximum, false), bound(node.exclusiveMaximum, true), -1),
        multipleOf: multipleOf > 0 ? multipleOf : undefined,
      };
    }
    case "array":
      return {
        kind: "array",
        implied,
        prefix: asArray(node.prefixItems).map((item) => readSchema(item, named)),
        items: readSchema(node.items, named),
        minItems: asNumber(node.minItems),
        maxItems: asNumber(node.maxItems),
        unique: node.uniqueItems === true || undefined,
      };
    default:
      return readObject(node, implied, named);
  }
}

function readObject(node: JsonObject, implied: true | undefined, named: RawSchemas): Variant {
  const declared = asObject(node.properties);
  const required = new Set(asStrings(node.required));
  const additional =
    node.additionalProperties === undefined
      ? undefined
      : readSchema(node.additionalProperties, named);
  const undeclared =
    additional && additional.kind !== "never" && !node.patternProperties ? additional : UNKNOWN;
  return {
    kind: "object",
    properties: unique([...Object.keys(declared), ...required])
      .sort()
      .map((name) => {
        const written = own(declared, name);
        const schema = written === undefined ? undeclared : readSchema(written, named);
        return { name, schema, required: required.has(name) };
      }),
    patterns: entriesOf(node.patternProperties).map(([pattern, value]) => ({
      pattern,
      schema: readSchema(value, named),
    })),
    additional,
    minProperties: asNumber(node.minProperties),
    maxProperties: asNumber(node.maxProperties),
    implied,
  };
}

function bound(value: Json | undefined, exclusive: boolean): Bound | undefined {
  return typeof value === "number" ? { value, exclusive } : undefined;
}
