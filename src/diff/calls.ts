import { placeholdersOf, type Operation } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { compareBodies, type Difference } from "./contents.ts";
import type { Apis } from "./credentials.ts";
import type { Finding } from "./finding.ts";
import { withKeysAsParameters } from "./keys.ts";
import { pairUp, type Pairing } from "./pairing.ts";
import { compareParameters, wireName, type Field } from "./parameters.ts";
import { compareResponses } from "./responses.ts";
import { compareHookSecurity, compareSecurity } from "./security.ts";
import { at, type Site } from "./site.ts";
import { spreadObjects } from "./spread.ts";
import { list } from "./words.ts";

/** A call that clients make. */
export function compareOperation(
  before: Operation,
  after: Operation,
  apis: Apis,
  site: Site,
): Difference[] {
  return [
    ...compareSecurity(before, after, apis),
    ...compareCall(withKeysAsParameters(before, after, apis), after, site),
  ];
}

/** A webhook or a callback is known by its name, so its method and its URL can change. */
export function compareHook(
  before: Operation,
  after: Operation,
  apis: Apis,
  site: Site,
): Difference[] {
  const move = (words: string, key: "method" | "path"): string[] =>
    before[key] === after[key]
      ? []
      : [`${words} ${quote(after[key])} instead of ${quote(before[key])}`];
  const moves = [...move("as", "method"), ...move("to", "path")];
  const differences = [
    ...compareHookSecurity(before, after, apis, site.place),
    ...compareCall(before, withKeysAsParameters(after, before, [apis[1], apis[0]]), site),
  ];
  if (moves.length === 0) return differences;
  const says = `is now sent ${list(moves)}`;
  return [{ rule: "webhook-moved", place: site.place, says }, ...differences];
}

/** `site` has the direction of the call itself; its responses go the other way. */
function compareCall(before: Operation, after: Operation, site: Site): Difference[] {
  if (before === after) return [];
  const { place } = site;
  const deprecation: Finding = after.deprecated
    ? { rule: "operation-deprecated", place, says: "is now deprecated" }
    : { rule: "deprecation-changed", place, says: "is no longer deprecated" };
  const back: Site = { ...site, direction: site.direction === "request" ? "response" : "request" };
  return [
    ...(before.deprecated === after.deprecated ? [] : [deprecation]),
    ...compareParameters(pairParameters(before, after, site), site),
    ...compareBodies(before.body, after.body, at(site, { ...place, section: "body" })),
    ...compareResponses(before.responses, after.responses, back),
  ];
}

function pairParameters(before: Operation, after: Operation, site: Site): Pairing<Field> {
  // A path parameter is known by its position.
  const keyOf = (parameter: Field): string | number => {
    if (parameter.in !== "path") return wireName(parameter);
    const { path } = before.parameters.includes(parameter) ? before : after;
    return placeholdersOf(path).indexOf(parameter.name);
  };
  return pairUp(...spreadObjects(before.parameters, after.parameters, site), keyOf);
}
