export function parseUrl(text: string, base?: URL | string): URL | undefined {
  return URL.canParse(text, base) ? new URL(text, base) : undefined;
}

export function isWeb(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

/** A path with each segment percent-encoded. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeText).join("/");
}

/** `encodeURIComponent` throws on half a surrogate pair, which the round trip replaces. */
export function encodeText(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}
