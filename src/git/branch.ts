import type { PlannedCommit } from "../plan/plan.ts";
import type { Repository } from "./repository.ts";

export const BOT = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com",
};

/** The `Tagsync-Kind` of a merge of the base into the branch. */
export const CATCH_UP = "merge";

/** What a branch has that its base has not. */
export interface Branch {
  readonly tip: string;
  /** The last commit that it shares with the base. */
  readonly fork: string | undefined;
  /** Whether it has commits that tagsync did not make, and that would be lost with it. */
  readonly hasPeople: boolean;
  /** Whether it has tagsync's commits alone, none of them merged, on a commit of today's base. */
  readonly isFresh: boolean;
  /** Of tagsync's commits that are not merged yet, oldest first. */
  readonly subjects: readonly string[];
}

interface Commit {
  readonly sha: string;
  readonly subject: string;
  readonly isOurs: boolean;
  readonly kind: string;
  /** From the trailer `Tagsync-Base`. */
  readonly builtOn: string;
}

/**
 * Has a series say which commit of the base it starts from. If the base is later rewritten, that
 * alone tells the base's old commits, which may go, from commits that people made on the branch.
 */
export function startingAt(base: string, series: readonly PlannedCommit[]): PlannedCommit[] {
  return series.map((commit, index) =>
    index === 0
      ? { ...commit, message: `${commit.message.trimEnd()}\nTagsync-Base: ${base}\n` }
      : commit,
  );
}

/** `merged` are heads of merged pull requests: after a squash, no ancestry says they are done with. */
export async function readBranch(
  repository: Repository,
  { base, tip, merged }: { base: string; tip: string; merged: readonly string[] },
): Promise<Branch> {
  const ahead = await commitsIn(repository, tip, [base]);
  const settled = ahead
    .map(({ sha }) => sha)
    .filter((sha) => merged.includes(sha) || ahead.some((it) => it.isOurs && it.builtOn === sha));
  const pending = settled.length > 0 ? await commitsIn(repository, tip, [base, ...settled]) : ahead;
  const hasPeople = pending.some(({ isOurs }) => !isOurs);
  return {
    tip,
    fork: await forkOf(repository, base, tip),
    hasPeople,
    isFresh: !hasPeople && ahead.length > 0 && settled.length === 0,
    subjects: pending.filter((it) => it.isOurs && it.kind !== CATCH_UP).map((it) => it.subject),
  };
}

/** Nothing, for histories that are unrelated. */
export function forkOf(
  repository: Repository,
  one: string,
  other: string,
): Promise<string | undefined> {
  return repository.git(["merge-base", one, other]).then(
    (sha) => sha.trim(),
    () => undefined,
  );
}

const FIELDS = ["%H", "%s", "%ae", "%ce", trailer("Tagsync-Kind"), trailer("Tagsync-Base")];

function trailer(key: string): string {
  return `%(trailers:key=${key},valueonly,separator=%x20)`;
}

async function commitsIn(repository: Repository, tip: string, not: string[]): Promise<Commit[]> {
  const format = `--format=${FIELDS.join("%x00")}`;
  const listing = await repository.git([
    "rev-list",
    "--reverse",
    "--topo-order",
    format,
    tip,
    "--not",
    ...not,
  ]);
  return listing
    .split("\n")
    .filter((line) => line.includes("\0"))
    .map((line) => {
      const [sha = "", subject = "", author = "", committer = "", kind = "", builtOn = ""] =
        line.split("\0");
      // Whoever amends or rebases a commit becomes its committer. GitHub does when it signs one.
      const untouched = committer === author || /^no-?reply@/.test(committer);
      return {
        sha,
        subject,
        kind,
        builtOn,
        isOurs: kind !== "" && author.includes("[bot]") && untouched,
      };
    });
}
