import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { ApiConfig } from "../config/options.ts";
import { TagsyncError } from "../errors.ts";
import { Remote, type Advice } from "../git/remote.ts";
import { Repository, type GitOptions } from "../git/repository.ts";
import { GitHub } from "../github/client.ts";
import { BAD_TOKEN, howToGrant } from "../github/failure.ts";
import type { Log } from "../log.ts";
import type { Event } from "./event.ts";
import type { Inputs } from "./inputs.ts";
import type { Runner } from "./runner.ts";

/** One run of the Action, connected to its checkout and to GitHub. */
export interface Job {
  readonly env: Runner["env"];
  readonly inputs: Inputs;
  readonly event: Event;
  readonly log: Log;
  /** Absolute. */
  readonly directory: string;
  readonly repository: Repository;
  /** The commit that is checked out. */
  readonly head: string;
  readonly remote: Remote;
  /** Absent without a token. */
  readonly github?: GitHub;
  /** The repository's page. */
  readonly url: string;
}

/** One API of the config, as a job works on it. */
export interface Target {
  readonly config: ApiConfig;
  /** Its name in hidden markers. */
  readonly key: string;
  /** Relative to the repository. */
  readonly out: string;
  readonly branch: string;
  /** The backend's commit, if a dispatch named one for this API. */
  readonly cause?: string;
}

const ADVICE: Advice = [
  [
    /verified signatures|must be signed/i,
    "The repository wants signed commits: set `sign-commits: true`.",
  ],
  [
    /`workflows?` (permission|scope)/,
    'It takes a `token` of an app with the "Workflows" permission.',
  ],
  [
    /GH013|GH006|protected branch/,
    "Exempt the branch from the rule under Settings > Rules, or choose another `branch`.",
  ],
  [/Authentication failed|could not read Username|error: 401/, BAD_TOKEN],
  [/Permission to .* denied|error: 403|not found$/m, howToGrant("contents: write")],
];

export async function openJob(
  runner: Runner,
  inputs: Inputs,
  event: Event,
  log: Log,
): Promise<Job> {
  const { env, sleep } = runner;
  const { token } = inputs;
  const directory = resolve(env.GITHUB_WORKSPACE ?? ".", inputs.workingDirectory);
  if (!existsSync(directory)) {
    throw new TagsyncError(`The \`working-directory\` ${directory} does not exist.`);
  }
  const server = env.GITHUB_SERVER_URL ?? "https://github.com";
  const apiUrl = env.GITHUB_API_URL ?? "https://api.github.com";
  const hosts = [server, apiUrl].map((url) => new URL(url).hostname);
  const repository = await openRepository(directory, { hosts, token, env, log });
  const head = await repository.resolve("HEAD");
  if (!head) throw new TagsyncError("Nothing is checked out. Run actions/checkout first.");

  const [owner = "", repo = ""] = env.GITHUB_REPOSITORY?.split("/") ?? [];
  const graphqlUrl = env.GITHUB_GRAPHQL_URL ?? `${apiUrl.replace(/\/v3\/?$/, "")}/graphql`;
  const connection = { token, repo: { owner, repo }, apiUrl, graphqlUrl };
  return {
    env,
    inputs,
    event,
    log,
    directory,
    repository,
    head,
    remote: new Remote(repository, ADVICE, sleep),
    github: token ? new GitHub(connection, log, sleep) : undefined,
    url: `${server}/${owner}/${repo}`,
  };
}

/** Git acts as `token`, whatever actions/checkout left behind, and never prompts. */
async function openRepository(
  directory: string,
  { hosts, token, env, log }: { hosts: string[]; token: string } & Pick<Job, "env" | "log">,
): Promise<Repository> {
  const open = (...config: NonNullable<GitOptions["config"]>) =>
    Repository.open(directory, {
      env: { ...env, GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "Never" },
      // In a container job, the checkout belongs to another user.
      config: [["safe.directory", "*"], ...config],
    });
  const anonymous = await open();
  const address = await anonymous.git(["ls-remote", "--get-url", "origin"]);
  const origin = URL.parse(address.trim());
  const isGitHub = origin?.protocol.startsWith("http") && hosts.includes(origin.hostname);
  if (!token || !origin || !isGitHub) return anonymous;

  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  log.secret(basic);
  const header = `http.${origin.origin}/.extraheader`;
  // The empty value clears checkout's header. GitHub refuses a request with two.
  return open([header, ""], [header, `AUTHORIZATION: basic ${basic}`]);
}
