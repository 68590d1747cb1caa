import type { Options } from "../config/options.ts";
import { worstLevel } from "../report/gate.ts";
import type { Report } from "../report/report.ts";
import { clip, count, listed } from "../report/words.ts";
import { digestOf } from "../store/hash.ts";
import { code, prose } from "../text/markdown.ts";
import { readSection, WITHDRAWN, withSection } from "./markers.ts";
import type { PullText } from "./pulls.ts";

/** What a sync pull request says of itself. The report is in its comment. */
export interface Description {
  readonly key: string;
  readonly change: string;
  readonly report: Report;
  /** The file stems of the tags that change. */
  readonly tags: readonly string[];
  /** Relative to the repository. */
  readonly out: string;
  readonly commitStyle: Options["commitStyle"];
  readonly isFirst: boolean;
  /** The subjects of tagsync's commits, oldest first. */
  readonly subjects: readonly string[];
  /** The backend's commit, as a dispatch named it. */
  readonly cause?: string;
  /** Sentences on the state of the branch. */
  readonly notes: readonly string[];
}

const MOST_TAGS = 3;
const MOST_COMMITS = 100;
const CAUSE = "Backend commit:";

/** The title and the body, and whether they say anything that the present `body` does not. */
export function describePull(
  description: Description,
  body: string,
): { text: PullText; isNews: boolean } {
  const { key, change, notes, out, isFirst } = description;
  const title = titleOf(description);
  const blocks = [
    isFirst
      ? `Adds a typed client for the API, generated into ${code(out)}.`
      : `Brings the generated client in ${code(out)} up to date with the API. The comment below says what changed, and whether it reaches this repository.`,
    ...notes.map((note) => `> [!NOTE]\n> ${prose(note)}`),
    commitList(description),
    "<sub>Fix call sites on this branch: tagsync never rewrites your commits. Close the pull request to decline this change; it comes back only if the API changes again.</sub>",
  ];
  const digest = digestOf([title, ...blocks]);
  const old = readSection(body);
  const sameChange = old?.change === change;
  // Scheduled runs know of no cause, and later dispatches did not bring this change about.
  const known = sameChange ? old.text.split(/\r?\n/).find((it) => it.startsWith(CAUSE)) : undefined;
  const cause = known ?? (description.cause && `${CAUSE} ${code(clip(description.cause, 200))}`);
  const text = blocks
    .toSpliced(1, 0, cause ?? "")
    .filter(Boolean)
    .join("\n\n");
  return {
    text: { title, body: withSection(body, { key, change, digest, text }) },
    isNews: !sameChange || old.digest !== digest,
  };
}

/** The body of a pull request that tagsync closes. */
export function withdrawnBody(key: string, base: string, body: string): string {
  const text = `Closed, because ${code(base)} matches the API without it.`;
  return withSection(body, { key, change: WITHDRAWN, digest: WITHDRAWN, text });
}

/** A squash makes this a commit's subject, so it has no text from the spec but file stems. */
function titleOf({ report, tags, commitStyle, isFirst }: Description): string {
  const breaking = worstLevel(report) === "breaking";
  const renames = report.renames.length > 0;
  const releases =
    commitStyle === "release" && (isFirst || renames || worstLevel(report) !== undefined);
  const prefix = releases
    ? `feat(${report.api})${breaking || renames ? "!" : ""}`
    : `chore(${report.api})`;
  if (isFirst) return `${prefix}: add the API client`;
  const what =
    (tags.length <= MOST_TAGS ? listed(tags) : count(tags.length, "tag")) || "the API client";
  return `${prefix}: update ${what}${breaking ? " (breaking)" : ""}`;
}

function commitList({ subjects }: Description): string {
  const items = subjects.slice(0, MOST_COMMITS).map((subject) => `- ${code(clip(subject, 200))}`);
  if (subjects.length > MOST_COMMITS) items.push(`- and ${subjects.length - MOST_COMMITS} more`);
  const heading = `${count(subjects.length, "commit")}, best read one at a time`;
  return `<details><summary>${heading}</summary>\n\n${items.join("\n")}\n\n</details>`;
}
