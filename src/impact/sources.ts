import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import { asObject, type JsonObject } from "../json.ts";

/** Text by its path in the repository, with `/` between folders. */
export type Sources = ReadonlyMap<string, string>;

/** What a compiler may read, with or without a plugin. */
export const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
export const TSCONFIG = /(?:^|\/)[jt]sconfig[^/]*\.json$/;
export const MANIFEST = /(?:^|\/)package\.json$/;

/** Where there is no git to say what is ignored. */
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|coverage)$/;

/**
 * Frameworks keep inventing kinds of component, so a file may import the API unless its kind is
 * known not to: text and data, styles, media, archives, and languages with imports of their own.
 */
const NOT_CODE = new RegExp(
  `\\.(?:${[
    "txt|rst|adoc|log|snap|patch|diff|map|lock|json[c5l]?|ya?ml|toml|xml|csv|sql|po|graphql",
    "css|s[ac]ss|less",
    "png|jpe?g|gif|webp|avif|svg|ico|pdf|woff2?|[ot]tf|eot|mp[34]|webm|wav",
    "zip|gz|tgz|jar|wasm",
    "py|rb|php|go|rs|java|kts?|scala|cs|swift|dart|c|cc|cpp|h|hpp|exs?|sh",
  ].join("|")})$`,
  "i",
);
/** In bytes. Nobody writes a component this long. */
const LONGEST_COMPONENT = 1_000_000;

export function mayImport(path: string): boolean {
  return !NOT_CODE.test(path) && !path.includes(".tagsync/");
}

/** The repository's own code, tsconfigs and manifests, but for the paths that are `known`. */
export async function readSources(
  root: string,
  known: (path: string) => boolean,
): Promise<Sources> {
  const paths = (await listedByGit(root)) ?? walk(root, "");
  const sources = new Map<string, string>();
  for (const path of paths.sort()) {
    const text = known(path) ? undefined : readSource(root, path);
    if (text !== undefined) sources.set(path, text);
  }
  return sources;
}

function readSource(root: string, path: string): string | undefined {
  try {
    if ([CODE, TSCONFIG, MANIFEST].some((kind) => kind.test(path))) {
      return readFileSync(join(root, path), "utf8");
    }
    return mayImport(path) ? readComponent(join(root, path)) : undefined;
  } catch {
    // Deleted but still in the index, a broken link, or not ours to read.
    return undefined;
  }
}

/** A file of any other kind counts only if it is text and may have an import. */
function readComponent(path: string): string | undefined {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > LONGEST_COMPONENT) return undefined;
  const bytes = readFileSync(path);
  return bytes.includes("import") && !bytes.includes(0) ? bytes.toString() : undefined;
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
