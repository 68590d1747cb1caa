import { createHash } from "node:crypto";
import { bytesOf } from "./bytes.ts";

/** Line ends are the checkout's business, not a change. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

export function sameText(a: string | undefined, b: string | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && withLineFeeds(a) === withLineFeeds(b));
}

const hashes = new WeakMap<Buffer, string>();

/** The id that git gives this text, so that a damaged file can be found again in the history. */
export function hashOf(text: string): string {
  const bytes = bytesOf(withLineFeeds(text));
  let hash = hashes.get(bytes);
  hash ??= createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  hashes.set(bytes, hash);
  return hash;
}

export function isIntact(
  entry: { readonly hash: string } | undefined,
  text: string | undefined,
): boolean {
  return entry !== undefined && text !== undefined && entry.hash === hashOf(text);
}

export function digestOf(parts: Iterable<string>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}
