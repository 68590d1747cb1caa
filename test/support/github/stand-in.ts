// GitHub on loopback, for one repository, acme/web: git over HTTP, REST and GraphQL, laid out as
// GitHub Enterprise Server lays them out. Where GitHub's behaviour is unknown, it is the stricter one.
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { scratch } from "../paths.ts";
import { faultsOfReply, faultsOfRequest } from "./description.ts";
import { git, httpBackend, tryGit } from "./git.ts";
import { graphql, Refusal, ROUTES } from "./routes.ts";

function account(login, permissions = ["contents: write", "pull-requests: write"]) {
  const can = (needed) =>
    permissions.includes(needed) || permissions.includes(needed.replace("read", "write"));
  return { login, can };
}

export const TOKENS = {
  workflow: "ghs_workflowToken",
  readOnly: "ghs_readOnlyToken",
  contentsOnly: "ghs_contentsOnlyToken",
  app: "ghs_appToken",
  personal: "ghp_personalToken",
};

const ACCOUNTS = {
  [TOKENS.workflow]: account("github-actions[bot]"),
  [TOKENS.readOnly]: account("github-actions[bot]", ["contents: read", "pull-requests: read"]),
  [TOKENS.contentsOnly]: account("github-actions[bot]", ["contents: write"]),
  [TOKENS.app]: account("api-sync[bot]"),
  [TOKENS.personal]: account("maintainer"),
};

