// What the stand-in does for each route, refusals included.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { git, identity, tryGit } from "./git.ts";

export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.reply = { status, body: { message, errors } };
  }
}

function refuseIf(condition, message) {
  if (condition) throw new Refusal(422, "Validation Failed", [{ code: "custom", message }]);
}

function found(thing) {
  if (!thing) throw new Refusal(404, "Not Found");
  return thing;
}

const refuseLong = (text = "") =>
  refuseIf(text.length > 65_536, "body is too long (maximum is 65536 characters)");
const userOf = (login) => ({ login, type: login.endsWith("[bot]") ? "Bot" : "User" });
const pullIn = (hub, number) => found(hub.pulls.find((pull) => pull.number === Number(number)));
const commentIn = (hub, id) => found(hub.comments.find((comment) => comment.id === Number(id)));
const labelsOf = (pull) => pull.labels.map((name) => ({ name }));

function showPull(hub, pull) {
  return {
    number: pull.number,
    node_id: `PR_${pull.number}`,
    html_url: `${hub.url}/acme/web/pull/${pull.number}`,
    state: pull.state,
    merged_at: pull.merged ? "2026-01-01T00:00:00Z" : null,
    user: userOf(pull.author),
    title: pull.title,
    body: pull.body,
    draft: pull.draft,
    labels: labelsOf(pull),
    head: { ref: pull.head, sha: pull.sha },
    base: { ref: pull.base },
    auto_merge: pull.autoMerge ? { enabled_by: userOf(pull.autoMerge.by) } : null,
  };
}

function showComment({ id, body, author, minimized }) {
  return { id, body, user: userOf(author), minimized: minimized ? { reason: "outdated" } : null };
}

const REPO = "/repos/{owner}/{repo}";

