import { unique } from "../collections.ts";
import { withoutSecondOpinion } from "./gate.ts";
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
  const { changes, impact, renames, compiled, searched } = report;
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
  const checked = compiled && searched;
  const unchecked = searched
    ? "this repository was not compiled"
    : "no code was checked against them";
  const look = (tone: Level, reason: string) => ({ tone, answer: "Check before merging", reason });
  if (breaking.any && !checked) return look("breaking", `${risks}, and ${unchecked}.`);
  if (warnings.hit) return look("warning", `${warnings.hit}.`);
  if (warnings.any && !checked) return look("warning", `${risks}, and ${unchecked}.`);
  if (renames.length > 0 && !compiled) {
    return look(
      "warning",
      `${count(renames.length, "export")} renamed or moved, and ${unchecked}.`,
    );
  }
  if (risks) {
    const reason = `${risks}, but no use of what changed was found in this repository.`;
    return { tone: "warning", answer: "Probably safe to merge", reason };
  }

  const found = changes.length > 0 ? `${tally("safe").text}, none breaking` : "no API changes";
  return report.notCompiled === undefined
    ? { tone: "safe", answer: "Safe to merge", reason: `${found}.` }
    : {
        tone: "safe",
        answer: "Probably safe to merge",
        reason: `${found}, but this repository was not compiled.`,
      };
}

/** Such as `2 breaking changes, 1 warning and 14 safe changes`. Empty when nothing changed. */
export function totalsOf({ changes }: Report): string {
  const totals = Object.entries(NOUNS).flatMap(([level, noun]) => {
    const total = changes.filter((change) => change.level === level).length;
    return total > 0 ? [count(total, noun)] : [];
  });
  return listed(totals);
}

/** Sentences on what was checked and what was not. */
export function coverageOf(report: Report): string[] {
  if (report.notCompiled !== undefined) {
    return [`Not compiled: ${report.notCompiled.replace(/\.$/, "")}.`];
  }
  if (!report.compiled) return [];
  const fails = report.impact.some(({ kind }) => kind === "error");
  return fails ? [] : ["This repository compiles with no new errors."];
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
