import { checkFindings, checkHeadline, renderCheckMarkdown, type Check } from "../report/check.ts";
import { reportDigest } from "../report/gate.ts";
import { renderMarkdown, type MarkdownOptions } from "../report/markdown.ts";
import type { Report } from "../report/report.ts";
import { digestOf } from "../store/hash.ts";
import { code, link } from "../text/markdown.ts";
import type { CommentText } from "./comments.ts";
import { commentMarker, type CommentMarker } from "./markers.ts";
import type { Pull } from "./pulls.ts";

/** What a check found on a pull request. */
export interface Findings {
  readonly result: Check;
  /** The API changes that the pull request itself makes, if it makes any. */
  readonly own?: Report;
  /** The open pull request that brings the files up to date. */
  readonly syncPull?: Pull;
}

/** GitHub takes 65,536 characters. */
const LIMIT = 60_000;

function comment(marker: CommentMarker, markdown: string): CommentText {
  return { digest: marker.digest, body: `${commentMarker(marker)}\n${markdown}` };
}

/** What a pull request changes in the API. A sync and a check that agree write the same one. */
export function changesComment(key: string, report: Report, links: MarkdownOptions): CommentText {
  const marker = { key, kind: "changes", digest: reportDigest(report) };
  return comment(marker, renderMarkdown(report, { ...links, limit: LIMIT }));
}

export function resolvedComment(key: string): CommentText {
  const marker = { key, kind: "resolved", digest: "0" };
  return comment(marker, `✅ **Resolved:** the generated files of ${code(key)} match the API.`);
}

export function checkComment(key: string, findings: Findings, links: MarkdownOptions): CommentText {
  const { result, own, syncPull } = findings;
  const reports = [result.report, own ?? []].flat().map(reportDigest);
  const said = [checkHeadline(result), ...checkFindings(result), ...result.notes, result.fix];
  const digest = digestOf([...said, ...reports, syncPull?.url ?? ""]);
  const markdown = findingsMarkdown(findings, { ...links, limit: LIMIT });
  return comment({ key, kind: "check", digest }, `${markdown}\n\n<sub>tagsync: ${code(key)}</sub>`);
}

export function findingsMarkdown(
  { result, own, syncPull }: Findings,
  options: MarkdownOptions,
): string {
  const share = { ...options, limit: (options.limit ?? LIMIT) / (own ? 2 : 1) };
  const fix =
    syncPull &&
    `To fix it, merge ${link("the open sync pull request", syncPull.url)} and update this branch, or run ${code(result.fix)} and commit the result.`;
  const verdict = renderCheckMarkdown(result, { ...share, fix }).trimEnd();
  if (!own) return verdict;
  return `${verdict}\n\n## What this pull request changes in the API\n\n${renderMarkdown(own, share)}`;
}
