import type { Branch } from "./branches.ts";
import type { RuleId } from "./rules.ts";

/** What of an operation a finding is about. All its failure statuses count as `error`. */
export type Section =
  | "operation"
  | "path"
  | "query"
  | "querystring"
  | "header"
  | "cookie"
  | "body"
  | "response"
  | "error"
  | "response.header";

/** Where a cause is written: in a named schema, or in whichever operations lead to it. */
export interface Place {
  readonly schema?: string;
  readonly section?: Section;
  readonly callback?: string;
  /** From there on, such as `.tags` and `[]`. */
  readonly steps: readonly string[];
  /** The steps lead through a named schema that only one version uses here. */
  readonly borrowed?: boolean;
  /** These two only help to word the place. They do not tell causes apart. */
  readonly inWebhook?: boolean;
  readonly inVariant?: InVariant;
}

/** The nearest variant of a union that a place lies in. */
export interface InVariant {
  readonly branch: Branch;
  /** All the objects of its union, itself included. */
  readonly fellows: readonly Branch[];
  /** What is found in this many variants is true of the whole union. */
  readonly among: number;
}

/** A difference as seen from one direction. Those of one place and cause become one change. */
export interface Finding {
  readonly rule: RuleId;
  readonly place: Place;
  /** The sentence after its subject, such as `is now required`. */
  readonly says: string;
  /** What makes it this difference, where `says` shortens values or varies with the direction. */
  readonly cause?: string;
  /** It comes from the backend's generator, so it is one cause in however many places. */
  readonly sweeping?: boolean;
}

export const OPERATION: Place = { section: "operation", steps: [] };

/** A name that would not show, or would pass for "any other property", goes in quotes. */
export function stepOf(name: string): string {
  return `.${/^\*?$|^\s|\s$/.test(name) ? JSON.stringify(name) : name}`;
}

export function stepInto(place: Place, step: string): Place {
  return { ...place, steps: [...place.steps, step] };
}

export function placeKey({ schema, section, callback, steps }: Place): string {
  return JSON.stringify([schema, section, callback, steps]);
}
