import { unique, wordSet } from "../collections.ts";
import {
  asArray,
  asObject,
  asString,
  asStrings,
  entriesOf,
  isObject,
  keysOf,
  pointerTo,
  canonical,
  type Json,
  type JsonObject,
} from "../json.ts";
import {
  defined,
  flag,
  nonEmpty,
  prose,
  warnOfStrayKeys,
  type Context,
  type Node,
} from "./context.ts";
import { inOrder } from "./members.ts";
import { isNullable, orNull } from "./nullable.ts";
import { dereference, schemaRef, type Located } from "./refs.ts";
import { boundsOf, enumOf, numberOf, typeAndFormatOf } from "./values.ts";

export const KEYWORDS = wordSet(`
  $anchor $comment $defs $dynamicAnchor $dynamicRef $id $ref $schema $vocabulary additionalItems
  additionalProperties allOf anyOf const contains contentEncoding contentMediaType contentSchema
  default definitions dependencies dependentRequired dependentSchemas deprecated description
  discriminator else enum example examples exclusiveMaximum exclusiveMinimum externalDocs format id
  if items maxContains maximum maxItems maxLength maxProperties minContains minimum minItems
  minLength minProperties multipleOf not nullable oneOf originalRef pattern patternProperties
  prefixItems properties propertyNames readOnly required then title type unevaluatedItems
  unevaluatedProperties uniqueItems writeOnly xml`);

const PLAIN = wordSet("type format title description example nullable readOnly default");
const COUNTS = wordSet(`
  minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains`);
const SUBSCHEMAS = wordSet(
  "not if then else contains propertyNames unevaluatedItems contentSchema",
);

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
  // Most schemas in a large spec are plain, and are spared the search for all other keywords.
  const shape = isPlain(value)
    ? typeAndFormatOf(value, pointer, context.warn)
    : shapeOf(value, pointer, context);
  return Object.assign(
    annotationsOf(value, context, name),
    isNullable(value) ? orNull(shape) : shape,
  );
}

function isPlain(node: JsonObject): boolean {
  for (const key in node) if (!PLAIN.has(key)) return false;
  return true;
}

function annotationsOf(node: JsonObject, context: Context, name = ""): JsonObject {
  const [title, description] = [prose(node.title), prose(node.description)];
  const examples = context.examples && examplesOf(node);
  const result: JsonObject = {};
  // FastAPI and Springfox give everything its own name for a title.
  if (title && lettersOf(title) !== lettersOf(name)) result.title = title;
  if (description) result.description = description;
  if (flag(node.deprecated)) result.deprecated = true;
  if (flag(node.readOnly)) result.readOnly = true;
  if (flag(node.writeOnly)) result.writeOnly = true;
  if (node.default !== undefined) result.default = canonical(node.default);
  if (examples) result.examples = examples;
  return result;
}

function lettersOf(text: string): string {
  return text.replace(/[\s_-]/g, "").toLowerCase();
}

function examplesOf({ example, examples }: JsonObject): Json[] | undefined {
  const listed = isObject(examples)
    ? entriesOf(examples).map(([, entry]) => asObject(entry).dataValue ?? asObject(entry).value)
    : asArray(examples);
  return nonEmpty([example, ...listed].filter((item) => item !== undefined).map(canonical));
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

  warnOfStrayKeys({ value: node, pointer }, KEYWORDS, context.warn);
  const { type, format } = typeAndFormatOf(node, pointer, context.warn);
  // A condition may declare further properties, which then are not "unevaluated".
  const isConditional = (node.if ?? node.dependentSchemas) !== undefined;
  const oldTuple = Array.isArray(node.items);
  const shape = defined({
    $ref: refOf(node.$ref ?? node.$dynamicRef, pointer, context),
    type,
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
  Object.assign(shape, enumOf(node, type), boundsOf(node));
  const further = Object.keys(node).filter((key) => COUNTS.has(key) || SUBSCHEMAS.has(key));
  for (const key of further.sort()) {
    const value = COUNTS.has(key) ? numberOf(node[key]) : one(key);
    const saysNothing = value === 0 && /^min(Length|Items|Properties)/.test(key);
    if (value !== undefined && !saysNothing) shape[key] = value;
  }
  return shape;
}

function mapOf(node: Node, context: Context): JsonObject | undefined {
  // Specs in many files keep whole maps in one, though no version allows a ref in this place.
  const map = dereference(node, context.resolve, context.warn);
  if (!map) return undefined;
  const entries = keysOf(map.value).map((name): [string, Json] => {
    const entry = { value: map.value[name] as Json, pointer: pointerTo(map.pointer, name) };
    return [
      name,
      (map.pointer === node.pointer ? normaliseSchema : borrowed)(entry, context, name),
    ];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** An entry of a map that stands elsewhere. Copied in, one that leads back to the map would never end. */
function borrowed(entry: Located, context: Context, name: string): Json {
  return /"(properties|patternProperties|dependentSchemas)"/.test(JSON.stringify(entry.value))
    ? { $ref: schemaRef(context.nameSchema(entry)) }
    : normaliseSchema(entry, context, name);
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
  const properties = asObject(node.properties);
  const marked = Object.keys(properties).filter(
    (name) => asObject(properties[name]).required === true,
  );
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
