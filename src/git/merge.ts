import type { PlannedCommit } from "../plan/plan.ts";
import { BOT } from "./branch.ts";
import { writeCommits } from "./commits.ts";
import type { Repository } from "./repository.ts";

export interface TrialMerge {
  /** Has conflict markers where there are conflicts. */
  readonly tree: string;
  readonly conflicts: readonly string[];
}

/** Merges without touching a file or a ref. Nothing for unrelated commits, or before git 2.39. */
export async function tryMerge(
  repository: Repository,
  ours: string,
  theirs: string,
): Promise<TrialMerge | undefined> {
  // With `--stdin`, a conflict is an answer rather than an exit status.
  const args = ["merge-tree", "--stdin", "--name-only", "--no-messages"];
  const answer = await repository.git(args, `${ours} ${theirs}\n`).catch(() => "");
  const [, tree, ...conflicts] = answer.split("\0").filter(Boolean);
  return tree === undefined ? undefined : { tree, conflicts };
}

/** The text of each wanted file that differs in `to`, by its path; `null` where it is gone. */
export async function changesBetween(
  repository: Repository,
  { from, to }: { from: string; to: string },
  wanted: (path: string) => boolean,
): Promise<Map<string, string | null>> {
  const listing = await repository.git(["diff-tree", "-r", "-z", "--no-renames", from, to]);
  const changed = Array.from(
    listing.matchAll(/:\d+ (?:100\d+|0+) \w+ (\w+) \w\0([^\0]+)\0/g),
    ([, id = "", path = ""]) => ({ id, path }),
  ).filter(({ path }) => wanted(path));
  const texts = await repository.readBlobs(changed.map(({ id }) => id));
  return new Map(changed.map(({ path }, index) => [path, texts[index] ?? null]));
}

/** Commits a trial merge, with `writes` under `out` laid over it. */
export async function commitMerge(
  repository: Repository,
  { tree }: TrialMerge,
  parents: readonly string[],
  { out, message, writes }: Pick<PlannedCommit, "message" | "writes"> & { out: string },
): Promise<string> {
  const env = Object.fromEntries(
    ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, BOT.name],
      [`GIT_${role}_EMAIL`, BOT.email],
    ]),
  );
  const commitTree = async (...args: string[]) =>
    (await repository.git(["commit-tree", ...args], message, env)).trim();
  const [settled] = await writeCommits(repository, {
    parent: await commitTree(tree),
    out,
    commits: [{ message, writes }],
    identity: BOT,
  });
  return commitTree(`${settled}^{tree}`, ...parents.flatMap((parent) => ["-p", parent]));
}
