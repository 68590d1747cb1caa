/** Control characters but for tab and line feed, and those that reorder or break a line unseen. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/**
 * Text that a terminal and an Actions log will only show. The runner obeys `::` at the start of a
 * line, after any white space, and `##[` anywhere.
 */
export function printable(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/^([^\S\n]*)::/gm, "$1\\::")
    .replaceAll("##[", "##\\[");
}

/** The same on one line, for text that must not pass for a line of ours. */
export function printableLine(text: string): string {
  return printable(text.replace(/[\t\r\n]+ */g, " "));
}
