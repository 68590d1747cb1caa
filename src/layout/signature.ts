import type { OutputOptions } from "../config/options.ts";
import type { Content, Operation, ParameterLocation, Response } from "../model/api.ts";
import { annotate, unionOf } from "../model/combine.ts";
import {
  BINARY,
  objectOf,
  STRING,
  UNKNOWN,
  type Property,
  type Schema,
  type Schemas,
} from "../model/schema.ts";
import { mediaKind, type MediaKind } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { uniqueBy } from "../collections.ts";
import type { Endpoint } from "./layout.ts";

type Signature = Omit<Endpoint, keyof Operation | "name" | "home" | "prefix">;
type Outcome = Pick<Signature, "result" | "mayBeEmpty" | "reads" | "unwrap">;

const GROUPS: readonly [ParameterLocation, string][] = [
  ["path", "path"],
  ["query", "query"],
  ["header", "headers"],
  ["cookie", "cookies"],
];

/** What an operation's function takes and gives. */
export function signatureOf(
  operation: Operation,
  schemas: Schemas,
  options: OutputOptions,
): Signature {
  const successes = operation.responses.filter(({ status }) => status.startsWith("2"));
  const fallback = operation.responses.filter(({ status }) => status === "default");
  const [content] = operation.body?.contents ?? [];
  // Specs copy a GET's responses to its HEAD, whose answer never has a body.
  const answers = (successes.length > 0 ? successes : fallback).map((response) =>
    operation.method === "HEAD" ? { ...response, contents: [] } : response,
  );
  return {
    params: paramsOf(operation, schemas, options),
    contentType: content && contentTypeOf(content, schemas),
    ...outcomeOf(answers, schemas, options),
    failures: operation.responses
      .filter(
        ({ status }) => !/^[12]/.test(status) && (status !== "default" || successes.length > 0),
      )
      .map(({ status, docs, contents: [body] }) => ({
        status,
        docs,
        schema: body ? valueOf(body, schemas) : UNKNOWN,
      })),
  };
}

function paramsOf(
  { parameters, body }: Operation,
  schemas: Schemas,
  options: OutputOptions,
): Schema {
  const provided = new Set(options.providedHeaders.map((name) => name.toLowerCase()));
  const groups = GROUPS.flatMap(([location, name]): Property[] => {
    const whole = location === "query" && parameters.find((each) => each.in === "querystring");
    if (whole) return [{ name, schema: whole.schema, required: whole.required }];
    const properties = parameters
      .filter((each) => each.in === location)
      .map(({ name, schema, required }) => ({
        name,
        schema,
        required: required && !(location === "header" && provided.has(name.toLowerCase())),
      }));
    if (properties.length === 0) return [];
    return [
      { name, schema: objectOf(properties), required: properties.some(({ required }) => required) },
    ];
  });
  const [content] = body?.contents ?? [];
  if (body && content) {
    const schema = annotate(valueOf(content, schemas), { docs: body.docs });
    groups.push({ name: "body", schema, required: body.required });
  }
  return { ...objectOf(groups), additional: { kind: "never" } };
}

/** A wildcard cannot be sent, but for a file, which knows its own type. */
function contentTypeOf(content: Content, schemas: Schemas): string {
  const kind = mediaKind(content.mediaType);
  if (!content.mediaType.includes("*") || isAll(valueOf(content, schemas), ["binary"], schemas)) {
    return content.mediaType;
  }
  return kind === "text" ? "text/plain" : "application/json";
}

/** The value that code handles. The schema of an XML document, say, describes text it never parses. */
function valueOf({ mediaType, schema }: Content, schemas: Schemas): Schema {
  const kind = mediaKind(mediaType);
  // Spring describes a `byte[]` body so.
  const isBytes = kind === "any" && schema.kind === "string" && schema.format === "byte";
  if (kind === "binary" || isBytes) return BINARY;
  if (kind !== "text" && kind !== "events") return schema;
  return isAll(schema, ["string", "enum", "binary"], schemas) && !hasOtherLiteral(schema, schemas)
    ? schema
    : STRING;
}

