import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { TagsyncError } from "../errors.ts";
import type { Files } from "../plan/plan.ts";
import { bytesOf, textIn } from "./bytes.ts";
import { LOCK_PATH } from "./lock.ts";
import { isLayoutPath } from "./stored.ts";

/** A group's folder, and `tags` or `.tagsync` in it. */
const DEEPEST = 2;

/** The files under `out` that tagsync may have written. Links are not followed. */
export function readDisk(out: string): Files {
  const files = new Map<string, string>();
  function visit(folder: string, depth: number): void {
    for (const entry of readdirSync(join(out, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (entry.isFile() && isLayoutPath(path)) {
        files.set(path, textIn(readFileSync(join(out, path))));
      }
      if (entry.isDirectory() && depth < DEEPEST && !/^(node_modules|\.git)$/.test(entry.name)) {
        visit(path, depth + 1);
      }
    }
  }
  const found = statSync(out, { throwIfNoEntry: false });
  if (found && !found.isDirectory()) {
    throw new TagsyncError(`"out" must be a folder, and ${out} is a file.`);
  }
  if (found) visit("", 0);
  return files;
}

/**
 * Writes and deletes under `out`, each file in one step. `known` is what `readDisk` found, and the
 * caller has judged; anything else in the way stops the work before it starts.
 */
export function writeDisk(
  out: string,
  writes: ReadonlyMap<string, string | null>,
  known: Files,
): void {
  const due = [...writes].filter(([path, text]) => text !== (known.get(path) ?? null));
  for (const [path] of due) if (!known.has(path)) refuseObstacles(out, path);
  const temporary = join(out, dirname(LOCK_PATH), "incoming");
  if (due.length > 0) refuseObstacles(out, dirname(LOCK_PATH), true);

  // With the lock first, the next run knows each file for its own, however far this one gets.
  due.sort(([a], [b]) => Number(b === LOCK_PATH) - Number(a === LOCK_PATH));
  for (const [path, text] of due) {
    if (text === null) {
      remove(out, path);
      continue;
    }
    for (const file of [temporary, join(out, path)]) mkdirSync(dirname(file), { recursive: true });
    rmSync(temporary, { force: true });
    writeFileSync(temporary, bytesOf(text), { flag: "wx" });
    renameSync(temporary, join(out, path));
  }
}

function refuseObstacles(out: string, path: string, isFolder = false): void {
  if (dirname(path) !== ".") refuseObstacles(out, dirname(path), true);
  const found = lstatSync(join(out, path), { throwIfNoEntry: false });
  if (!found || (isFolder && found.isDirectory())) return;
  const what = found.isSymbolicLink()
    ? "a symbolic link, which tagsync never writes through"
    : "in the way, and tagsync did not write it";
  throw new TagsyncError(`${join(out, path)} is ${what}. Move it, or choose another "out".`);
}

/** Folders that the file leaves empty go too, as they do in git. */
function remove(out: string, path: string): void {
  rmSync(join(out, path), { force: true });
  for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
    if (readdirSync(join(out, folder)).length > 0) return;
    rmdirSync(join(out, folder));
  }
}
