import type { Json, JsonObject } from "../json.ts";

/** A set of values. Every spelling in every OpenAPI version ends as one of these. */
export type Schema =
  | UnknownSchema
  | NeverSchema
  | NullSchema
  | BooleanSchema
  | NumberSchema
  | StringSchema
  | BinarySchema
  | EnumSchema
  | ArraySchema
  | ObjectSchema
  | UnionSchema
  | IntersectionSchema
  | RefSchema;

/** Named schemas by key. Every `ref` has an entry, and every cycle passes an object or an array. */
export type Schemas = ReadonlyMap<string, Schema>;

/** What any schema can say besides its shape. Beside a `ref`, it is about that one use. */
export interface Annotations {
  /** Title and description. Prose reaches comments and nothing else. */
  readonly docs?: string;
  readonly deprecated?: boolean;
  readonly default?: Json;
  /** Present only under the option `examples`. */
  readonly examples?: readonly Json[];
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  /** Keywords that narrow the set but have no shape here (`not`, `if`, `contains`), as written. */
  readonly opaque?: JsonObject;
}

interface Typed extends Annotations {
  /**
   * The spec gave no `type`; it was inferred from keywords such as `required` or `maxLength`.
   * In an intersection, such a schema lets values of other types pass.
   */
  readonly implied?: boolean;
}

export interface UnknownSchema extends Annotations {
  readonly kind: "unknown";
}

export interface NeverSchema extends Annotations {
  readonly kind: "never";
}

export interface NullSchema extends Annotations {
  readonly kind: "null";
}

export interface BooleanSchema extends Annotations {
  readonly kind: "boolean";
}

export interface Bound {
  readonly value: number;
  readonly exclusive: boolean;
}

export interface NumberSchema extends Typed {
  readonly kind: "number";
  readonly integer: boolean;
  readonly format?: string;
  readonly minimum?: Bound;
  readonly maximum?: Bound;
  readonly multipleOf?: number;
}

export interface StringSchema extends Typed {
  readonly kind: "string";
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** All must match. They come from the spec, and need not be valid in JavaScript. */
  readonly patterns: readonly string[];
  /** What the text holds as JSON, as the data of a server-sent event does. */
  readonly content?: Schema;
}

/** A file or raw bytes. */
export interface BinarySchema extends Annotations {
  readonly kind: "binary";
}

/** `enum` or `const`: one value or more, sorted. A `null` among them becomes a union member. */
export interface EnumSchema extends Annotations {
  readonly kind: "enum";
  readonly values: readonly Json[];
  /** The backend's own name for each value, in step with `values`. */
  readonly names?: readonly string[];
  /** Set where only a discriminator asks for these values, so that a plain validator does not. */
  readonly tags?: boolean;
}

export interface ArraySchema extends Typed {
  readonly kind: "array";
  /** The leading items of a tuple. Those past `minItems` may be absent. */
  readonly prefix: readonly Schema[];
  /** The items after the prefix. */
  readonly items: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly unique?: boolean;
}

export interface Property {
  readonly name: string;
  readonly schema: Schema;
  readonly required: boolean;
}

export interface PatternProperty {
  readonly pattern: string;
  readonly schema: Schema;
}

export interface ObjectSchema extends Typed {
  readonly kind: "object";
  /** Sorted by name. A name that is only listed in `required` is here too. */
  readonly properties: readonly Property[];
  readonly patterns: readonly PatternProperty[];
  /** Other keys: `never` if the object is closed, absent if the spec is silent, which allows any. */
  readonly additional?: Schema;
  readonly minProperties?: number;
  readonly maxProperties?: number;
}

/** `oneOf`, `anyOf`, a list of types, or any spelling of nullable. */
export interface UnionSchema extends Annotations {
  readonly kind: "union";
  readonly members: readonly Schema[];
  /** `oneOf`: a value may match only one member. */
  readonly exclusive?: boolean;
  /** The property that tells members apart. Each member already requires its own values of it. */
  readonly discriminator?: string;
}

/** `allOf`, or keywords beside a `$ref` or a union. */
export interface IntersectionSchema extends Annotations {
  readonly kind: "intersection";
  readonly members: readonly Schema[];
}

export interface RefSchema extends Annotations {
  readonly kind: "ref";
  readonly name: string;
}

export const UNKNOWN: UnknownSchema = { kind: "unknown" };
export const NEVER: NeverSchema = { kind: "never" };
export const NULL: NullSchema = { kind: "null" };
export const STRING: StringSchema = { kind: "string", patterns: [] };
export const BINARY: BinarySchema = { kind: "binary" };

export function objectOf(properties: readonly Property[]): ObjectSchema {
  return { kind: "object", properties, patterns: [] };
}

export function refTo(name: string): RefSchema {
  return { kind: "ref", name };
}
