import { posix } from "node:path";
import { asString, entriesOf, isObject, type Json, type JsonObject } from "../json.ts";
import { MANIFEST, parseLoosely, type Sources } from "./sources.ts";

/** A package of the repository's own. */
export interface Package {
  readonly folder: string;
  /** Its entry points lead to sources, since what was built from them knows only one API. */
  readonly manifest: JsonObject;
}

const ENTRY_FIELDS = ["types", "typings", "module", "main"];
const BUILT = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;

export function findPackages(sources: Sources): Package[] {
  const paths = [...sources.keys()];
  const exists = (pattern: string): boolean => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return sources.has(pattern);
    return paths.some((path) => path.startsWith(start) && path.endsWith(end));
  };
  return paths
    .filter((path) => MANIFEST.test(path))
    .map((path) => {
      const folder = posix.dirname(path);
      const manifest = parseLoosely(sources.get(path) ?? "");
      const toSource = (target: string): string =>
        sourcesOf(target).find((each) => exists(posix.join(folder, each))) ?? target;
      for (const field of [...ENTRY_FIELDS, "exports", "imports"]) {
        manifest[field] = mapTargets(manifest[field], toSource);
      }
      return { folder, manifest };
    });
}

/** The paths that a package may mean by `.`, `./sub/path` or `#name`. */
export function targetsOf({ folder, manifest }: Package, subpath: string): string[] {
  const map = subpath.startsWith("#") ? manifest.imports : manifest.exports;
  const mapped = entriesOf(map).flatMap(([key, value]) => {
    const [start = "", end] = key.split("*");
    if (end === undefined) return key === subpath ? leavesOf(value) : [];
    if (!subpath.startsWith(start) || !subpath.endsWith(end)) return [];
    const matched = subpath.slice(start.length, subpath.length - end.length);
    return leavesOf(value).map((target) => target.replaceAll("*", () => matched));
  });
  const isOneEntry = !entriesOf(map).some(([key]) => key.startsWith("."));
  const main = [isOneEntry ? map : undefined, ...ENTRY_FIELDS.map((field) => manifest[field])];
  const targets = [...mapped, ...(subpath === "." ? main.flatMap(leavesOf) : []), subpath];
  return targets.map((target) => posix.join(folder, target));
}

/** What `./dist/esm/a.js` may be built from: `./src/esm/a.ts`, `./src/a.ts`, `./a.ts` and so on. */
function sourcesOf(target: string): string[] {
  if (!BUILT.test(target)) return [];
  const parts = posix.normalize(target).replace(BUILT, "").split("/");
  const stems = parts.map((_, index) => parts.slice(index).join("/"));
  const places = [stems[0], ...stems.map((stem) => `src/${stem}`), ...stems];
  return places.flatMap((place) => [".ts", ".tsx", ".mts"].map((end) => `./${place}${end}`));
}

function mapTargets(value: Json | undefined, change: (target: string) => string): Json | undefined {
  if (typeof value === "string") return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTargets(item, change) ?? null);
  if (!isObject(value)) return value;
  // The order of conditions matters.
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, mapTargets(v, change)]));
}

function leavesOf(value: Json | undefined): string[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(leavesOf);
  const target = asString(value);
  return target === undefined ? [] : [target];
}
