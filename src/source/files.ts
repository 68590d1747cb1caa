import { createReadStream, existsSync, readFileSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf, TagsyncError } from "../errors.ts";
import { isInside, repositoryOf } from "../store/paths.ts";
import { collect, decompress, type Resource } from "./bytes.ts";
import { LIMITS, overLimit } from "./limits.ts";

const PROBLEMS = new Map([
  [
    "ENOENT",
    "does not exist. Check the path; a backend's address starts with http:// or https://.",
  ],
  ["EISDIR", "is a folder. Name the file in it."],
  ["EACCES", "may not be read. Check its permissions."],
]);

export async function readLocal(path: string, where: string): Promise<Resource> {
  try {
    const stats = await stat(path);
    if (stats.size > LIMITS.bytes) throw overLimit("bytes", where);
    // A pipe, as in `--spec <(curl …)`, has neither a size nor a real path.
    const [real, bytes] = stats.isFile()
      ? [await realpath(path), readFileSync(path)]
      : [path, await collect(createReadStream(path), where)];
    return { url: pathToFileURL(real), where, bytes: await decompress(bytes, where) };
  } catch (error) {
    if (error instanceof TagsyncError) throw error;
    const problem = PROBLEMS.get((error as NodeJS.ErrnoException).code ?? "");
    throw new TagsyncError(`${where} ${problem ?? `cannot be read: ${messageOf(error)}`}`);
  }
}

/** Its refs start from `directory`. */
export async function readStandardInput(directory: string): Promise<Resource> {
  const where = "Standard input";
  if (process.stdin.isTTY) throw new TagsyncError(`${where} is a terminal. Pipe the spec into it.`);
  const bytes = await decompress(await collect(process.stdin, where), where);
  return { url: pathToFileURL(join(await realpath(directory), "-")), where, bytes };
}

/** Reads the files that a local spec refers to: those in its repository, or else in its folder. */
export function fileReader(entry: URL, directory: string): (url: URL) => Promise<Resource> {
  const folder = dirname(fileURLToPath(entry));
  const repository = repositoryOf(folder);
  const root = repository ?? folder;
  return async (url) => {
    const path = pathOf(url);
    const where = relative(directory, path);
    const real = await realpath(path).catch(() => undefined);
    if (!isInside(real ?? path, root)) {
      const bounds = repository ? "the repository" : "the spec's folder";
      throw new TagsyncError(`${where} is outside ${bounds}, where refs may not lead. Move it in.`);
    }
    if (!real) throw new TagsyncError(`${where} does not exist. Correct the ref, or add the file.`);
    return { ...(await readLocal(path, where)), url };
  };
}

export function isOnDisk(url: URL): boolean {
  return url.protocol === "file:" && existsSync(url);
}

export function pathOf(url: URL): string {
  try {
    return fileURLToPath(url.href.replace(/%(?![\da-f]{2})/gi, "%25"));
  } catch {
    throw new TagsyncError(`${url.href} is not a path on this machine. Write a relative path.`);
  }
}
