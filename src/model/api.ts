import type { Schema, Schemas } from "./schema.ts";

/** One OpenAPI document, read. The generator and the diff see this, never raw OpenAPI. */
export interface Api {
  /** The config's `baseUrl`, else the first server's path, with no slash at the end. */
  readonly baseUrl: string;
  /** Sorted by path and method. */
  readonly operations: readonly Operation[];
  /** Calls that the server makes. Their `path` is the webhook's name. */
  readonly webhooks: readonly Operation[];
  /** By the spec's name. `specName` reads a key that tagsync added. */
  readonly schemas: Schemas;
  readonly securitySchemes: ReadonlyMap<string, SecurityScheme>;
}

export interface Operation {
  /** In upper case. */
  readonly method: string;
  readonly path: string;
  readonly id?: string;
  /** The first tag, as the spec spells it. */
  readonly tag?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly deprecated: boolean;
  /** Set where the operation is served from another place than the rest of the API. */
  readonly server?: string;
  /** Sorted by location and name. Every placeholder in `path` has one. */
  readonly parameters: readonly Parameter[];
  readonly body?: Body;
  /** Sorted by status. */
  readonly responses: readonly Response[];
  /** Any one of these will do; an empty one allows anonymous calls, and so does an empty list. */
  readonly security: readonly SecurityRequirement[];
  readonly callbacks: readonly Callback[];
}

export type ParameterLocation = "path" | "query" | "header" | "cookie" | "querystring";

export type Style =
  | "simple"
  | "label"
  | "matrix"
  | "form"
  | "cookie"
  | "spaceDelimited"
  | "pipeDelimited"
  | "tabDelimited"
  | "deepObject";

/** How a value is written into a URL, a header or a form. Defaults are filled in. */
export interface Serialization {
  readonly style: Style;
  readonly explode: boolean;
  readonly allowReserved: boolean;
  /** Set where the value is written as a document of this media type, and not in a style. */
  readonly mediaType?: string;
}

export interface Parameter extends Serialization {
  readonly in: ParameterLocation;
  readonly name: string;
  readonly required: boolean;
  /** Carries the parameter's own description and deprecation. */
  readonly schema: Schema;
}

export interface Content {
  readonly mediaType: string;
  readonly schema: Schema;
  /** One item of a stream, from OpenAPI 3.2. */
  readonly itemSchema?: Schema;
  /** The fields of a form for which the spec gives an encoding. */
  readonly encoding: ReadonlyMap<string, Serialization>;
}

export interface Body {
  readonly required: boolean;
  readonly docs?: string;
  /** Never empty. The media type that a client should prefer comes first. */
  readonly contents: readonly Content[];
}

export interface Response {
  /** `200`, `4XX` or `default`. */
  readonly status: string;
  readonly docs?: string;
  readonly headers: readonly Parameter[];
  /** Preferred media type first; empty where there is no body. */
  readonly contents: readonly Content[];
}

/** Scheme names with their scopes. All are needed together. */
export type SecurityRequirement = ReadonlyMap<string, readonly string[]>;

export type SecurityScheme =
  | { readonly kind: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  /** `scheme` is in lower case. */
  | { readonly kind: "http"; readonly scheme: string }
  | { readonly kind: "oauth2"; readonly flows: readonly string[] }
  | { readonly kind: "openIdConnect" | "mutualTLS" };

/** A call that the server makes in answer to an operation. Its `path` is a runtime expression. */
export interface Callback {
  readonly name: string;
  readonly operation: Operation;
}

type Route = Pick<Operation, "method" | "path">;

/** `GET /pets/{id}`: how an operation is named to people. */
export function labelOf({ method, path }: Route): string {
  return `${method} ${path}`;
}

/** What identifies an operation from one version to the next: placeholders' names are not sent. */
export function routeOf({ method, path }: Route): string {
  return `${method} ${path.replace(/\{[^{}]*\}/g, "{}")}`;
}

export function placeholdersOf(path: string): string[] {
  return path.match(/\{[^{}]*\}/g)?.map((each) => each.slice(1, -1)) ?? [];
}

const BASE = "\0base";

/** The key of what a discriminator's children inherit; the parent's own key holds their union. */
export function baseKey(name: string): string {
  return name + BASE;
}

/** The name that the spec has for a key of `Api.schemas`. */
export function specName(key: string): string {
  return key.endsWith(BASE) ? key.slice(0, -BASE.length) : key;
}
