// What a sync in someone's checkout must not lose.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { keyBy, unique } from "../collections.ts";
import { hasHeader } from "../emit/header.ts";
import { TagsyncError } from "../errors.ts";
import type { Files, Plan } from "../plan/plan.ts";
import { refuseForeignFiles } from "../plan/writes.ts";
import { readDisk } from "../store/disk.ts";
import { isIntact, sameText } from "../store/hash.ts";
import { LOCK_PATH, parseLock } from "../store/lock.ts";
import { isLayoutPath, openStored } from "../store/stored.ts";
import type { Repository } from "./repository.ts";

export interface Destination {
  readonly head: string | undefined;
  /** The generated folder, as git writes paths. */
  readonly out: string;
  /** What `head` has there. */
  readonly committed: Files;
}

/** The files that the plan must update, and what is on disk now. Throws if work would be lost. */
export async function checkTheWay(
  repository: Repository,
  target: Destination,
  plan: Plan,
): Promise<{ paths: string[]; onDisk: Files }> {
  refuseUnfinishedWork(repository);
  const staged = await stagedFiles(repository, target);
  const onDisk = readDisk(join(repository.root, target.out));
  return { paths: pathsToUpdate(plan, target, onDisk, staged), onDisk };
}

/** For a dry run: what a real one would stop at. */
export async function foreseeRefusal(
  repository: Repository,
  target: Destination,
  plan: Plan,
): Promise<string | undefined> {
  try {
    if (plan.commits.length > 0) await checkTheWay(repository, target, plan);
    return undefined;
  } catch (error) {
    if (!(error instanceof TagsyncError)) throw error;
    return `A real run would stop. ${error.message}`;
  }
}

function pathsToUpdate(
  plan: Plan,
  { out, committed }: Destination,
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

/** The staged text of the files that tagsync may have written, where it is not the commit's. */
async function stagedFiles(repository: Repository, { head, out }: Destination): Promise<Files> {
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
