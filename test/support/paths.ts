import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
/** The bundle under test. `TAGSYNC_DIST` points the tests at another build. */
export const DIST = process.env.TAGSYNC_DIST ?? join(ROOT, "dist");
/** Public specs that belong to others. Tests that need them are skipped where they are absent. */
export const CORPUS = process.env.TAGSYNC_CORPUS ?? resolve(ROOT, "../shared/corpus");
export const hasCorpus = existsSync(CORPUS);

const made = [];
afterAll(() => made.splice(0).forEach((path) => rmSync(path, { recursive: true, force: true })));

/** A folder with these files, removed after the test file. */
export function scratch(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "tagsync-")));
  made.push(directory);
  writeFiles(directory, files);
  return directory;
}

/** Writes strings and buffers as they are, and other values as JSON. */
export function writeFiles(directory, files) {
  for (const [path, content] of files instanceof Map ? files : Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), raw ? content : JSON.stringify(content));
  }
}
