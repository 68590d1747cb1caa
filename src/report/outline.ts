import { groupBy, mapValues, sortBy, uniqueBy } from "../collections.ts";
import { quote } from "../text/quote.ts";
import { LEVELS } from "./gate.ts";
import type { Change, Impact, Level, Rename, Report } from "./report.ts";

/** A change or a rename, and the lines that it reaches. The remaining errors come with neither. */
export interface Hit {
  readonly change?: Change;
  readonly rename?: Rename;
  readonly errors: readonly Impact[];
  /** One a line, and none on a line that has one of `errors`. */
  readonly uses: readonly Impact[];
}

export interface TagGroup {
  /** A sentence fragment, as `Change.message` is. */
  readonly title: string;
  readonly changes: readonly Change[];
}

/** The report in the order that every form tells it. Each change and rename is in one place. */
export interface Outline extends Readonly<Record<Level, readonly TagGroup[]>> {
  readonly hits: readonly Hit[];
  /** Those that break no line. */
  readonly renames: readonly Rename[];
}

export function outlineOf({ changes, renames, impact }: Report): Outline {
  const byChange = linesBy(impact, (line) => line.changes);
  const byRename = linesBy(impact, (line) => line.renames ?? []);
  const explained = [
    ...changes.flatMap((change) => hitOf(byChange.get(change.id), { change })),
    ...renames.flatMap((rename) => hitOf(byRename.get(rename.from), { rename })),
  ];
  const placed = new Set(explained.flatMap(({ errors }) => errors));
  const remaining = impact.filter((line) => line.kind === "error" && !placed.has(line));

  const others = changes.filter(({ id }) => !byChange.has(id));
  const at = (level: Level): TagGroup[] => byTag(others.filter((each) => each.level === level));
  return {
    hits: [...explained, ...hitOf(remaining)].sort((a, b) => rankOf(a) - rankOf(b)),
    renames: renames.filter(({ from }) => !byRename.has(from)),
    breaking: at("breaking"),
    warning: at("warning"),
    safe: at("safe"),
  };
}

export function placeOf({ file, line }: Impact): string {
  return `${file}:${line}`;
}

function linesBy(
  impact: readonly Impact[],
  causesOf: (line: Impact) => readonly string[],
): Map<string, Impact[]> {
  const links = impact.flatMap((line) => causesOf(line).map((cause) => ({ cause, line })));
  const byCause = groupBy(links, ({ cause }) => cause);
  return mapValues(byCause, (same) => same.map(({ line }) => line));
}

/** None where there are no lines. */
function hitOf(lines: readonly Impact[] = [], cause?: Pick<Hit, "change" | "rename">): Hit[] {
  const errors = lines.filter(({ kind }) => kind === "error");
  const uses = uniqueBy([...errors, ...lines], placeOf).filter(({ kind }) => kind === "use");
  return lines.length > 0 ? [{ ...cause, errors, uses }] : [];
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
