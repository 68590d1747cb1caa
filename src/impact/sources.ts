import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, type Dirent } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { promisify } from "node:util";
import { asObject, type JsonObject } from "../json.ts";

/** Text by its path in the repository, with `/` between folders. */
export type Sources = ReadonlyMap<string, string>;

export const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
export const TSCONFIG = /(?:^|\/)[jt]sconfig[^/]*\.json$/;
export const MANIFEST = /(?:^|\/)package\.json$/;

/** Where there is no git to say what is ignored. */
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|coverage)$/;

/** The repository's own code, tsconfigs and manifests. */
export async function readSources(root: string): Promise<Map<string, string>> {
  const paths = (await listedByGit(root)) ?? walk(root, "");
  const sources = new Map<string, string>();
  for (const path of paths.sort()) {
    if (![CODE, TSCONFIG, MANIFEST].some((kind) => kind.test(path))) continue;
    try {
      sources.set(path, readFileSync(join(root, path), "utf8"));
    } catch {
      // Deleted but still in the index, a broken link, or not ours to read.
    }
  }
  return sources;
}

/** `null` deletes. */
export function withEdits(
  sources: Sources,
  edits: Iterable<readonly [string, string | null]>,
): Sources {
  const edited = new Map(sources);
  for (const [path, text] of edits) {
    if (text === null) edited.delete(path);
    else edited.set(path, text);
  }
  return edited;
}

/** The folders that hold a path, from the nearest to the top. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

async function listedByGit(root: string): Promise<string[] | undefined> {
  if (!existsSync(join(root, ".git"))) return undefined;
  const list = "ls-files -z --cached --others --exclude-standard --exclude=node_modules";
  try {
    const options = { cwd: root, maxBuffer: Infinity };
    const { stdout } = await promisify(execFile)("git", list.split(" "), options);
    return stdout.split("\0").filter((path) => !path.split("/").includes("node_modules"));
  } catch {
    return undefined;
  }
}

function walk(root: string, folder: string): string[] {
  return entriesIn(join(root, folder)).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) return [path];
    return NOT_SOURCE.test(entry.name) ? [] : walk(root, path);
  });
}

/** None for a folder that is missing or closed to us. */
export function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** JSON as tsconfigs have it, with comments and trailing commas. Anything else reads as empty. */
export function parseLoosely(text: string): JsonObject {
  const strict = text
    .replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1")
    .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, "$1");
  try {
    return asObject(JSON.parse(strict.trim()));
  } catch {
    return {};
  }
}

export function pathWithin(root: string, path: string): string {
  return relative(root, path).split(sep).join("/");
}
