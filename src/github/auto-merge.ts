import type { GitHub } from "./client.ts";
import type { Pull } from "./pulls.ts";

/** `any` is the first of the others that the repository allows. */
export type MergeMethod = "merge" | "rebase" | "squash" | "any";

const ENABLE = `mutation ($pullRequestId: ID!, $mergeMethod: PullRequestMergeMethod!) {
  enablePullRequestAutoMerge(input: { pullRequestId: $pullRequestId, mergeMethod: $mergeMethod }) {
    clientMutationId
  }
}`;

const DISABLE = `mutation ($pullRequestId: ID!) {
  disablePullRequestAutoMerge(input: { pullRequestId: $pullRequestId }) { clientMutationId }
}`;

export async function enableAutoMerge(
  github: GitHub,
  pull: Pull,
  method: MergeMethod,
): Promise<void> {
  const mergeMethod = (method === "any" ? await allowedMethod(github) : method).toUpperCase();
  await github.optional(
    () =>
      github.graphql({ to: "turn auto-merge on", needs: "contents: write" }, ENABLE, {
        pullRequestId: pull.nodeId,
        mergeMethod,
      }),
    `It takes "Allow auto-merge" under Settings > General, and a required check or review on ${pull.base} to wait for.`,
  );
}

/** Throws if it cannot: pushing on regardless could merge a breaking change unseen. */
export async function disableAutoMerge(github: GitHub, pull: Pull): Promise<void> {
  await github.graphql({ to: "turn auto-merge off", needs: "contents: write" }, DISABLE, {
    pullRequestId: pull.nodeId,
  });
}

/** Squashing comes last, because it folds the tags' commits into one. */
async function allowedMethod(github: GitHub): Promise<MergeMethod> {
  const settings = await github
    .call({ to: "read the repository's settings" }, (rest) => rest.repos.get({ ...github.repo }))
    .catch(() => undefined);
  if (settings?.allow_merge_commit !== false) return "merge";
  return settings.allow_rebase_merge ? "rebase" : "squash";
}
