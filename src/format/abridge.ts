import type { Options } from "prettier";

// Most of the generated text is comments and members such as `id?: number;`, which Prettier can
// only indent. A run of them is shown to it as one short member, and put back where that lands.

const COMMENT = /^(\/\*\*| \*)/;
const PLAIN_MEMBER = /^(?:[a-z_$][\w$]*|[1-9]\d\d)\??: [\w$]+(?:\[\])*( \| null)?;$/i;
const LEADING_COMMENT = /^\/\*\*[^]*?\*\/\n/;
const PLAIN_ALIAS = /^export type [\w$]+ = ([\w$.]+(\[\])*|Record<string, [\w$]+>);$/;
const STAND_IN = /^([ \t]*)_(\d+): _(;?)$/gm;

/** Room for indentation. A union can be broken, so it is left out only while it surely fits. */
const MARGIN = 24;

export interface Abridged {
  readonly text: string;
  /** The whole block from the formatted `text`; nothing if Prettier did more than was foreseen. */
  readonly restore: (formatted: string) => string | undefined;
}

/** The formatted block, if it is an alias that fits on its line, as half of all blocks are. */
export function withoutPrettier(
  block: string,
  { printWidth = 80, semi = true }: Options,
): string | undefined {
  const line = block.replace(LEADING_COMMENT, "");
  if (line.length > printWidth || !PLAIN_ALIAS.test(line)) return undefined;
  return semi ? block : block.slice(0, -1);
}

export function abridge(block: string, options: Options): Abridged {
  if (options.objectWrap === "collapse" || block.includes(": _;")) return unabridged(block);
  const { printWidth = 80, tabWidth = 2 } = options;
  const head = LEADING_COMMENT.exec(block)?.[0] ?? "";
  const runs: string[][] = [];
  const kept: string[] = [];
  let run: string[] = [];
  for (const line of block.slice(head.length).split("\n")) {
    const member = PLAIN_MEMBER.exec(line);
    if (member ? !member[1] || line.length + MARGIN <= printWidth : COMMENT.test(line)) {
      run.push(line);
      continue;
    }
    // Only a member proves that this is a type, where the stand-in is allowed.
    if (run.some((each) => !COMMENT.test(each))) kept.push(`_${runs.push(run) - 1}: _;`, line);
    else kept.push(...run, line);
    run = [];
  }

  function restore(formatted: string): string | undefined {
    let restored = 0;
    const text = formatted.replace(STAND_IN, (_, indent: string, index: string, end: string) => {
      if (indent.replaceAll("\t", " ".repeat(tabWidth)).length <= MARGIN) restored++;
      const lines = runs[Number(index)] ?? [];
      return lines
        .map((line) => indent + (COMMENT.test(line) ? line : line.slice(0, -1) + end))
        .join("\n");
    });
    return restored === runs.length ? head + text : undefined;
  }

  return { text: [...kept, ...run].join("\n"), restore };
}

export function unabridged(text: string): Abridged {
  return { text, restore: (formatted) => formatted };
}
