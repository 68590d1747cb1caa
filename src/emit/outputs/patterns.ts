import { RegExpParser, type AST } from "@eslint-community/regexpp";
import { stringLiteral } from "../syntax.ts";

export interface Pattern {
  readonly regExp: RegExp;
  readonly tree: AST.Pattern;
  readonly code: string;
}

/** Other dialects' anchors, classes and quotes, which JavaScript would take for plain letters. */
const FOREIGN = /(?<!\\)(\\\\)*\\[AZzQhRpP]|\[:[a-z]+:\]/;

const known = new Map<string, Pattern | undefined>();

/** A spec's pattern as JavaScript reads it; undefined if it cannot. */
export function patternOf(source: string): Pattern | undefined {
  if (!known.has(source)) {
    known.set(source, parse(source, "u") ?? (FOREIGN.test(source) ? undefined : parse(source, "")));
  }
  return known.get(source);
}

function parse(source: string, flags: "u" | ""): Pattern | undefined {
  try {
    // One edition of the language, so that the output is the same on every version of Node.
    const parser = new RegExpParser({ ecmaVersion: 2023 });
    return {
      tree: parser.parsePattern(source, 0, source.length, { unicode: flags === "u" }),
      regExp: new RegExp(source, flags),
      code: `new RegExp(${stringLiteral(source)}${flags && `, "${flags}"`})`,
    };
  } catch {
    return undefined;
  }
}
