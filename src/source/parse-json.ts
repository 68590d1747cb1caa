import { messageOf, TagsyncError } from "../errors.ts";
import type { Json } from "../json.ts";
import { lineAt } from "./decode.ts";
import { parseInPieces } from "./json-pieces.ts";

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

/** JSON in UTF-8, which may have comments and trailing commas as editors allow in it. */
export function parseJson(bytes: Buffer, where: string): Parsed {
  const strict = parseStrictly(bytes, where);
  if (strict) return strict;
  const plain = blankOut(blankOut(bytes.toString(), COMMENT), TRAILING_COMMA);
  const lenient = parseStrictly(Buffer.from(plain), where);
  if (lenient) return lenient;
  throw syntaxError(plain, where);
}

function parseStrictly(bytes: Buffer, where: string): Parsed | undefined {
  try {
    const { value, keys } = parseInPieces(bytes, where);
    return {
      value,
      repeatedKeys: (kept) => (kept === keys ? [] : findRepeatedKeys(bytes.toString())),
    };
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function findRepeatedKeys(text: string): RepeatedKey[] {
  const repeated: RepeatedKey[] = [];
  const open: Set<string>[] = [];
  const tokens = new RegExp(String.raw`(${STRING})(\s*:)?|[{}]`, "g");
  for (const { 0: token, 1: name = "", 2: colon, index: offset } of text.matchAll(tokens)) {
    if (token === "{") open.push(new Set());
    if (token === "}") open.pop();
    if (!colon) continue;
    const key = JSON.parse(name) as string;
    if (open.at(-1)?.has(key)) repeated.push({ key, offset });
    open.at(-1)?.add(key);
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
function syntaxError(text: string, where: string): TagsyncError {
  const message = complaintAbout(text);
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

/** Only for the whole text does V8 give a position that the user can find. */
function complaintAbout(text: string): string {
  try {
    JSON.parse(text);
    return "";
  } catch (error) {
    return messageOf(error);
  }
}
