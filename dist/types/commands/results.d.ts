import type { CommitKind } from "../plan/plan.js";
import type { Report } from "../report/report.js";
export interface GenerateResult {
    readonly api: string;
    readonly out: string;
    /** Paths under `out`. */
    readonly written: readonly string[];
    readonly deleted: readonly string[];
}
export interface DiffResult extends Report {
    /** Whether `failOn` was met, so that the command line exits with 1. */
    readonly failed: boolean;
}
export interface SyncedCommit {
    readonly kind: CommitKind;
    readonly tag?: string;
    readonly subject: string;
    /** Paths under `out`. */
    readonly files: readonly string[];
    /** Absent in a dry run. */
    readonly sha?: string;
}
export interface SyncResult extends DiffResult {
    readonly commits: readonly SyncedCommit[];
}
export interface CheckResult extends DiffResult {
    /** Whether the files are behind the API, edited or missing, whatever `failOn` is. */
    readonly stale: boolean;
    /** What the files were compared with. */
    readonly against: "backend" | "snapshot";
    /** The file stems of the tags that are behind the API. */
    readonly tags: readonly string[];
    /** Files that are not what the snapshot and the config give, relative to the config. */
    readonly edited: readonly string[];
    readonly missing: readonly string[];
    /** Differences that fail nothing, and what the check had to do without. */
    readonly notes: readonly string[];
    /** The command that brings the files up to date. */
    readonly fix: string;
}
export interface InitResult {
    readonly written: readonly string[];
    /** Files that existed, and were left alone. */
    readonly kept: readonly string[];
    /** What the user still has to do. */
    readonly remaining: readonly string[];
}
