import { join, posix } from "node:path";
import { keyBy } from "../collections.ts";
import type { Plan } from "../plan/plan.ts";
import { someOf } from "../report/words.ts";
import { writeDisk } from "../store/disk.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { writeCommits } from "./commits.ts";
import type { Repository } from "./repository.ts";
import { checkTheWay, type Destination } from "./work-in-progress.ts";

/**
 * Puts a plan's commits on the current branch, and brings the generated files along. Files go
 * first and the branch moves last, so a run that is killed leaves what `generate` would have.
 */
export async function commitInCheckout(
  repository: Repository,
  target: Destination,
  plan: Plan,
): Promise<string[]> {
  const { head, out } = target;
  if (plan.commits.length === 0) return [];
  const { paths, onDisk } = await checkTheWay(repository, target, plan);

  const ids = await writeCommits(repository, { parent: head, out, commits: plan.commits });
  const tip = ids.at(-1) ?? "";
  const crlf = await checksOutCrlf(repository, `${tip}:${posix.join(out, LOCK_PATH)}`, out);
  const asCheckedOut = (path: string): string | null =>
    (crlf ? plan.files.get(path)?.replace(/\r?\n/g, "\r\n") : plan.files.get(path)) ?? null;
  const writes = new Map(paths.map((path) => [path, asCheckedOut(path)]));
  writeDisk(join(repository.root, out), writes, onDisk);
  await stage(repository, tip, out, paths);
  // As a transaction it prints something, which spares the wait that simple-git adds to silence.
  const move = `start\nupdate HEAD ${tip} ${head ?? noId(tip)}\ncommit\n`;
  await repository.git(["update-ref", "-m", "tagsync sync", "--stdin"], move);
  return ids;
}

/** Makes the index have these paths as the commit does. `git reset` would read every file again. */
async function stage(
  repository: Repository,
  commit: string,
  out: string,
  paths: readonly string[],
): Promise<void> {
  const entries = keyBy(await repository.list(commit, out), ({ path }) => path);
  const lines = paths.map((path) => {
    const { mode = "0", id = noId(commit) } = entries.get(path) ?? {};
    return `${mode} ${id}\t${posix.join(out, path)}\0`;
  });
  await repository.git(["update-index", "--verbose", "-z", "--index-info"], lines.join(""));
}

/** How git says "none", in the length that this repository's ids have. */
function noId(sample: string): string {
  return "0".repeat(sample.length);
}

/** Whether git would give a generated file CRLF line ends, judged by what it makes of one blob. */
async function checksOutCrlf(repository: Repository, blob: string, out: string): Promise<boolean> {
  const text = await repository.git([
    "cat-file",
    "--filters",
    `--path=${posix.join(out, "index.ts")}`,
    blob,
  ]);
  return text.includes("\r\n");
}

/** Names the generated files that are not on disk as they are committed, if there are any. */
export async function uncommittedWarning(
  repository: Repository,
  out: string,
  { files, commits }: Plan,
): Promise<string | undefined> {
  // This also refreshes the index, which a run that commits nothing must leave alone.
  const env = { GIT_OPTIONAL_LOCKS: commits.length > 0 ? "1" : "0" };
  const status = "status --porcelain -z --branch --no-renames --untracked-files=no".split(" ");
  const output = await repository.git([...status, "--", out || "."], undefined, env);
  // The branch comes first. It is asked for so that there is never silence.
  const [, ...entries] = output.split("\0");
  const paths = entries
    .map((entry) => entry.slice(3))
    .filter((path) => files.has(posix.relative(`/${out}`, `/${path}`)));
  if (paths.length === 0) return undefined;
  return `Not on disk as committed: ${someOf(paths)}. "tagsync generate" puts that right.`;
}
