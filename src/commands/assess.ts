import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { compareOperations } from "../diff/operations.ts";
import { findImpact, type Findings } from "../impact/index.ts";
import type { Log } from "../log.ts";
import type { Files } from "../plan/plan.ts";
import { renamesBetween } from "../plan/renames.ts";
import type { Change, Evidence, Rename, Report, SecondOpinion } from "../report/report.ts";
import { judge } from "../report/verdict.ts";
import { crossCheck } from "../second-opinion/index.ts";
import { openStored } from "../store/stored.ts";
import { compareStored, type Comparison } from "./comparison.ts";
import { storedVersion } from "./versions.ts";

export interface AssessContext {
  readonly log: Log;
  /** The top of the repository whose code is searched and compiled. */
  readonly root: string;
  /** Its files that differ from the working tree. `null` deletes. */
  readonly edits?: ReadonlyMap<string, string | null>;
  /** Spares reading the two snapshots again, where the caller has compared them. */
  readonly comparison?: Comparison;
}

/** The report on going from one state of the generated folder to another. */
export async function assess(
  config: ApiConfig,
  before: Files,
  after: Files,
  context: AssessContext,
): Promise<Report> {
  const [from, to] = [openStored(before), openStored(after)];
  const comparison =
    context.comparison ??
    compareStored(storedVersion(from, config), storedVersion(to, config), config);
  const { old, next, changes } = comparison;
  const input = {
    ...context,
    out: outDirectory(config),
    before: { files: from.code, project: old.project },
    after: { files: to.code, project: next.project },
    changes,
    compile: config.compile,
  };
  return reportOf(config, comparison, (renames) => findImpact({ ...input, renames }, context.log));
}

/** `search` finds the impact on a repository, if there is one, while the second opinion is at work. */
export async function reportOf(
  config: ApiConfig,
  comparison: Comparison,
  search?: (renames: readonly Rename[]) => Promise<Findings>,
): Promise<Report> {
  const { changes, old, next } = comparison;
  const renames = old === next ? [] : renamesBetween(old.project(), next.project());
  const [findings, { added, secondOpinion }] = await Promise.all([
    search?.(renames),
    secondOpinionOn(comparison, config),
  ]);
  const isSafe = ({ level }: Change): boolean => level === "safe";
  const evidence: Evidence = {
    changes: [...changes.filter((change) => !isSafe(change)), ...added, ...changes.filter(isSafe)],
    renames,
    ...(findings ?? { compiled: false, searched: false, impact: [] }),
    ...(secondOpinion && { secondOpinion }),
  };
  return { version: 1, api: config.name, verdict: judge(evidence).verdict, ...evidence };
}

/** The groups that differ share the time equally. */
async function secondOpinionOn(
  comparison: Comparison,
  { secondOpinion: seconds, accept }: ApiConfig,
): Promise<{ added: Change[]; secondOpinion?: SecondOpinion }> {
  const groups = comparison.groups.filter(({ from, to }) => compareOperations(from, to).length > 0);
  const added: Change[] = [];
  const summaries: SecondOpinion[] = [];
  for (const { from, to, group } of groups) {
    const changes = comparison.changes.filter((change) => change.group === group);
    const result = await crossCheck(from, to, changes, { seconds: seconds / groups.length, group });
    added.push(...result.added.filter(({ id }) => !accept.includes(id)));
    if (result.summary) summaries.push(result.summary);
  }
  if (summaries.length === 0) return { added };
  const checked = summaries.reduce((sum, each) => sum + each.checked, 0);
  return {
    added,
    secondOpinion: { checked, unchecked: summaries.flatMap((each) => each.unchecked) },
  };
}
