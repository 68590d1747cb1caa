import { unique } from "../collections.ts";
import type { Api, Operation } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { OPERATION, type Finding } from "./finding.ts";
import type { RuleId } from "./rules.ts";
import { list, the } from "./words.ts";

/** A scheme by how it is sent, since its name is not. */
interface Credential {
  readonly wire: string;
  readonly words: string;
  readonly scopes: readonly string[];
  readonly flows: readonly string[];
}

/** Credentials that are enough together. Empty for an anonymous call. */
type Way = readonly Credential[];

/** Whatever got a client in before must still do. */
export function compareSecurity(
  before: Operation,
  after: Operation,
  apis: readonly [Api, Api],
): Finding[] {
  const [old, current] = [waysOf(before, apis[0], apis[1]), waysOf(after, apis[1], apis[0])];
  const lost = old.filter((held) => !current.some((needed) => satisfies(held, needed)));
  const gained = current.filter((held) => !old.some((needed) => satisfies(held, needed)));
  if (lost.length > 0)
    return lost.map((way) => explainLoss(way, gained.length > 0 ? gained : current, current));

  const flows = current.some((way) => way.length === 0) ? [] : lostFlows(old, current);
  if (flows.length > 0) {
    return [
      tell("security-flow-removed", `no longer supports ${the("OAuth flow", flows.map(quote))}`),
    ];
  }
  return gained.length > 0
    ? [tell("security-relaxed", `can now be called with ${describe(gained)}`)]
    : [];
}

function explainLoss(lost: Way, offered: readonly Way[], current: readonly Way[]): Finding {
  if (lost.length === 0) return tell("security-added", `now requires ${describe(current)}`);
  const unscoped = (way: Way): Way => way.map((each) => ({ ...each, scopes: [] }));
  const nearest = current.find((needed) => satisfies(lost, unscoped(needed)));
  if (!nearest) {
    return tell(
      "security-changed",
      `now requires ${describe(offered)} instead of ${describe([lost])}`,
    );
  }
  const held = lost.flatMap(({ scopes }) => scopes);
  const missing = nearest.flatMap(({ wire, scopes }) =>
    scopes.filter(
      (scope) => !lost.some((each) => each.wire === wire && each.scopes.includes(scope)),
    ),
  );
  const dropped = held.filter((scope) => !nearest.some(({ scopes }) => scopes.includes(scope)));
  const instead = dropped.length > 0 ? ` instead of ${list(dropped.map(quote))}` : "";
  const finding = tell(
    "security-scope-added",
    `now requires ${the("scope", missing.map(quote))}${instead}`,
  );
  return { ...finding, cause: JSON.stringify({ missing, dropped }) };
}

function satisfies(held: Way, needed: Way): boolean {
  return needed.every(({ wire, scopes }) =>
    held.some((each) => each.wire === wire && scopes.every((scope) => each.scopes.includes(scope))),
  );
}

function lostFlows(old: readonly Way[], current: readonly Way[]): string[] {
  const offered = current.flat();
  return unique(
    old.flat().flatMap(({ wire, flows }) => {
      const heirs = offered.filter((each) => each.wire === wire);
      return flows.filter(
        (flow) => heirs.length > 0 && !heirs.some((each) => each.flows.includes(flow)),
      );
    }),
  );
}

function waysOf({ security }: Operation, api: Api, other: Api): Way[] {
  if (security.length === 0) return [[]];
  return security.map((requirement) =>
    Array.from(requirement, ([name, scopes]): Credential => {
      const scheme = api.securitySchemes.get(name);
      const credential = { scopes, flows: scheme?.kind === "oauth2" ? scheme.flows : [] };
      if (scheme?.kind === "apiKey") {
        const key = scheme.in === "header" ? scheme.name.toLowerCase() : scheme.name;
        const place = scheme.in === "query" ? "query parameter" : scheme.in;
        return {
          ...credential,
          wire: `${scheme.in} ${key}`,
          words: `a key in the ${place} ${quote(scheme.name)}`,
        };
      }
      if (scheme?.kind === "http") {
        return {
          ...credential,
          wire: `http ${scheme.scheme}`,
          words: `${quote(scheme.scheme)} authentication`,
        };
      }
      // Two schemes of one kind may have different issuers, but a name that one version lacks is a rename.
      const isRenamed = scheme && !other.securitySchemes.has(name);
      return {
        ...credential,
        wire: `${scheme?.kind} ${isRenamed ? "" : name}`,
        words: `${quote(name)} credentials`,
      };
    }),
  );
}

function describe(ways: readonly Way[]): string {
  const words = ({ words, scopes }: Credential): string =>
    scopes.length > 0 ? `${words} with ${the("scope", scopes.map(quote))}` : words;
  return list(
    ways.map((way) => way.map(words).join(" plus ") || "no credentials"),
    "or",
  );
}

function tell(rule: RuleId, says: string): Finding {
  return { rule, place: OPERATION, says };
}
