import { asObject, asString, asStrings, entriesOf, type JsonObject } from "../json.ts";
import { flag } from "./context.ts";
import type { Located } from "./refs.ts";

// Swagger 2.0's parts in the shape of OpenAPI 3. They arrive with their refs followed, which is
// why this is not done to the whole document: a shared response takes each operation's `produces`.

const STYLES = new Map<string, JsonObject>([
  ["ssv", { style: "spaceDelimited", explode: false }],
  ["pipes", { style: "pipeDelimited", explode: false }],
  ["tsv", { "x-style": "tabDelimited", explode: false }],
  ["multi", {}],
]);

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

function styleOf(parameter: JsonObject): JsonObject {
  if (parameter.type !== "array") return {};
  return STYLES.get(asString(parameter.collectionFormat) ?? "") ?? { explode: false };
}

/** A parameter or a header states its type in place. */
function inlineSchema(parameter: JsonObject): JsonObject {
  const {
    name,
    in: place,
    required,
    collectionFormat,
    allowEmptyValue,
    schema,
    ...rest
  } = parameter;
  const items = rest.items === undefined ? undefined : inlineSchema(asObject(rest.items));
  return { ...asObject(schema), ...rest, items: items ?? asObject(schema).items };
}

export function upgradeParameter(parameter: JsonObject): JsonObject {
  const { name, in: place, required, description, deprecated } = parameter;
  const schema = { ...inlineSchema(parameter), description: undefined, deprecated: undefined };
  return { name, in: place, required, description, deprecated, ...styleOf(parameter), schema };
}

/** The request body that `body` or `formData` parameters describe. */
export function upgradeBody(
  parameters: readonly Located<JsonObject>[],
  consumes: readonly string[],
): Located<JsonObject> | undefined {
  const body = parameters.find(({ value }) => value.in === "body");
  const fields = parameters.filter(({ value }) => value.in === "formData");
  if (body) {
    const { description, required, schema } = body.value;
    const content = contentOf(consumes, { schema: schema ?? {} });
    return { value: { description, required, content }, pointer: body.pointer };
  }
  if (!fields[0]) return undefined;

  const named = fields.map(({ value }) => [asString(value.name) ?? "", value] as const);
  const required = named.filter(([, field]) => flag(field.required)).map(([name]) => name);
  const properties = Object.fromEntries(named.map(([name, field]) => [name, inlineSchema(field)]));
  const encoding = Object.fromEntries(named.map(([name, field]) => [name, styleOf(field)]));
  const hasFile = named.some(([, field]) =>
    [field.type, asObject(field.items).type].includes("file"),
  );
  const forms = consumes.filter((type) => type.startsWith(FORM) || type.startsWith(MULTIPART));
  const types = hasFile ? [MULTIPART] : forms.length > 0 ? forms : [FORM];
  const content = contentOf(types, { schema: { type: "object", required, properties }, encoding });
  return { value: { required: required.length > 0, content }, pointer: fields[0].pointer };
}

export function upgradeResponse(response: JsonObject, produces: readonly string[]): JsonObject {
  const { description, schema, headers, examples } = response;
  const example = entriesOf(examples)[0]?.[1];
  return { description, headers, content: schema ? contentOf(produces, { schema, example }) : {} };
}

export function upgradeSecurityScheme(scheme: JsonObject): JsonObject {
  if (scheme.type === "basic") return { type: "http", scheme: "basic" };
  if (typeof scheme.flow !== "string") return scheme;
  const flow = scheme.flow
    .replace("application", "clientCredentials")
    .replace("accessCode", "authorizationCode");
  return { type: scheme.type, flows: { [flow]: {} } };
}

export function mediaTypesOf(
  key: "consumes" | "produces",
  operation: JsonObject,
  document: JsonObject,
): string[] {
  return asStrings(operation[key] ?? document[key]);
}

function contentOf(mediaTypes: readonly string[], media: JsonObject): JsonObject {
  const types = mediaTypes.length > 0 ? mediaTypes : ["application/json"];
  return Object.fromEntries(types.map((type) => [type, media]));
}
