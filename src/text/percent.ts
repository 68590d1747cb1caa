/** Undoes percent-encoding, and takes text that was never encoded, such as `100%`, as it is. */
export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
