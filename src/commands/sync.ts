import type { ApiConfig, Gate } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { commitInCheckout, uncommittedWarning } from "../git/checkout.ts";
import { Repository } from "../git/repository.ts";
import { foreseeRefusal } from "../git/work-in-progress.ts";
import { failsGate } from "../report/gate.ts";
import { readDisk } from "../store/disk.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { assess } from "./assess.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "../io.ts";
import type { SyncResult } from "./results.ts";
import { planUpdate } from "./update.ts";

export interface SyncContext extends Io {
  readonly dryRun?: boolean;
  /** The config's `failOn` is for the check, and does not count here. */
  readonly gate?: Gate;
}

/** Makes the commit series on the current branch. */
export async function syncApi(config: ApiConfig, context: SyncContext): Promise<SyncResult> {
  const { log, env, dryRun, gate = "never" } = context;
  const repository = await Repository.open(config.directory, { env });
  const out = repository.pathOf(outDirectory(config));
  const next = await fetchVersion(config, context);
  const head = await repository.resolve("HEAD");
  const onDisk = readDisk(outDirectory(config));
  const committed = await repository.readFiles(head, out, onDisk.values());
  const { plan, comparison } = await planUpdate(config, committed, next, { log, repository });

  const target = { head, out, committed };
  const shas = dryRun ? [] : await commitInCheckout(repository, target, plan);
  const warning = dryRun
    ? await foreseeRefusal(repository, target, plan)
    : await uncommittedWarning(repository, out, plan);
  if (warning) log.warn(warning);

  if (comparison.changes.length > 0) log.progress?.("Finding what the changes reach");
  // A folder that was moved, or only generated, is what the repository's code is written against.
  const isUncommitted = comparison.old.snapshot().size === 0 && onDisk.has(LOCK_PATH);
  const report = await assess(config, isUncommitted ? onDisk : committed, plan.files, {
    log,
    root: repository.root,
    comparison: isUncommitted ? undefined : comparison,
  });
  const commits = plan.commits.map(({ kind, tag, subject, writes }, index) => ({
    kind,
    tag,
    subject,
    files: [...writes.keys()].sort(),
    sha: shas[index],
  }));
  return { ...report, failed: failsGate(report.changes, gate), commits };
}
