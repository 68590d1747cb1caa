import { dirname } from "node:path";
import { TagsyncError } from "../errors.ts";
import { loadPrettier, type Prettier } from "./engine.ts";
import { declaredPackages, entryFile, findInstalled, lockedPrettier } from "./packages.ts";

/** The Prettier that formats this repository. */
export interface Installation {
  readonly prettier: Prettier;
  /** Its entry file; absent for the bundled one. */
  readonly entry: string | undefined;
  /** The version that the repository asks for, where that may not be the one in use. */
  readonly wanted: string | undefined;
  /** Prettier 2 loads these without being told. */
  readonly implicitPlugins: readonly string[];
  /** The config file that applies to a file. Prettier does not cache this search. */
  readonly configFileOf: (file: string) => Promise<string | null>;
}

export async function findPrettier(folders: readonly string[]): Promise<Installation> {
  const installed = findInstalled("prettier", folders);
  const entry = installed && entryFile(installed.folder, installed.folder, installed);
  const prettier = await loadPrettier(entry);
  const declared = declaredPackages(folders);
  const range = declared.get("prettier");
  const asked = lockedPrettier(folders) ?? range;

  const majorOf = (version: string): string | undefined =>
    /^[\^~=v]*(\d+)[\w.*-]*$/.exec(version)?.[1];
  const major = Number(majorOf(prettier.version));
  if (major < 2) {
    throw new TagsyncError(
      `Prettier ${prettier.version} is too old for the generated code. Install Prettier 2.8 or later.`,
    );
  }
  // Each major version formats differently, so there is no need to wait for proof.
  if (range !== undefined && asked !== undefined && Number(majorOf(asked) ?? major) !== major) {
    throw notInstalled(`prettier@${asked}`);
  }
  const isExact = asked !== undefined && /^\d+\.\d+\.\d+/.test(asked);
  const inDoubt = asked !== prettier.version && (isExact || !installed);
  const isPlugin = (name: string): boolean =>
    /^(@[^/]+\/)?prettier-plugin-|^@prettier\/plugin-/.test(name);
  const configFiles = new Map<string, Promise<string | null>>();
  return {
    configFileOf(file) {
      const found = configFiles.get(dirname(file)) ?? prettier.resolveConfigFile(file);
      configFiles.set(dirname(file), found);
      return found;
    },
    prettier,
    entry,
    wanted: inDoubt ? asked : undefined,
    implicitPlugins: major === 2 ? [...declared.keys()].filter(isPlugin).sort() : [],
  };
}

export function notInstalled(what: string): TagsyncError {
  return new TagsyncError(
    `This repository is formatted with ${what}, which is not installed, and the generated files would come out differently without it. Install the repository's dependencies (such as with "npm ci") before tagsync runs.`,
  );
}
