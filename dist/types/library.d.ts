import type { CheckResult, DiffResult, GenerateResult, InitResult, SyncResult } from "./commands/results.js";
import type { WrittenOptions } from "./config/options.js";
import type { Log as FullLog } from "./log.js";
export type * from "./commands/results.js";
export type { Emit, Filter, Gate, WrittenOptions as Options } from "./config/options.js";
export { SpecUnavailableError, TagsyncError } from "./errors.js";
export type { CommitKind } from "./plan/plan.js";
export type { Change, Impact, Level, Rename, Report, SecondOpinion, Verdict, } from "./report/report.js";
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
export declare function generate(options?: RunOptions): Promise<GenerateResult>;
/** Makes the commit series on the current branch. Pushes nothing. */
export declare function sync({ dryRun, ...options }?: RunOptions & {
    dryRun?: boolean;
}): Promise<SyncResult>;
/** Says whether the files are stale. Writes nothing. */
export declare function check({ offline, ...options }?: RunOptions & {
    offline?: boolean;
}): Promise<CheckResult>;
/** Reports the changes between two specs, each a file or an address. */
export declare function diff(old: string, next: string, options?: RunOptions): Promise<DiffResult>;
/** The schemas of a spec, a fragment of one or a JSON Schema, as one module. */
export declare function types(source: string, options?: RunOptions): Promise<string>;
/** Writes the config and the workflows. Overwrites nothing. */
export declare function init(options?: RunOptions): Promise<InitResult>;
