import { code, link, prose } from "../text/markdown.ts";
import { placeOf, type Hit } from "./outline.ts";
import type { Change, Impact, Level, Rename } from "./report.ts";
import { clip, count, describeRename, OTHER_ERRORS, smallPrintOf } from "./words.ts";

export const ICONS: Record<Level, string> = { breaking: "❌", warning: "⚠️", safe: "✅" };

const BREAKS_BUILD = "❌ **Breaks the build:**";
const LABELS: Record<Level, string> = {
  breaking: "❌ **Breaking:**",
  warning: "⚠️ **Warning:**",
  safe: BREAKS_BUILD,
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

export function renameEntry(rename: Rename, label = ""): string {
  return `- ${label}${prose(describeRename(rename))}`;
}

/** `previous` is the entry above. One call is often reached by many changes, and is listed once. */
export function hitEntry(hit: Hit, previous: Hit | undefined, options: HitOptions): string {
  const { errors, uses } = hit;
  const { linkTo, brief } = options;
  const place = (line: Impact): string => {
    const label = code(placeOf(line));
    return linkTo ? link(label, linkTo(line.file, line.line)) : label;
  };
  const items = (lines: readonly Impact[]): string[] => {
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
    headingOf(hit),
    ...nested(items(lines.slice(0, LINES_IN_VIEW))),
    ...nested(rest.length > 0 && brief ? [`and ${more}`] : []),
    ...nested(isRepeat ? [`Used at the same ${count(uses.length, "line")} as above`] : []),
  ].join("\n");
  if (rest.length === 0 || brief) return entry;
  const folded = nested(items(rest)).join("\n");
  return `${entry}\n\n  <details><summary>${more}</summary>\n\n${folded}\n\n  </details>\n`;
}

function headingOf({ change, rename }: Hit): string {
  if (change) return changeEntry(change, `${LABELS[change.level]} `);
  if (rename) return renameEntry(rename, `${BREAKS_BUILD} `);
  return `- ${ICONS.breaking} **${OTHER_ERRORS}**`;
}

function placesOf(lines: readonly Impact[]): string {
  return lines.map(placeOf).join("\n");
}

function nested(items: readonly string[]): string[] {
  return items.map((item) => `  - ${item}`);
}
