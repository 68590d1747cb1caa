import { promisify } from "node:util";
import zlib from "node:zlib";
import { messageOf, TagsyncError } from "../errors.ts";
import { LIMITS, overLimit } from "./limits.ts";

/** The content of a file or a response. */
export interface Resource {
  /** What its relative refs start from. */
  readonly url: URL;
  /** How messages name it. */
  readonly where: string;
  readonly bytes: Uint8Array;
  readonly charset?: string;
}

export async function collect(stream: AsyncIterable<Buffer>, where: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw overLimit("bytes", where);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Undoes a `Content-Encoding`. Gzip is known by its first bytes, so `.gz` files work too. */
export async function decompress(bytes: Buffer, where: string, encoding = ""): Promise<Buffer> {
  const method = decompressorOf(bytes, encoding.toLowerCase());
  if (!method) return bytes;
  try {
    return await promisify(method)(bytes, { maxOutputLength: LIMITS.bytes, chunkSize: 1 << 18 });
  } catch (error) {
    if (error instanceof RangeError) throw overLimit("bytes", where);
    throw new TagsyncError(
      `${where} cannot be decompressed (${messageOf(error)}). It is damaged or cut off: fetch it again.`,
    );
  }
}

function decompressorOf(bytes: Buffer, encoding: string): typeof zlib.gunzip | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return zlib.gunzip;
  if (encoding === "br") return zlib.brotliDecompress;
  if (encoding !== "deflate") return undefined;
  // Some servers leave out zlib's header, whose first four bits are 8.
  return (bytes[0] ?? 0) % 16 === 8 ? zlib.inflate : zlib.inflateRaw;
}
