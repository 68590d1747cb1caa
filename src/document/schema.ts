import { sortBy, unique, uniqueBy } from "../collections.ts";
import {
  asArray,
  asObject,
  asString,
  asStrings,
  entriesOf,
  isObject,
  pointerTo,
  sortKeys,
  type Json,
  type JsonObject,
} from "../json.ts";
import {
  flag,
  keySet,
  nonEmpty,
  prose,
  warnOfStrayKeys,
  type Context,
  type Node,
} from "./context.ts";
import { dereference, schemaRef } from "./refs.ts";
import { boundsOf, enumOf, numberOf, typesOf } from "./values.ts";

export const KEYWORDS = keySet(`
  $anchor $comment $defs $dynamicAnchor $dynamicRef $id $ref $schema $vocabulary additionalItems
  additionalProperties allOf anyOf const contains contentEncoding contentMediaType contentSchema
  default definitions dependencies dependentRequired dependentSchemas deprecated description
  discriminator else enum example examples exclusiveMaximum exclusiveMinimum externalDocs format id
  if items maxContains maximum maxItems maxLength maxProperties minContains minimum minItems
  minLength minProperties multipleOf not nullable oneOf originalRef pattern patternProperties
  prefixItems properties propertyNames readOnly required then title type unevaluatedItems
  unevaluatedProperties uniqueItems writeOnly xml`);

const PLAIN = keySet("type format title description example nullable readOnly default");
const COUNTS = keySet(`
  minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains`);
const SUBSCHEMAS = keySet("not if then else contains propertyNames unevaluatedItems contentSchema");

/** A schema of any version as OpenAPI 3.1 writes it, in one order, with nothing that we ignore. */
export function normaliseSchema(
  { value, pointer }: Node,
  context: Context,
  name?: string,
): JsonObject | false {
  if (value === false) return false;
  if (!isObject(value)) {
    const harmless = value === true || value === undefined || value === null;
    if (!harmless) context.warn(pointer, "expected a schema; any value is allowed here");
    return {};
  }
  warnOfStrayKeys({ value, pointer }, KEYWORDS, context.warn);
  const shape = shapeOf(value, pointer, context);
  return Object.assign(
    annotationsOf(value, context, name),
    isNullable(value) ? orNull(shape) : shape,
  );
}

function annotationsOf(node: JsonObject, context: Context, name = ""): JsonObject {
  const title = prose(node.title);
  const letters = (text: string): string => text.replace(/[\s_-]/g, "").toLowerCase();
  const examples = context.examples ? examplesOf(node) : undefined;
  return defined({
    // FastAPI and Springfox give everything its own name for a title.
    title: title && letters(title) !== letters(name) ? title : undefined,
    description: prose(node.description),
    deprecated: flag(node.deprecated),
    readOnly: flag(node.readOnly),
    writeOnly: flag(node.writeOnly),
    default: node.default === undefined ? undefined : sortKeys(node.default),
    examples,
  });
}

function examplesOf({ example, examples }: JsonObject): Json[] | undefined {
  const listed = isObject(examples)
    ? entriesOf(examples).map(([, entry]) => asObject(entry).dataValue ?? asObject(entry).value)
    : asArray(examples);
  return nonEmpty([example, ...listed].filter((item) => item !== undefined).map(sortKeys));
}

function shapeOf(node: JsonObject, pointer: string, context: Context): JsonObject {
  const one = (key: string): Json | undefined =>
    node[key] === undefined
      ? undefined
      : normaliseSchema({ value: node[key], pointer: `${pointer}/${key}` }, context);
  const list = (key: string): Json[] | undefined => {
    const items = node[key];
    if (!Array.isArray(items)) return undefined;
    return nonEmpty(
      items.map((value, index) =>
        normaliseSchema({ value, pointer: `${pointer}/${key}/${index}` }, context),
      ),
    );
  };
  const record = (key: string): JsonObject | undefined =>
    isObject(node[key])
      ? mapOf({ value: node[key], pointer: `${pointer}/${key}` }, context)
      : undefined;

  const { types, format } = typesOf(node, pointer, context.warn);
  // Most schemas in a large spec say no more than this.
  if (Object.keys(node).every((key) => PLAIN.has(key)))
    return defined({ type: types.length > 1 ? types : types[0], format });
  // A condition may declare further properties, which then are not "unevaluated".
  const isConditional = (node.if ?? node.dependentSchemas) !== undefined;
  const oldTuple = Array.isArray(node.items);
  const shape = defined({
    $ref: refOf(node.$ref ?? node.$dynamicRef, pointer, context),
    type: types.length > 1 ? types : types[0],
    format,
    pattern: asString(node.pattern),
    multipleOf: numberOf(node.multipleOf),
    uniqueItems: flag(node.uniqueItems),
    prefixItems: list(oldTuple ? "items" : "prefixItems"),
    items: one(oldTuple ? "additionalItems" : "items"),
    required: requiredOf(node),
    properties: record("properties"),
    patternProperties: record("patternProperties"),
    additionalProperties:
      one("additionalProperties") ?? (isConditional ? undefined : one("unevaluatedProperties")),
    dependentSchemas: record("dependentSchemas"),
    dependentRequired: dependentRequiredOf(node),
    allOf: inOrder(list("allOf")),
    oneOf: inOrder(list("oneOf")),
    anyOf: inOrder(list("anyOf")),
    discriminator: discriminatorOf(node, pointer, context),
    "x-discriminator-value": asString(node["x-discriminator-value"]),
  });
  Object.assign(shape, enumOf(node, types), boundsOf(node));
  for (const key of Object.keys(node)
    .filter((key) => COUNTS.has(key) || SUBSCHEMAS.has(key))
    .sort()) {
    const value = COUNTS.has(key) ? numberOf(node[key]) : one(key);
    const saysNothing = value === 0 && /^min(Length|Items|Properties)/.test(key);
    if (value !== undefined && !saysNothing) shape[key] = value;
  }
  return shape;
}

