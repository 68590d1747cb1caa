import { haveSameEntries } from "../collections.ts";
import type { Project } from "../layout/layout.ts";
import type { Log } from "../log.ts";
import type { Files } from "../plan/plan.ts";
import type { Change, Rename, Report } from "../report/report.ts";

export interface ImpactInput {
  /** The repository's top, absolute. It may be a plain folder without git. */
  readonly root: string;
  /** Absolute. Of what is on disk there, only the user's own files count. */
  readonly out: string;
  readonly before: { readonly files: Files; readonly project: () => Project };
  readonly after: { readonly files: Files; readonly project: () => Project };
  readonly changes: readonly Change[];
  readonly renames: readonly Rename[];
  readonly compile: boolean;
  /** Files that differ from the working tree, by their path in the repository. `null` deletes. */
  readonly edits?: ReadonlyMap<string, string | null>;
}

export type Findings = Pick<Report, "compiled" | "notCompiled" | "searched" | "impact">;

/** The lines of the repository that the changes reach. It writes nothing there. */
export async function findImpact(input: ImpactInput, log: Log): Promise<Findings> {
  const { before, after, changes } = input;
  const isSame = haveSameEntries(before.files, after.files);
  if (isSame && changes.length === 0) return { compiled: false, searched: true, impact: [] };
  // A quiet run is the usual one, and need not read the repository.
  const { analyse } = await import("./analyse.ts");
  return analyse(input, log);
}
