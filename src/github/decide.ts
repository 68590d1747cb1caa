import type { Branch } from "../git/branch.ts";
import { worstLevel } from "../report/gate.ts";
import type { Report } from "../report/report.ts";
import { readSection, WITHDRAWN } from "./markers.ts";
import type { Pull } from "./pulls.ts";

export interface Situation {
  /** Whether the base is behind the backend. */
  readonly stale: boolean;
  /** Identifies what a pull request would offer. */
  readonly change: string;
  readonly branch?: Branch;
  /** Whether the branch offers that already. */
  readonly branchIsCurrent: boolean;
  /** Every pull request that the branch has had. */
  readonly pulls: readonly Pull[];
}

export type Decision =
  | { readonly to: "rest" }
  | { readonly to: "propose"; readonly pull?: Pull }
  | { readonly to: "withdraw"; readonly pull: Pull }
  | { readonly to: "respect"; readonly pull: Pull };

/** What to do about the pull request. It rests on nothing that an earlier run had to finish. */
export function decide(situation: Situation): Decision {
  const { stale, branch, pulls } = situation;
  const open = pulls.find(({ state }) => state === "open");
  if (open) return { to: stale || branch?.hasPeople ? "propose" : "withdraw", pull: open };
  if (!stale) return { to: "rest" };
  const refusal = pulls.find((pull) => declines(pull, situation));
  return refusal ? { to: "respect", pull: refusal } : { to: "propose" };
}

function declines(pull: Pull, { change, branch, branchIsCurrent }: Situation): boolean {
  const offered = readSection(pull.body)?.change;
  if (pull.state !== "closed" || offered === WITHDRAWN) return false;
  // A description can be overwritten, or lag behind its branch.
  return offered === change || (branchIsCurrent && pull.head === branch?.tip);
}

/** Why a person must look before this is merged; nothing if there is no such reason. */
export function autoMergeObstacle(report: Report): string | undefined {
  const level = worstLevel(report);
  if (level === "breaking") return "there is a breaking change";
  if (level === "warning") return "there is a warning";
  if (report.impact.some(({ kind }) => kind === "error")) return "there are new compiler errors";
  const isKnown = report.compiled && report.notCompiled === undefined;
  return isKnown ? undefined : "this repository is not known to compile";
}
