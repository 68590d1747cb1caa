import { TagsyncError } from "../errors.ts";
import { readBranch, type Branch } from "../git/branch.ts";
import type { GitHub } from "../github/client.ts";
import { readSection } from "../github/markers.ts";
import { pullsFrom, type Pull } from "../github/pulls.ts";
import type { Job, Target } from "./job.ts";

/** How things stand on GitHub. Every sync starts from this alone. */
export interface Survey {
  readonly base: { readonly name: string; readonly tip: string };
  readonly branch?: Branch;
  readonly pulls: readonly Pull[];
}

export async function survey(job: Job, github: GitHub, target: Target): Promise<Survey> {
  const { repository, remote } = job;
  const name = await baseOf(job);
  await refuseBadBranch(job, target.branch, name);
  const [base, tip] = await remote.tips(name, target.branch);
  if (!base) {
    throw new TagsyncError(`origin has no branch "${name}". Name the right one as \`base\`.`);
  }
  const pulls = await pullsFrom(github, target.branch, "all");
  for (const pull of pulls) if (pull.state === "open") refuseOthers(pull, target, name);

  await (tip ? remote.fetchToFork(base, tip) : remote.fetch([base]));
  const merged = pulls.filter(({ state }) => state === "merged").map(({ head }) => head);
  return {
    base: { name, tip: base },
    branch: tip ? await readBranch(repository, { base, tip, merged }) : undefined,
    pulls: pulls.filter((pull) => pull.base === name),
  };
}

async function baseOf({ inputs, event, repository }: Job): Promise<string> {
  const checkedOut = async () => (await repository.git(["branch", "--show-current"])).trim();
  const name = inputs.base ?? ((await checkedOut()) || event.branch);
  if (!name) throw new TagsyncError("No branch is checked out. Name one as `base`.");
  return name;
}

async function refuseBadBranch(
  { repository, inputs }: Job,
  branch: string,
  base: string,
): Promise<void> {
  if (branch === base) {
    throw new TagsyncError(`The \`branch\` cannot be the base, "${base}": tagsync rebuilds it.`);
  }
  if (inputs.branch === undefined) return;
  await repository.git(["check-ref-format", `refs/heads/${branch}`]).catch(() => {
    throw new TagsyncError(`The \`branch\` cannot be "${branch}": git does not allow that name.`);
  });
}

/** Two jobs with one branch would undo each other's work on every run. */
function refuseOthers({ number, base, body }: Pull, { key, branch }: Target, ours: string): void {
  const theirs = readSection(body)?.key ?? key;
  if (base === ours && theirs === key) return;
  throw new TagsyncError(
    `${branch} is in use by #${number}, which syncs ${theirs} into ${base}. ` +
      "Give each API and each base its own `branch`, or close that pull request.",
  );
}
