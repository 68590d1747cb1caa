import { sortBy } from "../collections.ts";
import {
  asArray,
  asObject,
  asString,
  asStrings,
  entriesOf,
  type Json,
  type JsonObject,
} from "../json.ts";
import type {
  Content,
  Operation,
  Parameter,
  ParameterLocation,
  Response,
  Serialization,
} from "./api.ts";
import { annotate } from "./combine.ts";
import type { RawSchemas } from "./discriminators.ts";
import { readSchema } from "./read-schema.ts";
import type { Schema, Schemas } from "./schema.ts";
import { defaultExplode, defaultStyle, essenceOf, mediaKind, STYLES } from "./serialization.ts";
import { variantsOf } from "./variants.ts";
import { someSchema } from "./walk.ts";

interface Scope {
  readonly named: RawSchemas;
  readonly schemas: Schemas;
}

interface Route extends Pick<Operation, "method" | "path"> {
  readonly node: JsonObject;
}

/** The operations of `paths`, of `webhooks` or of one callback, not yet read. */
export function routesIn(items: Json | undefined): Route[] {
  return entriesOf(items).flatMap(([path, item]) => {
    const { additionalOperations, ...methods } = asObject(item);
    return [...entriesOf(methods), ...entriesOf(additionalOperations)].map(([method, node]) => ({
      method: method.toUpperCase(),
      path,
      node: asObject(node),
    }));
  });
}

export function readOperation({ method, path, node }: Route, scope: Scope): Operation {
  const body = asObject(node.requestBody);
  return {
    method,
    path,
    id: asString(node.operationId),
    tag: asStrings(node.tags)[0],
    summary: asString(node.summary),
    description: asString(node.description),
    deprecated: node.deprecated === true,
    server: serverOf(node),
    parameters: asArray(node.parameters).map((parameter) =>
      readParameter(asObject(parameter), scope),
    ),
    body: body.content
      ? {
          required: body.required === true,
          docs: asString(body.description),
          contents: readContents(body.content, scope),
        }
      : undefined,
    responses: entriesOf(node.responses).map(([status, each]) =>
      readResponse(status, asObject(each), scope),
    ),
    security: asArray(node.security).map(
      (requirement) =>
        new Map(entriesOf(requirement).map(([name, scopes]) => [name, asStrings(scopes)])),
    ),
    callbacks: entriesOf(node.callbacks).flatMap(([name, items]) =>
      routesIn(items).map((route) => ({ name, operation: readOperation(route, scope) })),
    ),
  };
}

function readParameter(node: JsonObject, scope: Scope): Parameter {
  const location = node.in as ParameterLocation;
  const [content] = readContents(node.content, scope);
  return {
    in: location,
    name: asString(node.name) ?? "",
    required: node.required === true,
    schema: annotate(content?.schema ?? readSchema(node.schema, scope.named), {
      docs: asString(node.description),
      deprecated: node.deprecated === true || undefined,
    }),
    ...readSerialization(node, location, content?.mediaType),
  };
}

function readSerialization(node: JsonObject, location: string, mediaType?: string): Serialization {
  const style =
    STYLES.find((each) => each === (node["x-style"] ?? node.style)) ?? defaultStyle(location);
  const explode = typeof node.explode === "boolean" ? node.explode : defaultExplode(style);
  return { style, explode, allowReserved: node.allowReserved === true, mediaType };
}

function readResponse(status: string, node: JsonObject, scope: Scope): Response {
  return {
    status,
    docs: asString(node.description) || undefined,
    headers: entriesOf(node.headers).map(([name, header]) =>
      readParameter({ ...asObject(header), name, in: "header" }, scope),
    ),
    contents: readContents(node.content, scope),
  };
}

function readContents(content: Json | undefined, scope: Scope): Content[] {
  const contents = entriesOf(content).map(([mediaType, value]): Content => {
    const { schema, itemSchema, encoding } = asObject(value);
    return {
      mediaType,
      schema: readSchema(schema, scope.named),
      itemSchema: itemSchema === undefined ? undefined : readSchema(itemSchema, scope.named),
      encoding: new Map(
        entriesOf(encoding).map(([name, field]) => [
          name,
          readSerialization(asObject(field), "query", asString(asObject(field).contentType)),
        ]),
      ),
    };
  });
  if (contents.length < 2) return contents;
  const withFile = contents.filter(({ schema }) => holdsFile(schema, scope.schemas));
  // Where JSON is offered for the same fields, the client switches when it is given a file.
  const needsForm = !withFile.some(({ mediaType }) => mediaKind(mediaType) === "json");
  return sortBy(contents, (each) => `${rankOf(each, needsForm && withFile.includes(each))}`);
}

const PREFERENCE = ["json", "any", "form", "multipart", "events", "text", "binary"];

/** Lower is better. Equals stay in alphabetical order. */
function rankOf({ mediaType }: Content, hasFile: boolean): number {
  const kind = mediaKind(mediaType);
  if (kind === "multipart" && hasFile) return 0;
  if (essenceOf(mediaType) === "application/json") return 1;
  return kind === "json" && mediaType.includes("*") ? 3 : 2 + PREFERENCE.indexOf(kind);
}

function holdsFile(schema: Schema, schemas: Schemas): boolean {
  const variants = variantsOf(schema, schemas) ?? [];
  return variants.some((variant) => someSchema(variant, ({ kind }) => kind === "binary"));
}

export function serverOf(node: JsonObject): string | undefined {
  return asString(asObject(asArray(node.servers)[0]).url);
}
