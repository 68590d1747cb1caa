import { createHash } from "node:crypto";
import type { Json } from "../../../json.ts";
import type { Schema, Schemas } from "../../../model/schema.ts";
import { wordsOf } from "../../../text/names.ts";
import { valueLiteral } from "../../syntax.ts";

/** Stands for a `Blob` in a sample's value. */
export const FILE = Symbol("file");

/** A value, and the code that makes it. */
export interface Sample {
  readonly value: unknown;
  /** `mockOf` names the function that mocks a type. */
  readonly code: (mockOf: (type: string) => string) => string;
  /** How many values it holds, those of other mocks included. */
  readonly size: number;
  /** Whether the compiler is sure to accept the code for the schema's type. */
  readonly typed: boolean;
  /** Where the value breaks its schema, if no better one was found. */
  readonly flaw?: string;
}

/** Where a value is wanted. */
export interface Place {
  /** The type's name and the properties below it. It seeds the value, so nothing else moves it. */
  readonly path: string;
  /** The last name in `path`, which hints at what would be plausible. */
  readonly name: string;
  /** The types whose schemas are being written out here, outermost first. */
  readonly within: readonly string[];
}

export interface Search {
  readonly schemas: Schemas;
  /** The values that satisfy a schema, best first. Failing that, one that is flawed, or none. */
  readonly samples: (schema: Schema, place: Place) => Generator<Sample, void>;
  /** A type's own mock, unless that has none yet. */
  readonly mockOf: (type: string) => Sample | undefined;
}

/** Mocks that call each other could double in size at each step. */
const LARGEST_OPTIONAL = 1000;
const DEEPEST_OPTIONAL = 3;

/** Whether what a schema leaves optional is filled in here. */
export function isGenerous({ within }: Place): boolean {
  return within.length <= DEEPEST_OPTIONAL && new Set(within).size === within.length;
}

export function isWorthAdding(sample: Sample | undefined): sample is Sample {
  return sample !== undefined && !sample.flaw && sample.size <= LARGEST_OPTIONAL;
}

export function literal(value: Json): Sample {
  const typed = typeof value !== "object" || value === null || JSON.stringify(value) === "[]";
  return { value, code: () => valueLiteral(value), size: 1, typed };
}

/** Some patterns ask for a hundred thousand characters, which are better not written out. */
export function text(value: string): Sample {
  const code = (): string =>
    (value.match(/(\w)\1{199,}|(?:(?!(\w)\2{199})[^])+/g) ?? [""])
      .map((part) =>
        /^(\w)\1{199}/.test(part) ? `"${part[0]}".repeat(${part.length})` : valueLiteral(part),
      )
      .join(" + ");
  return { ...literal(value), code };
}

/** A sample that is made of others. */
export function composed(parts: readonly Sample[], value: unknown, code: Sample["code"]): Sample {
  return {
    value,
    code,
    size: parts.reduce((sum, { size }) => sum + size, 1),
    typed: parts.every(({ typed }) => typed),
    flaw: parts.find(({ flaw }) => flaw)?.flaw,
  };
}

export function below(place: Place, name: string): Place {
  return { ...place, path: `${place.path}.${name}`, name };
}

/** `createdAt` gives `created at`. */
export function hintOf({ name }: Place): string {
  return wordsOf(name).join(" ").toLowerCase();
}

export function first(samples: Iterable<Sample>): Sample | undefined {
  const [sample] = samples;
  return sample;
}

/** 64 hexadecimal digits that depend on the text alone. */
export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function seedOf(text: string): number {
  return Number.parseInt(digestOf(text).slice(0, 8), 16);
}
