/** Text files by their path under `out`, with `/` between folders. */
export type Files = ReadonlyMap<string, string>;
export type CommitKind = "format" | "repair" | "generator" | "move" | "docs" | "shared" | "tag" | "state";
export interface PlannedCommit {
    readonly kind: CommitKind;
    /** A tag commit's file stem; `group/stem` in a named group. */
    readonly tag?: string;
    readonly subject: string;
    /** The whole message: subject, body and trailers. */
    readonly message: string;
    /** New text by path under `out`; `null` deletes. */
    readonly writes: ReadonlyMap<string, string | null>;
}
/** The way from the stored files to the current API. A dry run prints it; the rest apply it. */
export interface Plan {
    /** Empty when there is nothing to do. */
    readonly commits: readonly PlannedCommit[];
    /** Every file that tagsync owns after the last commit. */
    readonly files: Files;
}
