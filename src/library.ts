import { checkApi } from "./commands/check.ts";
import { diffSpecs } from "./commands/diff.ts";
import { generateApi } from "./commands/generate.ts";
import { initProject } from "./commands/init.ts";
import type {
  CheckResult,
  DiffResult,
  GenerateResult,
  InitResult,
  SyncResult,
} from "./commands/results.ts";
import { syncApi } from "./commands/sync.ts";
import { printTypes } from "./commands/types.ts";
import { loadConfig, loadOneConfig, type ConfigRequest } from "./config/load.ts";
import type { ApiConfig, WrittenOptions } from "./config/options.ts";
import { validateConfig } from "./config/validate.ts";
import { TagsyncError } from "./errors.ts";
import type { Io } from "./io.ts";
import type { Log as FullLog } from "./log.ts";
import { resultOfCheck } from "./report/check.ts";

export type * from "./commands/results.ts";
export type { Emit, Filter, Gate, WrittenOptions as Options } from "./config/options.ts";
export { SpecUnavailableError, TagsyncError } from "./errors.ts";
export type { CommitKind } from "./plan/plan.ts";
export type {
  Change,
  Impact,
  Level,
  Rename,
  Report,
  SecondOpinion,
  Verdict,
} from "./report/report.ts";

/** Hears of a run. Secrets are masked before they reach it. */
export type Log = Partial<Omit<FullLog, "secret">>;

/** Any option of the config, which it then beats, and where to work. */
export interface RunOptions extends WrittenOptions {
  /** The current folder by default. */
  readonly cwd?: string;
  /** The config file, where it is not the one in `cwd`. */
  readonly config?: string;
  /** Needed where the config has several APIs. */
  readonly api?: string;
  /** Without it, a run is silent. */
  readonly log?: Log;
}

/** Writes the files. Needs no git. */
export async function generate(options: RunOptions = {}): Promise<GenerateResult> {
  return generateApi(await configOf(options), ioOf(options));
}

/** Makes the commit series on the current branch. Pushes nothing. */
export async function sync({
  dryRun,
  ...options
}: RunOptions & { dryRun?: boolean } = {}): Promise<SyncResult> {
  return syncApi(await configOf(options), { ...ioOf(options), dryRun, gate: options.failOn });
}

/** Says whether the files are stale. Writes nothing. */
export async function check({
  offline,
  ...options
}: RunOptions & { offline?: boolean } = {}): Promise<CheckResult> {
  return resultOfCheck(await checkApi(await configOf(options), { ...ioOf(options), offline }));
}

/** Reports the changes between two specs, each a file or an address. */
export async function diff(
  old: string,
  next: string,
  options: RunOptions = {},
): Promise<DiffResult> {
  const config = await loadOneConfig(requestOf(options));
  return diffSpecs(sourceIn(old), sourceIn(next), config, {
    ...ioOf(options),
    gate: options.failOn,
  });
}

/** The schemas of a spec, a fragment of one or a JSON Schema, as one module. */
export async function types(source: string, options: RunOptions = {}): Promise<string> {
  return printTypes(sourceIn(source), await loadOneConfig(requestOf(options)), ioOf(options));
}

/** Writes the config and the workflows. Overwrites nothing. */
export async function init(options: RunOptions = {}): Promise<InitResult> {
  return initProject(requestOf(options), ioOf(options));
}

/** A caller without types may well pass the parsed spec. */
function sourceIn(value: unknown): string {
  if (typeof value === "string") return value;
  throw new TagsyncError("A spec is given by its path or its address, as a string.");
}

function requestOf({
  cwd = process.cwd(),
  config,
  api,
  log,
  ...options
}: RunOptions): ConfigRequest {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { cwd, config, api, overrides: validateConfig(Object.fromEntries(given), "The options") };
}

async function configOf(options: RunOptions): Promise<ApiConfig> {
  const configs = await loadConfig(requestOf(options));
  const [only, other] = configs;
  if (only && !other) return only;
  throw new TagsyncError(
    `The config has several APIs. Name one as "api": ${configs.map(({ name }) => name).join(", ")}.`,
  );
}

function ioOf({ log }: RunOptions): Io {
  const to = (method: keyof Log) => (message: string) => log?.[method]?.(message);
  return {
    log: { info: to("info"), progress: to("progress"), warn: to("warn"), secret() {} },
    env: process.env,
  };
}
