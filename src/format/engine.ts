import { pathToFileURL } from "node:url";
import type * as prettier from "prettier";

export type Prettier = typeof prettier;

/** Loads the Prettier with this entry file, or the bundled one. */
export async function loadPrettier(entry: string | undefined): Promise<Prettier> {
  return entry === undefined ? import("prettier") : importFile<Prettier>(entry);
}

export async function importFile<T>(path: string): Promise<T> {
  const module = (await import(pathToFileURL(path).href)) as { default?: T };
  return module.default ?? (module as T);
}

export interface Job {
  readonly text: string;
  readonly options: prettier.Options;
}

/** Work that threads share. Each takes the next job by raising `taken`. */
export interface Queue {
  readonly entry: string | undefined;
  readonly jobs: readonly Job[];
  readonly taken: Int32Array;
}

/** Formats jobs until none is left, and gives the results by index. */
export async function drain({ entry, jobs, taken }: Queue): Promise<Map<number, string>> {
  const engine = await loadPrettier(entry);
  const results = new Map<number, string>();
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const job = jobs[index];
    if (!job) return results;
    results.set(index, await engine.format(job.text, job.options));
  }
}
