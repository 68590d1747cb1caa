import { posix } from "node:path";
import type { PlannedCommit } from "../plan/plan.ts";
import type { GitHub } from "./client.ts";

const purpose = { to: "make a signed commit", needs: "contents: write" } as const;

/** Text up to this size goes inside its tree, which saves a request for each file. */
const INLINE = 200_000;

/**
 * Makes the series on GitHub, on no branch yet, and gives its last commit. GitHub signs a commit
 * that an app makes without naming an author. With a person's token it does not: then, nothing.
 */
export async function createSignedCommits(
  github: GitHub,
  start: { commit: string; tree: string },
  out: string,
  series: readonly PlannedCommit[],
): Promise<string | undefined> {
  let { commit, tree } = start;
  // Each of these calls only adds an object that nothing refers to, so repeating one is harmless.
  for (const { message, writes } of series) {
    const entries: Awaited<ReturnType<typeof entryOf>>[] = [];
    for (const [path, text] of writes) {
      entries.push(await entryOf(github, posix.join(out, path), text));
    }
    ({ sha: tree } = await github.call(purpose, (rest) =>
      rest.git.createTree({ ...github.repo, base_tree: tree, tree: entries }),
    ));
    const made = await github.call(purpose, (rest) =>
      rest.git.createCommit({ ...github.repo, message, tree, parents: [commit] }),
    );
    if (made.verification?.verified === false) return undefined;
    commit = made.sha;
  }
  return commit;
}

async function entryOf(github: GitHub, path: string, content: string | null) {
  const file = { path, mode: "100644", type: "blob" } as const;
  if (content === null) return { ...file, sha: null };
  if (content.length <= INLINE) return { ...file, content };
  const blob = await github.call(purpose, (rest) =>
    rest.git.createBlob({ ...github.repo, content, encoding: "utf-8" }),
  );
  return { ...file, sha: blob.sha };
}

/** Without `force`, GitHub refuses to move a branch in a way that would drop a commit. */
export async function moveBranch(
  github: GitHub,
  branch: string,
  { exists, sha, force }: { exists: boolean; sha: string; force: boolean },
): Promise<void> {
  await github.call({ to: `move ${branch}`, needs: "contents: write" }, (rest) =>
    exists
      ? rest.git.updateRef({ ...github.repo, ref: `heads/${branch}`, sha, force })
      : rest.git.createRef({ ...github.repo, ref: `refs/heads/${branch}`, sha }),
  );
}
