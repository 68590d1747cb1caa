import { createHash } from "node:crypto";

/** Line ends are the checkout's business, not a change. */
export function withLineFeeds(text: string): string {
  return text.includes("\r\n") ? text.replaceAll("\r\n", "\n") : text;
}

export function sameText(a: string | undefined, b: string | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && withLineFeeds(a) === withLineFeeds(b));
}

/** A snapshot can be megabytes long, and is asked about several times. */
let largest = { text: "", hash: "" };

/** The id that git gives this text, so that a damaged file can be found again in the history. */
export function hashOf(text: string): string {
  if (text !== "" && text === largest.text) return largest.hash;
  const bytes = Buffer.from(withLineFeeds(text));
  const hash = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  if (text.length > largest.text.length) largest = { text, hash };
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
