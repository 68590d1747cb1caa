import type { Catalogue, Meaning } from "./catalogue.ts";
import { scan, type Scan } from "./scan.ts";
import type { Origin } from "./scope.ts";
import type { Workspace } from "./workspace.ts";

/** What a value that holds generated code means by the name of a member. */
export type Holding = (member: string) => Meaning[];

/** Follows what the file `from` imports through aliases, barrels and packages to the generated code. */
export interface Tracer {
  /** Parses a file, once. */
  readonly scanned: (file: string) => Scan;
  /** The file that an origin lies in, if that depends on the generated code. */
  readonly targetOf: (origin: Origin | undefined, from: string) => string | undefined;
  /** The generated things that an origin names. */
  readonly meaningsOf: (origin: Origin, from: string) => Meaning[];
  /** What an origin holds at any depth, if it is a module or a gathered object. */
  readonly holdingsOf: (origin: Origin, from: string) => Holding[];
}

export function tracerOf(workspace: Workspace, catalogue: Catalogue): Tracer {
  const { sources, generated, graph, dependents } = workspace;
  const scans = new Map<string, Scan>();

  function scanned(file: string): Scan {
    const found = scans.get(file) ?? scan(file, sources.get(file) ?? "");
    scans.set(file, found);
    return found;
  }

  function targetOf(origin: Origin | undefined, from: string): string | undefined {
    const file = origin && graph.resolve(origin.specifier, from);
    return file !== undefined && dependents.has(file) ? file : undefined;
  }

  /** `trail` holds the exports on the way here, since barrels can form a ring. */
  function meaningsOf(origin: Origin, from: string, trail = new Set<string>()): Meaning[] {
    const file = targetOf(origin, from);
    const { path } = origin;
    const [name] = path;
    if (file === undefined || name === undefined || trail.has(`${file}\0${name}`)) return [];
    trail.add(`${file}\0${name}`);
    const underOut = generated.get(file);
    if (underOut !== undefined) return catalogue.exported(underOut, name);
    return sourcesOf(path, file).flatMap((next) => meaningsOf(next, file, trail));
  }

  function holdingsOf(origin: Origin, from: string, trail = new Set<string>()): Holding[] {
    const file = targetOf(origin, from);
    const { path } = origin;
    if (file === undefined || trail.has(`${file}\0${path[0]}`)) return [];
    trail.add(`${file}\0${path[0]}`);
    const underOut = generated.get(file);
    if (underOut !== undefined) {
      return path.length === 0 ? [(member) => catalogue.exported(underOut, member)] : [];
    }
    const inside = scanned(file).forwards.flatMap(({ path: at, origin: next }) => {
      if (!next || at.length <= path.length || !startsWith(at, path)) return [];
      const meanings = meaningsOf(next, file);
      const named: Holding = (member) => (member === at.at(-1) ? meanings : []);
      return meanings.length > 0 ? [named] : holdingsOf(next, file, trail);
    });
    return [...inside, ...sourcesOf(path, file).flatMap((next) => holdingsOf(next, file, trail))];
  }

  /** Where a file has an export from, or a member of one. */
  function sourcesOf(path: readonly string[], file: string): Origin[] {
    const matching = scanned(file).forwards.filter((each) => startsWith(path, each.path));
    // A name that a file or an object spells out hides the same name from `export *` or a spread.
    const longest = Math.max(...matching.map((each) => each.path.length));
    return matching.flatMap(({ path: { length }, origin }) =>
      origin && length === longest
        ? [{ ...origin, path: [...origin.path, ...path.slice(length)] }]
        : [],
    );
  }

  return { scanned, targetOf, meaningsOf, holdingsOf };
}

function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((key, at) => key === path[at]);
}
