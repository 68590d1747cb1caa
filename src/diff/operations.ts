import { keyBy } from "../collections.ts";
import { labelOf, routeOf, type Api, type Callback, type Operation } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { compareHook, compareOperation } from "./calls.ts";
import type { Difference } from "./contents.ts";
import type { Apis } from "./credentials.ts";
import { OPERATION, type Finding, type Place } from "./finding.ts";
import { pairUp } from "./pairing.ts";
import type { Direction } from "./rules.ts";
import { sameValue } from "./sameness.ts";
import { versionsOf, type Site, type Versions } from "./site.ts";

/** An operation or a webhook as it is now, or as it was if it is gone. */
interface Compared {
  readonly operation: Operation;
  readonly differences: readonly Difference[];
}

const WEBHOOK: Place = { ...OPERATION, inWebhook: true };

const latest = new WeakMap<Api, { readonly after: Api; readonly compared: readonly Compared[] }>();

/** The operations that differ. The report and the second opinion both ask, and share the work. */
export function compareOperations(before: Api, after: Api): readonly Compared[] {
  let known = latest.get(before);
  if (known?.after !== after) {
    latest.set(before, (known = { after, compared: compareAll(before, after) }));
  }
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
  const webhooks = pairUp(before.webhooks, after.webhooks, labelOf, ({ path }) => path);
  const newById = keyBy(
    operations.added.map(({ operation }) => operation),
    ({ id }) => id,
  );

  const apis: Apis = [before, after];
  const haveSameSchemes = sameValue([...before.securitySchemes], [...after.securitySchemes]);
  function compareKept(old: Operation, current: Operation): Difference[] {
    if (old === current && haveSameSchemes) return [];
    return [
      ...compareOperation(old, current, apis, siteOf(versions, "request")),
      ...compareCallbacks(old.callbacks, current.callbacks, apis, versions),
    ];
  }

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
        ...compareKept(old.operation, current.operation),
      ],
    })),
    ...webhooks.removed.map((operation) => ({
      operation,
      differences: [removal(operation, "webhook", WEBHOOK)],
    })),
    ...webhooks.added.map((operation) => ({
      operation,
      differences: [addition("webhook", WEBHOOK)],
    })),
    ...webhooks.kept.map(([old, operation]) => ({
      operation,
      differences: compareHook(old, operation, apis, siteOf(versions, "response", WEBHOOK)),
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
  return { versions, direction, medium: "json", place };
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
  const [was, is] = [quote(before.base || "/"), quote(after.base || "/")];
  const says = `now has the base path ${is} instead of ${was}`;
  return addressOf(before) === addressOf(after)
    ? [{ rule: "base-path-moved", place: OPERATION, says: `${says}, at the same address` }]
    : [{ rule: "base-path-changed", place: OPERATION, says }];
}

function compareCallbacks(
  before: readonly Callback[],
  after: readonly Callback[],
  apis: Apis,
  versions: Versions,
): Difference[] {
  const { kept, removed, added } = pairUp(
    before,
    after,
    ({ name, operation }) => `${name} ${labelOf(operation)}`,
    ({ operation }) => labelOf(operation),
    ({ name, operation }) => `${name} ${operation.path}`,
    ({ name, operation }) => `${name} ${operation.method}`,
    ({ name }) => name,
  );
  const placeOf = ({ name }: Callback): Place => ({ ...OPERATION, callback: name });
  return [
    ...removed.map((each) => removal(each.operation, "webhook", placeOf(each))),
    ...added.map((each) => addition("webhook", placeOf(each))),
    ...kept.flatMap(([old, current]) =>
      compareHook(
        old.operation,
        current.operation,
        apis,
        siteOf(versions, "response", placeOf(current)),
      ),
    ),
  ];
}
