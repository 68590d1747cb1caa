import { posix } from "node:path";
import type { Emit, OutputOptions } from "../config/options.ts";
import {
  SHARED,
  type Endpoint,
  type Home,
  type Layout,
  type TypeDeclaration,
} from "../layout/layout.ts";
import type { Schemas } from "../model/schema.ts";
import { stringLiteral } from "./syntax.ts";

/** Options with nothing left to find out from the repository. */
export interface EmitOptions extends OutputOptions {
  readonly importExtension: NonNullable<OutputOptions["importExtension"]>;
  /** The API's name in the config. */
  readonly name?: string;
  /** The TanStack Query package that the repository has. Absent means `@tanstack/query-core`. */
  readonly queryPackage?: string;
}

/**
 * A file before formatting. No block has a blank line inside, and one stands between two, so that
 * blocks can be formatted apart and found again in the result.
 */
export interface SourceFile {
  /** Under `out`. */
  readonly path: string;
  /** Made when first asked for: of a large API, a sync needs few. */
  readonly blocks: () => readonly string[];
}

/** One group of the API. */
export interface Group {
  /** Empty for the default group. */
  readonly folder: string;
  readonly layout: Layout;
  /** The schemas of `layout.types`. */
  readonly schemas: Schemas;
  /** The tags that have a file, sorted. */
  readonly tags: readonly Home[];
  readonly options: EmitOptions;
}

/** The declarations of one tag, or the shared ones. */
export interface Unit extends Group {
  readonly home: Home;
  readonly types: readonly TypeDeclaration[];
  readonly endpoints: readonly Endpoint[];
}

export interface FileContext {
  /** The quoted specifier that imports another generated file, given its path under `out`. */
  readonly importOf: (path: string) => string;
  /** Tells the user of something that could not be generated as it should. */
  readonly warn: (message: string) => void;
}

/**
 * One kind of file, for each tag and for the shared types. So that a tag's commit touches that tag
 * alone, a unit's text may depend only on its own and the shared declarations, and the entry's only
 * on which tags there are.
 */
export interface Output {
  unit(unit: Unit, file: FileContext): string[];
  entry(group: Group, file: FileContext): string[];
}

export const CLIENT_PATH = "client.ts";

/** `emit` is absent for the types and functions themselves. */
export function unitPath(folder: string, home: Home, emit?: Emit): string {
  return posix.join(
    folder,
    `${home === SHARED ? "shared" : `tags/${home}`}${emit ? `.${emit}` : ""}.ts`,
  );
}

export function entryPath(folder: string, emit?: Emit): string {
  return posix.join(folder, `${emit ?? "index"}.ts`);
}

export function specifier(from: string, to: string, { importExtension }: EmitOptions): string {
  const relative = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  const path = relative.startsWith("../") ? relative : `./${relative}`;
  return stringLiteral(path.replace(/\.ts$/, importExtension === "none" ? "" : importExtension));
}

/** An entry's usual text: everything from the shared file and from each tag's. */
export function exportAll({ folder, tags }: Group, file: FileContext, emit?: Emit): string {
  return [SHARED, ...tags]
    .map((home) => `export * from ${file.importOf(unitPath(folder, home, emit))};`)
    .join("\n");
}
