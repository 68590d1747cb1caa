import type { Level } from "../report/report.js";
export declare const EMITS: readonly ["guards", "zod", "query", "mocks", "msw", "paths"];
export type Emit = (typeof EMITS)[number];
export declare const GATES: readonly ["stale", "warning", "breaking", "never"];
/** The least that fails a run. */
export type Gate = (typeof GATES)[number];
/** How an option reads the environment. */
export declare const VARIABLE: RegExp;
/** Where a spec comes from. `${VAR}` is still unexpanded here, so that offline work needs no secret. */
export interface SourceOptions {
    readonly spec?: string;
    readonly headers: Readonly<Record<string, string>>;
    /** `user:password`. */
    readonly basicAuth?: string;
    /** For a `github:` file or a YApi project. */
    readonly specToken?: string;
    readonly groups?: readonly string[];
    readonly allowOrigins: readonly string[];
    /** In seconds. */
    readonly timeout: number;
    readonly overlays: readonly string[];
}
export interface Filter {
    readonly tags?: readonly string[];
    readonly paths?: readonly string[];
}
/** What of a spec is kept in the snapshot. */
export interface DocumentOptions {
    readonly include?: Filter;
    readonly exclude?: Filter;
    readonly baseUrl?: string;
    readonly examples: boolean;
}
/** What is generated from the snapshot. */
export interface OutputOptions {
    readonly emit: readonly Emit[];
    readonly client: "typed" | "simple" | "none";
    /** A module that exports `request`, to send with in place of `fetch`. */
    readonly request?: string;
    readonly groupBy: "tag" | "path";
    readonly functionNames: "operationId" | "path" | "summary";
    readonly rename: {
        readonly operations?: Readonly<Record<string, string>>;
        readonly schemas?: Readonly<Record<string, string>>;
    };
    readonly enumObjects: boolean;
    readonly requiredByDefault: boolean;
    readonly int64: "number" | "string";
    /** The envelope's property that holds the payload. */
    readonly unwrap?: string;
    readonly providedHeaders: readonly string[];
    /** Absent means: as the repository's tsconfig needs. */
    readonly importExtension?: "none" | ".js" | ".ts";
    readonly validateResponses: boolean;
    /** Names of the query parameters that turn a page, for infinite queries. */
    readonly pageParams: readonly string[];
}
export interface ReportOptions {
    /** Rule id to level. */
    readonly rules: Readonly<Record<string, Level>>;
    /** Ids of changes that are known and agreed. */
    readonly accept: readonly string[];
    /** The seconds that openapi-diff may take in all; 0 turns it off. */
    readonly secondOpinion: number;
    /** Whether to run the repository's compiler on the old and the new code. */
    readonly compile: boolean;
}
export interface Options extends SourceOptions, DocumentOptions, OutputOptions, ReportOptions {
    readonly out: string;
    /** Makes a flaw in the spec an error. */
    readonly strict: boolean;
    readonly allowEmpty: boolean;
    readonly commitStyle: "chore" | "release";
    readonly failOn?: Gate;
}
/** The options as a config or a caller gives them. */
export interface WrittenOptions extends Partial<Omit<Options, "secondOpinion">> {
    /** The seconds that openapi-diff may take in all. `false` turns it off. */
    readonly secondOpinion?: number | boolean;
}
/** One API's options, with defaults and flags applied. */
export interface ApiConfig extends Options {
    /** Its key under `apis`, else `api`. */
    readonly name: string;
    /** The absolute folder that the options' paths are relative to. */
    readonly directory: string;
}
export declare const DEFAULTS: Options;
/** The options that the stored files depend on. The type sees to it that none is forgotten. */
export declare const SHAPING_OPTIONS: ShapingOption[];
type ShapingOption = keyof DocumentOptions | keyof OutputOptions;
export {};
