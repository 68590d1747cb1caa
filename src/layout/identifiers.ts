import { own, wordSet } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import { labelOf, type Operation } from "../model/api.ts";
import {
  camelCase,
  capitalize,
  isIdentifier,
  nameFromRoute,
  pascalCase,
  settleNames,
  shortHash,
} from "../text/names.ts";
import type { Endpoint, Home, Layout } from "./layout.ts";

/** Words of the language, and names that a generated file or its loader needs for itself. */
const RESERVED = `
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield
  exports globalThis require runtime then validators __proto__`;
const TYPE_KEYWORDS = `
  abstract any as asserts bigint boolean declare infer intrinsic is keyof never number object
  readonly string symbol type unique unknown`;

const NOT_A_FUNCTION = wordSet(RESERVED);
const NOT_A_TYPE = wordSet(RESERVED + TYPE_KEYWORDS);

export function isTypeName(name: string): boolean {
  return isIdentifier(name) && !NOT_A_TYPE.has(name);
}

export function isFunctionName(name: string): boolean {
  return isIdentifier(name) && !NOT_A_FUNCTION.has(name);
}

/** Identifiers for the spec's schema names. One that is usable stays, unless the config gives it away. */
export function nameSchemas(names: Iterable<string>, options: OutputOptions): Map<string, string> {
  const chosen = (name: string): string | undefined => own(options.rename.schemas ?? {}, name);
  const all = [...names];
  const reserved = new Set(all.map(chosen));
  return settleNames(
    all,
    function* (name) {
      const pascal = pascalCase(name);
      const tidy = isTypeName(pascal) ? pascal : `Schema${pascal || shortHash(name)}`;
      yield chosen(name) ?? (isTypeName(name) ? name : tidy);
      const spelledOut = name.replace(/[^\p{L}\p{Nd}]+/gu, "_").replace(/^_|_$/g, "");
      if (isTypeName(spelledOut)) yield spelledOut;
      yield `${tidy}_${shortHash(name)}`;
    },
    (name, wanted) => (reserved.has(wanted) ? chosen(name) : name) === wanted,
  );
}

/** The first name that is free; failing that, the first with as many `_` as it takes. */
export function firstFree(
  names: readonly [string, ...string[]],
  isTaken: (name: string) => boolean,
): string {
  return names.find((name) => !isTaken(name)) ?? firstFree([`${names[0]}_`], isTaken);
}

export function nameOperations(
  operations: readonly Operation[],
  options: OutputOptions,
): Map<Operation, string> {
  const renames = options.rename.operations ?? {};
  const chosen = (operation: Operation): string | undefined =>
    own(renames, labelOf(operation)) ?? own(renames, operation.id ?? "");
  const reserved = new Set(operations.map(chosen));
  return settleNames(
    operations,
    function* (operation) {
      const route = (): string => usableFunction(nameFromRoute(operation.method, operation.path));
      const first =
        chosen(operation) ?? usableFunction(preferredName(operation, options) || route());
      yield first;
      if (first !== route()) yield first + capitalize(route());
      yield `${first}_${shortHash(labelOf(operation))}`;
    },
    (operation, wanted) => (reserved.has(wanted) ? chosen(operation) : operation.id) === wanted,
  );
}

function preferredName(
  { id = "", method, summary = "" }: Operation,
  options: OutputOptions,
): string {
  if (options.functionNames === "operationId") return camelCase(id);
  if (options.functionNames === "path" || !camelCase(summary)) return "";
  const words = camelCase(summary.split("\n", 1).join("").slice(0, 80));
  const verb = method.toLowerCase();
  return words.startsWith(verb) ? words : verb + capitalize(words);
}

function usableFunction(name: string): string {
  if (isFunctionName(name)) return name;
  return isIdentifier(name) ? `${name}Operation` : `operation${pascalCase(name)}`;
}

export interface EndpointExports {
  readonly function: string;
  readonly params: string;
  readonly response: string;
  readonly error: string;
}

/** Whether a name that is derived in this file must give way to a type. */
export function isDeclared(name: string, home: Home, { types, reserved }: Layout): boolean {
  return types.has(name) || (reserved.get(name) ?? home) !== home;
}

/** The names that an endpoint exports. In a clash, the spec's own schema keeps its name. */
export function exportsOf({ name, home }: Endpoint, layout: Layout): EndpointExports {
  const isTaken = (wanted: string): boolean => isDeclared(wanted, home, layout);
  const stem = capitalize(name);
  return {
    function: firstFree([name], isTaken),
    params: firstFree([`${stem}Params`, `${stem}Args`], isTaken),
    response: firstFree([`${stem}Response`, `${stem}Result`], isTaken),
    error: firstFree([`${stem}Error`, `${stem}Failure`], isTaken),
  };
}
