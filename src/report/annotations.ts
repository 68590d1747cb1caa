import { groupBy, keyBy, uniqueBy } from "../collections.ts";
import { printable } from "../text/terminal.ts";
import { inTurns, outlineOf, placeOf } from "./outline.ts";
import type { Change, Impact, Rename, Report } from "./report.ts";
import { clip, describeRename, smallPrintOf } from "./words.ts";

export interface Annotation {
  readonly level: "error" | "warning" | "notice";
  /** Relative to the repository. */
  readonly file?: string;
  readonly line?: number;
  readonly title: string;
  readonly message: string;
}

/** GitHub shows this many of each level from one step, and cuts a message at `LONGEST`. */
const MOST = 10;
const LONGEST = 4096;

/**
 * Errors: lines that no longer compile. Warnings: lines that a breaking change reaches, then other
 * breaking changes. Notices: lines that only a warning reaches.
 */
export function annotationsOf(report: Report): Annotation[] {
  const { hits, breaking } = outlineOf(report);
  const byId = keyBy(report.changes, ({ id }) => id);
  const byOldName = keyBy(report.renames, ({ from }) => from);
  const lines = inTurns(hits.map(({ errors, uses }) => [...errors, ...uses]));
  const errors = lines.filter(({ kind }) => kind === "error");
  const all = [
    ...uniqueBy([...errors, ...lines], placeOf).map((line) =>
      annotateLine(
        line,
        line.changes.flatMap((id) => byId.get(id) ?? []),
        line.renames?.flatMap((name) => byOldName.get(name) ?? []),
      ),
    ),
    ...inTurns(breaking.map(({ changes }) => changes)).map(annotateChange),
  ];
  const byLevel = groupBy(all, ({ level }) => level);
  return (["error", "warning", "notice"] as const)
    .flatMap((level) => byLevel.get(level)?.slice(0, MOST) ?? [])
    .map((annotation) => ({
      ...annotation,
      message: clip(printable(annotation.message), LONGEST),
    }));
}

function annotateLine(
  { kind, file, line, message }: Impact,
  changes: readonly Change[],
  renames: readonly Rename[] = [],
): Annotation {
  const causes = [...changes.map((change) => change.message), ...renames.map(describeRename)];
  const place = { file, line, message: [message, ...causes].join("\n") };
  if (kind === "error") return { level: "error", title: "No longer compiles", ...place };
  return changes.some(({ level }) => level === "breaking")
    ? { level: "warning", title: "Reached by a breaking API change", ...place }
    : { level: "notice", title: "Reached by an API change that may break it", ...place };
}

function annotateChange(change: Change): Annotation {
  const message = `${change.message}\n${smallPrintOf(change)}`;
  return { level: "warning", title: "Breaking API change", message };
}
