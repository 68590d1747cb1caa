import { groupBy, sortBy, uniqueBy } from "../collections.ts";
import { quote } from "../text/quote.ts";
import { LEVELS } from "./gate.ts";
import type { Change, Impact, Level, Report } from "./report.ts";

/** A change and the lines that it reaches. Errors that no change explains come without one. */
export interface Hit {
  readonly change?: Change;
  readonly errors: readonly Impact[];
  /** One a line, and none on a line that has one of `errors`. */
  readonly uses: readonly Impact[];
}

export interface TagGroup {
  /** A sentence fragment, as `Change.message` is. */
  readonly title: string;
  readonly changes: readonly Change[];
}

/** The report in the order that every form tells it. Each change is in one place. */
export interface Outline extends Readonly<Record<Level, readonly TagGroup[]>> {
  readonly hits: readonly Hit[];
}

export function outlineOf({ changes, impact }: Report): Outline {
  const links = impact.flatMap((line) => line.changes.map((id) => ({ id, line })));
  const linksById = groupBy(links, ({ id }) => id);
  const ids = new Set(changes.map(({ id }) => id));
  const unexplained = impact.filter((line) => !line.changes.some((id) => ids.has(id)));
  const hits = changes.flatMap((change) => {
    const lines = linksById.get(change.id)?.map(({ line }) => line);
    return lines ? [hitOf(lines, change)] : [];
  });
  if (unexplained.length > 0) hits.push(hitOf(unexplained));

  const others = changes.filter(({ id }) => !linksById.has(id));
  const at = (level: Level) => byTag(others.filter((change) => change.level === level));
  return {
    hits: hits.sort((a, b) => rankOf(a) - rankOf(b)),
    breaking: at("breaking"),
    warning: at("warning"),
    safe: at("safe"),
  };
}

export function placeOf({ file, line }: Impact): string {
  return `${file}:${line}`;
}

function hitOf(lines: readonly Impact[], change?: Change): Hit {
  const errors = lines.filter(({ kind }) => kind === "error");
  const uses = uniqueBy([...errors, ...lines], placeOf).filter(({ kind }) => kind === "use");
  return { change, errors, uses };
}

/** What fails to compile comes first, since it is sure to need work. */
function rankOf({ change, errors }: Hit): number {
  const level = change ? LEVELS.indexOf(change.level) : LEVELS.length;
  return errors.length > 0 ? level : LEVELS.length + 1 + level;
}

function byTag(changes: readonly Change[]): TagGroup[] {
  const groups = groupBy(changes, ({ tags: [tag, other], group }) => {
    if (tag === undefined) return "No tag";
    if (other !== undefined) return "Several tags";
    return quote(group ? `${group}/${tag}` : tag);
  });
  return sortBy(groups, ([title]) => title).map(([title, changes]) => ({ title, changes }));
}

/** The first of each list, then the second of each, so that a cut leaves some of every list. */
export function inTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const turns: T[][] = [];
  for (const list of lists) list.forEach((item, turn) => (turns[turn] ??= []).push(item));
  return turns.flat();
}
