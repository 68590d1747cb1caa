import type { Flags } from "../config/flags.ts";
import { TagsyncError } from "../errors.ts";
import type { MergeMethod } from "../github/auto-merge.ts";
import type { Runner } from "./runner.ts";

/** The inputs of action.yml. */
export interface Inputs {
  readonly mode: "auto" | "sync" | "check";
  /** Those that override the config. */
  readonly flags: Flags;
  readonly config?: string;
  readonly api?: string;
  readonly workingDirectory: string;
  readonly token: string;
  readonly branch?: string;
  readonly base?: string;
  readonly labels: readonly string[];
  readonly breakingLabel: string;
  readonly reviewers: readonly string[];
  readonly draft: boolean;
  readonly autoMerge?: MergeMethod;
  readonly signCommits: boolean;
  readonly dryRun: boolean;
}

/** An empty input means its default, since an expression that finds nothing gives just that. */
export function readInputs(input: Runner["input"]): Inputs {
  const text = (name: string) => input(name) || undefined;
  const branch = (name: string) => text(name)?.replace(/^refs\/heads\//, "");
  const list = (name: string) => input(name).match(/[^,\s]([^,\n]*[^,\s])?/g) ?? [];
  const oneOf = <T extends string>(name: string, choices: readonly T[]) => {
    const value = input(name);
    const choice = choices.find((it) => it === value.toLowerCase());
    if (choice !== undefined || value === "") return choice;
    const allowed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
    throw new TagsyncError(`The input \`${name}\` takes ${allowed}, not "${value}".`);
  };
  const flag = (name: string) => oneOf(name, ["true", "false"]) === "true";

  const autoMerge = oneOf("auto-merge", ["true", "false", "merge", "squash", "rebase"]);
  return {
    mode: oneOf("mode", ["auto", "sync", "check"]) ?? "auto",
    flags: {
      spec: text("spec"),
      out: text("out"),
      emit: text("emit"),
      headers: input("spec-headers").split(/\r?\n/),
      failOn: text("fail-on"),
      allowEmpty: flag("allow-empty"),
    },
    config: text("config"),
    api: text("api"),
    workingDirectory: text("working-directory") ?? ".",
    token: input("token"),
    branch: branch("branch"),
    base: branch("base"),
    labels: list("labels"),
    breakingLabel: text("breaking-label") ?? "breaking-change",
    reviewers: list("reviewers").map((name) => name.replace(/^@/, "")),
    draft: flag("draft"),
    autoMerge: autoMerge === "true" ? "any" : autoMerge === "false" ? undefined : autoMerge,
    signCommits: flag("sign-commits"),
    dryRun: flag("dry-run"),
  };
}
