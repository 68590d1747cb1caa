const LONGEST = 120;

/**
 * Spec text as a code span on one line. Its content has no backtick, and no control or invisible
 * character, so a message can be split on backticks into our words and the spec's.
 */
export function quote(text: string): string {
  const plain = text
    .replaceAll("`", "'")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu, " ")
    .trim();
  const characters = [...plain];
  const shown =
    characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join("")}…` : plain;
  return `\`${shown || '""'}\``;
}
