import { hasHeader } from "../emit/header.ts";
import { TagsyncError } from "../errors.ts";
import { sameText } from "../store/hash.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { snapshotPath } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";
import type { Files } from "./plan.ts";

export type Writes = Map<string, string | null>;

type Equal = (a: string | undefined, b: string | undefined) => boolean;

/** What turns one set of files into another. A file that has lost our header is never deleted. */
export function writesBetween(from: Files, to: Files, equal: Equal = sameText): Writes {
  const writes: Writes = new Map();
  for (const [path, text] of to) if (!equal(from.get(path), text)) writes.set(path, text);
  for (const [path, text] of from) {
    if (!to.has(path) && (!path.endsWith(".ts") || hasHeader(path, text))) writes.set(path, null);
  }
  return writes;
}

export function storedState({ all, snapshot }: Stored): Files {
  const paths = new Set([LOCK_PATH, ...Array.from(snapshot.keys(), snapshotPath)]);
  return new Map([...all].filter(([path]) => paths.has(path)));
}

/** Whether the stored state fits these files, but for versions in the lock, which are no news. */
export function isSettled(code: Files, state: Files, { lock, all, isIntact }: Stored): boolean {
  const files = [...code, ...state].filter(([path]) => path !== LOCK_PATH);
  return (
    lock?.files.size === files.length &&
    files.every(([path, text]) => sameText(all.get(path), text) && isIntact(path))
  );
}

export function refuseForeignFiles(paths: Iterable<string>, stored: Stored, out: string): void {
  const state = storedState(stored);
  const foreign = [...new Set(paths)].filter(
    (path) => stored.all.has(path) && !stored.code.has(path) && !state.has(path),
  );
  if (foreign.length === 0) return;
  throw new TagsyncError(
    `tagsync did not generate ${foreign.map((path) => `${out}/${path}`).join(", ")}, and will not overwrite your files. Move them, and commit that if they are tracked, or choose another "out".`,
  );
}
