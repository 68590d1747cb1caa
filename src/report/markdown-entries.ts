import { code, link, prose } from "../text/markdown.ts";
import { placeOf, type Hit } from "./outline.ts";
import type { Change, Impact, Level } from "./report.ts";
import { clip, count, smallPrintOf } from "./words.ts";

export const ICONS: Record<Level, string> = { breaking: "❌", warning: "⚠️", safe: "✅" };

const LABELS: Record<Level, string> = {
  breaking: "❌ **Breaking:**",
  warning: "⚠️ **Warning:**",
  safe: "❌ **Breaks the build:**",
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
  return smallPrint ? `${entry}<br><sup>${prose(smallPrint)}</sup>` : entry;
}

/** `previous` is the entry above. One call is often reached by many changes, and is listed once. */
export function hitEntry(hit: Hit, previous: Hit | undefined, options: HitOptions): string {
  const { change, errors, uses } = hit;
  const { linkTo, brief } = options;
  const place = (line: Impact) => {
    const label = code(placeOf(line));
    return linkTo ? link(label, linkTo(line.file, line.line)) : label;
  };
  const items = (lines: readonly Impact[]) => {
    const failing = lines
      .filter(({ kind }) => kind === "error")
      .map((line) => `${place(line)} fails: ${code(clip(line.message, LONGEST_ERROR))}`);
    const used = lines.filter(({ kind }) => kind === "use").map(place);
    return used.length > 0 ? [...failing, `Used at ${used.join(", ")}`] : failing;
  };

  const isRepeat = uses.length > 1 && placesOf(uses) === placesOf(previous?.uses ?? []);
  const lines = isRepeat ? errors : [...errors, ...uses];
  const rest = lines.slice(LINES_IN_VIEW);
  const more = count(rest.length, "more line");
  const entry = [
    change
      ? changeEntry(change, `${LABELS[change.level]} `)
      : `- ${ICONS.breaking} **New errors** that no one change explains`,
    ...nested(items(lines.slice(0, LINES_IN_VIEW))),
    ...nested(rest.length > 0 && brief ? [`and ${more}`] : []),
    ...nested(isRepeat ? [`Used at the same ${count(uses.length, "line")} as above`] : []),
  ].join("\n");
  if (rest.length === 0 || brief) return entry;
  const folded = nested(items(rest)).join("\n");
  return `${entry}\n\n  <details><summary>${more}</summary>\n\n${folded}\n\n  </details>\n`;
}

function placesOf(lines: readonly Impact[]): string {
  return lines.map(placeOf).join("\n");
}

function nested(items: readonly string[]): string[] {
  return items.map((item) => `  - ${item}`);
}
