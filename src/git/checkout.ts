import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { unique } from "../collections.ts";
import { hasHeader } from "../emit/header.ts";
import { TagsyncError } from "../errors.ts";
import type { Files, Plan } from "../plan/plan.ts";
import { refuseForeignFiles } from "../plan/writes.ts";
import { readDisk, writeDisk } from "../store/disk.ts";
import { hashOf, isIntact, sameText } from "../store/hash.ts";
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
  const { head, out, committed } = target;
  if (plan.commits.length === 0) return [];
  await refuseUnfinishedWork(repository);
  const directory = join(repository.root, out);
  const onDisk = readDisk(directory);
  const paths = pathsToUpdate(plan, target, onDisk, await stagedFiles(repository, out, committed));

  const ids = await writeCommits(repository, { parent: head, out, commits: plan.commits });
  const tip = ids.at(-1) ?? "";
  const crlf = await checksOutCrlf(repository, `${tip}:${posix.join(out, LOCK_PATH)}`, out);
  const asCheckedOut = (path: string): string | null =>
    (crlf ? plan.files.get(path)?.replace(/\r?\n/g, "\r\n") : plan.files.get(path)) ?? null;
  writeDisk(directory, new Map(paths.map((path) => [path, asCheckedOut(path)])), onDisk);
  const pathspecs = paths.map((path) => posix.join(out, path)).join("\0");
  await repository.git(
    ["reset", "--quiet", "--pathspec-from-file=-", "--pathspec-file-nul", tip],
    pathspecs,
  );
  await repository.git(["update-ref", "-m", "tagsync sync", "HEAD", tip, head ?? ""]);
  return ids;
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
async function stagedFiles(repository: Repository, out: string, committed: Files): Promise<Files> {
  const listing = await repository.git(["ls-files", "--stage", "-z", "--", out || "."]);
  const entries = listing.split("\0").flatMap((line) => {
    const [, id = "", full = ""] = /^100\d+ (\w+) \d\t(.*)$/s.exec(line) ?? [];
    const path = full.slice(out ? out.length + 1 : 0);
    return isLayoutPath(path) && id !== hashOf(committed.get(path) ?? "") ? [{ id, path }] : [];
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
async function refuseUnfinishedWork(repository: Repository): Promise<void> {
  const folder = (await repository.git(["rev-parse", "--absolute-git-dir"])).trim();
  const [, what] =
    Object.entries(UNFINISHED).find(([marker]) => existsSync(join(folder, marker))) ?? [];
  if (!what) return;
  throw new TagsyncError(
    `A ${what} is in progress. Finish it first; "tagsync generate" settles conflicts in generated files.`,
  );
}

/** The generated files that are not on disk as they are committed. */
export async function uncommittedAmong(
  repository: Repository,
  out: string,
  files: Files,
): Promise<string[]> {
  // With --branch there is always output, which spares the wait that simple-git adds to silence.
  const args = [
    "status",
    "--porcelain",
    "-z",
    "--branch",
    "--no-renames",
    "--untracked-files=no",
    "--",
    out || ".",
  ];
  const entries = (await repository.git(args, undefined, { GIT_OPTIONAL_LOCKS: "0" }))
    .split("\0")
    .slice(1);
  return entries
    .map((entry) => entry.slice(3))
    .filter((path) => files.has(posix.relative(`/${out}`, `/${path}`)));
}
