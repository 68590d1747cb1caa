import { keyBy } from "../collections.ts";
import {
  labelOf,
  placeholdersOf,
  routeOf,
  type Api,
  type Callback,
  type Operation,
  type Parameter,
} from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { compareBodies, type Difference } from "./contents.ts";
import { OPERATION, type Finding, type Place } from "./finding.ts";
import { pairUp } from "./pairing.ts";
import { compareParameters, wireName } from "./parameters.ts";
import { compareResponses } from "./responses.ts";
import type { Direction } from "./rules.ts";
import { compareSecurity } from "./security.ts";
import { at, versionsOf, type Site, type Versions } from "./site.ts";

/** An operation or a webhook as it is now, or as it was if it is gone. */
interface Compared {
  readonly operation: Operation;
  readonly differences: readonly Difference[];
}

const latest = new WeakMap<Api, { readonly after: Api; readonly compared: readonly Compared[] }>();

/** The operations that differ. The report and the second opinion both ask, and share the work. */
export function compareOperations(before: Api, after: Api): readonly Compared[] {
  let known = latest.get(before);
  if (known?.after !== after)
    latest.set(before, (known = { after, compared: compareAll(before, after) }));
  return known.compared;
}

function compareAll(before: Api, after: Api): Compared[] {
  const versions = versionsOf(before.schemas, after.schemas);
  const served = ({ operations, baseUrl }: Api): Served[] =>
    operations.map((operation) => ({
      operation,
      base: operation.server?.replace(/\/$/, "") ?? baseUrl,
    }));
  const operations = pairUp(
    served(before),
    served(after),
    ({ operation, base }) => labelOf({ ...operation, path: base + operation.path }),
    addressOf,
    ({ operation }) => routeOf(operation),
  );
  const webhooks = pairUp(before.webhooks, after.webhooks, labelOf);
  const newById = keyBy(
    operations.added.map(({ operation }) => operation),
    ({ id }) => id,
  );

  const compared: Compared[] = [
    ...operations.removed.map(({ operation }) => ({
      operation,
      differences: [
        withSuccessor(removal(operation, "operation"), newById.get(operation.id ?? "")),
      ],
    })),
    ...operations.added.map(({ operation }) => ({
      operation,
      differences: [addition("operation")],
    })),
    ...operations.kept.map(([old, current]) => ({
      operation: current.operation,
      differences: [
        ...compareBases(old, current),
        ...compareSecurity(old.operation, current.operation, [before, after]),
        ...compareCall(old.operation, current.operation, siteOf(versions, "request")),
        ...compareCallbacks(old.operation.callbacks, current.operation.callbacks, versions),
      ],
    })),
    ...webhooks.removed.map((operation) => ({
      operation,
      differences: [removal(operation, "webhook")],
    })),
    ...webhooks.added.map((operation) => ({ operation, differences: [addition("webhook")] })),
    ...webhooks.kept.map(([old, operation]) => ({
      operation,
      differences: compareCall(old, operation, siteOf(versions, "response")),
    })),
  ];
  versions.graph.settle();
  return compared.filter(({ differences }) => differences.length > 0);
}

interface Served {
  readonly operation: Operation;
  readonly base: string;
}

function addressOf({ operation, base }: Served): string {
  return routeOf({ method: operation.method, path: base + operation.path });
}

function siteOf(versions: Versions, direction: Direction, place = OPERATION): Site {
  return { versions, direction, asText: false, place };
}

function removal(
  { deprecated }: Operation,
  kind: "operation" | "webhook",
  place = OPERATION,
): Finding {
  return deprecated
    ? { rule: "deprecated-operation-removed", place, says: "was deprecated and is now removed" }
    : { rule: `${kind}-removed`, place, says: "was removed" };
}

/** A new route with the old one's id keeps the function's name, so callers may not notice. */
function withSuccessor(finding: Finding, successor: Operation | undefined): Finding {
  if (!successor) return finding;
  const says = `${finding.says}; its operationId now belongs to ${quote(labelOf(successor))}`;
  return { ...finding, says, cause: finding.says };
}

function addition(kind: "operation" | "webhook", place = OPERATION): Finding {
  return { rule: `${kind}-added`, place, says: "is new" };
}

function compareBases(before: Served, after: Served): Finding[] {
  if (before.base === after.base) return [];
  const says = `now has the base path ${quote(after.base || "/")} instead of ${quote(
    before.base || "/",
  )}`;
  return addressOf(before) === addressOf(after)
    ? [{ rule: "base-path-moved", place: OPERATION, says: `${says}, at the same address` }]
    : [{ rule: "base-path-changed", place: OPERATION, says }];
}

/** `site` has the direction of the call itself; its responses go the other way. */
function compareCall(before: Operation, after: Operation, site: Site): Difference[] {
  if (before === after) return [];
  const { place } = site;
  const deprecation: Finding = after.deprecated
    ? { rule: "operation-deprecated", place, says: "is now deprecated" }
    : { rule: "deprecation-changed", place, says: "is no longer deprecated" };
  // A path parameter is known by its position.
  const keyOf = (parameter: Parameter): string | number => {
    if (parameter.in !== "path") return wireName(parameter);
    const { path } = before.parameters.includes(parameter) ? before : after;
    return placeholdersOf(path).indexOf(parameter.name);
  };
  const back: Site = { ...site, direction: site.direction === "request" ? "response" : "request" };
  return [
    ...(before.deprecated === after.deprecated ? [] : [deprecation]),
    ...compareParameters(pairUp(before.parameters, after.parameters, keyOf), site),
    ...compareBodies(before.body, after.body, at(site, { ...place, section: "body" })),
    ...compareResponses(before.responses, after.responses, back),
  ];
}

function compareCallbacks(
  before: readonly Callback[],
  after: readonly Callback[],
  versions: Versions,
): Difference[] {
  const { kept, removed, added } = pairUp(
    before,
    after,
    ({ name, operation }) => `${name} ${labelOf(operation)}`,
    ({ operation }) => labelOf(operation),
  );
  const placeOf = ({ name }: Callback): Place => ({ ...OPERATION, callback: name });
  return [
    ...removed.map((each) => removal(each.operation, "webhook", placeOf(each))),
    ...added.map((each) => addition("webhook", placeOf(each))),
    ...kept.flatMap(([old, current]) =>
      compareCall(old.operation, current.operation, siteOf(versions, "response", placeOf(current))),
    ),
  ];
}
