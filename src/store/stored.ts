import { entryPath } from "../emit/unit.ts";
import { hasHeader } from "../emit/header.ts";
import type { Files } from "../plan/plan.ts";
import { isIntact, withLineFeeds } from "./hash.ts";
import { LOCK_PATH, parseLock, type Lock } from "./lock.ts";
import { folderOfSnapshot, type Snapshot } from "./snapshot.ts";

const NAME = String.raw`[^/\\.][^/\\]*`;
const LAYOUT = new RegExp(`^(${NAME}/)?((tags/)?${NAME}\\.ts|\\.tagsync/snapshot)$`);

/** Whether tagsync could have written this path. It looks at no other, whatever a lock says. */
export function isLayoutPath(path: string): boolean {
  return path === LOCK_PATH || (LAYOUT.test(path) && !path.startsWith("node_modules/"));
}

/** What an earlier run left under `out`. */
export interface Stored {
  /** All that was read there, the user's own files too. */
  readonly all: Files;
  /** The TypeScript files that tagsync wrote, as they are now. */
  readonly code: Files;
  readonly snapshot: Snapshot;
  readonly lock: Lock | undefined;
  /** Whether a file is there and has the hash that the lock gives it. */
  readonly isIntact: (path: string) => boolean;
}

export function openStored(all: Files): Stored {
  const parsed = parseLock(all.get(LOCK_PATH) ?? "");
  const lock = parsed && {
    ...parsed,
    files: new Map([...parsed.files].filter(([path]) => isLayoutPath(path))),
  };
  const isOurs = (path: string): boolean =>
    lock?.files.has(path) === true || hasHeader(path, all.get(path) ?? "");
  const snapshots = [...all].flatMap(([path, text]) => {
    const folder = folderOfSnapshot(path);
    if (folder === undefined) return [];
    // A folder with a snapshot may also be another API's `out`.
    return !folder || isOurs(path) || isOurs(entryPath(folder))
      ? [[folder, withLineFeeds(text)] as const]
      : [];
  });
  const verdicts = new Map<string, boolean>();
  return {
    isIntact(path) {
      if (!verdicts.has(path)) verdicts.set(path, isIntact(lock?.files.get(path), all.get(path)));
      return verdicts.get(path) === true;
    },
    all,
    code: new Map([...all].filter(([path]) => path.endsWith(".ts") && isOurs(path))),
    snapshot: new Map(snapshots.sort(([a], [b]) => (a < b ? -1 : 1))),
    lock,
  };
}
