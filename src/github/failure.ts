import { TagsyncError } from "../errors.ts";

/** The access that a call needs, as a workflow's `permissions` spell it. */
export type Permission = "contents: write" | "pull-requests: read" | "pull-requests: write";

/** What a call is for, in the words of its error message. */
export interface Purpose {
  /** Completes "Could not ...". */
  readonly to: string;
  readonly needs?: Permission;
}

/** A reply other than success. A connection that fails counts as status 500. */
export interface Failure {
  readonly status: number;
  readonly message: string;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
}

export class GitHubError extends TagsyncError {
  override name = "GitHubError";
  readonly failure: Failure;

  constructor(purpose: Purpose, failure: Failure) {
    super(`Could not ${purpose.to}: ${failure.message}. ${adviceOn(purpose, failure)}`.trim());
    this.failure = failure;
  }
}

/** Whether GitHub refused a call with words that match. */
export function refusedWith(error: unknown, words: RegExp): boolean {
  return error instanceof GitHubError && words.test(error.failure.message);
}

export function howToGrant(permission: Permission): string {
  return `Add \`${permission}\` to the workflow's \`permissions\`, or grant it to the app or token given as \`token\`.`;
}

export const BAD_TOKEN = "The `token` input is wrong or has expired.";

function adviceOn({ needs }: Purpose, failure: Failure): string {
  if (isRateLimit(failure)) return "The next run will pick up from here, once the limit is reset.";
  if (failure.status >= 500) return "The next run will pick up from here.";
  if (failure.status === 401) return BAD_TOKEN;
  if (/not permitted to create or approve/i.test(failure.message)) {
    return (
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > ' +
      "General > Workflow permissions (an organisation can lock it), or give an app's token as `token`."
    );
  }
  // GitHub answers 404 for what a token may not see.
  return needs && [403, 404].includes(failure.status) ? howToGrant(needs) : "";
}

/** A limit can come as 403, like a missing permission, and from GraphQL even as 200. */
function isRateLimit({ status, message, headers }: Failure): boolean {
  if (status === 429 || /rate limit|abuse detection/i.test(message)) return true;
  return status === 403 && ("retry-after" in headers || headers["x-ratelimit-remaining"] === "0");
}

/** GitHub's own advice for a rate limit, in seconds; nothing for any other failure. */
export function rateLimitWait(failure: Failure, attempt: number, now: number): number | undefined {
  if (!isRateLimit(failure)) return undefined;
  const { headers } = failure;
  const after = Number(headers["retry-after"]);
  if (after >= 0) return after;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) {
    return Math.max(1, Math.ceil(reset - now / 1000));
  }
  return 60 * 2 ** attempt;
}
