import { own } from "../collections.ts";
import { VARIABLE, type SourceOptions } from "../config/options.ts";
import { SpecUnavailableError, TagsyncError } from "../errors.ts";
import { decodeLeniently } from "../text/percent.ts";
import { SECRET_NAME, type Secrets } from "./secrets.ts";

/** What is sent to the origin that the user named, and to no other. */
export interface Credentials {
  readonly origin: string;
  /** By name in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** Whether anything was given that could let us in. */
  readonly given: boolean;
}

export interface Environment {
  readonly env: NodeJS.ProcessEnv;
  readonly secrets: Secrets;
}

const PLAIN_HEADER = /^(accept(-\w+)?|cache-control|content-type|host|origin|referer|user-agent)$/;
/** What is left of a header whose secret was empty. */
const BARE_SCHEME = /^(bearer|basic|token|jwt|api-?key)?$/i;
/** Masking a shorter value, such as a tenant's number, would blot out ordinary text. */
const LIKELY_SECRET_LENGTH = 8;

/** Replaces each `${VAR}`. `what` names the option, for messages. */
export function expand(template: string, what: string, { env, secrets }: Environment): string {
  return template.replace(VARIABLE, (_, name: string, offset: number) => {
    const value = own(env, name)?.trim();
    if (!value) throw missing(`The variable ${name}, which ${what} needs, is not set or is empty.`);
    const inQuery = template.slice(0, offset).includes("?");
    if (SECRET_NAME.test(name) || (inQuery && value.length >= LIKELY_SECRET_LENGTH)) {
      secrets.add(value);
    }
    return value;
  });
}

export function specTokenOf(options: SourceOptions, environment: Environment): string | undefined {
  if (options.specToken === undefined) return undefined;
  const token = expand(options.specToken, '"specToken"', environment).trim();
  if (token === "") throw missing('"specToken" is empty.');
  environment.secrets.add(token);
  return token;
}

/** Gathers the credentials in the options and in the address itself. */
export function credentialsFor(
  url: URL,
  options: SourceOptions,
  environment: Environment,
): Credentials {
  const headers = new Map<string, string>();
  const login = loginOf(url, options, environment);
  if (login !== undefined) headers.set("authorization", basicAuth(login, environment.secrets));
  for (const [name, template] of Object.entries(options.headers)) {
    headers.set(name.toLowerCase(), headerValue(name, template, environment));
  }
  const inQuery = [...url.searchParams].filter(([name, value]) => value && SECRET_NAME.test(name));
  for (const [, value] of inQuery) environment.secrets.add(value);
  return {
    origin: url.origin,
    headers: Object.fromEntries(headers),
    given: inQuery.length > 0 || [...headers.keys()].some((name) => !PLAIN_HEADER.test(name)),
  };
}

/** The header's value for `user:password`. */
export function basicAuth(login: string, secrets: Secrets): string {
  const encoded = Buffer.from(login).toString("base64");
  const [user = "", ...rest] = login.split(":");
  // Some services take an API key as the user, with no password.
  for (const secret of [rest.join(":") || user, encoded]) secrets.add(secret);
  return `Basic ${encoded}`;
}

export function loginIn({ username, password }: URL): string | undefined {
  return username || password ? decodeLeniently(`${username}:${password}`) : undefined;
}

function loginOf(url: URL, options: SourceOptions, environment: Environment): string | undefined {
  if (options.basicAuth === undefined) return loginIn(url);
  const login = expand(options.basicAuth, '"basicAuth"', environment);
  if (/^:?$/.test(login.trim())) throw missing('"basicAuth" is empty.');
  if (login.includes(":")) return login;
  environment.secrets.add(login);
  throw new TagsyncError('"basicAuth" has no colon. Write it as user:password.');
}

function headerValue(name: string, template: string, environment: Environment): string {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new TagsyncError('A name in "headers" is not valid. Write a header as Name: value.');
  }
  const value = expand(template, `the header ${name}`, environment).trim();
  const plain = PLAIN_HEADER.test(name.toLowerCase());
  if (!plain && BARE_SCHEME.test(value)) {
    throw missing(`The header ${name} has no credential in it.`);
  }
  if (SECRET_NAME.test(name) || (!plain && value.length >= LIKELY_SECRET_LENGTH)) {
    environment.secrets.add(value);
    environment.secrets.add(value.replace(/^\w+ +/, ""));
  }
  if (/[^\t -~\x80-\xff]/.test(value)) {
    throw new TagsyncError(
      `The header ${name} holds a line break or a character that HTTP does not allow. Check its value.`,
    );
  }
  return value;
}

function missing(cause: string): SpecUnavailableError {
  return new SpecUnavailableError(
    "no-credentials",
    `${cause} Set it where tagsync runs. GitHub passes no secrets to a pull request from a fork.`,
  );
}
