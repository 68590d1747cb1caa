import { existsSync, readFileSync } from "node:fs";
import { TagsyncError } from "../errors.ts";
import { asNumber, asObject, asString, type JsonObject } from "../json.ts";
import type { Runner } from "./runner.ts";

/** What started the run. */
export interface Event {
  readonly name: string;
  /** The branch that it happened on, else the default branch. */
  readonly branch?: string;
  /** What a pull request or a merge group would go into. */
  readonly base?: { readonly branch?: string; readonly commit?: string };
  readonly pull?: PullEvent;
  /** Whatever the sender typed. It picks among the configured APIs, and is otherwise only shown. */
  readonly dispatch?: { readonly api?: string; readonly cause?: string };
}

export interface PullEvent {
  readonly number: number;
  readonly author?: string;
  readonly branch?: string;
  readonly commit?: string;
  readonly fromFork: boolean;
  /** Whether GitHub keeps the repository's secrets from this run. */
  readonly withoutSecrets: boolean;
}

export function readEvent(env: Runner["env"]): Event {
  const name = env.GITHUB_EVENT_NAME ?? "";
  if (name === "pull_request_target") {
    throw new TagsyncError(
      "tagsync does not run on `pull_request_target`. That event has the repository's secrets and a " +
        "write token, and a pull request could take both: its tagsync config says where the spec's " +
        "credentials are sent, and its Prettier config and compiler are code. Use `pull_request`.",
    );
  }
  const path = env.GITHUB_EVENT_PATH;
  const payload = asObject(path && existsSync(path) && JSON.parse(readFileSync(path, "utf8")));
  return {
    name,
    branch:
      /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? "")?.[1] ??
      asString(asObject(payload.repository).default_branch),
    base: baseOf(payload),
    pull: pullOf(asObject(payload.pull_request), env),
    dispatch: name === "repository_dispatch" ? dispatchOf(payload) : undefined,
  };
}

function baseOf(payload: JsonObject): Event["base"] {
  const { base_ref, base_sha } = asObject(payload.merge_group);
  const { ref = base_ref, sha = base_sha } = asObject(asObject(payload.pull_request).base);
  return { branch: asString(ref)?.replace(/^refs\/heads\//, ""), commit: asString(sha) };
}

function pullOf(pull: JsonObject, env: Runner["env"]): PullEvent | undefined {
  const number = asNumber(pull.number);
  if (number === undefined) return undefined;
  const head = asObject(pull.head);
  const author = asString(asObject(pull.user).login);
  const source = asString(asObject(head.repo).full_name);
  // A fork that has been deleted is `null`.
  const fromFork = head.repo === null || (source !== undefined && source !== env.GITHUB_REPOSITORY);
  return {
    number,
    author,
    branch: asString(head.ref),
    commit: asString(head.sha),
    fromFork,
    withoutSecrets: fromFork || [author, env.GITHUB_ACTOR].includes("dependabot[bot]"),
  };
}

function dispatchOf(payload: JsonObject): Event["dispatch"] {
  const { api, repository, commit, sha } = asObject(payload.client_payload);
  const cause = asString(sha ?? commit);
  return {
    api: asString(api) || undefined,
    cause: cause ? [asString(repository), cause].filter(Boolean).join("@") : undefined,
  };
}
