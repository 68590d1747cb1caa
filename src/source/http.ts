import type { IncomingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, SpecUnavailableError, TagsyncError } from "../errors.ts";
import { collect, decompress, type Resource } from "./bytes.ts";
import type { Credentials, Environment } from "./credentials.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { showUrl } from "./secrets.ts";
import { isWeb, parseUrl } from "./urls.ts";

export interface Connection extends Environment {
  readonly credentials?: Credentials;
  /** The seconds that one document may take, with its redirects and retries. */
  readonly timeout: number;
}

export interface RequestOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** The address is a guess, so a 500 may be the backend's way to say 404, and is not retried. */
  readonly guess?: boolean;
  /** Throws if a redirect must not be followed. */
  readonly checkRedirect?: (to: URL) => void;
}

/** The server's last word. Only a success has bytes. */
export interface Reply extends Resource {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
}

const RETRY_DELAYS_MS = [200, 500, 1000];
const LONGEST_WAIT_MS = 30_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_REDIRECTS = 10;
const TRANSIENT =
  /^(ECONN(REFUSED|RESET|ABORTED)|E(HOST|NET)(UNREACH|DOWN)|EPIPE|ETIMEDOUT|EAI_AGAIN|ERR_STREAM_PREMATURE_CLOSE)$/;

const DEFAULT_HEADERS = {
  accept: "application/json, application/yaml;q=0.9, */*;q=0.8",
  "accept-encoding": "gzip, deflate, br",
  "user-agent": "tagsync",
};

/** Fetches an address that must be there. */
export async function download(
  url: URL,
  connection: Connection,
  options?: RequestOptions,
): Promise<Resource> {
  const reply = await get(url, connection, options);
  if (!succeeded(reply)) throw refusal(reply, connection);
  return reply;
}

/** Fetches with retries. Throws only if no answer came. */
export async function get(
  url: URL,
  connection: Connection,
  options: RequestOptions = {},
): Promise<Reply> {
  const allowed = Math.min(Math.ceil(connection.timeout * 1000), LONGEST_TIMER_MS);
  const signal = AbortSignal.timeout(allowed);
  const lastTry = Date.now() + Math.min(allowed, LONGEST_WAIT_MS);
  for (let attempt = 0; ; attempt++) {
    const delay = RETRY_DELAYS_MS[attempt] ?? Infinity;
    try {
      const reply = await follow(url, connection, options, signal);
      const worthRetrying = isBusy(reply) && !(options.guess && reply.status === 500);
      const wait = Math.max(delay, retryAfter(reply));
      if (!worthRetrying || Date.now() + wait > lastTry) return reply;
      await sleep(wait);
    } catch (error) {
      if (error instanceof TagsyncError) throw error;
      if (signal.aborted) throw timedOut(url, connection);
      if (!TRANSIENT.test(codeOf(error)) || Date.now() + delay > lastTry) {
        throw unreachable(url, error);
      }
      await sleep(delay);
    }
  }
}

async function follow(
  start: URL,
  connection: Connection,
  options: RequestOptions,
  signal: AbortSignal,
): Promise<Reply> {
  // Loading TLS takes longer than reading a small spec from a file.
  const { send } = await import("./send.ts");
  const { credentials } = connection;
  let url = start;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const own = url.origin === credentials?.origin ? credentials.headers : {};
    const sent = { ...DEFAULT_HEADERS, ...options.headers, ...own };
    const response = await send(url, sent, signal, connection);
    const { statusCode: status = 0, headers } = response;
    const where = showUrl(url);
    const reply = { url, where, status, headers, bytes: new Uint8Array() };
    const tooLarge = Number(headers["content-length"]) > LIMITS.bytes;
    if (succeeded(reply) && !tooLarge) {
      const body = await collect(response, where);
      // A body with no stated length simply ends when the timeout closes the connection.
      signal.throwIfAborted();
      const charset = /charset=["']?([\w.:-]+)/i.exec(headers["content-type"] ?? "")?.[1];
      return {
        ...reply,
        charset,
        bytes: await decompress(body, where, headers["content-encoding"]),
      };
    }
    response.destroy();
    if (succeeded(reply)) throw overLimit("bytes", where);
    if (status < 300 || status >= 400 || !headers.location) return reply;
    const next = parseUrl(headers.location, url);
    if (!next || !isWeb(next)) {
      throw new TagsyncError(`${where} redirects to something that is not a web address.`);
    }
    options.checkRedirect?.(next);
    url = next;
  }
  throw new TagsyncError(
    `${showUrl(start)} redirects more than ${MOST_REDIRECTS} times. If that is a login, give credentials in "headers" or "basicAuth".`,
  );
}

export function succeeded({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}

/** GitHub says 403 where others say 429. */
export function isBusy({ status, headers }: Reply): boolean {
  const limited = headers["x-ratelimit-remaining"] === "0" || "retry-after" in headers;
  return status >= 500 || status === 429 || status === 408 || (status === 403 && limited);
}

export function isDenied(reply: Reply): boolean {
  return (reply.status === 401 || reply.status === 403) && !isBusy(reply);
}

/** In milliseconds. The header holds seconds or a date. */
function retryAfter({ headers }: Reply): number {
  const value = headers["retry-after"] ?? "";
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** The error for a reply that is no success. */
export function refusal(reply: Reply, { credentials }: Connection): TagsyncError {
  const answered = `${reply.where} answered with status ${reply.status}.`;
  if (isBusy(reply)) {
    const seconds = Math.ceil(retryAfter(reply) / 1000);
    const advice = seconds > 0 ? `It asks for ${seconds} s of rest.` : "Check that it is running.";
    return new SpecUnavailableError("backend-down", `${answered} ${advice} Then try again.`);
  }
  if (reply.status === 407) {
    return new TagsyncError(`${answered} Put the proxy's user and password in its address.`);
  }
  if (!isDenied(reply)) return new TagsyncError(`${answered} Check the address.`);
  if (!credentials?.given) {
    return new SpecUnavailableError(
      "no-credentials",
      `${answered} No credentials were sent. Give them in "headers", "basicAuth" or "specToken".`,
    );
  }
  return new TagsyncError(
    reply.url.origin === credentials.origin
      ? `${answered} Check that the credentials are right and have not expired.`
      : `${answered} Credentials go only to ${credentials.origin}. If this address should have them, give it as "spec".`,
  );
}

function timedOut(url: URL, { timeout }: Connection): TagsyncError {
  return new SpecUnavailableError(
    "backend-down",
    `${showUrl(url)} timed out after ${timeout} s. Check the backend, or raise "timeout".`,
  );
}

function unreachable(url: URL, error: unknown): TagsyncError {
  const code = codeOf(error);
  const failed = `Could not fetch ${showUrl(url)}: ${messageOf(error).split("\n")[0] || code}`;
  if (TRANSIENT.test(code)) {
    return new SpecUnavailableError(
      "backend-down",
      `${failed}. Check that the backend is running there, and whether it speaks http or https.`,
    );
  }
  if (code === "ENOTFOUND") {
    return new TagsyncError(`${failed}. No host has that name: check the address.`);
  }
  return new TagsyncError(
    /CERT|SIGNATURE|ISSUER/.test(code)
      ? `${failed}. For a private certificate authority, set NODE_EXTRA_CA_CERTS to its PEM file.`
      : `${failed}. Check the address, and whether it speaks http or https.`,
  );
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}
