import { assess } from "../commands/assess.ts";
import { fetchVersion } from "../commands/fetch.ts";
import { overridesOf } from "../config/flags.ts";
import { TagsyncError } from "../errors.ts";
import { BranchMovedError } from "../git/remote.ts";
import type { GitHub } from "../github/client.ts";
import { decide, type Decision } from "../github/decide.ts";
import type { Pull } from "../github/pulls.ts";
import { annotationsOf } from "../report/annotations.ts";
import { failsGate } from "../report/gate.ts";
import { renderMarkdown } from "../report/markdown.ts";
import { renderText } from "../report/text.ts";
import { retry } from "../retry.ts";
import { link, prose } from "../text/markdown.ts";
import type { Job, Target } from "./job.ts";
import { linksOf } from "./links.ts";
import type { Outcome } from "./outcome.ts";
import { proposalOf } from "./proposal.ts";
import { publish, withdraw, type Offer } from "./publish.ts";
import { survey } from "./survey.ts";

/** Brings one API's branch, pull request and comment in line with its backend. */
export async function sync(job: Job, target: Target): Promise<Outcome> {
  const { github } = job;
  if (!github) throw new TagsyncError("A sync needs the `token` input, which is empty.");
  const atOnceIfOvertaken = (error: unknown) => (error instanceof BranchMovedError ? 0 : undefined);
  return retry(() => reconcile(job, github, target), atOnceIfOvertaken, github.sleep);
}

async function reconcile(job: Job, github: GitHub, target: Target): Promise<Outcome> {
  const { inputs, log, env, repository } = job;
  const { config } = target;
  // In this order, the lease also keeps a slow run from pushing an older spec over a newer one.
  const found = await survey(job, github, target);
  const proposal = await proposalOf(job, target, found, await fetchVersion(config, { log, env }));

  const { branch, pulls } = found;
  const { stale, change, tags, before, after, edits, comparison } = proposal;
  const branchIsCurrent = proposal.commits.length === 0 && proposal.parent === branch?.tip;
  const decision = decide({ stale, change, branch, branchIsCurrent, pulls });
  // The compiler is slow, and only a pull request has readers for what it finds.
  const compile = config.compile && decision.to === "propose";
  const context = { log, root: repository.root, edits, comparison };
  const report = await assess({ ...config, compile }, before, after, context);
  // The config's `failOn` is for the check.
  const gate = overridesOf(inputs.flags).failOn ?? "never";
  const failed = failsGate(report.changes, gate);
  const message = `The changes in ${config.name} fail this step, as \`fail-on\` is \`${gate}\`.`;
  const common = {
    failed,
    stale,
    tags,
    report,
    annotations: failed ? [{ level: "error", message } as const] : [],
  };

  if (decision.to === "propose") {
    const links = linksOf(job, (file) => (edits?.has(file) ? branch?.tip : undefined));
    const offer = { survey: found, proposal, report, links, mustPush: !branchIsCurrent };
    const pull = await propose(job, github, target, offer, decision.pull);
    const heading =
      pull && !inputs.dryRun
        ? link(`Pull request ${pull.number}`, pull.url)
        : "A dry run: nothing was pushed or posted.";
    return {
      ...common,
      changed: offer.mustPush,
      pull,
      annotations: [...common.annotations, ...annotationsOf(report)],
      summary: (options) => `${heading}\n\n${renderMarkdown(report, { ...links, ...options })}`,
    };
  }
  if (decision.to === "withdraw" && !inputs.dryRun) {
    await withdraw(job, github, target, found, decision.pull);
  }
  const sentence = `\`${config.name}\` ${explanationOf(decision, inputs.dryRun)}`;
  log.info(sentence);
  return { ...common, changed: false, summary: () => prose(sentence) };
}

async function propose(
  job: Job,
  github: GitHub,
  target: Target,
  offer: Offer,
  open?: Pull,
): Promise<Pull | undefined> {
  const { log, inputs } = job;
  const subjects = offer.proposal.commits.map(({ subject }) => `\n  ${subject}`).join("");
  const verb = inputs.dryRun ? "Would commit" : "Committing";
  log.info(
    subjects
      ? `${verb} to ${target.branch}:${subjects}`
      : `${target.branch} has every change already.`,
  );
  log.info(renderText(offer.report, { color: false }));
  const pull = inputs.dryRun ? open : await publish(job, github, target, offer, open);
  if (pull) log.info(`Pull request: ${pull.url}`);
  return pull;
}

function explanationOf(decision: Exclude<Decision, { to: "propose" }>, dryRun: boolean): string {
  switch (decision.to) {
    case "rest":
      return "is up to date.";
    case "withdraw":
      return `is up to date, so #${decision.pull.number} ${dryRun ? "would be" : "is"} closed.`;
    case "respect":
      return `has changed, but #${decision.pull.number} was closed with this same change. Reopen it to take the change.`;
  }
}
