import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { findImpact, type Findings, type ImpactInput } from "../impact/index.ts";
import type { Log } from "../log.ts";
import type { Files } from "../plan/plan.ts";
import { renamesBetween } from "../plan/renames.ts";
import type { Change, CrossCheck, Report } from "../report/report.ts";
import { crossCheck } from "../second-opinion/index.ts";
import { openStored, type Stored } from "../store/stored.ts";
import { changedGroups, compare, upToDate, type Comparison, type Version } from "./versions.ts";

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
    context.comparison ?? compare(upToDate(from, config), upToDate(to, config), config);
  const { old, next, changes } = comparison;
  // A quiet run never asks for the projects, and so never makes them.
  const side = ({ code }: Stored, version: Version): ImpactInput["before"] => ({
    files: code,
    get project() {
      return version.project;
    },
  });
  const input = {
    ...context,
    out: outDirectory(config),
    before: side(from, old),
    after: side(to, next),
    changes,
    compile: config.compile,
  };
  return reportOf(config, comparison, findImpact(input, context.log));
}

/** `findings` is still under way, so that the compiler and the second opinion work side by side. */
export async function reportOf(
  config: ApiConfig,
  comparison: Comparison,
  findings?: Promise<Findings>,
): Promise<Report> {
  const [{ added, secondOpinion }, found] = await Promise.all([
    secondOpinionOn(comparison, config),
    findings,
  ]);
  const { changes, old, next } = comparison;
  const isSafe = ({ level }: Change): boolean => level === "safe";
  return {
    version: 1,
    api: config.name,
    changes: [...changes.filter((change) => !isSafe(change)), ...added, ...changes.filter(isSafe)],
    renames: old === next ? [] : renamesBetween(old.project, next.project),
    ...(found ?? { compiled: false, searched: false, impact: [] }),
    ...(secondOpinion && { secondOpinion }),
  };
}

async function secondOpinionOn(
  comparison: Comparison,
  config: ApiConfig,
): Promise<{ added: Change[]; secondOpinion?: CrossCheck }> {
  const groups = config.secondOpinion > 0 ? changedGroups(comparison) : [];
  const added: Change[] = [];
  let secondOpinion: CrossCheck | undefined;
  for (const { from, to, group } of groups) {
    const changes = comparison.changes.filter((change) => change.group === group);
    const { summary, ...result } = await crossCheck(from, to, changes, {
      seconds: config.secondOpinion / groups.length,
      group,
    });
    added.push(...result.added.filter(({ id }) => !config.accept.includes(id)));
    secondOpinion = summary
      ? {
          checked: (secondOpinion?.checked ?? 0) + summary.checked,
          unchecked: [...(secondOpinion?.unchecked ?? []), ...summary.unchecked],
        }
      : secondOpinion;
  }
  return { added, secondOpinion };
}
