import { en } from "zod/locales";
import * as z from "zod/mini";
import { RULES } from "../diff/rules.ts";
import { TagsyncError } from "../errors.ts";
import { didYouMean } from "./nearest.ts";
import { DEFAULTS, type Options, type WrittenOptions } from "./options.ts";
import { configSchema } from "./schema.ts";

export interface ConfigFile extends Partial<Options> {
  readonly apis?: Readonly<Record<string, Partial<Options>>>;
}

const NESTED_KEYS = new Map([
  ["include", ["tags", "paths"]],
  ["exclude", ["tags", "paths"]],
  ["rename", ["operations", "schemas"]],
  ["rules", Object.keys(RULES)],
]);

export function validateConfig(data: unknown, where: string): ConfigFile {
  const result = z.safeParse(configSchema, data, { error: en().localeError });
  if (!result.success) {
    throw new TagsyncError(
      result.error.issues.map((issue) => `${where}: ${describe(issue)}`).join("\n"),
    );
  }
  const { $schema, apis, ...top } = result.data;
  const each = Object.entries(apis ?? {}).map(
    ([name, own]) => [name, settled(own as WrittenOptions)] as const,
  );
  return { ...settled(top as WrittenOptions), ...(apis && { apis: Object.fromEntries(each) }) };
}

function settled({ secondOpinion: given, ...options }: WrittenOptions): Partial<Options> {
  if (given === undefined) return options;
  return { ...options, secondOpinion: given === true ? DEFAULTS.secondOpinion : Number(given) };
}

function describe(issue: z.core.$ZodIssue): string {
  const path = issue.path.map(String);
  if (issue.code === "invalid_key") return unknownKey(path.slice(0, -1), path.at(-1) ?? "");
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => unknownKey(path, key)).join(" ");
  }
  return path.length > 0
    ? `"${path.join(".")}": ${issue.message}.`
    : "expected an object of options.";
}

function unknownKey(parent: readonly string[], key: string): string {
  const known = NESTED_KEYS.get(parent.at(-1) ?? "") ?? Object.keys(configSchema.shape);
  return `unknown key "${[...parent, key].join(".")}".${didYouMean(key, known)}`;
}
