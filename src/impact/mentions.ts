import { reachable } from "../collections.ts";
import type { Catalogue, Meaning, Subject } from "./catalogue.ts";
import { dependentsOf } from "./imports.ts";
import { scan, type Scan, type Span } from "./scan.ts";
import type { Origin } from "./scope.ts";
import type { Workspace } from "./workspace.ts";

/** A place where the repository's own code names something generated. */
export interface Mention extends Span {
  readonly file: string;
  readonly meaning: Subject & { readonly name?: string };
  readonly isImport: boolean;
}

const PATHS_FILE = /^(?:(?!tags\/)([^/]+)\/)?paths\.ts$/;
const MAY_REQUEST = /["'`]\//;

/** Follows imports through aliases, barrels and packages. It parses only files that can matter. */
export function findMentions(
  { sources, generated, graph }: Workspace,
  catalogue: Catalogue,
): Mention[] {
  const scans = new Map<string, Scan>();
  function scanned(file: string): Scan {
    if (!scans.has(file)) scans.set(file, scan(file, sources.get(file) ?? ""));
    return scans.get(file) as Scan;
  }
  const dependents = dependentsOf(generated.keys(), graph);
  const targetOf = (origin: Origin | undefined, from: string) => {
    const file = origin && graph.resolve(origin.specifier, from);
    return file !== undefined && dependents.has(file) ? file : undefined;
  };

  /** `trail` holds the exports on the way here, since barrels can form a ring. */
  function meaningsOf(origin: Origin, from: string, trail = new Set<string>()): Meaning[] {
    const file = targetOf(origin, from);
    const { path } = origin;
    const [name] = path;
    if (file === undefined || name === undefined || trail.has(`${file}\0${name}`)) return [];
    trail.add(`${file}\0${name}`);
    const underOut = generated.get(file);
    if (underOut !== undefined) return catalogue.exported(underOut, name);

    const { forwards } = scanned(file);
    const matching = forwards.filter((each) => each.path.every((key, at) => key === path[at]));
    // A name that a file or an object spells out hides the same name from `export *` or a spread.
    const longest = Math.max(...matching.map((each) => each.path.length));
    return matching.flatMap(({ path: { length }, origin: next }) =>
      next && length === longest
        ? meaningsOf({ ...next, path: [...next.path, ...path.slice(length)] }, file, trail)
        : [],
    );
  }

  const passesOn = (file: string) =>
    generated.has(file) || scanned(file).forwards.some(({ origin }) => targetOf(origin, file));
  const importers = reachable(generated.keys(), (file) =>
    passesOn(file) ? graph.importersOf(file) : [],
  );
  const isOwn = (file: string) => !generated.has(file);
  const byName = [...importers]
    .filter(isOwn)
    .flatMap((file) =>
      scanned(file).references.flatMap(({ origin, ...where }) =>
        meaningsOf(origin, file).map((meaning) => ({ ...where, file, meaning })),
      ),
    );

  // An openapi-fetch client can be handed anywhere, so any file that depends on `paths.ts` counts.
  const byRoute = [...generated].flatMap(([paths, underOut]) => {
    const [isPaths, folder = ""] = PATHS_FILE.exec(underOut) ?? [];
    if (!isPaths) return [];
    return [...dependentsOf([paths], graph)]
      .filter((file) => isOwn(file) && MAY_REQUEST.test(sources.get(file) ?? ""))
      .flatMap((file) =>
        scanned(file).requests.map(({ label, ...span }) => {
          return { ...span, file, meaning: { folder, operation: label }, isImport: false };
        }),
      );
  });
  return [...byName, ...byRoute];
}
