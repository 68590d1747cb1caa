import { groupBy, unique } from "../collections.ts";
import type { Operation } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import {
  areOpen,
  AUTHORIZATION,
  describeWays,
  keysSentBy,
  maySatisfy,
  satisfies,
  waysOfBoth,
  type Apis,
  type Way,
} from "./credentials.ts";
import { OPERATION, type Finding, type Place } from "./finding.ts";
import type { RuleId } from "./rules.ts";
import { list, the } from "./words.ts";

const DOUBT = ", which may be the same on the wire";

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

/** Here the API calls, so each way in which it may must be one that its receivers let in. */
export function compareHookSecurity(
  before: Operation,
  after: Operation,
  apis: Apis,
  place: Place,
): Finding[] {
  if (areOpen(before, after)) return [];
  const [old, current] = waysOfBoth(before, after, apis);
  const fit = (ways: Way[], sender: Operation, others: Way[], suffices = satisfies): boolean =>
    ways.every((way) => others.some((other) => suffices([...way, ...keysSentBy(sender)], other)));
  const says = `now comes with ${describeWays(current)} instead of ${describeWays(old)}`;
  if (fit(current, after, old)) {
    return fit(old, before, current) ? [] : [{ rule: "webhook-security-added", place, says }];
  }
  return fit(current, after, old, maySatisfy)
    ? [{ rule: "security-unclear", place, says: says + DOUBT }]
    : [{ rule: "webhook-security-changed", place, says }];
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
    const doubt = verdict === "security-unclear" ? DOUBT : "";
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
