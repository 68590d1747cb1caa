import { isUtf8 } from "node:buffer";
import { TagsyncError } from "../errors.ts";
import { quote } from "../text/quote.ts";

/** The first four bytes of each wide encoding: its byte-order mark, or ASCII padded with zeros. */
const WIDE = [
  ["utf-32le", /^(fffe|..00)0000/],
  ["utf-32be", /^0000(feff|00..)/],
  ["utf-16le", /^(fffe|..00..00)/],
  ["utf-16be", /^(feff|00..00..)/],
] as const;

const MARK = "efbbbf";

/** Servlet containers declare Latin-1 by default, whatever the application wrote. */
const CARELESS = /^(utf-?8|iso-?8859-1|latin-?1|(us-)?ascii|windows-1252)$/i;

/** UTF-8 with no byte-order mark, from the encoding that the bytes or their sender declare. It never guesses. */
export function toUtf8(bytes: Uint8Array, where: string, charset = "utf-8"): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("hex", 0, 4);
  const marked = head.startsWith(MARK) ? "utf-8" : WIDE.find(([, re]) => re.test(head))?.[0];
  const encoding = marked ?? charset;
  let utf8 =
    CARELESS.test(encoding) && isUtf8(buffer)
      ? buffer
      : Buffer.from(strictly(buffer, where, encoding));
  while (utf8.toString("hex", 0, 3) === MARK) utf8 = utf8.subarray(3);
  return utf8;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function strictly(buffer: Buffer, where: string, encoding: string): string {
  const wide = encoding.startsWith("utf-32");
  const text = wide ? fromUtf32(buffer, encoding) : leniently(buffer, where, encoding);
  const fault = text.indexOf("\uFFFD");
  if (fault < 0 || wide || isValid(buffer, encoding)) return text;
  throw new TagsyncError(
    `${where}, line ${lineAt(text, fault)}: the text is not valid ${encoding.toUpperCase()}. ` +
      "It is in a legacy code page, binary or cut off. Save it as UTF-8, or have the server declare its charset.",
  );
}

function leniently(buffer: Buffer, where: string, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses the euro and the quotes.
    return decoder.decode(buffer, { stream: true }) + decoder.decode();
  } catch {
    throw new TagsyncError(
      `${where} declares the unknown charset ${quote(encoding)}. Have the server send UTF-8.`,
    );
  }
}

function isValid(buffer: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(buffer);
    return true;
  } catch {
    return false;
  }
}

function fromUtf32(buffer: Buffer, encoding: string): string {
  const utf16 = Buffer.alloc(buffer.length);
  let size = 0;
  for (let at = 0; at + 4 <= buffer.length; at += 4) {
    const code = encoding.endsWith("le") ? buffer.readUInt32LE(at) : buffer.readUInt32BE(at);
    // Neither JSON nor YAML allows a zero, so the parser names the line of a bad character.
    size += utf16.write(String.fromCodePoint(code > 0x10ffff ? 0 : code), size, "utf16le");
  }
  return utf16.toString("utf16le", 0, size);
}
