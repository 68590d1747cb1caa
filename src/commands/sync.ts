import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { commitInCheckout, uncommittedAmong } from "../git/checkout.ts";
import { Repository } from "../git/repository.ts";
import { someOf } from "../report/words.ts";
import { readDisk } from "../store/disk.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { assess } from "./assess.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "./io.ts";
import type { SyncResult } from "./results.ts";
import { planUpdate } from "./update.ts";

/** Makes the commit series on the current branch. */
export async function syncApi(config: ApiConfig, io: Io, dryRun: boolean): Promise<SyncResult> {
  const { log, env } = io;
  const repository = await Repository.open(config.directory, { env });
  const out = repository.pathOf(outDirectory(config));
  const next = await fetchVersion(config, io);
  const head = await repository.resolve("HEAD");
  const onDisk = readDisk(outDirectory(config));
  const committed = await repository.readFiles(head, out, onDisk.values());
  const { plan, comparison } = await planUpdate(config, committed, next, { log, repository });
  // A folder that was moved, or only generated, is what the repository's code is written against.
  const isUncommitted = comparison.old.snapshot().size === 0 && onDisk.has(LOCK_PATH);
  const before = isUncommitted ? { files: onDisk } : { files: committed, comparison };

  const shas = dryRun ? [] : await commitInCheckout(repository, { head, out, committed }, plan);
  const differing = dryRun ? [] : await uncommittedAmong(repository, out, plan);
  if (differing.length > 0)
    log.warn(`Not on disk as committed: ${someOf(differing)}. "tagsync generate" puts that right.`);
  if (comparison.changes.length > 0) log.progress?.("Finding what the changes reach");
  return {
    commits: plan.commits.map(({ kind, tag, subject, writes }, index) => ({
      kind,
      tag,
      subject,
      files: [...writes.keys()].sort(),
      sha: shas[index],
    })),
    report: await assess(config, before.files, plan.files, {
      log,
      root: repository.root,
      comparison: before.comparison,
    }),
  };
}
