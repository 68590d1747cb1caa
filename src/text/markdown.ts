import { printableLine } from "./terminal.ts";

/** Splits a sequence that GitHub would act on, and shows as nothing. */
const BREAK = "\u200b";

/** What GitHub makes a mention, a reference, an emoji or a link of, even after a backslash. */
const LINKED = /@|#(?=\d)|GH-(?=\d)|:(?=\S)|www(?=\.)/gi;

/** Any text as a code span on one line, in which nothing mentions, links or opens an HTML comment. */
export function code(text: string): string {
  // With no two backticks in a row, two are always fence enough, and too few to open a block.
  const content = printableLine(text)
    .replace(/<(?=!--)|--(?=>)|`(?=`)/g, `$&${BREAK}`)
    .trim();
  return content.includes("`") ? `\`\` ${content} \`\`` : `\`${content || " "}\``;
}

/** Any text as plain words within a line. */
export function escapeText(text: string): string {
  return printableLine(text)
    .replace(LINKED, `$&${BREAK}`)
    .replace(/[\\`*_~[\]<>&|$!#]/g, "\\$&");
}

/** One of our sentences, which has others' text between single backticks. See `quote`. */
export function prose(sentence: string): string {
  return sentence
    .split(/`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : escapeText(part)))
    .join("");
}

/** `label` is Markdown already. */
export function link(label: string, url: string): string {
  const target = url.replace(/[^!-~]|[()<>\\`"|]/gu, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return `[${label}](${target})`;
}
