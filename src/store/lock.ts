import { sortBy } from "../collections.ts";
import { TagsyncError } from "../errors.ts";
import { asObject, asString, entriesOf } from "../json.ts";

export const LOCK_PATH = ".tagsync/lock";

/** Of the lock and the snapshot together. Raising it needs a migration from every earlier one. */
const FORMAT = 1;

export interface Lock {
  /** The version of tagsync that wrote the files. */
  readonly tagsync: string;
  /** The version of Prettier that formatted them. */
  readonly prettier: string;
  /** A digest of that generator, of the options that shaped the files, and of their hashes. */
  readonly seal: string;
  readonly files: ReadonlyMap<string, LockEntry>;
}

/** A snapshot has only the hash. */
export interface LockEntry {
  readonly hash: string;
  /** A digest of what the file was made from, and of `hash`. While it holds, the file is reused. */
  readonly source?: string;
  /** A digest of the formatter's options for the file. */
  readonly style?: string;
}

/** Nothing if the text is no lock, as after a merge conflict: the files' headers then serve. */
export function parseLock(text: string): Lock | undefined {
  let data;
  try {
    data = asObject(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return undefined;
  }
  if (typeof data.format !== "number") return undefined;
  if (data.format > FORMAT) {
    throw new TagsyncError(
      `${LOCK_PATH} has format ${data.format}, from a newer tagsync; this one reads up to format ${FORMAT}. Upgrade tagsync.`,
    );
  }
  const files = entriesOf(data.files).map(([path, value]) => {
    const { hash, source, style } = asObject(value);
    return [
      path,
      { hash: asString(hash) ?? "", source: asString(source), style: asString(style) },
    ] as const;
  });
  return {
    tagsync: asString(data.tagsync) ?? "",
    prettier: asString(data.prettier) ?? "",
    seal: asString(data.seal) ?? "",
    files: new Map(files),
  };
}

export function printLock({ tagsync, prettier, seal, files }: Lock): string {
  const sorted = Object.fromEntries(sortBy(files, ([path]) => path));
  return `${JSON.stringify({ format: FORMAT, tagsync, prettier, seal, files: sorted }, null, 2)}\n`;
}
