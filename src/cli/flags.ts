import { Option } from "commander";
import { EMITS, GATES } from "../config/options.ts";
import { FORMATS, type Format } from "./present.ts";

export interface CliFlags {
  readonly spec?: string;
  readonly out?: string;
  readonly emit?: string;
  readonly header?: string[];
  readonly config?: string;
  readonly api?: string;
  readonly format?: Format;
  readonly failOn?: string;
  readonly allowEmpty?: boolean;
  readonly dryRun?: boolean;
  readonly offline?: boolean;
}

export type Flag = keyof CliFlags;

/** Those that every command takes, so that one set of flags serves a whole script. */
export const SHARED_FLAGS: Record<Exclude<Flag, "dryRun" | "offline">, Option> = {
  spec: new Option(
    "--spec <source>",
    "a URL, a backend's address or docs page, a file, or - for standard input",
  ),
  out: new Option("--out <dir>", "the folder to generate into (default: src/api)"),
  emit: new Option("--emit <list>", `extra outputs: ${EMITS.join(", ")}`),
  header: new Option(
    "--header <header>",
    '"Name: value" to fetch the spec with; may be repeated',
  ).argParser((value, earlier: string[] = []) => [...earlier, value]),
  config: new Option("--config <file>", "the config (default: tagsync.config.json or .yaml)"),
  api: new Option("--api <name>", "the one API of the config to work on"),
  format: new Option("--format <format>", "how to print the result").choices(FORMATS),
  failOn: new Option(
    "--fail-on <level>",
    "exit with 1 on a change of this level or worse; stale is any change. By default stale for check, breaking for diff and never for sync",
  ).choices(GATES),
  allowEmpty: new Option("--allow-empty", "accept a spec that has lost all its operations"),
};