/** Specs in many files keep whole maps in one, though no version allows a ref in this place. */
function mapOf(node: Node, context: Context): JsonObject | undefined {
  const map = dereference(node, context.resolve, context.warn);
  if (!map) return undefined;
  const entries = entriesOf(map.value).map(([name, value]): [string, Json] => {
    const entry = { value, pointer: pointerTo(map.pointer, name) };
    // Copied in, an object that leads back to the map would never end.
    const mayRecur =
      map.pointer !== node.pointer &&
      /"(properties|patternProperties|dependentSchemas)"/.test(JSON.stringify(value));
    return [
      name,
      mayRecur
        ? { $ref: schemaRef(context.nameSchema(entry)) }
        : normaliseSchema(entry, context, name),
    ];
  });
  return nonEmpty(Object.fromEntries(entries));
}

function refOf(ref: Json | undefined, pointer: string, context: Context): string | undefined {
  if (typeof ref !== "string") return undefined;
  const target = context.resolve(ref);
  if (target) return schemaRef(context.nameSchema(target));
  context.warn(pointer, `the $ref ${JSON.stringify(ref)} leads nowhere; any value is allowed here`);
  return undefined;
}

function requiredOf(node: JsonObject): string[] | undefined {
  if (node.required === undefined && node.properties === undefined) return undefined;
  // Draft 3, and people, put `required: true` on the property.
  const marked = Object.entries(asObject(node.properties))
    .filter(([, property]) => isObject(property) && property.required === true)
    .map(([name]) => name);
  return nonEmpty(unique([...asStrings(node.required), ...marked]).sort());
}

function dependentRequiredOf(node: JsonObject): JsonObject | undefined {
  const source = node.dependentRequired ?? node.dependencies;
  if (source === undefined) return undefined;
  const lists = entriesOf(source).filter(([, names]) => Array.isArray(names));
  return nonEmpty(Object.fromEntries(lists.map(([key, names]) => [key, asStrings(names).sort()])));
}

function discriminatorOf(node: JsonObject, pointer: string, context: Context): Json | undefined {
  const { discriminator } = node;
  if (discriminator === undefined) return undefined;
  const propertyName = asString(discriminator) ?? asString(asObject(discriminator).propertyName);
  if (propertyName === undefined) return undefined;
  const mapping = entriesOf(asObject(discriminator).mapping).flatMap(([value, target]) => {
    const ref = refOf(target, pointerTo(`${pointer}/discriminator/mapping`, value), context);
    return ref === undefined ? [] : [[value, ref] as const];
  });
  return defined({ propertyName, mapping: nonEmpty(Object.fromEntries(mapping)) });
}

/** Members by what they mean, refs first, so that neither position nor prose decides. */
function inOrder(members: Json[] | undefined): Json[] | undefined {
  if (members === undefined || members.length < 2) return members;
  const isProse = (key: string, value: unknown): boolean =>
    key === "examples"
      ? Array.isArray(value)
      : /^(title|description)$/.test(key) && !isObject(value);
  const meaning = (member: Json): string =>
    JSON.stringify(member, (key, value: unknown) => (isProse(key, value) ? undefined : value));
  return sortBy(
    uniqueBy(members, (member) => JSON.stringify(member)),
    (member) => `${asObject(member).$ref ? 0 : 1}${meaning(member)}\0${JSON.stringify(member)}`,
  );
}

function isNullable(node: JsonObject): boolean {
  const says = (schema: JsonObject): boolean => !!flag(schema.nullable ?? schema["x-nullable"]);
  const onlySays = (member: Json): boolean =>
    isObject(member) &&
    says(member) &&
    Object.keys(member).every((key) => /^(x-.*|nullable|description|title)$/.test(key));
  if (says(node)) return true;
  if (node.allOf === undefined && node.oneOf === undefined && node.anyOf === undefined)
    return false;
  return [node.allOf, node.oneOf, node.anyOf].some((list) => asArray(list).some(onlySays));
}

function orNull(shape: JsonObject): JsonObject {
  const nothing = { type: "null" };
  const core = { ...shape };
  // A member that only said `nullable` is empty by now, and must not let every value in.
  for (const key of ["allOf", "oneOf", "anyOf"]) {
    const members = asArray(core[key]).filter((member) =>
      Object.keys(asObject(member)).some((name) => name !== "description" && name !== "title"),
    );
    if (members.length > 0) core[key] = members;
    else delete core[key];
  }
  const keys = Object.keys(core);
  if (keys.length === 0) return core;
  const [only] = keys.filter((key) => key !== "discriminator").length === 1 ? keys : [];
  if (only === "anyOf" || only === "oneOf") {
    return { ...core, [only]: inOrder([...asArray(core[only]), nothing]) };
  }
  if (core.type === undefined || core.$ref || core.allOf || core.oneOf || core.anyOf) {
    const lone = only === "allOf" && asArray(core.allOf).length === 1;
    return { anyOf: inOrder([lone ? (asArray(core.allOf)[0] ?? core) : core, nothing]) };
  }
  const types = unique([...asStrings([core.type].flat()), "null"]).sort();
  core.type = types.length > 1 ? types : "null";
  if (core.enum)
    Object.assign(core, enumOf({ ...core, enum: [...asArray(core.enum), null] }, types));
  return core;
}

/** Drops what is undefined, so that the object's keys are those that will be written. */
export function defined(object: JsonObject): JsonObject {
  const result: JsonObject = {};
  for (const key in object) if (object[key] !== undefined) result[key] = object[key];
  return result;
}
