import { mapValues } from "../collections.ts";
import { SHAPING_OPTIONS, type DocumentOptions } from "../config/options.ts";
import type { EmitOptions, SourceFile } from "../emit/unit.ts";
import type { Formatter } from "../format/formatter.ts";
import { canonical, type Json } from "../json.ts";
import { digestOf, hashOf } from "../store/hash.ts";
import { LOCK_PATH, printLock, type Lock, type LockEntry } from "../store/lock.ts";
import { snapshotPath, type Snapshot } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";
import { GENERATOR } from "../version.ts";
import type { Files } from "./plan.ts";

export function isMadeFrom(entry: LockEntry, { blocks }: SourceFile): boolean {
  return entry.source === digestOf([entry.hash, ...blocks()]);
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

/** A stored file that is just what formatting its source would give. */
export interface Reused extends LockEntry {
  readonly text: string;
}

/** `areLocked` says that these are known to be the sources that the lock was written for. */
export async function reusable(
  files: readonly SourceFile[],
  { lock, code, isIntact }: Stored,
  formatter: Formatter,
  areLocked = false,
): Promise<Map<SourceFile, Reused>> {
  const found = new Map<SourceFile, Reused>();
  for (const file of files) {
    const [entry, text] = [lock?.files.get(file.path), code.get(file.path)];
    if (!entry || text === undefined || !isIntact(file.path)) continue;
    if (!areLocked && !isMadeFrom(entry, file)) continue;
    if (!(await isRestyled(file.path, lock, formatter))) found.set(file, { ...entry, text });
  }
  return found;
}

/** A digest of all that decides the files' text, but for the spec and the formatter. */
export function settingsOf(options: DocumentOptions & EmitOptions): string {
  const values = [...SHAPING_OPTIONS, ...(["name", "queryPackage"] as const)].map(
    (key) => options[key],
  );
  return digestOf([GENERATOR, JSON.stringify(canonical(values as Json))]);
}

function sealOf(settings: string, files: Lock["files"]): string {
  return digestOf([settings, ...Array.from(files, ([path, { hash }]) => path + hash).sort()]);
}

/** Whether the lock was written under these settings, and was neither edited nor merged since. */
export function isSealed(lock: Lock | undefined, settings: string): lock is Lock {
  return lock !== undefined && lock.seal === sealOf(settings, lock.files);
}

/** Whether the lock shows that this generator, config and formatter would write just these files. */
export async function isCurrent(
  stored: Stored,
  settings: string,
  formatter: Formatter,
): Promise<boolean> {
  const { lock, code, isIntact } = stored;
  if (!isSealed(lock, settings) || ![...lock.files.keys(), ...code.keys()].every(isIntact)) {
    return false;
  }
  const restyled = await Promise.all(
    Array.from(code.keys(), (path) => isRestyled(path, lock, formatter)),
  );
  return !restyled.includes(true);
}

/** The snapshots and the lock that go with these formatted files. `known` entries are taken over. */
export async function stateFiles(
  code: ReadonlyMap<SourceFile, string>,
  snapshot: Snapshot,
  settings: string,
  formatter: Formatter,
  known?: ReadonlyMap<SourceFile, LockEntry>,
): Promise<Files> {
  const state = new Map(Array.from(snapshot, ([folder, text]) => [snapshotPath(folder), text]));
  const files = mapValues(state, (text): LockEntry => ({ hash: hashOf(text) }));
  for (const [file, text] of code) {
    const { hash, source, style } = known?.get(file) ?? (await entryOf(file, text, formatter));
    files.set(file.path, { hash, source, style });
  }
  return state.set(
    LOCK_PATH,
    printLock({
      tagsync: GENERATOR,
      prettier: formatter.version,
      seal: sealOf(settings, files),
      files,
    }),
  );
}

async function entryOf(file: SourceFile, text: string, formatter: Formatter): Promise<LockEntry> {
  const hash = hashOf(text);
  const { id: style } = await formatter.styleOf(file.path);
  return { hash, source: digestOf([hash, ...file.blocks()]), style };
}
