import { posix } from "node:path";
import { TagsyncError } from "../errors.ts";
import { isObject, type JsonObject } from "../json.ts";

/** The text of each group's normalised document, by its folder. The default group's is empty. */
export type Snapshot = ReadonlyMap<string, string>;

const FILE = ".tagsync/snapshot";

export function snapshotPath(folder: string): string {
  return posix.join(folder, FILE);
}

/** The folder whose snapshot this path is, if it is one. */
export function folderOfSnapshot(path: string): string | undefined {
  return path.endsWith(FILE) ? path.slice(0, -FILE.length).replace(/\/$/, "") : undefined;
}

export function printSnapshot(document: JsonObject): string {
  return `${JSON.stringify(document, null, "\t")}\n`;
}

export function parseSnapshot(text: string, folder: string): JsonObject {
  try {
    const document: unknown = JSON.parse(text.replace(/^\ufeff/, ""));
    if (isObject(document) && isObject(document.paths)) return document;
  } catch {
    // The message below covers it.
  }
  throw new TagsyncError(
    `${snapshotPath(folder)} is damaged, so there is nothing to compare with. Restore it from git, or write it anew with "tagsync generate".`,
  );
}
