import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJsonResolved,
} from "get-tsconfig";
import { join, posix, resolve } from "node:path";
import { groupBy, reachable } from "../collections.ts";
import { asObject } from "../json.ts";
import { pathFrom } from "../store/paths.ts";
import { foldersAbove, parseLoosely, TSCONFIG, type Sources } from "./sources.ts";

export interface Tsconfig {
  /** In the repository. */
  readonly path: string;
  readonly config: TsConfigJsonResolved;
  readonly includes: (file: string) => boolean;
  /** Where `paths` and `baseUrl` say to look for a module. */
  readonly aliases: (specifier: string) => string[];
}

export interface Tsconfigs {
  /** All but those that only serve as a base for others. */
  readonly projects: readonly Tsconfig[];
  /** The project that checks a file, as an editor would choose it. */
  readonly ownerOf: (file: string) => Tsconfig | undefined;
  /** Those in the folders above a file, the nearest first. */
  readonly above: (file: string) => Tsconfig[];
}

export function findTsconfigs(root: string, sources: Sources): Tsconfigs {
  const found = new Map<string, Tsconfig>();
  const load = (path: string): Tsconfig => {
    if (!found.has(path)) found.set(path, readTsconfig(root, path, sources));
    return found.get(path) as Tsconfig;
  };
  const paths = [...sources.keys()].filter((path) => TSCONFIG.test(path));
  const entries = paths.filter((path) => posix.basename(path) === "tsconfig.json").map(load);
  const main = reachable(entries, ({ path, config }) =>
    (Array.isArray(config.references) ? config.references : []).map((reference) => {
      const target = posix.join(posix.dirname(path), String(reference.path));
      return load(target.endsWith(".json") ? target : posix.join(target, "tsconfig.json"));
    }),
  );
  const all = [...new Set([...main, ...paths.map(load)])];
  const byFolder = groupBy(all, ({ path }) => posix.dirname(path));
  const above = (file: string): Tsconfig[] =>
    foldersAbove(file).flatMap((at) => byFolder.get(at) ?? []);
  // One that nothing refers to and that names no files is a base for others, not a project.
  const isProject = (each: Tsconfig): boolean =>
    main.has(each) || (each.config.include ?? each.config.files) !== undefined;
  const ownerOf = (file: string): Tsconfig | undefined =>
    [...above(file), ...main].find((each) => isProject(each) && each.includes(file));
  return { projects: all.filter(isProject), above, ownerOf };
}

function readTsconfig(root: string, path: string, sources: Sources): Tsconfig {
  const absolute = join(root, path);
  const withMatchers = (config: TsConfigJsonResolved): Tsconfig => {
    const matchFile = createFilesMatcher({ path: absolute, config }, true);
    const matchPath = createPathsMatcher({ path: absolute, config });
    const isIncluded = (file: string): boolean => matchFile(resolve(root, file)) !== undefined;
    return {
      path,
      config,
      // The matcher knows only the compiler's own extensions.
      includes: (file) =>
        isIncluded(file.replace(/\.vue$/, ".ts")) ||
        (file.endsWith(".vue") && includesVue(config, posix.relative(posix.dirname(path), file))),
      aliases: (specifier) => matchPath?.(specifier).map((to) => pathFrom(root, to)) ?? [],
    };
  };
  try {
    return withMatchers(parseTsconfig(absolute));
  } catch {
    // What it extends may not be installed. Its own aliases still serve the search.
    try {
      const { extends: missing, ...own } = parseLoosely(sources.get(path) ?? "");
      const compilerOptions = { baseUrl: ".", ...asObject(own.compilerOptions) };
      return withMatchers({ ...own, compilerOptions });
    } catch {
      return withMatchers({});
    }
  }
}

function includesVue({ include = [] }: TsConfigJsonResolved, file: string): boolean {
  return include.some(
    (glob) => glob.endsWith(".vue") && file.startsWith(glob.replace(/^\.\/|\*.*/g, "")),
  );
}
