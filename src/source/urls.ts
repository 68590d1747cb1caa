export function parseUrl(text: string, base?: URL | string): URL | undefined {
  return URL.canParse(text, base) ? new URL(text, base) : undefined;
}

export function isWeb(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

/** Undoes percent-encoding, and takes text that was never encoded, such as `100%`, as it is. */
export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A path with each segment percent-encoded. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeText).join("/");
}

/** `encodeURIComponent` throws on half a surrogate pair, which the round trip replaces. */
export function encodeText(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}
