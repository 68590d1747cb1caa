import { quote } from "../text/quote.ts";
import type { Change, Rename } from "./report.ts";

/** The heading of the errors that neither a change nor a rename explains. */
export const OTHER_ERRORS = "Other new compiler errors";

/** `1 file`, `1,200 files`. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${figure(number)} ${number === 1 ? noun : plural}`;
}

export function figure(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}

/** The first few, quoted, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const shown = names.slice(0, 3).map(quote);
  const rest = names.length - shown.length;
  return listed(rest > 0 ? [...shown, `${figure(rest)} more`] : shown);
}

/** What a change's message does not say: the operations, and the id by which to accept it. */
export function smallPrintOf({ id, level, message, operations }: Change): string {
  const isSaid = operations.every((operation) => message.includes(quote(operation)));
  const facts = [isSaid ? "" : someOf(operations), level === "safe" ? "" : `id ${quote(id)}`];
  return facts.filter(Boolean).join(" · ");
}

export function describeRename({ from, to, moved }: Rename): string {
  const renamed = from === to ? "" : `is now ${quote(to)}`;
  const left = moved ? `moved from ${quote(moved.from)} to ${quote(moved.to)}` : "";
  return `${quote(from)} ${listed([renamed, left].filter(Boolean))}.`;
}

/** At most `longest` UTF-16 units, with no character cut in two. */
export function clip(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…`;
}
