import { posix } from "node:path";
import type { Files } from "../plan/plan.ts";
import { pathFrom, realPathOf } from "../store/paths.ts";
import { dependentsOf, importGraphOf, type ImportGraph } from "./imports.ts";
import { findPackages, type Package } from "./packages.ts";
import { CODE, readSources, withEdits, type Sources } from "./sources.ts";
import { findTsconfigs, type Tsconfigs } from "./tsconfigs.ts";

/** The repository's code as it is read once, for the search and the compiler. */
export interface Workspace {
  /** Absolute, with links followed. */
  readonly root: string;
  /** The repository's own, with the generated files of before and after. */
  readonly sources: Sources;
  /** The generated files of before and after: from their path in the repository to that under `out`. */
  readonly generated: ReadonlyMap<string, string>;
  /** Files that may be on disk, and that the edits delete. */
  readonly deleted: readonly string[];
  readonly tsconfigs: Tsconfigs;
  readonly packages: readonly Package[];
  readonly graph: ImportGraph;
  /** The generated files and all that import them, however indirectly. */
  readonly dependents: ReadonlySet<string>;
}

export async function readWorkspace(
  place: { root: string; out: string },
  versions: readonly Files[],
  edits: ReadonlyMap<string, string | null>,
): Promise<Workspace> {
  const root = realPathOf(place.root);
  const out = pathFrom(root, realPathOf(place.out));
  const files = new Map(versions.flatMap((each) => [...each]).filter(([path]) => CODE.test(path)));
  const generated = new Map(Array.from(files.keys(), (path) => [posix.join(out, path), path]));
  const onDisk = await readSources(root, (path) => generated.has(path));
  const sources = withEdits(onDisk, [
    ...edits,
    ...Array.from(files, ([path, text]) => [posix.join(out, path), text] as const),
  ]);
  const deleted = [...edits.keys()].filter((path) => !sources.has(path));
  const tsconfigs = findTsconfigs(root, sources);
  const packages = findPackages(sources);
  const graph = importGraphOf(sources, generated, tsconfigs, packages);
  const dependents = dependentsOf(generated.keys(), graph);
  return { root, sources, generated, deleted, tsconfigs, packages, graph, dependents };
}
