import { BOT } from "../git/branch.ts";
import type { GitHub } from "./client.ts";
import { readCommentMarker, type CommentMarker } from "./markers.ts";

/** A comment of tagsync's. */
export interface Comment extends CommentMarker {
  readonly id: number;
  /** Whether someone has minimised it. */
  readonly hidden: boolean;
}

/** Where one API's comment lives. */
export interface Thread {
  readonly pull: number;
  readonly key: string;
  /** Who else may have written it: the sync and the check can run with different tokens. */
  readonly syncAuthor?: string;
}

export interface CommentText {
  readonly digest: string;
  readonly body: string;
}

interface RawComment {
  id: number;
  body?: string;
  user: { login: string } | null;
  minimized?: unknown;
}

const needs = "pull-requests: write";

/** Oldest first. Anyone can paste a marker, so the author must be tagsync too. */
export async function commentsIn(github: GitHub, thread: Thread): Promise<Comment[]> {
  const all = await github.list<RawComment>(
    { to: `read the comments on #${thread.pull}`, needs },
    "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
    { issue_number: thread.pull },
  );
  const ours: Comment[] = [];
  for (const { id, body = "", user, minimized } of all) {
    const marker = readCommentMarker(body);
    if (marker?.key !== thread.key || !user) continue;
    if ([BOT.name, thread.syncAuthor].includes(user.login) || (await github.isSelf(user.login))) {
      ours.push({ ...marker, id, hidden: Boolean(minimized) });
    }
  }
  return ours;
}

/** Leaves one comment that says `text`, and edits nothing if the digest is the same. */
export async function keepComment(
  github: GitHub,
  thread: Thread,
  existing: readonly Comment[],
  { digest, body }: CommentText,
): Promise<void> {
  const purpose = { to: `comment on #${thread.pull}`, needs } as const;
  const [shown, ...doubles] = existing.filter(({ hidden }) => !hidden);
  // Two runs at once can each post one. Both would keep the older.
  for (const { id } of doubles) {
    await github.optional(() =>
      github.call({ to: "delete a second comment", needs }, (rest) =>
        rest.issues.deleteComment({ ...github.repo, comment_id: id }),
      ),
    );
  }
  if ((shown ?? existing.at(-1))?.digest === digest) return;
  if (shown) {
    await github.call(purpose, (rest) =>
      rest.issues.updateComment({ ...github.repo, comment_id: shown.id, body }),
    );
  } else {
    // News in a hidden comment would go unread.
    await github.create<unknown>(
      purpose,
      () => github.rest.issues.createComment({ ...github.repo, issue_number: thread.pull, body }),
      async () => (await commentsIn(github, thread)).find(({ hidden }) => !hidden),
    );
  }
}
