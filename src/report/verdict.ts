import { unique } from "../collections.ts";
import { LEVELS, withoutSecondOpinion } from "./gate.ts";
import { SECOND_OPINION, type Evidence, type Level, type Report, type Verdict } from "./report.ts";
import { count, listed, someOf } from "./words.ts";

/** A verdict and its grounds. It holds no text but ours. */
export interface Judgement {
  readonly verdict: Verdict;
  /** The level whose colour it has. */
  readonly tone: Level;
  readonly reason: string;
}

export const ANSWERS: Record<Verdict, string> = {
  "do-not-merge": "Do not merge yet",
  "check-before-merging": "Check before merging",
  "probably-safe-to-merge": "Probably safe to merge",
  "safe-to-merge": "Safe to merge",
};

const NOUNS: Record<Level, string> = {
  breaking: "breaking change",
  warning: "warning",
  safe: "safe change",
};

/** The worst verdict that the evidence gives grounds for. */
export function judge(whole: Evidence): Judgement {
  const evidence = withoutSecondOpinion(whole);
  return reasonToStop(evidence) ?? reasonToCheck(evidence) ?? reasonToMerge(evidence);
}

function reasonToStop(evidence: Evidence): Judgement | undefined {
  const reason = [reachOf(evidence, "breaking"), errorsIn(evidence)].filter(Boolean).join("; ");
  return reason ? { verdict: "do-not-merge", tone: "breaking", reason: `${reason}.` } : undefined;
}

function reasonToCheck(evidence: Evidence): Judgement | undefined {
  const verdict = "check-before-merging";
  const gap = gapIn(evidence);
  const risks = listed(totalsOf(evidence, ["breaking", "warning"]));
  if (gap && evidence.changes.some(({ level }) => level === "breaking")) {
    return { verdict, tone: "breaking", reason: `${risks}, and ${gap}.` };
  }
  const reach = reachOf(evidence, "warning");
  if (reach) return { verdict, tone: "warning", reason: `${reach}.` };
  const doubt = risks || renamesIn(evidence);
  return gap && doubt ? { verdict, tone: "warning", reason: `${doubt}, and ${gap}.` } : undefined;
}

function reasonToMerge(evidence: Evidence): Judgement {
  const verdict = "probably-safe-to-merge";
  const risks = listed(totalsOf(evidence, ["breaking", "warning"]));
  if (risks) {
    const reason = `${risks}, but no use of what changed was found in this repository.`;
    return { verdict, tone: "warning", reason };
  }
  const harmless = [...totalsOf(evidence, ["safe"]), renamesIn(evidence)].filter(Boolean);
  const found = listed(harmless) || "no API changes";
  return evidence.notCompiled === undefined
    ? { verdict: "safe-to-merge", tone: "safe", reason: `${found}.` }
    : { verdict, tone: "safe", reason: `${found}, but ${gapIn(evidence)}.` };
}

/** Such as `2 warnings`, for each of the levels that has a change. */
function totalsOf({ changes }: Evidence, levels: readonly Level[]): string[] {
  return levels.flatMap((level) => {
    const total = changes.filter((change) => change.level === level).length;
    return total > 0 ? [count(total, NOUNS[level])] : [];
  });
}

/** Like the two below, empty when there is nothing to count. */
function reachOf({ changes, impact }: Evidence, level: Level): string {
  const ids = new Set(impact.flatMap((line) => line.changes));
  const hits = changes.filter((change) => change.level === level && ids.has(change.id)).length;
  if (hits === 0) return "";
  return `${count(hits, NOUNS[level])} ${hits === 1 ? "reaches" : "reach"} this repository`;
}

function errorsIn({ impact }: Evidence): string {
  const files = impact.filter(({ kind }) => kind === "error").map(({ file }) => file);
  if (files.length === 0) return "";
  return `${count(files.length, "new compiler error")} in ${count(unique(files).length, "file")}`;
}

function renamesIn({ renames }: Evidence): string {
  return renames.length > 0 ? `${count(renames.length, "export")} renamed or moved` : "";
}

/** What keeps "nothing was found" from meaning "nothing is affected". */
function gapIn({ searched, compiled, notCompiled }: Evidence): string | undefined {
  if (!searched) return "no calling code was checked";
  if (!compiled) return "this repository was not compiled";
  return notCompiled === undefined ? undefined : "part of this repository was not compiled";
}

/** The totals, where the verdict cannot give them, and how the compiler fared. */
export function factsOf(report: Report): string[] {
  const { impact, compiled, notCompiled } = report;
  const totals = totalsOf(report, LEVELS);
  const isClean = compiled && !impact.some(({ kind }) => kind === "error");
  return [
    (totals.length > 1 || (totals.length > 0 && impact.length > 0)) && `In all: ${listed(totals)}.`,
    isClean && "The compiler finds no new errors.",
    notCompiled !== undefined && `Not compiled: ${notCompiled.replace(/\.$/, "")}.`,
  ].filter((fact) => fact !== false);
}

/** What openapi-diff added, and what it did not get to. */
export function secondOpinionOf({ secondOpinion, changes }: Report): string | undefined {
  if (!secondOpinion) return undefined;
  const { checked, unchecked } = secondOpinion;
  const added = changes.filter(({ rule }) => rule === SECOND_OPINION).length;
  const bodies = count(checked, "changed body", "changed bodies");
  const outcome = added > 0 ? count(added, "warning") : "nothing";
  const rest = unchecked.length > 0 ? ` Not cross-checked: ${someOf(unchecked)}.` : "";
  return `openapi-diff cross-checked ${bodies} and added ${outcome}.${rest}`;
}
