import { BOT } from "../git/branch.ts";
import { writeCommits } from "../git/commits.ts";
import { BranchMovedError } from "../git/remote.ts";
import type { GitHub } from "../github/client.ts";
import { createSignedCommits, moveBranch } from "../github/signed-commits.ts";
import type { Job, Target } from "./job.ts";
import type { Proposal } from "./proposal.ts";

/** Puts the proposal on the branch, provided that the branch is still at `from`. */
export async function pushProposal(
  job: Job,
  github: GitHub,
  target: Target,
  proposal: Proposal,
  from: string | undefined,
): Promise<void> {
  const { repository, remote, log } = job;
  const { parent, commits } = proposal;
  // Even for signing, since this is what refuses to overwrite a link or a submodule.
  const written = await writeCommits(repository, {
    parent,
    out: target.out,
    commits,
    identity: BOT,
  });
  if (job.inputs.signCommits) {
    if (await pushSigned(job, github, target, proposal, from)) return;
    log.warn(
      "GitHub signs commits only for an app's token or the workflow's, so these are unsigned.",
    );
  }
  await remote.push(target.branch, { from, to: written.at(-1) ?? parent });
}

async function pushSigned(
  { repository, remote }: Job,
  github: GitHub,
  { branch, out }: Target,
  { parent, commits }: Proposal,
  from: string | undefined,
): Promise<boolean> {
  const tree = (await repository.git(["rev-parse", `${parent}^{tree}`])).trim();
  const sha = await createSignedCommits(github, { commit: parent, tree }, out, commits);
  if (sha === undefined) return false;
  // The API has no lease. Looking at the last moment is the nearest thing to one.
  await remote.moveBy(branch, { from, to: sha }, async () => {
    if ((await remote.tips(branch))[0] !== from) throw new BranchMovedError(branch);
    await moveBranch(github, branch, { exists: from !== undefined, sha, force: parent !== from });
  });
  return true;
}
