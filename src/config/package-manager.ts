import { existsSync } from "node:fs";
import { join } from "node:path";
import { manifestOf } from "../format/packages.ts";
import { asString } from "../json.ts";
import { ancestorsOf } from "../store/paths.ts";

export interface PackageManager {
  readonly name: "npm" | "pnpm" | "yarn" | "bun";
  /** What runs an installed command. `npx` would otherwise fetch a package of that name. */
  readonly run: string;
  /** What installs the locked dependencies. */
  readonly install: string;
  /** Where that is run. */
  readonly folder: string;
}

const MANAGERS = [
  {
    name: "pnpm",
    run: "pnpm",
    install: "pnpm install --frozen-lockfile",
    locks: ["pnpm-lock.yaml"],
  },
  { name: "yarn", run: "yarn", install: "yarn install --frozen-lockfile", locks: ["yarn.lock"] },
  {
    name: "bun",
    run: "bun run",
    install: "bun install --frozen-lockfile",
    locks: ["bun.lock", "bun.lockb"],
  },
  { name: "npm", run: "npx --no", install: "npm ci", locks: ["package-lock.json"] },
] as const;

/** By the nearest lockfile or `packageManager` field; npm where there is neither. */
export function packageManagerOf(directory: string): PackageManager {
  for (const folder of ancestorsOf(directory)) {
    const declared = asString(manifestOf(folder).packageManager)?.split("@")[0];
    const found =
      MANAGERS.find(({ name }) => name === declared) ??
      MANAGERS.find(({ locks }) => locks.some((lock) => existsSync(join(folder, lock))));
    if (!found) continue;
    const isModernYarn = found.name === "yarn" && existsSync(join(folder, ".yarnrc.yml"));
    return { ...found, install: isModernYarn ? "yarn install --immutable" : found.install, folder };
  }
  return { name: "npm", run: "npx --no", install: "npm ci", folder: directory };
}
