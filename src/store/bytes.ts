// A snapshot can be megabytes long, and one run hashes it, commits it, reads it and writes it.
// Turning it into bytes or back costs more than any of those, so large texts are kept both ways.

const LARGE = 50_000;
const MOST_KEPT = 64_000_000;

const kept = new Map<string, Buffer>();
let keptSize = 0;

/** The text in UTF-8. The result is shared, and must not be changed. */
export function bytesOf(text: string): Buffer {
  let bytes = kept.get(text);
  if (!bytes) keep(text, (bytes = Buffer.from(text)));
  return bytes;
}

export function textIn(bytes: Buffer): string {
  for (const [text, known] of kept) if (known.equals(bytes)) return text;
  const text = bytes.toString();
  keep(text, bytes);
  return text;
}

function keep(text: string, bytes: Buffer): void {
  if (bytes.length < LARGE) return;
  if (keptSize > MOST_KEPT) {
    kept.clear();
    keptSize = 0;
  }
  kept.set(text, bytes);
  keptSize += bytes.length;
}
