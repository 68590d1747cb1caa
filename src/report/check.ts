import type { CheckResult } from "../commands/results.ts";
import { code, escapeText, prose } from "../text/markdown.ts";
import { quote } from "../text/quote.ts";
import { printableLine } from "../text/terminal.ts";
import { renderMarkdown, type MarkdownOptions } from "./markdown.ts";
import type { Report } from "./report.ts";
import { renderText } from "./text.ts";
import { figure } from "./words.ts";

/** What a check found, with the report on the update that is due. */
export interface Check extends Omit<CheckResult, keyof Report> {
  readonly report: Report;
}

const MOST_NAMES = 20;

export function resultOfCheck({ report, ...findings }: Check): CheckResult {
  return { ...report, ...findings };
}

/** The verdict, as one sentence. */
export function checkHeadline({ failed, stale, against }: Check): string {
  if (failed) return "The generated files are stale.";
  if (stale) return "The generated files are stale, which does not fail this check.";
  return `The generated files are up to date${against === "snapshot" ? " with the snapshot" : ""}.`;
}

/** What is wrong, a sentence each, with names quoted. */
export function checkFindings({ tags, edited, missing, report }: Check): string[] {
  const names = (list: readonly string[]): string => {
    const rest = list.length - MOST_NAMES;
    return (
      list.slice(0, MOST_NAMES).map(quote).join(", ") +
      (rest > 0 ? ` and ${figure(rest)} more` : "")
    );
  };
  return [
    tags.length > 0
      ? `Behind the API: ${names(tags)}.`
      : report.changes.length > 0 && "The API has changed.",
    edited.length > 0 && `Edited by hand, or made with another config: ${names(edited)}.`,
    missing.length > 0 && `Missing: ${names(missing)}.`,
  ].filter((finding) => finding !== false);
}

function hasReport({ report }: Check): boolean {
  return report.changes.length > 0 || report.renames.length > 0;
}

export function renderCheckText(result: Check, options: { color: boolean }): string {
  const lines = [
    checkHeadline(result),
    ...checkFindings(result),
    ...result.notes.map((note) => `Warning: ${note}`),
    ...(result.stale ? [`To fix it, run: ${result.fix}`] : []),
  ];
  const verdict = `${lines.map(printableLine).join("\n")}\n`;
  return hasReport(result) ? `${verdict}\n${renderText(result.report, options)}` : verdict;
}

export interface CheckMarkdownOptions extends MarkdownOptions {
  /** Markdown that says how to fix it, in place of the command. */
  readonly fix?: string;
}

export function renderCheckMarkdown(result: Check, options: CheckMarkdownOptions = {}): string {
  const items = [...checkFindings(result).map(prose), ...result.notes.map(escapeText)];
  const verdict = [
    `**${checkHeadline(result)}**`,
    items.map((item) => `- ${item}`).join("\n"),
    result.stale
      ? (options.fix ?? `To fix it, run ${code(result.fix)} and commit the result.`)
      : "",
  ]
    .filter(Boolean)
    .join("\n\n");
  if (!hasReport(result)) return `${verdict}\n`;
  const head = `${verdict}\n\nWhat the update brings:\n\n`;
  return (
    head +
    renderMarkdown(result.report, {
      ...options,
      limit: options.limit && options.limit - head.length,
    })
  );
}
