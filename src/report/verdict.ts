import { unique } from "../collections.ts";
import { LEVELS, withoutSecondOpinion } from "./gate.ts";
import { SECOND_OPINION, type Level, type Report } from "./report.ts";
import { count, listed, someOf } from "./words.ts";

/** The answer to "can I merge this?". It holds no text but ours. */
export interface Verdict {
  /** The level whose colour it has. */
  readonly tone: Level;
  readonly answer: string;
  readonly reason: string;
}

const NOUNS: Record<Level, string> = {
  breaking: "breaking change",
  warning: "warning",
  safe: "safe change",
};

export function verdictOf(whole: Report): Verdict {
  const report = withoutSecondOpinion(whole);
  const { changes, impact, renames } = report;
  const hitIds = new Set(impact.flatMap((hit) => hit.changes));
  const tally = (level: Level) => {
    const all = changes.filter((change) => change.level === level);
    const hits = all.filter(({ id }) => hitIds.has(id)).length;
    const reach = `${count(hits, NOUNS[level])} ${hits === 1 ? "reaches" : "reach"} this repository`;
    return { any: all.length > 0, text: count(all.length, NOUNS[level]), hit: hits > 0 && reach };
  };
  const breaking = tally("breaking");
  const warnings = tally("warning");
  const errors = impact.filter(({ kind }) => kind === "error");

  if (errors.length > 0 || breaking.hit) {
    const files = count(unique(errors.map(({ file }) => file)).length, "file");
    const broken = errors.length > 0 && `${count(errors.length, "new compiler error")} in ${files}`;
    const reason = [breaking.hit, broken].filter(Boolean).join("; ");
    return { tone: "breaking", answer: "Do not merge yet", reason: `${reason}.` };
  }

  const risks = listed([breaking, warnings].filter(({ any }) => any).map(({ text }) => text));
  const gap = gapIn(report);
  const look = (tone: Level, reason: string) => ({ tone, answer: "Check before merging", reason });
  if (breaking.any && gap) return look("breaking", `${risks}, and ${gap}.`);
  if (warnings.hit) return look("warning", `${warnings.hit}.`);
  if (warnings.any && gap) return look("warning", `${risks}, and ${gap}.`);
  if (renames.length > 0 && gap) {
    return look("warning", `${count(renames.length, "export")} renamed or moved, and ${gap}.`);
  }

  const answer = "Probably safe to merge";
  if (risks) {
    const reason = `${risks}, but no use of what changed was found in this repository.`;
    return { tone: "warning", answer, reason };
  }
  const found = changes.length > 0 ? tally("safe").text : "no API changes";
  return report.notCompiled === undefined
    ? { tone: "safe", answer: "Safe to merge", reason: `${found}.` }
    : { tone: "safe", answer, reason: `${found}, but ${gap}.` };
}

/** What keeps "nothing was found" from meaning "nothing is affected". */
function gapIn({ searched, compiled, notCompiled }: Report): string | undefined {
  if (!searched) return "no calling code was checked";
  if (!compiled) return "this repository was not compiled";
  return notCompiled === undefined ? undefined : "part of this repository was not compiled";
}

/** The totals, where the verdict cannot give them, and how the compiler fared. */
export function factsOf({ changes, impact, compiled, notCompiled }: Report): string[] {
  const totals = LEVELS.flatMap((level) => {
    const total = changes.filter((change) => change.level === level).length;
    return total > 0 ? [count(total, NOUNS[level])] : [];
  });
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
