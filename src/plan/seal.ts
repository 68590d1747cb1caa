import type { SourceFile } from "../emit/unit.ts";
import type { Formatter } from "../format/formatter.ts";
import { digestOf, hashOf, isIntact } from "../store/hash.ts";
import { LOCK_PATH, printLock, type Lock, type LockEntry } from "../store/lock.ts";
import { snapshotPath, type Snapshot } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";
import type { DocumentOptions } from "../config/options.ts";
import { VERSION } from "../version.ts";
import type { Files } from "./plan.ts";

export function isMadeFrom(entry: LockEntry, { blocks }: SourceFile): boolean {
  return entry.source === digestOf([entry.hash, ...blocks]);
}

/** Whether the file was formatted by another Prettier, or with other options, than it is today. */
export async function isRestyled(
  path: string,
  lock: Lock | undefined,
  formatter: Formatter,
): Promise<boolean> {
  return (
    lock?.prettier !== formatter.version ||
    lock.files.get(path)?.style !== (await formatter.styleOf(path)).id
  );
}

/** The stored text of each file that the lock shows to be what formatting it would give. */
export async function reusable(
  files: readonly SourceFile[],
  { lock, code }: Stored,
  formatter: Formatter,
): Promise<Map<SourceFile, string>> {
  const found = new Map<SourceFile, string>();
  for (const file of files) {
    const [entry, text] = [lock?.files.get(file.path), code.get(file.path)];
    if (!entry || text === undefined || !isMadeFrom(entry, file) || !isIntact(entry, text))
      continue;
    if (!(await isRestyled(file.path, lock, formatter))) found.set(file, text);
  }
  return found;
}

/** A digest of all but the spec that decides a snapshot's text. */
export function normaliserId(
  { include, exclude, baseUrl, examples }: DocumentOptions,
  hash: string,
): string {
  return digestOf([hash, VERSION, JSON.stringify([include, exclude, baseUrl, examples])]);
}

/** The snapshots and the lock that go with these formatted files. */
export async function stateFiles(
  code: ReadonlyMap<SourceFile, string>,
  snapshot: Snapshot,
  options: DocumentOptions,
  formatter: Formatter,
): Promise<Files> {
  const state = new Map(Array.from(snapshot, ([folder, text]) => [snapshotPath(folder), text]));
  const files = new Map<string, LockEntry>();
  for (const [path, text] of state) {
    const hash = hashOf(text);
    files.set(path, { hash, source: normaliserId(options, hash) });
  }
  for (const [{ path, blocks }, text] of code) {
    const hash = hashOf(text);
    files.set(path, {
      hash,
      source: digestOf([hash, ...blocks]),
      style: (await formatter.styleOf(path)).id,
    });
  }
  return state.set(LOCK_PATH, printLock({ tagsync: VERSION, prettier: formatter.version, files }));
}