/** Serves on a free loopback port until the test ends, and gives the address. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export class StandIn {
  pulls = [];
  comments = [];
  /** Every request so far, as `METHOD /path`. A push is `POST /git-receive-pack`. */
  requests = [];
  /** Commits that GitHub would show as verified. */
  verified = new Set();
  settings = {
    actionsOpenPulls: true,
    drafts: true,
    autoMergeRefusal: undefined,
    collaborators: ["maintainer", "reviewer"],
    labels: [],
    merging: { allow_merge_commit: true, allow_rebase_merge: true, allow_squash_merge: true },
  };
  #root = scratch();
  #intercepts = [];
  #violations = [];
  #lastComment = 0;
  bare = join(this.#root, "acme/web.git");

  /**
   * Starts one for this test, which fails if a request or reply strays from GitHub's description.
   * It is empty, or a copy of `original`.
   */
  static async start(original) {
    const hub = new StandIn();
    mkdirSync(hub.bare, { recursive: true });
    if (original) {
      cpSync(original.bare, hub.bare, { recursive: true });
      Object.assign(hub, structuredClone({ pulls: original.pulls, comments: original.comments }));
      hub.#lastComment = original.#lastComment;
    } else {
      git(hub.bare, ["init", "--bare", "--template=", "--initial-branch=main"]);
      git(hub.bare, ["config", "receive.autogc", "false"]);
    }
    hub.url = await listen(createServer((request, response) => hub.#serve(request, response)));
    onTestFinished(() => expect(hub.#violations).toEqual([]));
    return hub;
  }

  get open() {
    return this.pulls.filter((pull) => pull.state === "open");
  }

  tip(ref) {
    const file = join(this.bare, ref.startsWith("refs/") ? "" : "refs/heads", ref);
    return existsSync(file) ? readFileSync(file, "utf8").trim() : undefined;
  }

  contains(ref, commit) {
    return tryGit(this.bare, ["merge-base", "--is-ancestor", commit, ref]) !== undefined;
  }

  commentsOn({ number }) {
    return this.comments.filter((comment) => comment.pull === number);
  }

  addPull(fields) {
    const pull = {
      number: this.pulls.length + 1,
      state: "open",
      owner: "acme",
      base: "main",
      body: "",
      labels: [],
      reviewers: [],
      sha: this.tip(fields.head),
      ...fields,
    };
    this.pulls.push(pull);
    return pull;
  }

  addComment({ number }, author, body) {
    this.comments.push({ id: ++this.#lastComment, pull: number, author, body });
    return this.comments.at(-1);
  }

  /** An open pull request follows its branch, and closes when the branch is deleted. */
  followBranches() {
    for (const pull of this.open) {
      const tip = this.tip(pull.head);
      Object.assign(pull, tip ? { sha: tip } : { state: "closed" });
    }
  }

  /**
   * Steps into the next `times` requests that match. `before` runs first. A `status` replaces the
   * reply, 0 by cutting the connection, and with `landed` the request still takes effect.
   */
  intercept(pattern, { times = 1, ...what }) {
    this.#intercepts.push({ pattern, times, ...what });
  }

  /** Whether anything is set to step into git's requests. */
  get watchesGit() {
    return this.#intercepts.some(({ pattern }) => /-pack/.test(pattern.source));
  }

  /** Changes with any push. */
  get branches() {
    const names = readdirSync(join(this.bare, "refs/heads"), {
      recursive: true,
      withFileTypes: true,
    });
    return names
      .filter((it) => it.isFile())
      .map((it) => it.name + readFileSync(join(it.parentPath, it.name)))
      .join();
  }

  heal() {
    this.#intercepts = [];
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.url);
    const path = url.pathname.replace(/^\/(api\/v3(\/repos\/acme\/web)?|acme\/web\.git|api)/, "");
    // Git names the service that it wants in the query.
    const label = `${request.method} ${path}${path === "/info/refs" ? url.search : ""}`;
    const body = Buffer.concat(await request.toArray());
    this.requests.push(label);

    const fault = this.#intercepts.find(({ pattern, times }) => times > 0 && pattern.test(label));
    if (fault) fault.times--;
    await fault?.before?.();
    const replaced = fault?.status !== undefined;
    let reply = replaced && !fault.landed ? undefined : await this.#answer(request, url, body);
    if (replaced) reply = { body: { message: fault.message ?? "Server Error" }, ...fault };

    if (reply.status === 0) return request.socket.destroy();
    const raw = Buffer.isBuffer(reply.body) || typeof reply.body === "string";
    const type = raw ? "text/plain" : "application/json";
    response.writeHead(reply.status, { "Content-Type": type, ...reply.headers });
    response.end(raw ? reply.body : JSON.stringify(reply.body));
  }

  async #answer(request, url, body) {
    try {
      if (url.pathname.startsWith("/acme/web.git/")) return await this.#git(request, body);
      const account = ACCOUNTS[request.headers.authorization?.replace(/^(token|bearer) /i, "")];
      if (!account) throw new Refusal(401, "Bad credentials");
      const json = body.length > 0 ? JSON.parse(body) : undefined;
      this.followBranches();
      return url.pathname === "/api/graphql"
        ? { status: 200, body: graphql(this, json, account) }
        : this.#rest(request.method, url, json, account);
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      this.#violations.push(`${request.method} ${request.url}: ${error.message}`);
      return { status: 400, body: { message: error.message } };
    }
  }

  async #git(request, body) {
    const credentials = request.headersDistinct.authorization ?? [];
    if (credentials.length > 1) return { status: 400, body: 'Duplicate header: "Authorization"' };
    const [, token] = atob(credentials[0]?.replace(/^basic /i, "") ?? "").split(":");
    const account = ACCOUNTS[token];
    if (!account) {
      const headers = { "WWW-Authenticate": 'Basic realm="GitHub"' };
      return { status: 401, headers, body: "Invalid username or token." };
    }
    if (request.url.includes("git-receive-pack") && !account.can("contents: write")) {
      return { status: 403, body: `Permission to acme/web.git denied to ${account.login}.` };
    }
    return httpBackend(this.#root, request, body);
  }

  #rest(method, url, body, account) {
    const { route, params } = routeOf(`${method} ${url.pathname.replace(/^\/api\/v3/, "")}`);
    const query = Object.fromEntries(url.searchParams);
    const [needs, handle] = ROUTES[route];
    failOn(faultsOfRequest(route, query, body));
    if (needs && !account.can(needs)) {
      throw new Refusal(403, "Resource not accessible by integration");
    }
    const [status, data] = handle(this, { params, query, body, account });
    failOn(faultsOfReply(route, status, data));
    return method === "GET" && Array.isArray(data) ? pageOf(data, url) : { status, body: data };
  }
}

function failOn(faults) {
  if (faults.length > 0) throw new Error(faults.join("; "));
}

function routeOf(request) {
  for (const route of Object.keys(ROUTES)) {
    const pattern = route.replace("{owner}/{repo}", "acme/web").replace(/{(\w+)}/g, "(?<$1>[^/]+)");
    const match = new RegExp(`^${pattern}$`).exec(request);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([k, v]) => [k, decodeURIComponent(v)]);
    return { route, params: Object.fromEntries(params) };
  }
  throw new Error("no such route");
}

function pageOf(items, url) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", page + 1);
  const headers = page * size < items.length ? { Link: `<${next}>; rel="next"` } : {};
  return { status: 200, headers, body: items.slice((page - 1) * size, page * size) };
}
