import { getOctokit } from "@actions/github";
import { messageOf } from "../errors.ts";
import { asArray, asObject, asString } from "../json.ts";
import type { Log } from "../log.ts";
import { backoff, retry, type Sleep } from "../retry.ts";
import { GitHubError, rateLimitWait, type Failure, type Purpose } from "./failure.ts";

type Octokit = ReturnType<typeof getOctokit>;
type Call<T> = (rest: Octokit["rest"]) => Promise<{ data: T }>;

export interface Connection {
  readonly token: string;
  readonly repo: { readonly owner: string; readonly repo: string };
  readonly apiUrl: string;
  readonly graphqlUrl: string;
}

/** In seconds. A runner's time is paid for, so a longer wait is left to the next run. */
const LONGEST_WAIT = 600;
const REQUEST_TIMEOUT = 60;
/** GitHub allows about 80 writes a minute: this many at once, and then one a second. */
const BURST = 20;

/** One repository's API, with retries, pacing and errors that say what to do. */
export class GitHub {
  readonly repo: Connection["repo"];
  readonly log: Log;
  readonly sleep: Sleep;
  readonly #octokit: Octokit;
  readonly #graphqlUrl: string;
  #writes = 0;
  #login?: Promise<string | undefined>;

  constructor({ token, repo, apiUrl, graphqlUrl }: Connection, log: Log, sleep: Sleep) {
    this.repo = repo;
    this.log = log;
    this.sleep = sleep;
    this.#graphqlUrl = graphqlUrl;
    // A `request` option here would replace the `fetch` that knows about proxies.
    this.#octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: "tagsync" });
    this.#octokit.hook.before("request", async (options) => {
      if (options.method !== "GET" && ++this.#writes > BURST) await sleep(1);
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT * 1000) };
    });
  }

  /** Makes a call that is safe to repeat. */
  async call<T>(purpose: Purpose, call: Call<T>): Promise<T> {
    return this.#persist(purpose, async () => (await call(this.#octokit.rest)).data);
  }

  /** Makes a call that may have landed though it failed, so `find` looks before each repeat. */
  async create<T>(
    purpose: Purpose,
    create: () => Promise<T>,
    find: () => Promise<T | undefined>,
  ): Promise<T> {
    return this.#persist(
      purpose,
      async (attempt) => (attempt > 0 ? await find() : undefined) ?? create(),
    );
  }

  /** The routes themselves, for `create`. */
  get rest(): Octokit["rest"] {
    return this.#octokit.rest;
  }

  /** Every item of a list, to the last page that the `Link` header names. */
  async list<T>(purpose: Purpose, route: string, parameters: object): Promise<T[]> {
    return this.#persist(purpose, () =>
      this.#octokit.paginate<T>(route, { ...this.repo, ...parameters, per_page: 100 }),
    );
  }

  async graphql(purpose: Purpose, query: string, variables: object = {}): Promise<unknown> {
    return this.#persist(purpose, async () => {
      // Octokit's own `graphql` would guess the address from the REST one.
      const response = await this.#octokit.request(`POST ${this.#graphqlUrl}`, {
        query,
        variables,
      });
      const { data, errors } = asObject(response.data);
      const [error] = asArray(errors).map(asObject);
      if (!error) return data;
      const status = error.type === "FORBIDDEN" ? 403 : 422;
      const message = asString(error.message) ?? "no reason given";
      throw Object.assign(new Error(message), { status, response });
    });
  }

  /** Whether an account is the token's own. */
  async isSelf(login: string | undefined): Promise<boolean> {
    const own = await this.#ownLogin();
    // Only an app's token can fail to learn its name. GraphQL may leave out the `[bot]`.
    if (own === undefined) return login?.endsWith("[bot]") ?? false;
    return login === own || login === `${own}[bot]`;
  }

  /** An app may ask only through GraphQL. */
  #ownLogin(): Promise<string | undefined> {
    const purpose = { to: "learn whose token this is" };
    return (this.#login ??= this.graphql(purpose, "query { viewer { login } }")
      .then((data) => asString(asObject(asObject(data).viewer).login))
      .catch(async () => (await this.call(purpose, (rest) => rest.users.getAuthenticated())).login)
      .catch(() => undefined));
  }

  /** Runs work that a run can do without: a refusal becomes a warning. */
  async optional<T>(work: () => Promise<T>, advice = ""): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      this.log.warn(`${error.message} ${advice}`.trim());
      return undefined;
    }
  }

  async #persist<T>(purpose: Purpose, work: (attempt: number) => Promise<T>): Promise<T> {
    const waitAfter = (error: unknown, attempt: number) => {
      const failure = failureOf(error);
      if (!failure) return undefined;
      // A pull request that was just opened is not yet known everywhere.
      const passing = failure.status >= 500 || /could not resolve to a node/i.test(failure.message);
      const seconds =
        rateLimitWait(failure, attempt, Date.now()) ?? (passing ? backoff(attempt) : Infinity);
      if (seconds > LONGEST_WAIT) return undefined;
      this.log.info(`Could not ${purpose.to}: ${failure.message}. Trying again in ${seconds} s.`);
      return seconds;
    };
    try {
      return await retry(work, waitAfter, this.sleep);
    } catch (error) {
      const failure = failureOf(error);
      throw failure ? new GitHubError(purpose, failure) : error;
    }
  }
}

function failureOf(error: unknown): Failure | undefined {
  const { status, response } = asObject(error);
  if (typeof status !== "number") return undefined;
  const headers = asObject(asObject(response).headers) as Failure["headers"];
  const message = messageOf(error)
    .replace(/ - https?:\/\/\S+$/, "")
    .replace(/\.$/, "");
  // A gateway answers with a whole page, or with nothing.
  const telling = message !== "" && !message.trimStart().startsWith("<");
  return { status, headers, message: telling ? message.slice(0, 500) : `status ${status}` };
}
