/** How a change looks on the wire to a client that followed the old contract. */
export type Level = "breaking" | "warning" | "safe";
/** One cause, however many operations it reaches. */
export interface Change {
    /** Stable from run to run. The option `accept` takes it. */
    readonly id: string;
    readonly rule: string;
    readonly level: Level;
    /** Such as `GET /pets/{id}`. */
    readonly operations: readonly string[];
    readonly tags: readonly string[];
    /** Such as `Pet.name`. */
    readonly location: string;
    readonly message: string;
    /** The named schema in which the cause lies, if it lies in one. */
    readonly schema?: string;
    /** The backend's named group, if it is in one. */
    readonly group?: string;
    /** Set when the config accepts this change, which is then `safe`. */
    readonly accepted?: true;
}
/** An export that has another name, or another file, and is otherwise the same thing. */
export interface Rename {
    readonly from: string;
    readonly to: string;
    /** Set when the export left its file: the old and the new path under `out`. */
    readonly moved?: {
        readonly from: string;
        readonly to: string;
    };
}
/** A line of the user's repository that a change reaches. */
export interface Impact {
    /** A new compiler error, or a use of a changed operation. */
    readonly kind: "error" | "use";
    /** Relative to the repository. */
    readonly file: string;
    readonly line: number;
    /** Ids of changes. */
    readonly changes: readonly string[];
    /** The old names of the renamed or moved exports that explain an error, if any do. */
    readonly renames?: readonly string[];
    readonly message: string;
}
/** The answer to "can I merge this?". */
export type Verdict = "do-not-merge" | "check-before-merging" | "probably-safe-to-merge" | "safe-to-merge";
/** What `--format json` prints. Every other form is rendered from it. */
export interface Report {
    readonly version: 1;
    readonly api: string;
    /** Follows from the other fields, leaving the second opinion aside. */
    readonly verdict: Verdict;
    readonly changes: readonly Change[];
    readonly renames: readonly Rename[];
    /** Whether the compiler checked every project that depends on the generated code. */
    readonly compiled: boolean;
    /** Why it did not, where there was something to compile; or the files that it left out. */
    readonly notCompiled?: string;
    /** False when the repository was not searched for uses, as in `diff`. */
    readonly searched: boolean;
    readonly impact: readonly Impact[];
    /** Absent when it is turned off or no body changed. */
    readonly secondOpinion?: SecondOpinion;
}
/** All that a verdict rests on. */
export type Evidence = Omit<Report, "version" | "api" | "verdict">;
/** How far openapi-diff got. This varies with the machine's speed, so nothing may depend on it. */
export interface SecondOpinion {
    /** The number of changed bodies that it compared. */
    readonly checked: number;
    /** The operations with a changed body that it did not. */
    readonly unchecked: readonly string[];
}
/** The rule of the warnings that openapi-diff adds. They count for no gate, label or commit. */
export declare const SECOND_OPINION = "second-opinion";
