import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { keyBy, unique } from "../collections.ts";
import { hasHeader } from "../emit/header.ts";
import { TagsyncError } from "../errors.ts";
import type { Files, Plan } from "../plan/plan.ts";
import { refuseForeignFiles } from "../plan/writes.ts";
import { readDisk, writeDisk } from "../store/disk.ts";
import { isIntact, sameText } from "../store/hash.ts";
import { LOCK_PATH, parseLock } from "../store/lock.ts";
import { isLayoutPath, openStored } from "../store/stored.ts";
import { writeCommits } from "./commits.ts";
import type { Repository } from "./repository.ts";

interface Target {
  readonly head: string | undefined;
  /** The generated folder, as git writes paths. */
  readonly out: string;
  /** What `head` has there. */
  readonly committed: Files;
}

/**
 * Puts a plan's commits on the current branch, and brings the generated files along. Files go
 * first and the branch moves last, so a run that is killed leaves what `generate` would have.
 */
export async function commitInCheckout(
  repository: Repository,
  target: Target,
  plan: Plan,
): Promise<string[]> {
  const { head, out } = target;
  if (plan.commits.length === 0) return [];
  refuseUnfinishedWork(repository);
  const directory = join(repository.root, out);
  const onDisk = readDisk(directory);
  const staged = await stagedFiles(repository, target);
  const paths = pathsToUpdate(plan, target, onDisk, staged);

  const ids = await writeCommits(repository, { parent: head, out, commits: plan.commits });
  const tip = ids.at(-1) ?? "";
  const crlf = await checksOutCrlf(repository, `${tip}:${posix.join(out, LOCK_PATH)}`, out);
  const asCheckedOut = (path: string): string | null =>
    (crlf ? plan.files.get(path)?.replace(/\r?\n/g, "\r\n") : plan.files.get(path)) ?? null;
  writeDisk(directory, new Map(paths.map((path) => [path, asCheckedOut(path)])), onDisk);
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

/** The files to bring up to date on disk and in the index. It refuses to lose anyone's work. */
function pathsToUpdate(
  plan: Plan,
  { out, committed }: Target,
  onDisk: Files,
  staged: Files,
): string[] {
  const stored = openStored(onDisk);
  const changed = plan.commits.flatMap(({ writes }) => [...writes.keys()]);
  refuseForeignFiles(
    changed.filter((path) => !committed.has(path)),
    stored,
    out,
  );

  const locks = [stored.lock, parseLock(staged.get(LOCK_PATH) ?? "")];
  const isGenerated = (path: string, text: string): boolean =>
    path === LOCK_PATH ||
    ((!path.endsWith(".ts") || hasHeader(path, text)) &&
      locks.some((lock) => isIntact(lock?.files.get(path), text)));
  const differing = [...onDisk, ...staged].filter(
    ([path, text]) => !sameText(text, plan.files.get(path)) && !sameText(text, committed.get(path)),
  );
  // What an earlier `generate` wrote, for a spec that has since moved on.
  const outdated = differing.filter(([path, text]) => isGenerated(path, text));
  const paths = unique([...changed, ...outdated.map(([path]) => path)]);

  const edited = differing.filter((file) => paths.includes(file[0]) && !outdated.includes(file));
  if (edited.length === 0) return paths;
  const names = unique(edited.map(([path]) => posix.join(out, path))).join(", ");
  throw new TagsyncError(
    `Uncommitted edits would be lost in ${names}. Move them out of the generated folder, or discard them with "git restore --staged --worktree", and sync again.`,
  );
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

/** The staged text of the files that tagsync may have written, where it is not the commit's. */
async function stagedFiles(repository: Repository, { head, out }: Target): Promise<Files> {
  const listing = await repository.git(["ls-files", "--stage", "-z", "--", out || "."]);
  const committed = keyBy(head ? await repository.list(head, out) : [], ({ path }) => path);
  const entries = listing.split("\0").flatMap((line) => {
    const [, id = "", full = ""] = /^100\d+ (\w+) \d\t(.*)$/s.exec(line) ?? [];
    const path = full.slice(out ? out.length + 1 : 0);
    return isLayoutPath(path) && id !== committed.get(path)?.id ? [{ id, path }] : [];
  });
  const texts = await repository.readBlobs(entries.map(({ id }) => id));
  return new Map(entries.map(({ path }, index) => [path, texts[index] ?? ""]));
}

const UNFINISHED = {
  MERGE_HEAD: "merge",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
};

/** Commits made in the middle of one of these would go with it if it were aborted. */
function refuseUnfinishedWork({ gitFolder }: Repository): void {
  const [, what] =
    Object.entries(UNFINISHED).find(([marker]) => existsSync(join(gitFolder, marker))) ?? [];
  if (!what) return;
  throw new TagsyncError(
    `A ${what} is in progress. Finish it first; "tagsync generate" settles conflicts in generated files.`,
  );
}

/** The generated files that are not on disk as they are committed. */
export async function uncommittedAmong(
  repository: Repository,
  out: string,
  { files, commits }: Plan,
): Promise<string[]> {
  // This also refreshes the index, which a run that commits nothing must leave alone.
  const env = { GIT_OPTIONAL_LOCKS: commits.length > 0 ? "1" : "0" };
  const status = "status --porcelain -z --branch --no-renames --untracked-files=no".split(" ");
  const output = await repository.git([...status, "--", out || "."], undefined, env);
  // The branch comes first. It is asked for so that there is never silence.
  const [, ...entries] = output.split("\0");
  return entries
    .map((entry) => entry.slice(3))
    .filter((path) => files.has(posix.relative(`/${out}`, `/${path}`)));
}
