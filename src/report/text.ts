import { printableLine } from "../text/terminal.ts";
import { outlineOf, placeOf, type Hit, type TagGroup } from "./outline.ts";
import type { Change, Level, Report } from "./report.ts";
import { factsOf, secondOpinionOf, verdictOf } from "./verdict.ts";
import { describeRename, smallPrintOf } from "./words.ts";

const ANSI = { breaking: 31, warning: 33, safe: 32, bold: 1, dim: 2 };
type Paint = (style: keyof typeof ANSI, text: string) => string;

/** The whole report for a terminal or a log, with no line break at its end. */
export function renderText(report: Report, { color }: { color: boolean }): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [paint("bold", title), ...indent(lines)] : [];
  const outline = outlineOf(report);
  const grouped = (level: Level) => outline[level].flatMap((group) => groupLines(group, paint));
  const { tone, answer, reason } = verdictOf(report);
  const notes = [...factsOf(report), secondOpinionOf(report)];

  return [
    [`${paint(tone, `${answer}:`)} ${reason}`],
    section(
      "Affects this repository",
      outline.hits.flatMap((hit) => hitLines(hit, paint)),
    ),
    section(
      `${outline.hits.length > 0 ? "Other breaking" : "Breaking"} changes`,
      grouped("breaking"),
    ),
    section("Warnings", grouped("warning")),
    section("Renamed or moved exports", report.renames.map(describeRename).map(printableLine)),
    section("Safe changes", grouped("safe")),
    notes.flatMap((note) => (note ? [printableLine(note)] : [])),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function groupLines({ title, changes }: TagGroup, paint: Paint): string[] {
  const entries = changes.flatMap((change) => changeLines(change, paint));
  return [printableLine(title), ...indent(entries)];
}

function changeLines(change: Change, paint: Paint): string[] {
  const smallPrint = printableLine(smallPrintOf(change));
  return [
    `${paint(change.level, change.level)} ${printableLine(change.message)}`,
    ...indent(smallPrint ? [paint("dim", smallPrint)] : []),
  ];
}

function hitLines({ change, errors, uses }: Hit, paint: Paint): string[] {
  const lines = [...errors, ...uses].map((hit) => {
    const kind = hit.kind === "error" ? paint("breaking", "error") : "use";
    return `${kind} ${printableLine(`${placeOf(hit)} ${hit.message}`)}`;
  });
  const heading = change ? changeLines(change, paint) : ["New errors that no one change explains"];
  return [...heading, ...indent(lines)];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
