import type { Api, Operation, SecurityScheme } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { wireName } from "./parameters.ts";
import { either, the } from "./words.ts";

/** A scheme by how it is sent, since its name is not. */
export interface Credential {
  /** For a key, the `wireName` that it would have as a parameter. */
  readonly wire: string;
  readonly kind?: SecurityScheme["kind"];
  readonly words: string;
  readonly scopes: readonly string[];
  readonly flows: readonly string[];
}

/** Credentials that are enough together. Empty for an anonymous call. */
export type Way = readonly Credential[];

export type Apis = readonly [before: Api, after: Api];

export const AUTHORIZATION = "header authorization";

const NOUNS = {
  oauth2: "an OAuth token",
  openIdConnect: "an OpenID Connect token",
  mutualTLS: "a client certificate",
};

export function areOpen(...operations: Operation[]): boolean {
  return operations.every(({ security }) => security.length === 0);
}

export function waysOfBoth(
  before: Operation,
  after: Operation,
  [old, current]: Apis,
): [Way[], Way[]] {
  return [waysOf(before, old, current), waysOf(after, current, old)];
}

/** The ways to call an operation of `api`, whose other version is `other`. */
function waysOf({ security }: Operation, api: Api, other: Api): Way[] {
  if (security.length === 0) return [[]];
  return security.map((requirement) =>
    Array.from(requirement, ([name, scopes]): Credential => {
      const scheme = api.securitySchemes.get(name);
      const flows = scheme?.kind === "oauth2" ? scheme.flows : [];
      return { ...identify(name, scheme, other), kind: scheme?.kind, scopes, flows };
    }),
  );
}

function identify(
  name: string,
  scheme: SecurityScheme | undefined,
  other: Api,
): Pick<Credential, "wire" | "words"> {
  if (scheme?.kind === "apiKey") {
    const place = scheme.in === "query" ? "query parameter" : scheme.in;
    return { wire: wireName(scheme), words: `a key in the ${place} ${quote(scheme.name)}` };
  }
  if (scheme?.kind === "http") {
    return { wire: `http ${scheme.scheme}`, words: `${quote(scheme.scheme)} authentication` };
  }
  // Two schemes of one kind may have different issuers, but a name that one version lacks is
  // a rename.
  const isRenamed = scheme && !other.securitySchemes.has(name);
  return {
    wire: `${scheme?.kind} ${isRenamed ? "" : name}`,
    words: `${scheme ? NOUNS[scheme.kind] : "credentials"} for the scheme ${quote(name)}`,
  };
}

/** A required parameter is always sent, so it does for a key of the same name. */
export function keysSentBy({ parameters }: Operation): Way {
  return parameters
    .filter(({ required }) => required)
    .map((each) => ({
      wire: wireName(each),
      kind: "apiKey",
      words: `the ${each.in} ${quote(each.name)}`,
      scopes: [],
      flows: [],
    }));
}

/** Whether it travels under this `wireName`. */
export function isSentAs(credential: Credential, name: string): boolean {
  const isAuthorization = credential.kind === "http" || isToken(credential);
  return credential.wire === name || (isAuthorization && name === AUTHORIZATION);
}

function isToken({ kind }: Credential): boolean {
  return kind === "oauth2" || kind === "openIdConnect";
}

export function satisfies(held: Way, needed: Way): boolean {
  return needed.every(({ wire, scopes }) =>
    held.some((each) => each.wire === wire && scopes.every((scope) => each.scopes.includes(scope))),
  );
}

/** Whether it would do if schemes of different kinds meant the same `Authorization` header. */
export function maySatisfy(held: Way, needed: Way): boolean {
  const isBearer = (each: Credential): boolean => isToken(each) || each.wire === "http bearer";
  const mayBeOne = (a: Credential, b: Credential): boolean =>
    a.kind !== b.kind &&
    ((isBearer(a) && isBearer(b)) || isSentAs(a, b.wire) || isSentAs(b, a.wire));
  return needed.every((each) => satisfies(held, [each]) || held.some((own) => mayBeOne(own, each)));
}

export function describeWays(ways: readonly Way[]): string {
  const describe = ({ words, scopes }: Credential): string =>
    scopes.length > 0 ? `${words} with ${the("scope", scopes.map(quote))}` : words;
  return either(ways.map((way) => way.map(describe).join(" plus ") || "no credentials"));
}
