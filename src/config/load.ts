import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { groupBy } from "../collections.ts";
import { TagsyncError } from "../errors.ts";
import { parseData } from "../source/parse.ts";
import { pathFrom } from "../store/paths.ts";
import { didYouMean } from "./nearest.ts";
import { DEFAULTS, EMITS, type ApiConfig, type Options } from "./options.ts";
import type { ConfigFile } from "./validate.ts";

export const CONFIG_FILES = ["tagsync.config.json", "tagsync.config.yaml", "tagsync.config.yml"];

/** It ends up in a branch's name and in commit subjects. */
const API_NAME = /^[\p{L}\d]+([._-][\p{L}\d]+)*$/u;

export interface ConfigRequest {
  readonly cwd: string;
  /** The config file, where it is not the one in `cwd`. */
  readonly config?: string;
  /** The one API to work on. All of them by default. */
  readonly api?: string;
  /** These beat the config. Their paths are relative to `cwd`. */
  readonly overrides?: Partial<Options>;
}

/** The options of each API to work on. */
export async function loadConfig({
  cwd,
  config,
  api,
  overrides = {},
}: ConfigRequest): Promise<ApiConfig[]> {
  const path = findConfig(cwd, config);
  const directory = path ? dirname(path) : resolve(cwd);
  const { apis, ...top } = path ? await readConfig(path, relative(cwd, path)) : ({} as ConfigFile);
  const all = Object.entries(apis ?? { [path || !api ? "api" : api]: {} });

  const names = all.map(([name]) => name);
  if (names.length === 0) throw new TagsyncError('The config\'s "apis" is empty.');
  if (api && !names.includes(api)) {
    throw new TagsyncError(`The config has no API "${api}".${didYouMean(api, names)}`);
  }
  if (!api && names.length > 1 && (overrides.spec ?? overrides.out)) {
    throw new TagsyncError(
      `The config has several APIs. Say which one the spec or folder is for, with --api or "api": ${names.join(", ")}.`,
    );
  }

  const flags = rebased(overrides, cwd, directory);
  const configs = all.map(([name, own]) => {
    const layers = [top, own, !api || api === name ? flags : {}];
    const headers = layers.flatMap((layer) => Object.entries(layer.headers ?? {}));
    const lastOfEach = new Map(headers.map((header) => [header[0].toLowerCase(), header]));
    const options = layers.reduce<Options>((merged, layer) => ({ ...merged, ...layer }), DEFAULTS);
    return checked({
      ...options,
      headers: Object.fromEntries(lastOfEach.values()),
      name,
      directory,
    });
  });
  for (const [first, second] of groupBy(configs, ({ out }) => resolve(directory, out)).values()) {
    if (second) {
      throw new TagsyncError(
        `The APIs "${first.name}" and "${second.name}" both write to ${first.out}. Give each its own "out".`,
      );
    }
  }
  return configs.filter(({ name }) => !api || name === api);
}

/** For work on specs that the caller names: the one API's options, else the defaults. */
export async function loadOneConfig(request: ConfigRequest): Promise<ApiConfig> {
  const [only, other] = await loadConfig(request);
  const directory = resolve(request.cwd);
  if (only && !other) {
    return {
      ...only,
      directory,
      overlays: only.overlays.map((path) => resolve(only.directory, path)),
    };
  }
  return { ...DEFAULTS, ...request.overrides, name: "api", directory };
}

function findConfig(cwd: string, config: string | undefined): string | undefined {
  if (config) {
    const path = resolve(cwd, config);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
    throw new TagsyncError(`There is no config file at ${path}.`);
  }
  const [first, second] = CONFIG_FILES.filter((name) => existsSync(resolve(cwd, name)));
  if (second) throw new TagsyncError(`Both ${first} and ${second} exist. Keep one.`);
  return first && resolve(cwd, first);
}

async function readConfig(path: string, where: string): Promise<ConfigFile> {
  const { validateConfig } = await import("./validate.ts");
  return validateConfig(await parseData(readFileSync(path), where), where);
}

function rebased(overrides: Partial<Options>, cwd: string, directory: string): Partial<Options> {
  if (resolve(cwd) === directory) return overrides;
  const { spec, out } = overrides;
  const fromConfig = (path: string): string => pathFrom(directory, resolve(cwd, path)) || ".";
  return {
    ...overrides,
    ...(out && { out: fromConfig(out) }),
    ...(spec && existsSync(resolve(cwd, spec)) && { spec: fromConfig(spec) }),
  };
}

function checked(config: ApiConfig): ApiConfig {
  const wanted = new Set(config.emit);
  // The handlers answer with the mocks.
  if (wanted.has("msw")) wanted.add("mocks");
  const { name, client, validateResponses, out } = config;
  const problem = [
    !API_NAME.test(name) &&
      'its name may have only letters and digits, with "-", "_" or "." between them',
    out.split(/[\\/]/).includes(".git") && '"out" cannot be inside .git',
    config.baseUrl?.includes("${") &&
      '"baseUrl" goes into the code as it is, and cannot read a variable; set it at run time with client.configure',
    client === "simple" &&
      wanted.size > 0 &&
      'client "simple" has no types to make extra outputs from',
    client === "none" &&
      (wanted.has("query") || wanted.has("msw")) &&
      'the outputs "query" and "msw" need a client',
    validateResponses && !wanted.has("zod") && '"validateResponses" needs "zod" in "emit"',
  ].find(Boolean);
  if (problem) throw new TagsyncError(`In the options of "${name}": ${problem}.`);
  return { ...config, emit: EMITS.filter((emit) => wanted.has(emit)) };
}
