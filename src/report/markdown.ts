import { lazy } from "../lazy.ts";
import { prose } from "../text/markdown.ts";
import { changeEntry, hitEntry, ICONS, renameEntry, type HitOptions } from "./markdown-entries.ts";
import { inTurns, outlineOf, type Outline } from "./outline.ts";
import type { Level, Report } from "./report.ts";
import { ANSWERS, factsOf, judge, secondOpinionOf } from "./verdict.ts";
import { count, figure } from "./words.ts";

export interface MarkdownOptions {
  /** In bytes of UTF-8, which is never less than GitHub's count of characters. */
  readonly limit?: number;
  readonly linkTo?: HitOptions["linkTo"];
  /** A Markdown sentence that says where the full report is. Shown if anything is left out. */
  readonly fullReport?: string;
}

/** GitHub takes 65,536 characters. This leaves room for what goes round the report. */
const COMMENT_LIMIT = 60_000;

/** Renders one list item. Of a huge report, most are never asked for. */
type Entry = () => string;

interface Section {
  readonly title: string;
  readonly folded: boolean;
  readonly groups: readonly { readonly title?: string; readonly entries: readonly Entry[] }[];
}

/** The comment and the job summary. To fit, it drops whole entries, the least important first. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { limit = COMMENT_LIMIT, linkTo } = options;
  const { fullReport = "`--format json` gives the full report." } = options;
  const outline = outlineOf(report);
  const head = headOf(report);
  const secondOpinion = secondOpinionOf(report);
  const foot = secondOpinion ? [`<sub>${prose(secondOpinion)}</sub>`] : [];
  const fits = (text: string): boolean => Buffer.byteLength(text) <= limit;

  const whole = sectionsOf(outline, { linkTo, brief: false });
  const full = [...head, ...whole.flatMap((each) => blocksOf(each, () => true)), ...foot];
  if (fits(full.join("\n\n"))) return full.join("\n\n");

  const sections = sectionsOf(outline, { linkTo, brief: true });
  const ranked = sections.flatMap(({ groups }) => inTurns(groups.map(({ entries }) => entries)));
  const shortened = (size: number): string => {
    const kept = new Set(ranked.slice(0, size));
    const dropped = ranked.length - size;
    const what = dropped > 0 ? `, leaving out ${count(dropped, "entry", "entries")}` : "";
    const body = sections.flatMap((each) => blocksOf(each, (entry) => kept.has(entry)));
    return [...head, `Shortened to fit${what}. ${fullReport}`, ...body, ...foot].join("\n\n");
  };
  const text = shortened(largest(ranked.length, (size) => fits(shortened(size))));
  return fits(text) ? text : head[0];
}

function headOf(report: Report): [answer: string, ...facts: string[]] {
  const { verdict, tone, reason } = judge(report);
  const answer = `${ICONS[tone]} **${ANSWERS[verdict]}:** ${reason}`;
  const facts = factsOf(report);
  return facts.length > 0 ? [answer, prose(facts.join(" "))] : [answer];
}

function sectionsOf(outline: Outline, options: HitOptions): Section[] {
  const byTag = (level: Level): Section["groups"] =>
    outline[level].map(({ title, changes }) => ({
      title,
      entries: changes.map((change) => lazy(() => changeEntry(change))),
    }));
  const hits = outline.hits.map((hit, at, all) => lazy(() => hitEntry(hit, all[at - 1], options)));
  const renames = outline.renames.map((rename) => lazy(() => renameEntry(rename)));
  const breaking = hits.length > 0 ? "Other breaking changes" : "Breaking changes";
  return [
    { title: "Affects this repository", folded: false, groups: [{ entries: hits }] },
    { title: breaking, folded: false, groups: byTag("breaking") },
    { title: "Warnings", folded: true, groups: byTag("warning") },
    { title: "Renamed or moved exports", folded: true, groups: [{ entries: renames }] },
    { title: "Safe changes", folded: true, groups: byTag("safe") },
  ];
}

function blocksOf({ title, folded, groups }: Section, keeps: (entry: Entry) => boolean): string[] {
  const all = groups.flatMap(({ entries }) => entries);
  const shown = all.filter(keeps).length;
  if (shown === 0) return [];
  const size = shown < all.length ? `${figure(shown)} of ${figure(all.length)}` : figure(shown);
  const blocks = groups.flatMap((group) => {
    const items = group.entries.filter(keeps).map((entry) => entry());
    if (items.length === 0) return [];
    const dropped = group.entries.length - items.length;
    if (dropped > 0) items.push(`- and ${figure(dropped)} more`);
    return [...(group.title ? [`#### ${prose(group.title)}`] : []), items.join("\n")];
  });
  return folded
    ? [`<details><summary>${title} (${size})</summary>`, ...blocks, "</details>"]
    : [`### ${title} (${size})`, ...blocks];
}

/** The largest number up to `most` that passes, by bisection; else 0. */
function largest(most: number, passes: (size: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
