/** A fault in the input or the surroundings. Its message is all the user needs: no stack is shown. */
export declare class TagsyncError extends Error {
    name: string;
}
/** The spec is out of reach for now, through no fault of the config. `check` can do without it. */
export declare class SpecUnavailableError extends TagsyncError {
    name: string;
    readonly reason: "backend-down" | "no-credentials";
    constructor(reason: SpecUnavailableError["reason"], message: string);
}
export declare function messageOf(error: unknown): string;
/** What to show for a failed run. Only a bug in tagsync earns a stack trace. */
export declare function explain(error: unknown): string;
