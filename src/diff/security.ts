import { groupBy, unique } from "../collections.ts";
import type { Api, Operation, Parameter } from "../model/api.ts";
import { STRING } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import {
  AUTHORIZATION,
  describeWays,
  isSentAs,
  keysSentBy,
  maySatisfy,
  satisfies,
  waysOf,
  type Way,
} from "./credentials.ts";
import { OPERATION, type Finding } from "./finding.ts";
import { pairUp } from "./pairing.ts";
import { wireName } from "./parameters.ts";
import type { RuleId } from "./rules.ts";
import { list, the } from "./words.ts";

type Apis = readonly [before: Api, after: Api];

/** Whatever got a client in before must still do. */
export function compareSecurity(before: Operation, after: Operation, apis: Apis): Finding[] {
  if (areOpen(before, after)) return [];
  const [old, current] = waysOfBoth(before, after, apis);
  const [oldKeys, newKeys] = [keysSentBy(before), keysSentBy(after)];
  const lost = old.filter((held) => !current.some((way) => satisfies([...held, ...oldKeys], way)));
  const gained = current.filter(
    (held) => !old.some((way) => satisfies([...held, ...newKeys], way)),
  );
  if (lost.length > 0) return explainLosses(lost, oldKeys, gained, current);

  const flows = current.some((way) => way.length === 0) ? [] : lostFlows(old, current);
  if (flows.length > 0) {
    return [
      tell("security-flow-removed", `no longer supports ${the("OAuth flow", flows.map(quote))}`),
    ];
  }
  // An `Authorization` parameter that stands in for the scheme makes no call anonymous.
  const isRelaxed =
    gained.length > 0 && !old.some((way) => way.length > 0 && maySatisfy(newKeys, way));
  return isRelaxed
    ? [tell("security-relaxed", `can now be called with ${describeWays(gained)}`)]
    : [];
}

/**
 * The old operation, with its keys in the terms of the new one's parameters: a key that became a
 * parameter was one of plain text, and a parameter that became a key is not missed.
 */
export function withKeysAsParameters(before: Operation, after: Operation, apis: Apis): Operation {
  if (areOpen(before, after)) return before;
  const [old, current] = waysOfBoth(before, after, apis);
  const sends = (parameter: Parameter) => (way: Way) =>
    way.some((each) => isSentAs(each, wireName(parameter)));
  // A key that was one way among others was not sent by every client.
  const wasKey = (parameter: Parameter): boolean => old.every(sends(parameter));
  const { kept, removed, added } = pairUp(before.parameters, after.parameters, wireName);
  const parameters = [
    ...removed.filter((each) => !current.some(sends(each))),
    ...kept.map(([own, { required }]) => (required && wasKey(own) ? { ...own, required } : own)),
    ...added.filter(wasKey).map((each) => ({ ...each, mediaType: undefined, schema: STRING })),
  ];
  return { ...before, parameters };
}

function areOpen(...operations: Operation[]): boolean {
  return operations.every(({ security }) => security.length === 0);
}

function waysOfBoth(before: Operation, after: Operation, [old, current]: Apis): [Way[], Way[]] {
  return [waysOf(before, old, current), waysOf(after, current, old)];
}

/** One finding for each kind of loss. Clients sent `keys` whichever way they took. */
function explainLosses(
  lost: readonly Way[],
  keys: Way,
  gained: readonly Way[],
  current: readonly Way[],
): Finding[] {
  const verdictOn = (way: Way): Way | "security-unclear" | "security-changed" => {
    const held = [...way, ...keys];
    const unscoped = (needed: Way): Way => needed.map((each) => ({ ...each, scopes: [] }));
    const withMoreScopes = current.find((needed) => satisfies(held, unscoped(needed)));
    const isUnclear = current.some((needed) => maySatisfy(held, needed));
    return withMoreScopes ?? (isUnclear ? "security-unclear" : "security-changed");
  };
  if (lost.some((way) => way.length === 0 && verdictOn(way) === "security-changed")) {
    return [tell("security-added", `now requires ${describeWays(current)}`)];
  }
  const offered = describeWays(gained.length > 0 ? gained : current);
  return Array.from(groupBy(lost, verdictOn), ([verdict, ways]) => {
    if (typeof verdict !== "string") return explainScopes(ways, verdict);
    const header = keys.filter(({ wire }) => wire === AUTHORIZATION);
    const was = describeWays(ways.map((way) => (way.length > 0 ? way : header)));
    const doubt = verdict === "security-unclear" ? ", which may be the same on the wire" : "";
    return tell(verdict, `now requires ${offered} instead of ${was}${doubt}`);
  });
}

function explainScopes(lost: readonly Way[], needed: Way): Finding {
  const missing = needed.flatMap((credential) =>
    credential.scopes.filter((scope) =>
      lost.some((way) => !satisfies(way, [{ ...credential, scopes: [scope] }])),
    ),
  );
  const held = unique(lost.flat().flatMap(({ scopes }) => scopes));
  const dropped = held.filter((scope) => !needed.some(({ scopes }) => scopes.includes(scope)));
  const instead = dropped.length > 0 ? ` instead of ${list(dropped.map(quote))}` : "";
  const says = `now requires ${the("scope", missing.map(quote))}${instead}`;
  return { ...tell("security-scope-added", says), cause: JSON.stringify({ missing, dropped }) };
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

function tell(rule: RuleId, says: string): Finding {
  return { rule, place: OPERATION, says };
}
