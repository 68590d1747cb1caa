import {
  copyFileSync,
  existsSync,
  mkdirSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, parse, posix } from "node:path";
import { pathFrom } from "../store/paths.ts";
import { CODE, entriesIn, foldersAbove, type Sources } from "./sources.ts";

/**
 * Lays the repository out again inside `temporary`, with `sources` as its code and without `gone`,
 * and returns its top. What else a compiler may read is copied, or linked if it is a folder.
 */
export function mirror(
  root: string,
  temporary: string,
  sources: Sources,
  gone: ReadonlySet<string>,
): string {
  const counterpart = (path: string) => join(temporary, path.slice(parse(path).root.length));
  const top = counterpart(root);

  // Every write comes before the first link, so that none can go through one into the repository.
  const folders = new Set([...sources.keys()].flatMap(foldersAbove));
  for (const folder of folders) mkdirSync(join(top, folder), { recursive: true });
  for (const [path, text] of sources) writeFileSync(join(top, path), text);

  /** A link to the repository's own code must lead to the mirror's. */
  function link(path: string): void {
    if (existsSync(counterpart(path))) return;
    const real = realpathSync(path);
    const inside = pathFrom(root, real);
    const isOwn = folders.has(inside || ".") && !isAbsolute(inside);
    // Windows makes junctions without special rights. Elsewhere the type is ignored.
    symlinkSync(isOwn ? counterpart(real) : real, counterpart(path), "junction");
  }

  /** Package by package, since workspace packages are among them. */
  function linkPackages(folder: string): void {
    mkdirSync(counterpart(folder), { recursive: true });
    for (const { name } of entriesIn(folder)) {
      const path = join(folder, name);
      if (kindOf(path) !== "folder") continue;
      if (name.startsWith("@")) linkPackages(path);
      else link(path);
    }
  }

  for (const folder of folders) {
    for (const { name } of entriesIn(join(root, folder))) {
      const inside = posix.join(folder, name);
      const isSettled = sources.has(inside) || folders.has(inside) || gone.has(inside);
      if (isSettled || name === ".git") continue;
      const path = join(root, inside);
      const kind = kindOf(path);
      if (kind === "folder" && name === "node_modules") {
        linkPackages(path);
      } else if (kind === "folder") {
        link(path);
      } else if (kind === "file" && (CODE.test(name) || name.endsWith(".json"))) {
        copyFileSync(path, counterpart(path));
      }
    }
  }
  for (const installed of packageFoldersFrom(dirname(root))) linkPackages(installed);
  return top;
}

/** Each `node_modules` that Node would search from a folder, the nearest first. */
export function packageFoldersFrom(folder: string): string[] {
  const here = join(folder, "node_modules");
  const above = dirname(folder) === folder ? [] : packageFoldersFrom(dirname(folder));
  return existsSync(here) ? [here, ...above] : above;
}

function kindOf(path: string): "file" | "folder" | undefined {
  if (!existsSync(path)) return undefined;
  const stats = statSync(path);
  return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : undefined;
}
