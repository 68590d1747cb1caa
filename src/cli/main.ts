#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { EMITS, GATES } from "../config/options.ts";
import { explain } from "../errors.ts";
import { tuneForShortRun } from "../short-run.ts";
import { VERSION } from "../version.ts";
import { FORMATS } from "./present.ts";
import * as run from "./run.ts";
import { Terminal } from "./terminal.ts";

const terminal = new Terminal();

const program = new Command("tagsync")
  .description("Keeps a TypeScript API client in step with its backend's OpenAPI spec.")
  .version(VERSION)
  .option(
    "--spec <source>",
    "a URL, a backend's address or docs page, a file, or - for standard input",
  )
  .option("--out <dir>", "the folder to generate into (default: src/api)")
  .option("--emit <list>", `extra outputs: ${EMITS.join(", ")}`)
  .option(
    "--header <header>",
    '"Name: value" to fetch the spec with; may be repeated',
    (value, earlier?: string[]) => [...(earlier ?? []), value],
  )
  .option("--config <file>", "the config (default: tagsync.config.json or .yaml)")
  .option("--api <name>", "the one API of the config to work on")
  .addOption(new Option("--format <format>", "how to print the result").choices(FORMATS))
  .addOption(
    new Option("--fail-on <level>", "the least change that gives exit status 1").choices(GATES),
  )
  .option("--allow-empty", "accept a spec that has lost all its operations")
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()
  .addHelpText(
    "after",
    `${examples("init localhost:8080", "generate --spec openapi.yaml", "sync --dry-run", "diff old.json new.json")}

Exit status: 0 fine, 1 the gate failed, 2 the job could not be done.`,
  );

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  tagsync ${line}`).join("\n")}`;
}

function command(
  usage: string,
  description: string,
  samples: string[],
  action: (flags: run.CliFlags, ...args: string[]) => Promise<run.Status>,
): Command {
  const added = program
    .command(usage)
    .description(description)
    .addHelpText("after", examples(...samples));
  return added.action(async () => {
    process.exitCode = await action(added.optsWithGlobals(), ...added.args);
  });
}

command(
  "init [spec]",
  "write the config and the workflows; overwrites nothing",
  ["init localhost:8080", "init openapi.yaml --emit zod,query"],
  (flags, spec) => run.init(spec, flags, terminal),
);
command(
  "generate",
  "write the files; needs no git",
  ["generate", "generate --spec https://api.example.com/docs --out src/backend"],
  (flags) => run.generate(flags, terminal),
);
command(
  "sync",
  "commit the changes on the current branch, a reason at a time; pushes nothing",
  ["sync", "sync --dry-run --fail-on breaking"],
  (flags) => run.sync(flags, terminal),
).option("--dry-run", "print the plan and change nothing");
command(
  "check",
  "say whether the files are stale; writes nothing",
  ["check", "check --offline", "check --fail-on breaking"],
  (flags) => run.check(flags, terminal),
).option("--offline", "compare with the snapshot alone");
command(
  "diff <old> <new>",
  "report the changes between two specs",
  ["diff old.yaml new.yaml", "diff src/api/.tagsync/snapshot localhost:8080 --format json"],
  (flags, old, next) => run.diff(old, next, flags, terminal),
);
command(
  "types [file]",
  "print the schemas of a spec, a fragment or a JSON Schema as one module",
  ["types openapi.yaml > types.ts", "types - < order.schema.json"],
  (flags, file) => run.types(file, flags, terminal),
);

// A reader such as `head` may stop reading early.
process.stdout.on("error", () => {});

tuneForShortRun();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) terminal.error(explain(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
