import { messageOf } from "../errors.ts";
import { BranchMovedError } from "../git/remote.ts";
import { disableAutoMerge, enableAutoMerge } from "../github/auto-merge.ts";
import type { GitHub } from "../github/client.ts";
import { changesComment, resolvedComment } from "../github/comment-text.ts";
import { commentsIn, keepComment } from "../github/comments.ts";
import { autoMergeObstacle } from "../github/decide.ts";
import { describePull, withdrawnBody } from "../github/pull-text.ts";
import { openPull, updatePull, type Pull } from "../github/pulls.ts";
import { requestReviews, setLabels } from "../github/triage.ts";
import { worstLevel } from "../report/gate.ts";
import type { MarkdownOptions } from "../report/markdown.ts";
import type { Report } from "../report/report.ts";
import { openStored } from "../store/stored.ts";
import type { Job, Target } from "./job.ts";
import type { Proposal } from "./proposal.ts";
import { pushProposal } from "./push.ts";
import type { Survey } from "./survey.ts";

export interface Offer {
  readonly survey: Survey;
  readonly proposal: Proposal;
  readonly report: Report;
  readonly links: MarkdownOptions;
  readonly mustPush: boolean;
}

/** Each step does only what is still undone, so a run can finish what another began. */
export async function publish(
  job: Job,
  github: GitHub,
  target: Target,
  offer: Offer,
  open: Pull | undefined,
): Promise<Pull> {
  const { inputs } = job;
  const { survey, proposal, report, links, mustPush } = offer;
  const obstacle = inputs.autoMerge && (await obstacleOf(job, target, offer));

  // Before the push, or passing checks could merge it. A reviewer's choice holds for what they saw.
  const mustHold =
    obstacle && open?.autoMerge && (mustPush || (await github.isSelf(open.autoMerge.by)));
  if (mustHold) await disableAutoMerge(github, open);
  if (mustPush) await pushProposal(job, github, target, proposal, survey.branch?.tip);
  const pull = await keepPull(job, github, target, offer, { open, obstacle });

  const breaking = [inputs.breakingLabel];
  await setLabels(
    github,
    pull,
    worstLevel(report) === "breaking"
      ? { add: [...inputs.labels, ...breaking], remove: [] }
      : { add: inputs.labels, remove: breaking },
  );

  const thread = { pull: pull.number, key: target.key, syncAuthor: pull.author };
  const comments = await commentsIn(github, thread);
  // The comment comes last, so without one, the run that opened the pull request did not finish.
  if (!open || comments.length === 0) await requestReviews(github, pull, inputs.reviewers);
  await keepComment(github, thread, comments, changesComment(target.key, report, links));

  if (inputs.autoMerge && !obstacle && !pull.autoMerge && !pull.draft) {
    await enableAutoMerge(github, pull, inputs.autoMerge);
  }
  return pull;
}

async function obstacleOf(
  { repository, head }: Job,
  { out }: Target,
  { survey, report }: Offer,
): Promise<string | undefined> {
  const obstacle = autoMergeObstacle(report);
  if (obstacle) return obstacle;
  const args = ["diff-tree", "-r", "-z", "--name-only", head, survey.base.tip];
  const differing = await repository.git(args);
  const isCompiledCode = differing.split("\0").every((path) => !path || path.startsWith(`${out}/`));
  return isCompiledCode ? undefined : "the code that was compiled is not the base as it is now";
}

async function keepPull(
  { inputs }: Job,
  github: GitHub,
  { key, out, branch, cause, config }: Target,
  { survey, proposal, report }: Offer,
  { open, obstacle }: { open?: Pull; obstacle?: string },
): Promise<Pull> {
  const description = {
    key,
    out,
    cause,
    report,
    change: proposal.change,
    tags: proposal.tags,
    commitStyle: config.commitStyle,
    isFirst: openStored(proposal.before).snapshot.size === 0,
    subjects: [...proposal.kept, ...proposal.commits.map(({ subject }) => subject)],
    notes: [proposal.note ?? [], obstacle ? `Auto-merge is off, because ${obstacle}.` : []].flat(),
  };
  const place = { head: branch, base: survey.base.name, draft: inputs.draft };
  const pull =
    open ?? (await openPull(github, { ...describePull(description, "").text, ...place }));
  // Also for a new one, which may turn out to be another run's.
  const { text, isNews } = describePull(description, pull.body);
  if (isNews) await updatePull(github, pull, text);
  return pull;
}

/** Closes a pull request that has nothing left to offer, and deletes its branch. */
export async function withdraw(
  { remote, log }: Job,
  github: GitHub,
  { key, branch }: Target,
  survey: Survey,
  pull: Pull,
): Promise<void> {
  const thread = { pull: pull.number, key, syncAuthor: pull.author };
  await keepComment(github, thread, await commentsIn(github, thread), resolvedComment(key));
  const body = withdrawnBody(key, survey.base.name, pull.body);
  await updatePull(github, pull, { state: "closed", body });
  try {
    await remote.push(branch, { from: survey.branch?.tip });
  } catch (error) {
    if (!(error instanceof BranchMovedError)) return log.warn(messageOf(error));
    // Someone has just committed there.
    await updatePull(github, pull, { state: "open" });
    throw error;
  }
}
