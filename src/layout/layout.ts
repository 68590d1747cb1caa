import type { Operation, SecurityScheme } from "../model/api.ts";
import type { Schema } from "../model/schema.ts";

/** The file that a declaration lives in: a tag's stem, or `SHARED`. */
export type Home = string;
export const SHARED: Home = "";

/**
 * An API as declarations with names and files. The commit series mixes the declarations of an old
 * and a new layout, so an emitter may rely on this alone: every ref names one of `types`, which
 * lives in the same file or in the shared one.
 */
export interface Layout {
  /** By identifier, sorted. */
  readonly types: ReadonlyMap<string, TypeDeclaration>;
  /** Sorted by name. */
  readonly endpoints: readonly Endpoint[];
  /** Names that other commits of the series declare, which derived names keep clear of. */
  readonly reserved: ReadonlyMap<string, Home>;
}

export interface TypeDeclaration {
  readonly name: string;
  readonly home: Home;
  /**
   * Its refs name identifiers. It has only the properties that travel in its direction, and its
   * intersections are, where possible, of objects that do not contradict each other.
   */
  readonly schema: Schema;
  /**
   * `schema`: the spec's schema, as it is received. `input`: the same as it is sent, where that
   * differs. `base`: what a discriminator's children inherit. `payload`: a webhook's or callback's body.
   */
  readonly role: "schema" | "input" | "base" | "payload";
  /** The spec's name for the schema; for a payload, the label of its operation. */
  readonly source: string;
}

/** An operation whose schemas are as in `TypeDeclaration`, with the types of its function. */
export interface Endpoint extends Operation {
  /** The function's name, unless a type has it: see `exportsOf`. */
  readonly name: string;
  readonly home: Home;
  /** What goes before `path` where groups that share a client have different base paths. */
  readonly prefix: string;
  /** The first argument: an object of `path`, `query`, `headers`, `cookies` and `body`. */
  readonly params: Schema;
  /** What a call resolves to; for a stream, one item's data. Absent if no success has a body. */
  readonly result?: Schema;
  /** Whether a success can come with no body. */
  readonly mayBeEmpty: boolean;
  /** How a success is read. `any` goes by the response's own media type. */
  readonly reads: "json" | "any" | "text" | "binary" | "events" | "text-events";
  readonly failures: readonly Failure[];
  /** The media type that the body is sent as. */
  readonly contentType?: string;
  /** The envelope's property that `result` is taken from. */
  readonly unwrap?: string;
}

export interface Failure {
  /** `404`, `4XX` or `default`. */
  readonly status: string;
  readonly docs?: string;
  readonly schema: Schema;
}

/** What the one `client.ts` knows of the API. */
export interface ClientFacts {
  readonly baseUrl: string;
  readonly securitySchemes: ReadonlyMap<string, SecurityScheme>;
}

/** All that is generated for one API. */
export interface Project {
  readonly client: ClientFacts;
  /** By folder; the default group's is empty. */
  readonly layouts: ReadonlyMap<string, Layout>;
}

export const EMPTY_LAYOUT: Layout = { types: new Map(), endpoints: [], reserved: new Map() };
