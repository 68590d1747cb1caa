import { hasHeader } from "../emit/header.ts";
import type { SourceFile } from "../emit/unit.ts";
import type { Formatter } from "../format/formatter.ts";
import { notInstalled } from "../format/installation.ts";
import { sameText } from "../store/hash.ts";
import type { LockEntry } from "../store/lock.ts";
import type { Stored } from "../store/stored.ts";
import type { Files } from "./plan.ts";
import { isMadeFrom, isRestyled } from "./seal.ts";

/** Finds the text that had this hash, where a history is at hand. */
export type Recall = (hash: string) => Promise<string | undefined>;

export interface Baseline {
  /** The stored files under today's formatter. */
  readonly formatted: Files;
  /** The same with what was done to them by hand undone. */
  readonly repaired: Files;
  /** The files that someone edited, deleted or brought back. */
  readonly damaged: readonly string[];
}

interface Inputs {
  readonly stored: Stored;
  /** The old snapshot under today's generator, before and after formatting. */
  readonly sources: ReadonlyMap<string, SourceFile>;
  readonly expected: Files;
  readonly formatter: Formatter;
  readonly recall?: Recall;
}

/** The steps from the stored files to those that the stored snapshot gives today. */
export async function baselineOf(inputs: Inputs): Promise<Baseline> {
  const { stored, expected } = inputs;
  await refuseOtherPrettier(stored, inputs.formatter);
  const formatted = await reformatted(inputs);
  const repaired = new Map(formatted);
  const damaged: string[] = [];
  if (!stored.lock) return { formatted, repaired, damaged };

  for (const [path, entry] of stored.lock.files) {
    if (isDisowned(path, inputs)) continue;
    const text = formatted.get(path);
    if (!path.endsWith(".ts") || stored.isIntact(path) || sameText(text, expected.get(path))) {
      continue;
    }
    damaged.push(path);
    const original = await originalOf(path, entry, inputs);
    if (original !== undefined) repaired.set(path, original);
  }
  // As after reverting the commit that removed a tag.
  for (const [path, text] of formatted) {
    if (stored.lock.files.has(path) || expected.has(path) || !hasHeader(path, text)) continue;
    damaged.push(path);
    repaired.delete(path);
  }
  return { formatted, repaired, damaged: damaged.sort() };
}

/** If the generator has changed too, only the old text is sure to compile with the other files. */
async function originalOf(
  path: string,
  entry: LockEntry,
  inputs: Inputs,
): Promise<string | undefined> {
  const source = inputs.sources.get(path);
  if (source && isMadeFrom(entry, source)) return inputs.expected.get(path);
  const recalled = await inputs.recall?.(entry.hash);
  return recalled && hasHeader(path, recalled)
    ? inputs.formatter.reformat(path, recalled)
    : undefined;
}

/** The lock's word alone does not make a file ours: it must have our header, or a name that we write. */
function isDisowned(path: string, { stored, expected }: Inputs): boolean {
  const text = stored.all.get(path);
  return text !== undefined && !expected.has(path) && !hasHeader(path, text);
}

async function reformatted(inputs: Inputs): Promise<Files> {
  const { stored, expected, formatter } = inputs;
  const files = new Map(stored.code);
  for (const [path, text] of stored.code) {
    if (isDisowned(path, inputs)) continue;
    const entry = stored.lock?.files.get(path);
    const intact = stored.isIntact(path);
    const restyled = await isRestyled(path, stored.lock, formatter);
    const target = expected.get(path);
    if (restyled ? text === target : intact || sameText(text, target)) continue;
    const result = await formatter.reformat(path, text);
    if (result === undefined || !(restyled || sameText(result, target))) continue;
    const sameOptions = entry?.style === (await formatter.styleOf(path)).id;
    // A new version of Prettier is no reason to touch line ends.
    if (sameOptions && sameText(result, text)) continue;
    files.set(path, result);
  }
  return files;
}

/**
 * Stops where the Prettier in use is not the one that the repository wants, and would undo that
 * one's work. Otherwise two machines would trade format commits for ever.
 */
export async function refuseOtherPrettier(
  { code, lock, isIntact }: Stored,
  formatter: Formatter,
): Promise<void> {
  if (!formatter.wanted || lock?.prettier === formatter.version) return;
  for (const [path, text] of code) {
    const entry = lock?.files.get(path);
    if (!isIntact(path) || entry?.style !== (await formatter.styleOf(path)).id) continue;
    if (!sameText(await formatter.reformat(path, text), text)) {
      throw notInstalled(`prettier@${formatter.wanted}`);
    }
  }
}
