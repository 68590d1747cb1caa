import { posix } from "node:path";
import { assess } from "../commands/assess.ts";
import { checkApi } from "../commands/check.ts";
import { fixCommand, forShell } from "../commands/fix-command.ts";
import { TagsyncError } from "../errors.ts";
import { forkOf } from "../git/branch.ts";
import type { GitHub } from "../github/client.ts";
import { findingsMarkdown, type Findings } from "../github/comment-text.ts";
import { pullsFrom, type Pull } from "../github/pulls.ts";
import { annotationsOf } from "../report/annotations.ts";
import { checkFindings, checkHeadline, renderCheckText, type Check } from "../report/check.ts";
import type { Report } from "../report/report.ts";
import { renderText } from "../report/text.ts";
import { commentOnCheck } from "./check-comment.ts";
import { digestOfSnapshot } from "./generated.ts";
import type { Job, Target } from "./job.ts";
import { linksOf } from "./links.ts";
import type { Outcome } from "./outcome.ts";
import type { Annotation } from "./runner.ts";

/** Judges the files that are checked out, and reports wherever it has the right to. */
export async function check(job: Job, target: Target): Promise<Outcome> {
  const { github, event, inputs, log } = job;
  const result = await judge(job, target);
  const own = await ownChanges(job, target);
  const syncPull = github && (await syncPullOf(job, github, target, result));
  const findings = { result, own, syncPull };

  log.info(renderCheckText(result, { color: false }));
  if (own) {
    log.info(`What this pull request changes in the API:\n${renderText(own, { color: false })}`);
  }
  if (github && event.pull && !inputs.dryRun) {
    await commentOnCheck(job, github, target, event.pull, findings);
  }

  const report = result.report.changes.length > 0 ? result.report : (own ?? result.report);
  const { linkTo } = linksOf(job);
  return {
    failed: result.failed,
    changed: false,
    stale: result.stale,
    tags: result.tags,
    report,
    pull: syncPull,
    annotations: [...verdictAnnotations(job, target, findings), ...annotationsOf(report)],
    summary: (options) => findingsMarkdown(findings, { ...options, linkTo }),
  };
}

function judge(job: Job, { config }: Target): Promise<Check> {
  const { inputs, event, log, env } = job;
  const folder = job.repository.pathOf(job.directory);
  const command = fixCommand(config, { ...inputs.flags, config: inputs.config });
  const fix = folder ? `cd ${forShell(folder)} && ${command}` : command;
  return checkApi(config, { log, env, fix, withoutSecrets: event.pull?.withoutSecrets });
}

/** The report on a pull request that changes the snapshot. */
async function ownChanges(job: Job, { config, out }: Target): Promise<Report | undefined> {
  const { repository, head, log } = job;
  try {
    const base = await baseCommit(job);
    if (!base) return undefined;
    const [before, after] = await Promise.all([
      repository.readFiles(base, out),
      repository.readFiles(head, out),
    ]);
    if (digestOfSnapshot(before) === digestOfSnapshot(after)) return undefined;
    return await assess(config, before, after, { log, root: repository.root });
  } catch (error) {
    // The verdict on the files stands without it.
    if (!(error instanceof TagsyncError)) throw error;
    log.warn(`This pull request was not compared with its base. ${error.message}`);
    return undefined;
  }
}

/** The commit of the base that the checkout builds on. */
async function baseCommit({ repository, remote, event, head }: Job): Promise<string | undefined> {
  const base = event.base?.commit;
  if (!base) return undefined;
  // A shallow clone hides a commit's parents from everything but its raw text.
  const raw = await repository.git(["cat-file", "commit", head]);
  const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(raw) ?? [];
  // GitHub's test merge may be of a later base than the event names.
  if (first && second === event.pull?.commit) {
    await remote.fetch([first]);
    return first;
  }
  await remote.fetchToFork(base, head);
  return forkOf(repository, base, head);
}

async function syncPullOf(
  { event }: Job,
  github: GitHub,
  { branch }: Target,
  { stale, report }: Check,
): Promise<Pull | undefined> {
  if (!stale || report.changes.length === 0) return undefined;
  // The link is a convenience, and the command does as well.
  const pulls = await pullsFrom(github, branch, "open").catch(() => []);
  const into = event.base?.branch ?? event.branch;
  return pulls.find(({ number, base }) => number !== event.pull?.number && base === into);
}

function verdictAnnotations(
  { repository }: Job,
  { config }: Target,
  { result, syncPull }: Findings,
): Annotation[] {
  const notes = result.notes.map((message) => ({ level: "warning", message }) as const);
  if (!result.stale) return notes;
  const level = result.failed ? "error" : "warning";
  const fix = `To fix it, ${syncPull ? `merge ${syncPull.url} or ` : ""}run: ${result.fix}`;
  const folder = repository.pathOf(config.directory);
  return [
    { level, message: [checkHeadline(result), ...checkFindings(result), fix].join("\n") },
    ...notes,
    ...result.edited.map((path): Annotation => ({
      level,
      file: posix.join(folder, path),
      title: "Not as generated",
      message: `This file is generated, and edits to it do not last. ${fix}`,
    })),
  ];
}
