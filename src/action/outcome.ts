import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unique } from "../collections.ts";
import type { Pull } from "../github/pulls.ts";
import { worstLevel } from "../report/gate.ts";
import type { MarkdownOptions } from "../report/markdown.ts";
import type { Report } from "../report/report.ts";
import type { Annotation, Runner } from "./runner.ts";

/** What came of the work on one API. */
export interface Outcome {
  /** Whether the gate failed. */
  readonly failed: boolean;
  readonly changed: boolean;
  readonly stale: boolean;
  /** File stems, which are safe to pass to a shell as a spec's own names are not. */
  readonly tags: readonly string[];
  readonly report: Report;
  /** The open sync pull request. */
  readonly pull?: Pull;
  readonly annotations: readonly Annotation[];
  readonly summary: (options: MarkdownOptions) => string;
}

/** GitHub rejects a summary of more than 1 MiB outright. */
const SUMMARY_LIMIT = 1_000_000;

export function summaryOptions(apis: number): MarkdownOptions {
  const fullReport = "The file in the output `report-path` has the full report.";
  return { limit: Math.floor(SUMMARY_LIMIT / apis), fullReport };
}

/** For several APIs, a flag is true if it is for any, and the pull request is the first one. */
export function setOutputs(runner: Runner, outcomes: readonly Outcome[], several: boolean): void {
  const reports = outcomes.map(({ report }) => report);
  const pull = outcomes.find((outcome) => outcome.pull)?.pull;
  const outputs = {
    changed: outcomes.some(({ changed }) => changed),
    stale: outcomes.some(({ stale }) => stale),
    breaking: reports.some((report) => worstLevel(report) === "breaking"),
    tags: unique(outcomes.flatMap(({ tags }) => tags))
      .sort()
      .join(","),
    "pull-request-number": pull?.number ?? "",
    "pull-request-url": pull?.url ?? "",
    "report-path": reports.length > 0 ? save(runner, several ? reports : reports[0]) : "",
  };
  for (const [name, value] of Object.entries(outputs)) runner.setOutput(name, String(value));
}

function save({ env }: Runner, value: unknown): string {
  const path = join(mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), "tagsync-")), "report.json");
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
  return path;
}