/** Route to the permission that it needs and its handler, which gives the status and the body. */
export const ROUTES = {
  "GET /user": [
    undefined,
    (hub, { account }) => {
      if (account.login.endsWith("[bot]")) {
        throw new Refusal(403, "Resource not accessible by integration");
      }
      return [200, userOf(account.login)];
    },
  ],
  [`GET ${REPO}`]: [undefined, (hub) => [200, hub.settings.merging]],

  [`GET ${REPO}/pulls`]: [
    "pull-requests: read",
    (hub, { query: { state = "open", head, base } }) => {
      const pulls = hub.pulls
        .filter((pull) => state === "all" || pull.state === state)
        // GitHub ignores a head that names no owner.
        .filter((pull) => !head?.includes(":") || `${pull.owner}:${pull.head}` === head)
        .filter((pull) => !base || pull.base === base);
      return [200, pulls.toReversed().map((pull) => showPull(hub, pull))];
    },
  ],
  [`POST ${REPO}/pulls`]: [
    "pull-requests: write",
    (hub, { body, account }) => {
      if (!hub.settings.actionsOpenPulls && account.login === "github-actions[bot]") {
        throw new Refusal(
          403,
          "GitHub Actions is not permitted to create or approve pull requests.",
        );
      }
      const { head, base } = body;
      refuseLong(body.body);
      refuseIf(!body.title || body.title.length > 256, "title is missing or too long");
      refuseIf(!hub.tip(head) || !hub.tip(base), "head or base is invalid");
      refuseIf(hub.contains(base, head), `No commits between ${base} and ${head}`);
      refuseIf(
        hub.open.some((pull) => pull.owner === "acme" && pull.head === head && pull.base === base),
        `A pull request already exists for acme:${head}.`,
      );
      refuseIf(
        body.draft && !hub.settings.drafts,
        "Draft pull requests are not supported in this repository.",
      );
      return [201, showPull(hub, hub.addPull({ ...body, author: account.login }))];
    },
  ],
  [`PATCH ${REPO}/pulls/{pull_number}`]: [
    "pull-requests: write",
    (hub, { params, body }) => {
      const pull = pullIn(hub, params.pull_number);
      refuseLong(body.body);
      refuseIf(body.state && pull.merged, "state cannot be changed. It has been merged.");
      refuseIf(
        body.state === "open" && !hub.contains(pull.head, pull.sha),
        "state cannot be changed. The branch was force-pushed or recreated.",
      );
      return [200, showPull(hub, Object.assign(pull, body))];
    },
  ],
  [`POST ${REPO}/pulls/{pull_number}/requested_reviewers`]: [
    "pull-requests: write",
    (hub, { params, account, body: { reviewers = [], team_reviewers: teams = [] } }) => {
      const pull = pullIn(hub, params.pull_number);
      refuseIf(reviewers.includes(pull.author), "Review cannot be requested from the author.");
      refuseIf(
        reviewers.some((name) => !hub.settings.collaborators.includes(name)) ||
          (teams.length > 0 && account.login === "github-actions[bot]"),
        "Reviews may only be requested from collaborators.",
      );
      pull.reviewers.push(...reviewers, ...teams);
      return [201, showPull(hub, pull)];
    },
  ],

  [`POST ${REPO}/labels`]: [
    "pull-requests: write",
    (hub, { body: { name } }) => {
      refuseIf(hub.settings.labels.includes(name), "already_exists");
      hub.settings.labels.push(name);
      return [201, { name }];
    },
  ],
  [`POST ${REPO}/issues/{issue_number}/labels`]: [
    "pull-requests: write",
    (hub, { params, body: { labels } }) => {
      const pull = pullIn(hub, params.issue_number);
      refuseIf(!labels.every((name) => hub.settings.labels.includes(name)), "Label does not exist");
      pull.labels = [...new Set([...pull.labels, ...labels])];
      return [200, labelsOf(pull)];
    },
  ],
  [`DELETE ${REPO}/issues/{issue_number}/labels/{name}`]: [
    "pull-requests: write",
    (hub, { params }) => {
      const pull = pullIn(hub, params.issue_number);
      found(pull.labels.includes(params.name));
      pull.labels = pull.labels.filter((name) => name !== params.name);
      return [200, labelsOf(pull)];
    },
  ],

  [`GET ${REPO}/issues/{issue_number}/comments`]: [
    "pull-requests: read",
    (hub, { params }) => [200, hub.commentsOn(pullIn(hub, params.issue_number)).map(showComment)],
  ],
  [`POST ${REPO}/issues/{issue_number}/comments`]: [
    "pull-requests: write",
    (hub, { params, body, account }) => {
      refuseLong(body.body);
      const pull = pullIn(hub, params.issue_number);
      return [201, showComment(hub.addComment(pull, account.login, body.body))];
    },
  ],
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: [
    "pull-requests: write",
    (hub, { params, body }) => {
      refuseLong(body.body);
      return [200, showComment(Object.assign(commentIn(hub, params.comment_id), body))];
    },
  ],
  [`DELETE ${REPO}/issues/comments/{comment_id}`]: [
    "pull-requests: write",
    (hub, { params }) => {
      hub.comments.splice(hub.comments.indexOf(commentIn(hub, params.comment_id)), 1);
      return [204];
    },
  ],

  [`POST ${REPO}/git/blobs`]: [
    "contents: write",
    (hub, { body }) => [201, { sha: writeBlob(hub, Buffer.from(body.content, body.encoding)) }],
  ],
  [`POST ${REPO}/git/trees`]: [
    "contents: write",
    (hub, { body }) => {
      const env = { GIT_INDEX_FILE: join(hub.bare, "api-index") };
      rmSync(env.GIT_INDEX_FILE, { force: true });
      refuseIf(tryGit(hub.bare, ["cat-file", "-t", body.base_tree]) !== "tree", "base_tree is bad");
      git(hub.bare, ["read-tree", body.base_tree], { env });
      const entries = body.tree.map(({ path, mode, sha, content }) => {
        refuseIf((sha === undefined) === (content === undefined), "Give either sha or content");
        if (sha !== null) return `${mode} ${sha ?? writeBlob(hub, content)}\t${path}\n`;
        refuseIf(!tryGit(hub.bare, ["rev-parse", `${body.base_tree}:${path}`]), "BadObjectState");
        return `0 ${"0".repeat(40)}\t${path}\n`;
      });
      git(hub.bare, ["update-index", "--index-info"], { env, input: entries.join("") });
      return [201, { sha: git(hub.bare, ["write-tree"], { env }) }];
    },
  ],
  [`POST ${REPO}/git/commits`]: [
    "contents: write",
    (hub, { body, account: { login } }) => {
      const verified = login.endsWith("[bot]") && !body.author && !body.committer;
      const author = body.author ?? { name: login, email: `1+${login}@users.noreply.github.com` };
      const committer = verified ? { name: "GitHub", email: "noreply@github.com" } : author;
      const env = {
        ...identity("AUTHOR", author.name, author.email),
        ...identity("COMMITTER", committer.name, committer.email),
      };
      const parents = body.parents.flatMap((parent) => ["-p", parent]);
      const sha = git(hub.bare, ["commit-tree", body.tree, ...parents], {
        env,
        input: body.message,
      });
      if (verified) hub.verified.add(sha);
      return [201, { sha, author, committer, verification: { verified } }];
    },
  ],
  [`POST ${REPO}/git/refs`]: [
    "contents: write",
    (hub, { body: { ref, sha } }) => {
      if (hub.tip(ref)) throw new Refusal(422, "Reference already exists");
      git(hub.bare, ["update-ref", ref, sha]);
      return [201, { ref, object: { sha } }];
    },
  ],
  [`PATCH ${REPO}/git/refs/{ref}`]: [
    "contents: write",
    (hub, { params, body: { sha, force } }) => {
      const ref = `refs/${params.ref}`;
      if (!hub.tip(ref)) throw new Refusal(422, "Reference does not exist");
      if (!force && !hub.contains(sha, ref)) throw new Refusal(422, "Update is not a fast forward");
      git(hub.bare, ["update-ref", ref, sha]);
      return [200, { ref, object: { sha } }];
    },
  ],
};

function writeBlob(hub, input) {
  return git(hub.bare, ["hash-object", "-w", "--stdin"], { input });
}

/** GraphQL answers 200 whatever happens. */
export function graphql(hub, { query, variables }, account) {
  const fail = (type, message) => ({ data: null, errors: [{ type, message }] });
  if (/viewer\s*{\s*login\s*}/.test(query)) return { data: { viewer: { login: account.login } } };

  const mutation = /(?:enable|disable)PullRequestAutoMerge/.exec(query)?.[0];
  const pull = hub.open.find(({ number }) => `PR_${number}` === variables.pullRequestId);
  if (!mutation || !pull) return fail("NOT_FOUND", "No such field or node");
  if (!account.can("contents: write")) {
    return fail("FORBIDDEN", "Resource not accessible by integration");
  }
  if (mutation.startsWith("enable")) {
    const refusal = pull.draft ? "Pull request is a draft" : hub.settings.autoMergeRefusal;
    if (refusal) return fail("UNPROCESSABLE", refusal);
    pull.autoMerge = { by: account.login, method: variables.mergeMethod };
  } else {
    pull.autoMerge = undefined;
  }
  return { data: { [mutation]: { clientMutationId: null } } };
}
