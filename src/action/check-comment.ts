import type { GitHub } from "../github/client.ts";
import {
  changesComment,
  checkComment,
  resolvedComment,
  type Findings,
} from "../github/comment-text.ts";
import { commentsIn, keepComment } from "../github/comments.ts";
import { GitHubError } from "../github/failure.ts";
import type { PullEvent } from "./event.ts";
import type { Job, Target } from "./job.ts";
import { linksOf } from "./links.ts";

/** Keeps the one comment on a pull request in line with what the check found. */
export async function commentOnCheck(
  job: Job,
  github: GitHub,
  { key, branch }: Target,
  pull: PullEvent,
  findings: Findings,
): Promise<void> {
  const { result, own } = findings;
  const isSyncPull = pull.branch === branch && !pull.fromFork;
  const thread = { pull: pull.number, key, syncAuthor: isSyncPull ? pull.author : undefined };
  const post = async (): Promise<void> => {
    const existing = await commentsIn(github, thread);
    const kind = existing.at(-1)?.kind;
    // On its own pull request, the sync's report stays unless this one is known to be as good.
    if (!result.stale && isSyncPull && kind === "changes" && !own?.compiled) return;
    // With the backend out of reach, there is no telling whether an earlier finding is resolved.
    const isOpen = result.stale || (result.against === "snapshot" && kind === "check");
    if (!isOpen && !own && !kind) return;
    const links = linksOf(job);
    const text = isOpen
      ? checkComment(key, findings, links)
      : own
        ? changesComment(key, own, links)
        : resolvedComment(key);
    await keepComment(github, thread, existing, text);
  };
  // No setting gives a fork the right to comment, and with no news, none is missed.
  if (pull.withoutSecrets || !(result.stale || own)) {
    await post().catch((error: unknown) => {
      if (!(error instanceof GitHubError)) throw error;
      job.log.info(`No comment was written: ${error.failure.message}.`);
    });
  } else {
    await github.optional(post, "The findings are in the job summary and the annotations.");
  }
}