function hasOtherLiteral(schema: Schema, schemas: Schemas): boolean {
  return (variantsOf(schema, schemas) ?? []).some(
    (variant) =>
      variant.kind === "enum" && variant.values.some((value) => typeof value !== "string"),
  );
}

function isAll(schema: Schema, kinds: readonly Schema["kind"][], schemas: Schemas): boolean {
  const variants = variantsOf(schema, schemas) ?? [];
  return variants.length > 0 && variants.every(({ kind }) => kinds.includes(kind));
}

function outcomeOf(
  responses: readonly Response[],
  schemas: Schemas,
  options: OutputOptions,
): Outcome {
  const contents = responses.flatMap(({ status, contents: [first] }) =>
    status === "204" ? [] : (first ?? []),
  );
  const stream = contents.find(({ mediaType }) => mediaKind(mediaType) === "events");
  if (stream) return eventsOf(stream, schemas);
  if (responses.length === 0) return { result: UNKNOWN, mayBeEmpty: false, reads: "any" };
  if (contents.length === 0) {
    return {
      mayBeEmpty: true,
      reads: responses.every(({ status }) => status === "204") ? "json" : "any",
    };
  }

  const values = uniqueBy(
    contents.map((content) => valueOf(content, schemas)),
    (each) => JSON.stringify(each),
  );
  const result = unionOf(values);
  const kinds = new Set(contents.map(({ mediaType }) => mediaKind(mediaType)));
  const only = kinds.size === 1 ? [...kinds][0] : undefined;
  const reads = readingOf(result, only, schemas);
  const outcome = { result, mayBeEmpty: contents.length < responses.length, reads } as const;
  const payloads =
    options.unwrap === undefined ? undefined : propertyOfAll(result, options.unwrap, schemas);
  if (!payloads) return outcome;
  return {
    reads,
    result: unionOf(payloads.map(({ schema }) => schema)),
    mayBeEmpty: outcome.mayBeEmpty || payloads.some(({ required }) => !required),
    unwrap: options.unwrap,
  };
}

function readingOf(
  result: Schema,
  kind: MediaKind | undefined,
  schemas: Schemas,
): Outcome["reads"] {
  if (isAll(result, ["binary"], schemas)) return "binary";
  if (kind === "text") return "text";
  // Frameworks send a bare string, or a file, as it is, whatever their spec says.
  const isLoose = isAll(result, ["string", "enum", "null", "unknown"], schemas);
  return kind === "json" && !isLoose ? "json" : "any";
}

/** OpenAPI 3.2 describes whole events; before it, people describe one event's data, or a list. */
function eventsOf({ schema, itemSchema }: Content, schemas: Schemas): Outcome {
  const described = itemSchema
    ? unionOf(propertyOfAll(itemSchema, "data", schemas)?.map((data) => data.schema) ?? [STRING])
    : schema.kind === "array"
      ? schema.items
      : schema;
  const variants = variantsOf(described, schemas) ?? [];
  const contents = variants.flatMap(
    (variant) => (variant.kind === "string" && variant.content) || [],
  );
  const data = contents.length === variants.length ? unionOf(contents) : described;
  // Spring names the object that sends the events, which says nothing of them.
  const isEmitter = described.kind === "ref" && described.name === "SseEmitter";
  const isText =
    isEmitter ||
    (data === described && isAll(data, ["string", "enum", "binary", "unknown"], schemas));
  return {
    result: isText ? STRING : data,
    mayBeEmpty: false,
    reads: isText ? "text-events" : "events",
  };
}

/** The property of that name in each variant, if every one has it. */
function propertyOfAll(schema: Schema, name: string, schemas: Schemas): Property[] | undefined {
  const found = (variantsOf(schema, schemas) ?? []).map((variant) =>
    variant.kind === "object" ? variant.properties.find((each) => each.name === name) : undefined,
  );
  return found.length > 0 && found.every((each) => each !== undefined) ? found : undefined;
}
