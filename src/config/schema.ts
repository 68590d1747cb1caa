import * as z from "zod/mini";
import { RULES } from "../diff/rules.ts";
import { isFunctionName, isTypeName } from "../layout/identifiers.ts";
import { EMITS, GATES, type Options } from "./options.ts";

function option<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  return z.optional(schema).check(z.describe(description));
}

const text = z.string().check(z.minLength(1));
const texts = z.array(text);
const filter = z.strictObject({
  tags: option(texts, "First tags, as the spec or the file names have them. `*` matches any text."),
  paths: option(texts, "Paths. `*` stays within a segment and `**` crosses them."),
});

function names(
  isUsable: (name: string) => boolean,
): z.ZodMiniRecord<z.ZodMiniString, z.ZodMiniString<string>> {
  return z.record(z.string(), z.string().check(z.refine(isUsable, "Not a usable identifier")));
}

const OPTIONS = {
  spec: option(
    text,
    "A URL, a backend's address or docs page, a file, or `github:owner/repo/path@ref`.",
  ),
  out: option(text, "The folder to generate into."),
  headers: option(
    z.record(z.string(), z.string()),
    "Headers to fetch the spec with. `${VAR}` reads the environment.",
  ),
  basicAuth: option(text, "`user:password` to fetch the spec with."),
  specToken: option(text, "The token for a `github:` file or a YApi project."),
  groups: option(texts, "The backend's groups to take. All of them by default."),
  allowOrigins: option(texts, "Other origins that the spec may refer to."),
  timeout: option(z.number().check(z.positive()), "Seconds that fetching may take."),
  overlays: option(texts, "OpenAPI Overlay files that patch the spec, in order."),
  include: option(filter, "Keeps only these operations, and the schemas they use."),
  exclude: option(filter, "Drops these operations, and the schemas left unused."),
  baseUrl: option(
    z.string(),
    "The client's default base URL, in place of the first server's path.",
  ),
  examples: option(z.boolean(), "Keeps the spec's examples, for comments and mocks."),
  strict: option(z.boolean(), "Makes a flaw in the spec an error."),
  allowEmpty: option(z.boolean(), "Accepts a spec that has lost all its operations."),
  emit: option(z.array(z.enum(EMITS)), "Extra outputs."),
  client: option(
    z.enum(["typed", "simple", "none"]),
    "`simple` has loose types; `none` has types alone.",
  ),
  request: option(
    text,
    "Your module that exports `request`, to send with in place of the runtime.",
  ),
  groupBy: option(z.enum(["tag", "path"]), "What decides an operation's file."),
  functionNames: option(
    z.enum(["operationId", "path", "summary"]),
    "What functions are named from.",
  ),
  rename: option(
    z.strictObject({
      operations: option(names(isFunctionName), "Function names, by `GET /path` or operationId."),
      schemas: option(names(isTypeName), "Type names, by the spec's name."),
    }),
    "Names of your own.",
  ),
  enumObjects: option(z.boolean(), "Also writes each named enum as an `as const` object."),
  requiredByDefault: option(z.boolean(), "Takes every property of a response as always there."),
  int64: option(z.enum(["number", "string"]), "The type of `format: int64`."),
  unwrap: option(text, "Resolves calls to this property of an envelope, such as `data`."),
  providedHeaders: option(texts, "Required headers that the app sets once, so calls need not."),
  importExtension: option(
    z.enum(["none", ".js", ".ts"]),
    "How imports end. The tsconfig decides by default.",
  ),
  validateResponses: option(
    z.boolean(),
    "Makes the client check responses. Needs the `zod` output.",
  ),
  pageParams: option(texts, "Query parameters that turn a page, for infinite queries."),
  rules: option(
    z.partialRecord(z.enum(Object.keys(RULES)), z.enum(["breaking", "warning", "safe"])),
    "Other levels for rules, by rule id.",
  ),
  accept: option(texts, "Ids of changes that are known and agreed."),
  secondOpinion: option(
    z.union([z.number().check(z.nonnegative()), z.boolean()]),
    "Seconds that openapi-diff may take; `false` turns it off.",
  ),
  compile: option(z.boolean(), "Runs your compiler on the old and the new code."),
  commitStyle: option(
    z.enum(["chore", "release"]),
    "`release` writes `feat` and `!`, for a published SDK.",
  ),
  failOn: option(z.enum(GATES), "The least that fails `check`."),
} satisfies Record<keyof Options, z.ZodMiniType>;

const optionsSchema = z.strictObject(OPTIONS);

export const configSchema = z.strictObject({
  $schema: z.optional(z.string()),
  ...OPTIONS,
  apis: option(
    z.record(z.string(), optionsSchema),
    "Several APIs by name. Options at the top are defaults for them all.",
  ),
});
