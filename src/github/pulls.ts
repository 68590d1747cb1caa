import type { GitHub } from "./client.ts";
import { refusedWith } from "./failure.ts";

export interface Pull {
  readonly number: number;
  /** What GraphQL knows it by. */
  readonly nodeId: string;
  readonly url: string;
  readonly state: "open" | "merged" | "closed";
  readonly author: string | undefined;
  readonly base: string;
  /** The branch's last commit; once the pull request is closed, the last that it saw. */
  readonly head: string;
  readonly body: string;
  readonly draft: boolean;
  readonly labels: readonly string[];
  /** Present while auto-merge is on. */
  readonly autoMerge?: { readonly by: string | undefined };
}

export interface PullText {
  readonly title: string;
  readonly body: string;
}

/** What listing and creating both answer with. */
interface RawPull {
  number: number;
  node_id: string;
  html_url: string;
  state: string;
  merged_at: string | null;
  user: { login: string } | null;
  base: { ref: string };
  head: { ref: string; sha: string };
  body: string | null;
  draft?: boolean;
  labels?: { name: string }[];
  auto_merge: { enabled_by: { login: string } | null } | null;
}

function pullOf(raw: RawPull): Pull {
  return {
    number: raw.number,
    nodeId: raw.node_id,
    url: raw.html_url,
    state: raw.state === "open" ? "open" : raw.merged_at ? "merged" : "closed",
    author: raw.user?.login,
    base: raw.base.ref,
    head: raw.head.sha,
    body: raw.body ?? "",
    draft: raw.draft ?? false,
    labels: raw.labels?.map(({ name }) => name) ?? [],
    autoMerge: raw.auto_merge ? { by: raw.auto_merge.enabled_by?.login } : undefined,
  };
}

/** The pull requests from a branch of this repository, newest first. */
export async function pullsFrom(
  github: GitHub,
  branch: string,
  state: "open" | "all",
): Promise<Pull[]> {
  const pulls = await github.list<RawPull>(
    { to: "list the pull requests", needs: "pull-requests: write" },
    "GET /repos/{owner}/{repo}/pulls",
    { head: `${github.repo.owner}:${branch}`, state },
  );
  return pulls
    .filter(({ head }) => head.ref === branch)
    .map(pullOf)
    .sort((a, b) => b.number - a.number);
}

/** Opens the pull request, or finds the one that another run has just opened. */
export async function openPull(
  github: GitHub,
  wanted: PullText & { head: string; base: string; draft: boolean },
): Promise<Pull> {
  const find = async () => (await pullsFrom(github, wanted.head, "open"))[0];
  try {
    return await github.create(
      { to: "open the pull request", needs: "pull-requests: write" },
      async () => pullOf((await github.rest.pulls.create({ ...github.repo, ...wanted })).data),
      find,
    );
  } catch (error) {
    if (wanted.draft && refusedWith(error, /draft pull requests are not supported/i)) {
      github.log.warn("This repository has no draft pull requests, so an ordinary one is opened.");
      return openPull(github, { ...wanted, draft: false });
    }
    const existing = refusedWith(error, /pull request already exists/i) && (await find());
    if (existing) return existing;
    throw error;
  }
}

export async function updatePull(
  github: GitHub,
  { number }: Pull,
  change: Partial<PullText> & { state?: "open" | "closed" },
): Promise<void> {
  await github.call(
    { to: `update pull request #${number}`, needs: "pull-requests: write" },
    (rest) => rest.pulls.update({ ...github.repo, pull_number: number, ...change }),
  );
}
