import { code, link, prose } from "../text/markdown.ts";
import { placeOf, type Hit } from "./outline.ts";
import type { Change, Impact, Level } from "./report.ts";
import { clip, count, smallPrintOf } from "./words.ts";

export const ICONS: Record<Level, string> = { breaking: "❌", warning: "⚠️", safe: "✅" };

const LABELS: Record<Level, string> = {
  breaking: "❌ **Breaking:**",
  warning: "⚠️ **Warning:**",
  safe: "🔧 **Types only:**",
};

const LINES_IN_VIEW = 5;
const LONGEST_ERROR = 300;
const LONGEST_MESSAGE = 1000;

export interface HitOptions {
  readonly linkTo?: (file: string, line: number) => string;
  /** Whether the lines beyond the first few are only counted. Otherwise they are folded. */
  readonly brief: boolean;
}

export function changeEntry(change: Change, label = ""): string {
  const entry = `- ${label}${prose(clip(change.message, LONGEST_MESSAGE))}`;
  const smallPrint = smallPrintOf(change);
  return smallPrint ? `${entry}<br><sub>${prose(smallPrint)}</sub>` : entry;
}

export function hitEntry({ change, errors, uses }: Hit, { linkTo, brief }: HitOptions): string {
  const item = (hit: Impact) => {
    const label = code(placeOf(hit));
    const place = linkTo ? link(label, linkTo(hit.file, hit.line)) : label;
    return hit.kind === "error"
      ? `  - ${place} no longer compiles: ${code(clip(hit.message, LONGEST_ERROR))}`
      : `  - ${place} ${prose(clip(hit.message, LONGEST_ERROR))}`;
  };
  const lines = [...errors, ...uses];
  const entry = [
    change
      ? changeEntry(change, `${LABELS[change.level]} `)
      : `- ${ICONS.breaking} **New errors** that no one change explains`,
    ...lines.slice(0, LINES_IN_VIEW).map(item),
  ].join("\n");

  const rest = lines.slice(LINES_IN_VIEW);
  if (rest.length === 0) return entry;
  const more = count(rest.length, "more line");
  if (brief) return `${entry}\n  - and ${more}`;
  return `${entry}\n\n  <details><summary>${more}</summary>\n\n${rest.map(item).join("\n")}\n\n  </details>\n`;
}
