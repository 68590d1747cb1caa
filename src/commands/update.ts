import { posix } from "node:path";
import type { ApiConfig } from "../config/options.ts";
import { emitOptionsOf, outDirectory } from "../config/project-settings.ts";
import { Formatter } from "../format/formatter.ts";
import type { Repository } from "../git/repository.ts";
import type { Log } from "../log.ts";
import type { Recall } from "../plan/baseline.ts";
import type { Files } from "../plan/plan.ts";
import { isCurrent, settingsOf } from "../plan/seal.ts";
import { planSeries, type Series } from "../plan/series.ts";
import { storedState } from "../plan/writes.ts";
import { folderOfSnapshot, type Snapshot } from "../store/snapshot.ts";
import { openStored, type Stored } from "../store/stored.ts";
import { compareStored, type Comparison } from "./comparison.ts";
import { unusedOptions } from "./unused-options.ts";
import { refuseEmptied, storedVersion, type Version } from "./versions.ts";

export interface Update {
  readonly plan: Series;
  readonly comparison: Comparison;
}

export interface UpdateContext {
  readonly log: Log;
  /** Where the files are bound for. Without one, the plan is only looked at. */
  readonly repository?: Repository;
  /** False formats every file anew, whatever the lock says of it. */
  readonly trustLock?: boolean;
}

/** Plans the way from the files under `out`, as a commit or a folder has them, to a version. */
export async function planUpdate(
  config: ApiConfig,
  files: Files,
  next: Version,
  context: UpdateContext,
): Promise<Update> {
  const { log, repository, trustLock = true } = context;
  const stored = openStored(files);
  const recall: Recall = async (hash) =>
    /^[\da-f]{40}$/.test(hash) ? (await repository?.readBlobs([hash]))?.[0] : undefined;
  let before = storedVersion({ ...stored, snapshot: await lastSnapshot(stored, recall) }, config);
  if (before.snapshot().size === 0 && stored.code.size > 0) {
    log.warn(
      `${config.out} has generated files but no snapshot, so there is no telling what changed in the API.`,
    );
    before = next;
  }
  const comparison = compareStored(before, next, config);
  const out = outDirectory(config);
  const options = emitOptionsOf(config, stored.code);
  const formatter = await Formatter.open(
    out,
    async () => !!repository && keepsCrlf(repository, out),
  );
  if (
    trustLock &&
    comparison.old === comparison.next &&
    (await isCurrent(stored, settingsOf(options), formatter))
  ) {
    const owned = new Map([...stored.code, ...storedState(stored)]);
    return { plan: { commits: [], files: owned, tags: [], damaged: [], warnings: [] }, comparison };
  }

  refuseEmptied(before.snapshot(), next, config);
  log.progress?.("Generating and formatting");
  const plan = await planSeries({
    config,
    stored,
    old: comparison.old.project(),
    next: next.project(),
    snapshot: next.snapshot(),
    changes: comparison.changes,
    options,
    formatter,
    trustLock,
    recall,
  });
  for (const warning of [...unusedOptions(config, next.project()), ...plan.warnings]) {
    log.warn(warning);
  }
  return { plan, comparison };
}

/** The snapshot that the files were made from: one that was edited or deleted is looked up again. */
async function lastSnapshot(
  { snapshot, lock, isIntact }: Stored,
  recall: Recall,
): Promise<Snapshot> {
  const found = new Map(snapshot);
  for (const [path, entry] of lock?.files ?? []) {
    const folder = folderOfSnapshot(path);
    if (folder === undefined || isIntact(path)) continue;
    const text = await recall(entry.hash);
    if (text !== undefined) found.set(folder, text);
  }
  return found;
}

/** Git may be set to store line feeds whatever a file has, and then so must we. */
async function keepsCrlf(repository: Repository, out: string): Promise<boolean> {
  const args = [
    "hash-object",
    "--stdin",
    `--path=${posix.join(repository.pathOf(out), "index.ts")}`,
  ];
  const [crlf, lf] = await Promise.all(
    ["line\r\n", "line\n"].map((text) => repository.git(args, text)),
  );
  return crlf !== lf;
}
