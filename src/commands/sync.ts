import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { commitInCheckout } from "../git/checkout.ts";
import { Repository } from "../git/repository.ts";
import { assess } from "./assess.ts";
import { fetchSnapshot } from "./fetch.ts";
import type { Io } from "./io.ts";
import type { SyncResult } from "./results.ts";
import { planUpdate } from "./update.ts";

/** Makes the commit series on the current branch. */
export async function syncApi(config: ApiConfig, io: Io, dryRun: boolean): Promise<SyncResult> {
  const { log, env } = io;
  const repository = await Repository.open(config.directory, { env });
  const out = repository.pathOf(outDirectory(config));
  const snapshot = await fetchSnapshot(config, io);
  const head = await repository.resolve("HEAD");
  const committed = await repository.readFiles(head, out);

  const { plan, comparison } = await planUpdate(config, committed, snapshot, { log, repository });
  const shas = dryRun ? [] : await commitInCheckout(repository, { head, out, committed }, plan);
  if (comparison.changes.length > 0) log.progress?.("Finding what the changes reach");
  return {
    commits: plan.commits.map(({ kind, tag, subject, writes }, index) => ({
      kind,
      tag,
      subject,
      files: [...writes.keys()].sort(),
      sha: shas[index],
    })),
    report: await assess(config, committed, plan.files, { log, root: repository.root, comparison }),
  };
}
