import * as core from "@actions/core";
import { setTimeout } from "node:timers/promises";
import { tuneForShortRun } from "../short-run.ts";
import { run } from "./run.ts";

tuneForShortRun();
process.exitCode = await run({
  env: process.env,
  input: core.getInput,
  print: core.info,
  annotate: ({ level, message, title, file, line }) =>
    core[level](message, { title, file, startLine: line }),
  mask: core.setSecret,
  setOutput: core.setOutput,
  async writeSummary(markdown) {
    if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown, true).write();
  },
  sleep: (seconds) => setTimeout(seconds * 1000),
});
