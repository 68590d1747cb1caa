import type { Files } from "../plan/plan.ts";
import { digestOf } from "../store/hash.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { snapshotPath } from "../store/snapshot.ts";
import { openStored } from "../store/stored.ts";

/** Leaves out the user's own files, which may live under `out` too. */
export function generatedIn(files: Files): Files {
  const { code, snapshot } = openStored(files);
  const state = new Set([LOCK_PATH, ...[...snapshot.keys()].map(snapshotPath)]);
  return new Map([...files].filter(([path]) => code.has(path) || state.has(path)));
}

export function digestOfGenerated(files: Files): string {
  return digestOfAll(generatedIn(files));
}

export function digestOfSnapshot(files: Files): string {
  return digestOfAll(openStored(files).snapshot);
}

function digestOfAll(texts: ReadonlyMap<string, string>): string {
  return digestOf([...texts.keys()].sort().flatMap((name) => [name, texts.get(name) ?? ""]));
}
