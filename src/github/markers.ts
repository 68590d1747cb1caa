// tagsync keeps no state of its own: what a later run must know is in hidden HTML comments.

/** Names one API in a marker. In a monorepo, configs in different folders may use one name. */
export function keyOf(folder: string, api: string): string {
  return [folder, api]
    .filter(Boolean)
    .join("/")
    .replace(/[^\w./-]|(?<=-)-/gu, (character) => `%${Buffer.from(character).toString("hex")}`);
}

export interface CommentMarker {
  readonly key: string;
  /** `changes` is the pull request's report and no more; `check` has a check's findings; or `resolved`. */
  readonly kind: string;
  /** Of what the comment says, leaving out what varies from run to run. */
  readonly digest: string;
}

export function commentMarker({ key, kind, digest }: CommentMarker): string {
  return `<!-- tagsync:comment ${key} ${kind} ${digest} -->`;
}

/** Only at the very start: further down, it is a quotation. */
export function readCommentMarker(body: string): CommentMarker | undefined {
  const [, key, kind, digest] = /^<!-- tagsync:comment (\S+) (\w+) (\w+) -->/.exec(body) ?? [];
  return key && kind && digest ? { key, kind, digest } : undefined;
}

/** tagsync's part of a pull request's description. People may write above and below it. */
export interface Section {
  readonly key: string;
  /** Identifies the API change on offer, or is `WITHDRAWN`. */
  readonly change: string;
  /** Of the title and the text. */
  readonly digest: string;
  readonly text: string;
}

/** Marks a pull request that tagsync closed, which is no one's refusal of its change. */
export const WITHDRAWN = "withdrawn";

const SECTION = /<!-- tagsync:pull (\S+) (\w+) (\w+) -->\s*(.*?)\s*<!-- tagsync:end -->/s;

export function readSection(body: string): Section | undefined {
  const [, key, change, digest, text = ""] = SECTION.exec(body) ?? [];
  return key && change && digest ? { key, change, digest, text } : undefined;
}

export function withSection(body: string, { key, change, digest, text }: Section): string {
  const section = `<!-- tagsync:pull ${key} ${change} ${digest} -->\n\n${text}\n\n<!-- tagsync:end -->`;
  if (SECTION.test(body)) return body.replace(SECTION, () => section);
  return [body, section].filter(Boolean).join("\n\n");
}
