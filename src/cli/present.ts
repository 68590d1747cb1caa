import type { GenerateResult, SyncResult } from "../commands/results.ts";
import {
  renderCheckMarkdown,
  renderCheckText,
  resultOfCheck,
  type Check,
} from "../report/check.ts";
import { renderMarkdown } from "../report/markdown.ts";
import type { Report } from "../report/report.ts";
import { renderText } from "../report/text.ts";
import { count } from "../report/words.ts";
import { code } from "../text/markdown.ts";
import { printableLine } from "../text/terminal.ts";
import { wantsColor } from "./terminal.ts";

export const FORMATS = ["text", "markdown", "json"] as const;
export type Format = (typeof FORMATS)[number];

/** A result in each format. Only the one that is asked for is made. */
export interface Presentation {
  text(): string;
  markdown(): string;
  json(): unknown;
}

const style = { color: wantsColor(process.stdout) };

export function presentReport(report: Report): Presentation {
  return {
    text: () => renderText(report, style),
    markdown: () => renderMarkdown(report),
    json: () => report,
  };
}

export function presentGenerate(result: GenerateResult): Presentation {
  const { out, written, deleted } = result;
  const done = [
    written.length > 0 && `wrote ${count(written.length, "file")}`,
    deleted.length > 0 && `deleted ${count(deleted.length, "file")}`,
  ];
  const text = (): string => `${out}: ${done.filter(Boolean).join(", ") || "up to date"}.`;
  return { text, markdown: text, json: () => result };
}

export function presentSync(result: SyncResult, dryRun: boolean): Presentation {
  const { commits, ...report } = result;
  const title =
    commits.length === 0
      ? "Nothing to commit."
      : `${dryRun ? "Would make" : "Made"} ${count(commits.length, "commit")}:`;
  const lines = commits.map(
    ({ sha, subject }) => `  ${sha ? `${sha.slice(0, 7)} ` : ""}${printableLine(subject)}`,
  );
  const items = commits.map(({ subject }) => `- ${code(subject)}`);
  return {
    text: () => `${[title, ...lines].join("\n")}\n\n${renderText(report, style)}`,
    markdown: () => `${renderMarkdown(report).trimEnd()}\n\n${[title, ...items].join("\n")}`,
    json: () => result,
  };
}

export function presentCheck(check: Check): Presentation {
  return {
    text: () => renderCheckText(check, style),
    markdown: () => renderCheckMarkdown(check),
    json: () => resultOfCheck(check),
  };
}
