import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

/** The path with its links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

/** The way from a folder to a path, with `/` on every system. Empty for the folder itself. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A folder and those above it, nearest first, up to the top of its git repository if it has one. */
export function ancestorsOf(folder: string): string[] {
  const isTop = existsSync(join(folder, ".git")) || dirname(folder) === folder;
  return isTop ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** The top of the git repository that a folder is in. */
export function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => existsSync(join(each, ".git")));
}

/** That, else the folder itself. */
export function workspaceOf(folder: string): string {
  return repositoryOf(folder) ?? folder;
}
