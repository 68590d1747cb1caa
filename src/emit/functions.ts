import { unique } from "../collections.ts";
import { exportsOf } from "../layout/identifiers.ts";
import type { Endpoint } from "../layout/layout.ts";
import type { Serialization } from "../model/api.ts";
import { defaultExplode, defaultStyle, essenceOf, mediaKind } from "../model/serialization.ts";
import { endpointDocs } from "./docs.ts";
import {
  braces,
  docComment,
  objectLiteral,
  propertyKey,
  stringLiteral,
  valueLiteral,
} from "./syntax.ts";
import { typeDeclaration, typeOf, type TypeScope } from "./types.ts";
import type { Unit } from "./unit.ts";

/** An endpoint's types and its function, a block each. */
export function endpointBlocks(endpoint: Endpoint, unit: Unit, scope: TypeScope): string[] {
  const names = exportsOf(endpoint, unit.layout);
  const { client } = unit.options;
  const optional = needsParams(endpoint) ? "" : "?";
  const declaration = (params: string, call: string): string =>
    `${endpointDocs(endpoint, true)}export function ${names.function}(params${optional}: ${params}, options?: runtime.RequestOptions): runtime.Call<${call}> {
return runtime.request(params, options, ${factsOf(endpoint, unit)});
}`;
  if (client === "simple") return [declaration("runtime.Params", "unknown")];

  const typesOnly = client === "none";
  const types = [
    (typesOnly ? endpointDocs(endpoint, true) : "") +
      typeDeclaration(names.params, endpoint.params, scope),
    responseDeclaration(names.response, endpoint, scope, typesOnly),
    `export type ${names.error} = ${typesOnly ? failureBodies(endpoint, scope) : errorType(endpoint, scope)};`,
  ];
  return typesOnly
    ? types
    : [...types, declaration(names.params, `${names.response}, ${names.error}`)];
}

function needsParams({ params }: Endpoint): boolean {
  return params.kind === "object" && params.properties.some(({ required }) => required);
}

export function isStream({ reads }: Endpoint): boolean {
  return reads === "events" || reads === "text-events";
}

/** Whether the client checks this endpoint's response against its Zod schema. */
export function isValidated(endpoint: Endpoint, { options }: Unit): boolean {
  return options.validateResponses && endpoint.result !== undefined && !isStream(endpoint);
}

function responseDeclaration(
  name: string,
  endpoint: Endpoint,
  scope: TypeScope,
  typesOnly: boolean,
): string {
  const { result, mayBeEmpty } = endpoint;
  if (!result) return `export type ${name} = void;`;
  const type = typeOf(result, scope);
  if (isStream(endpoint) && !typesOnly) {
    return `export type ${name} = runtime.EventStream<${type}>;`;
  }
  if (mayBeEmpty && type !== "unknown") return `export type ${name} = ${type} | undefined;`;
  return typeDeclaration(name, result, scope);
}

function errorType({ failures }: Endpoint, scope: TypeScope): string {
  if (failures.length === 0) return "runtime.ApiError";
  const members = failures.map(({ status, docs, schema }) => {
    const key = /^\d+$/.test(status) ? status : propertyKey(status);
    return `${docComment(docs)}${key}: ${typeOf(schema, scope)};`;
  });
  return `runtime.ApiErrors<${braces(members)}>`;
}

function failureBodies({ failures }: Endpoint, scope: TypeScope): string {
  const members = failures.map(({ schema }) => schema).filter(({ kind }) => kind !== "unknown");
  return members.length > 0 ? typeOf({ kind: "union", members }, scope) : "unknown";
}

/** What the runtime needs to know, less its defaults. */
function factsOf(endpoint: Endpoint, unit: Unit): string {
  const { contentType, reads, unwrap } = endpoint;
  const security = endpoint.security
    .map((requirement) => [...requirement.keys()])
    .filter((names) => names.length > 0)
    .map((names) => valueLiteral(names.length === 1 ? names[0] : names));
  const styles = stylesOf(endpoint);
  const text = (value: string | undefined, preset?: string): string | undefined =>
    value === undefined || value === preset ? undefined : stringLiteral(value);
  const validator = `validators.${exportsOf(endpoint, unit.layout).response}Schema`;
  return objectLiteral([
    ["method", text(endpoint.method)],
    ["path", text(endpoint.prefix + endpoint.path)],
    ["security", security.length > 0 ? `[${unique(security).join(", ")}]` : undefined],
    ["styles", styles.length > 0 ? objectLiteral(styles) : undefined],
    ["contentType", text(contentType, "application/json")],
    ["accept", text(acceptOf(endpoint), reads === "json" ? "application/json" : "*/*")],
    ["responseType", text(reads, "json")],
    ["unwrap", text(unwrap)],
    ["validate", isValidated(endpoint, unit) ? validator : undefined],
  ]);
}

function acceptOf({ responses }: Endpoint): string | undefined {
  const types = responses
    .filter(({ status }) => status.startsWith("2"))
    .flatMap(({ contents }) =>
      // Any of several kinds of file will do, but text and JSON each have their own type.
      contents.filter(
        (_, index) =>
          index === 0 || contents.every(({ mediaType }) => mediaKind(mediaType) === "binary"),
      ),
    );
  return unique(types.map(({ mediaType }) => essenceOf(mediaType))).join(", ") || undefined;
}

function stylesOf({ parameters, body }: Endpoint): [string, string][] {
  const ofParameters = parameters.flatMap((parameter): [string, string][] => {
    const style = styleOf(parameter, parameter.in);
    if (parameter.in === "querystring") {
      return mediaKind(parameter.mediaType ?? "") === "form" ? [] : [["querystring", style]];
    }
    return style === "{}" ? [] : [[`${parameter.in}.${parameter.name}`, style]];
  });
  const fields = [...(body?.contents[0]?.encoding ?? [])];
  return [
    ...ofParameters,
    ...fields.map(([name, field]): [string, string] => [`body.${name}`, styleOf(field, "body")]),
  ];
}

function styleOf(
  { style, explode, allowReserved, mediaType }: Serialization,
  location: string,
): string {
  const styled = style !== defaultStyle(location) || explode !== defaultExplode(style);
  if (mediaType && !styled) return objectLiteral([["mediaType", stringLiteral(mediaType)]]);
  return objectLiteral([
    ["style", style === defaultStyle(location) ? undefined : stringLiteral(style)],
    [
      "explode",
      explode === defaultExplode(style) || style === "deepObject" ? undefined : `${explode}`,
    ],
    ["allowReserved", allowReserved ? "true" : undefined],
  ]);
}
