import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { asObject, asString, isObject, type Json, type JsonObject } from "../json.ts";

export interface InstalledPackage {
  readonly folder: string;
  readonly version: string;
}

function readText(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** A folder's package.json; empty if it has none that can be read. */
export function manifestOf(folder: string): JsonObject {
  try {
    return asObject(JSON.parse(readText(join(folder, "package.json")).replace(/^\ufeff/, "")));
  } catch {
    return {};
  }
}

/** `folders` are searched in order. A global install never counts: other machines lack it. */
export function findInstalled(
  name: string,
  folders: readonly string[],
): InstalledPackage | undefined {
  for (const each of folders) {
    const folder = join(each, "node_modules", name);
    const version = asString(manifestOf(folder).version);
    if (version) return { folder, version };
  }
  return undefined;
}

/** What these folders' package.json files depend on, with the range that the nearest asks for. */
export function declaredPackages(folders: readonly string[]): Map<string, string> {
  const lists = folders
    .toReversed()
    .map(manifestOf)
    .flatMap((each) => [each.dependencies, each.devDependencies]);
  return new Map(
    lists.flatMap((list) =>
      Object.entries(asObject(list)).map(([name, range]) => [name, asString(range) ?? ""]),
    ),
  );
}

/** Where each package manager's lockfile gives Prettier's version. */
const LOCKFILES = Object.entries({
  "package-lock.json": /"node_modules\/prettier": \{\s*"version": "([^"]+)"/,
  "pnpm-lock.yaml": /^ +prettier:\s+specifier: .*\s+version: ([\w.-]+)/m,
  "bun.lock": /"prettier": \["prettier@([^"]+)"/,
});

/** The version of Prettier that an install would bring, where a lockfile says. */
export function lockedPrettier(folders: readonly string[]): string | undefined {
  const pinned = folders.flatMap((folder) =>
    LOCKFILES.map(([file, pattern]) => pattern.exec(readText(join(folder, file)))?.[1]),
  );
  return pinned.find((version) => version !== undefined);
}

/** The file that importing a module from a folder would load. */
export function entryFile(
  specifier: string,
  from: string,
  installed: InstalledPackage | undefined,
): string | undefined {
  try {
    return createRequire(join(from, "package.json")).resolve(specifier);
  } catch {
    // A package that is only an ES module has no entry for `require`.
    const entry = installed && importTarget(manifestOf(installed.folder).exports);
    return installed && entry ? join(installed.folder, entry) : undefined;
  }
}

function importTarget(exports: Json | undefined): string | undefined {
  return isObject(exports)
    ? importTarget(exports["."] ?? exports.import ?? exports.default)
    : asString(exports);
}
