import type { ApiConfig } from "../config/options.ts";
import type { CommitKind, PlannedCommit } from "./plan.ts";

export interface Description {
  readonly kind: CommitKind;
  readonly tag?: string;
  /** What happened, in ways from the fullest to the shortest. */
  readonly summaries: readonly [string, ...string[]];
  /** On the wire. */
  readonly breaking?: boolean;
  /** A name can no longer be imported, which breaks a published SDK whatever the wire does. */
  readonly dropsExports?: boolean;
  /** Paragraphs. */
  readonly body: readonly string[];
}

const LONGEST_SUBJECT = 72;
const LONGEST_LIST = 60;

export function commitOf(
  description: Description,
  writes: PlannedCommit["writes"],
  config: ApiConfig,
): PlannedCommit {
  const { kind, tag, summaries, breaking, dropsExports, body } = description;
  const releases =
    config.commitStyle === "release" && (kind === "tag" || kind === "shared" || breaking === true);
  const scope = tag ? `${config.name}/${tag}` : config.name;
  const head = releases
    ? `feat(${scope})${breaking || dropsExports ? "!" : ""}`
    : `chore(${scope})`;
  const subjects = summaries.map(
    (summary) => `${head}: ${summary}${breaking ? " (breaking)" : ""}`,
  );
  const subject =
    subjects.find(({ length }) => length <= LONGEST_SUBJECT) ?? subjects.at(-1) ?? head;
  const trailers = `Tagsync-Kind: ${kind}${tag ? `\nTagsync-Tag: ${tag}` : ""}`;
  const message = `${[subject, ...body.filter(Boolean).map(inert), trailers].join("\n\n")}\n`;
  return { kind, tag, subject, message, writes };
}

/** Nothing if there are no items. */
export function list(title: string, items: readonly string[]): string {
  if (items.length === 0) return "";
  const rest = items.length - LONGEST_LIST;
  const shown = rest > 1 ? [...items.slice(0, LONGEST_LIST), `and ${rest} more`] : items;
  return `${title}:\n${shown.map((item) => `- ${item.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}`).join("\n")}`;
}

/** Names and values from the spec must not mention anyone, close an issue or skip CI. */
function inert(text: string): string {
  return text
    .replace(
      /(?<!\w)@(?=\w)|#(?=\d)|\bGH(?=-\d)|\[(?=(skip|ci|no|actions)\b)|:(?=\/\/\S+\/(issues|pull)\/\d)/gi,
      "$&\u200b",
    )
    .replace(/\*\*\*(?=NO_CI)/g, "$&\u200b");
}
