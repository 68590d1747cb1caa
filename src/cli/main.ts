#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { explain } from "../errors.ts";
import { VERSION } from "../version.ts";
import { SHARED_FLAGS, type CliFlags, type Flag } from "./flags.ts";
import * as run from "./run.ts";
import { Terminal } from "./terminal.ts";

interface Definition {
  readonly description: string;
  readonly examples: readonly string[];
  /** The shared flags that make no difference to it. */
  readonly ignores?: readonly Flag[];
  readonly action: (flags: CliFlags, ...args: string[]) => Promise<run.Status>;
}

const terminal = new Terminal();

const program = new Command("tagsync")
  .description("Keeps a TypeScript API client in step with its backend's OpenAPI spec.")
  .version(VERSION)
  .exitOverride()
  .addHelpText(
    "after",
    examplesText([
      "init localhost:8080",
      "generate --spec openapi.yaml",
      "sync --dry-run",
      "diff old.json new.json",
    ]),
  )
  .addHelpText("after", "\nExit status: 0 fine, 1 --fail-on was met, 2 the job could not be done.");
for (const option of Object.values(SHARED_FLAGS)) program.addOption(option);

function examplesText(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  tagsync ${line}`).join("\n")}`;
}

function define(usage: string, { description, examples, ignores, action }: Definition): Command {
  const command = program.command(usage).description(description);
  const options = Object.values(SHARED_FLAGS);
  const ignored = options.filter((option) => ignores?.includes(option.attributeName() as Flag));
  return command
    .configureHelp({
      showGlobalOptions: true,
      visibleGlobalOptions: () => options.filter((option) => !ignored.includes(option)),
    })
    .addHelpText("after", examplesText(examples))
    .action(async () => {
      const flags = command.optsWithGlobals<CliFlags>();
      for (const option of ignored.filter((each) => each.attributeName() in flags)) {
        terminal.warn(`${option.long} has no effect on "${command.name()}".`);
      }
      process.exitCode = await action(flags, ...command.args);
    });
}

define("init [spec]", {
  description: "write the config and the workflows; overwrites nothing",
  examples: ["init localhost:8080", "init openapi.yaml --emit zod,query"],
  ignores: ["format"],
  action: (flags, spec) => run.init(spec, flags, terminal),
});
define("generate", {
  description: "write the files; needs no git",
  examples: ["generate", "generate --spec https://api.example.com/docs --out src/backend"],
  ignores: ["failOn"],
  action: (flags) => run.generate(flags, terminal),
});
define("sync", {
  description: "commit the changes on the current branch, one commit per tag; pushes nothing",
  examples: ["sync", "sync --dry-run --fail-on breaking"],
  action: (flags) => run.sync(flags, terminal),
}).option("--dry-run", "print the plan and change nothing");
define("check", {
  description: "say whether the files are stale; writes nothing",
  examples: ["check", "check --offline", "check --fail-on breaking"],
  action: (flags) => run.check(flags, terminal),
}).option("--offline", "compare with the snapshot alone");
define("diff <old> <new>", {
  description: "report the changes between two specs",
  examples: [
    "diff old.yaml new.yaml",
    "diff src/api/.tagsync/snapshot localhost:8080 --format json",
  ],
  ignores: ["spec", "out", "emit", "allowEmpty"],
  action: (flags, old, next) => run.diff(old, next, flags, terminal),
});
define("types [file]", {
  description: "print the schemas of a spec, a fragment or a JSON Schema as one module",
  examples: ["types openapi.yaml > types.ts", "types - < order.schema.json"],
  ignores: ["out", "emit", "format", "failOn", "allowEmpty"],
  action: (flags, file) => run.types(file, flags, terminal),
});

// A reader such as `head` may stop reading early.
process.stdout.on("error", () => {});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) terminal.error(explain(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

// Left to end by itself, Node would first take a large heap apart.
await Promise.all([process.stdout, process.stderr].map(flushed));
process.exit();

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}
