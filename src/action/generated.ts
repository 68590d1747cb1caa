import type { Files } from "../plan/plan.ts";
import { storedState } from "../plan/writes.ts";
import { digestOf } from "../store/hash.ts";
import { openStored } from "../store/stored.ts";

/** Leaves out the user's own files, which may live under `out` too. */
export function generatedIn(files: Files): Files {
  const stored = openStored(files);
  return new Map([...stored.code, ...storedState(stored)]);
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
