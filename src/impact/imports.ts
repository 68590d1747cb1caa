import { posix } from "node:path";
import { groupBy, keyBy, reachable, unique } from "../collections.ts";
import { partsOf } from "./components.ts";
import { targetsOf, type Package } from "./packages.ts";
import { foldersAbove, mayImport, type Sources } from "./sources.ts";
import type { Tsconfigs } from "./tsconfigs.ts";

/** Which of the repository's files import which. */
export interface ImportGraph {
  readonly resolve: (specifier: string, from: string) => string | undefined;
  readonly importersOf: (file: string) => readonly string[];
}

/** Also matches in comments and strings. That costs only a closer look at the file. */
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)?)?["'`]([^"'`\n]+)["'`]/g;
const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"'\n]+)/gm;

const EXTENSIONS = [".ts", ".tsx", ".d.ts", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue"];

/** What `generated` files import is left out: the search starts from all of them anyway. */
export function importGraphOf(
  sources: Sources,
  generated: ReadonlyMap<string, unknown>,
  tsconfigs: Tsconfigs,
  packages: readonly Package[],
): ImportGraph {
  const byName = keyBy(packages, ({ manifest }) => manifest.name);
  const byFolder = keyBy(packages, ({ folder }) => folder);

  function* placesOf(specifier: string, from: string): Generator<string> {
    if (/^\.\.?(?:\/|$)/.test(specifier)) {
      yield posix.join(posix.dirname(from), specifier);
      return;
    }
    for (const tsconfig of tsconfigs.above(from)) yield* tsconfig.aliases(specifier);
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(\/.*)?$/.exec(specifier) ?? [];
    const named = name === undefined ? undefined : byName.get(name);
    if (named) yield* targetsOf(named, `.${subpath}`);
    const home = foldersAbove(from).find((folder) => byFolder.has(folder)) ?? ".";
    const own = byFolder.get(home);
    if (own && specifier.startsWith("#")) yield* targetsOf(own, specifier);
    // By custom, a bundler's `@/api`, `~/api` and `$lib/api` lie in `src` or at the package's top.
    const bare = specifier.replace(/^[@~$#]\/?/, "");
    if (bare !== specifier) yield* [posix.join(home, "src", bare), posix.join(home, bare)];
  }

  const resolved = new Map<string, string | undefined>();
  const resolve = (specifier: string, from: string): string | undefined => {
    const key = `${posix.dirname(from)}\0${specifier}`;
    if (!resolved.has(key)) resolved.set(key, firstModule(placesOf(specifier, from), sources));
    return resolved.get(key);
  };

  const edges = [...sources].flatMap(([from, text]) => {
    if (generated.has(from) || !mayImport(from)) return [];
    const targets = specifiersIn(from, text).map((specifier) => resolve(specifier, from));
    return unique(targets).map((to) => ({ from, to }));
  });
  const byTarget = groupBy(edges, ({ to }) => to);
  return { resolve, importersOf: (file) => byTarget.get(file)?.map(({ from }) => from) ?? [] };
}

/** These files and all that import them, however indirectly. */
export function dependentsOf(files: Iterable<string>, graph: ImportGraph): Set<string> {
  return reachable(files, graph.importersOf);
}

function specifiersIn(file: string, text: string): string[] {
  const { script, template } = partsOf(file, text);
  const code = script + template;
  return [
    ...Array.from(code.matchAll(SPECIFIER), ([, specifier = ""]) => specifier),
    ...Array.from(code.matchAll(REFERENCE), ([, kind, to = ""]) =>
      kind === "path" ? `./${to}` : to,
    ),
  ];
}

function firstModule(places: Iterable<string>, sources: Sources): string | undefined {
  for (const place of places) {
    const stem = place.replace(/\.[cm]?jsx?$|\/$/, "");
    const candidates = [stem, posix.join(stem, "index")].flatMap((start) =>
      EXTENSIONS.map((extension) => start + extension),
    );
    const found = [...candidates, place].find((path) => sources.has(path));
    if (found !== undefined) return found;
  }
  return undefined;
}
