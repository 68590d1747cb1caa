import { printableLine } from "../text/terminal.ts";
import { outlineOf, placeOf, type Hit, type TagGroup } from "./outline.ts";
import type { Change, Impact, Level, Report } from "./report.ts";
import { ANSWERS, factsOf, judge, secondOpinionOf } from "./verdict.ts";
import { describeRename, OTHER_ERRORS, smallPrintOf } from "./words.ts";

const ANSI = { breaking: 31, warning: 33, safe: 32, bold: 1, dim: 2 };
type Paint = (style: keyof typeof ANSI, text: string) => string;

/** The whole report for a terminal or a log, with no line break at its end. */
export function renderText(report: Report, { color }: { color: boolean }): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [paint("bold", title), ...indent(lines)] : [];
  const outline = outlineOf(report);
  const grouped = (level: Level): string[] =>
    outline[level].flatMap((group) => groupLines(group, paint));
  const { verdict, tone, reason } = judge(report);
  const notes = [...factsOf(report), secondOpinionOf(report)];

  return [
    [`${paint(tone, `${ANSWERS[verdict]}:`)} ${reason}`],
    section(
      "Affects this repository",
      outline.hits.flatMap((hit) => hitLines(hit, paint)),
    ),
    section(
      `${outline.hits.length > 0 ? "Other breaking" : "Breaking"} changes`,
      grouped("breaking"),
    ),
    section("Warnings", grouped("warning")),
    section("Renamed or moved exports", outline.renames.map(describeRename).map(printableLine)),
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

function hitLines(hit: Hit, paint: Paint): string[] {
  const describe = (line: Impact): string => printableLine(`${placeOf(line)} ${line.message}`);
  const errors = hit.errors.map((line) => `${paint("breaking", "error")} ${describe(line)}`);
  return [...headingOf(hit, paint), ...indent([...errors, ...hit.uses.map(describe)])];
}

function headingOf({ change, rename }: Hit, paint: Paint): string[] {
  if (change) return changeLines(change, paint);
  return [rename ? printableLine(describeRename(rename)) : OTHER_ERRORS];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
