import { messageOf, TagsyncError } from "../errors.ts";
import type { Json } from "../json.ts";
import { lineAt } from "./decode.ts";
import { LIMITS, overLimit } from "./limits.ts";

export interface RepeatedKey {
  readonly key: string;
  readonly offset: number;
}

export interface Parsed {
  readonly value: Json;
  /** Given how many keys the value has in all, finds those that the text states twice. */
  readonly repeatedKeys: (kept: number) => RepeatedKey[];
}

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const TRAILING_COMMA = String.raw`,(?=\s*[}\]])`;
const MISSING_VALUE = String.raw`(?:[:,]|\[(?!\s*\]))\s*(?![\s"{[\d-]|true|false|null)`;

/** JSON, which may have comments and trailing commas as editors allow in it. */
export function parseJson(text: string, where: string): Parsed {
  try {
    return parseStrictly(text, where);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const plain = blankOut(blankOut(text, COMMENT), TRAILING_COMMA);
  try {
    return parseStrictly(plain, where);
  } catch (error) {
    throw error instanceof SyntaxError ? syntaxError(plain, where, messageOf(error)) : error;
  }
}

function parseStrictly(text: string, where: string): Parsed {
  const written = countKeys(text, where);
  return {
    value: JSON.parse(text) as Json,
    repeatedKeys: (kept) => (kept === written ? [] : findRepeatedKeys(text)),
  };
}

/** Checks the limits on the way, before `JSON.parse` has filled the memory. */
function countKeys(text: string, where: string): number {
  let keys = 0;
  let depth = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === 0x22 /* " */) at = endOfString(text, at);
    else if (code === 0x3a /* : */) keys++;
    else if (code === 0x2c /* , */) values++;
    else if (code === 0x7d /* } */ || code === 0x5d /* ] */) depth--;
    else if (code === 0x7b /* { */ || code === 0x5b /* [ */) {
      values++;
      if (++depth > LIMITS.depth) throw overLimit("depth", `${where}, line ${lineAt(text, at)},`);
    }
  }
  if (values > LIMITS.values) throw overLimit("values", where);
  return keys;
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === 0x5c) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

function findRepeatedKeys(text: string): RepeatedKey[] {
  const repeated: RepeatedKey[] = [];
  const open: Set<string>[] = [];
  let offset = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "{") open.push(new Set());
    else if (text[at] === "}") open.pop();
    else if (text[at] === '"') at = endOfString(text, (offset = at));
    else if (text[at] === ":") {
      const key = JSON.parse(text.slice(offset, at)) as string;
      if (open.at(-1)?.has(key)) repeated.push({ key, offset });
      open.at(-1)?.add(key);
    }
  }
  return repeated;
}

/** Replaces the pattern with spaces outside of strings, so that offsets stay as they are. */
function blankOut(text: string, pattern: string): string {
  let result = "";
  let done = 0;
  for (const { index, 0: found } of outsideStrings(text, pattern)) {
    result += text.slice(done, index) + found.replace(/./g, " ");
    done = index + found.length;
  }
  return result + text.slice(done);
}

function* outsideStrings(text: string, pattern: string): Generator<RegExpExecArray> {
  for (const match of text.matchAll(new RegExp(`${STRING}|${pattern}`, "g"))) {
    if (!match[0].startsWith('"')) yield match;
  }
}

/** V8 gives a position for every fault but a stray token, where it quotes the text instead. */
function syntaxError(text: string, where: string, message: string): TagsyncError {
  const [, reason = "Unexpected character", position] =
    /^([^"]*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  const end = text.trimEnd().length;
  let offset = Number(position ?? end);
  if (message.startsWith("Unexpected token")) {
    const [stray] = outsideStrings(text, MISSING_VALUE);
    offset = stray ? stray.index + stray[0].length : 0;
  }
  const column = offset - text.lastIndexOf("\n", offset - 1);
  return new TagsyncError(
    offset >= end
      ? `${where}, line ${lineAt(text, end)}: the JSON ends too early, so it is cut off. Save or fetch it again.`
      : `${where}, line ${lineAt(text, offset)}, column ${column}: invalid JSON. ${reason}. Correct the text there.`,
  );
}
