import { getTsconfig } from "get-tsconfig";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { EmitOptions } from "../emit/unit.ts";
import { TagsyncError } from "../errors.ts";
import type { Files } from "../plan/plan.ts";
import { ancestorsOf, isInside, pathFrom, realPathOf, workspaceOf } from "../store/paths.ts";
import type { ApiConfig } from "./options.ts";

type Extension = EmitOptions["importExtension"];

const QUERY_PACKAGE =
  /(?<=")@tanstack\/((p?react|vue|solid|svelte)-query|angular-query(-experimental)?|query-core)(?="\s*:)/g;

/** The absolute path of `out`. A link must not carry it out of the repository that it seems to be in. */
export function outDirectory({ directory, out }: ApiConfig): string {
  const path = resolve(directory, out);
  const workspace = workspaceOf(directory);
  if (isInside(path, workspace) && !isInside(realPathOf(path), realPathOf(workspace))) {
    throw new TagsyncError(
      `${out} leads out of ${workspace} through a symbolic link. Name the real folder as "out".`,
    );
  }
  return path;
}

/** The options, with what they leave open settled by the repository. */
export function emitOptionsOf(
  config: ApiConfig,
  stored: Files = new Map(),
): ApiConfig & EmitOptions {
  const out = resolve(config.directory, config.out);
  const importExtension = config.importExtension ?? extensionFor(out, stored);
  return {
    ...config,
    importExtension,
    request: requestSpecifier(config, out, importExtension),
    queryPackage: config.emit.includes("query") ? queryPackageFor(out) : undefined,
  };
}

/** pnpm resolves only what a package lists, and that is an adapter far more often than the core. */
function queryPackageFor(out: string): string | undefined {
  const manifests = ancestorsOf(out).map((folder) => join(folder, "package.json"));
  return manifests
    .filter((path) => existsSync(path))
    .flatMap((path) => (readFileSync(path, "utf8").match(QUERY_PACKAGE) ?? []).toSorted())[0];
}

function extensionFor(out: string, stored: Files): Extension {
  const folder = ancestorsOf(out).find((each) => existsSync(join(each, "tsconfig.json")));
  if (!folder) return "none";
  try {
    const options = getTsconfig(folder)?.config.compilerOptions ?? {};
    if (!/^node(1|2|next)/i.test(options.moduleResolution ?? options.module ?? "")) return "none";
    return options.allowImportingTsExtensions ? ".ts" : ".js";
  } catch {
    // It extends a package that is not installed here. The machine that wrote the files knew better.
    return (/\.[jt]s(?=["'])/.exec(stored.get("index.ts") ?? "")?.[0] ?? "none") as Extension;
  }
}

/** A path is made relative to `client.ts`; an alias or a package is left alone. */
function requestSpecifier(
  { request, directory }: ApiConfig,
  out: string,
  extension: Extension,
): string | undefined {
  if (request === undefined) return undefined;
  const file = resolve(directory, request);
  if (!request.startsWith(".") && !existsSync(file)) return request;
  const path = pathFrom(out, file).replace(/\.[jt]sx?$/, "");
  return (path.startsWith("../") ? path : `./${path}`) + (extension === "none" ? "" : extension);
}
