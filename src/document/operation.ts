import { sortBy, unique, uniqueBy, wordSet } from "../collections.ts";
import {
  asArray,
  asString,
  asStrings,
  entriesOf,
  keysOf,
  type Json,
  type JsonObject,
} from "../json.ts";
import { normaliseContent } from "./content.ts";
import {
  defined,
  flag,
  nonEmpty,
  prose,
  warnOfStrayKeys,
  type Context,
  type Node,
} from "./context.ts";
import { effectiveParameters, normaliseHeaders, normaliseParameters } from "./parameters.ts";
import { child, dereference, type Located } from "./refs.ts";
import { ownServers } from "./servers.ts";
import { mediaTypesOf, upgradeBody, upgradeResponse } from "./swagger.ts";

const METHODS = wordSet("get put post delete options head patch trace query");

const STATUS = /^([1-5](\d\d|xx)|default)$/i;

const PATH_ITEM_KEYS = wordSet(`
  ${[...METHODS].join(" ")} summary description servers parameters additionalOperations`);
const OPERATION_KEYS = wordSet(`
  tags summary description externalDocs operationId parameters requestBody responses callbacks
  deprecated security servers consumes produces schemes`);

/** An operation where the spec has it. */
export interface FoundOperation extends Located<JsonObject> {
  /** In upper case. */
  readonly method: string;
  readonly path: string;
  readonly tag?: string;
  readonly item: Located<JsonObject>;
}

/** The operations of `paths`, of `webhooks` or of one callback. */
export function findOperations(items: Node, context: Context): FoundOperation[] {
  const holder = dereference(items, context.resolve, context.warn);
  if (!holder) return [];
  return keysOf(holder.value).flatMap((path) => {
    const item =
      !path.startsWith("x-") && dereference(child(holder, path), context.resolve, context.warn);
    if (!item) return [];
    warnOfStrayKeys(item, PATH_ITEM_KEYS, context.warn);
    const more = child(item, "additionalOperations");
    const methods = Object.keys(item.value).filter((key) => METHODS.has(key));
    const nodes = [
      ...methods.map((method) => ({ method, node: child(item, method) })),
      ...keysOf(more.value).map((method) => ({ method, node: child(more, method) })),
    ];
    return nodes.flatMap(({ method, node }) => {
      const operation = dereference(node, context.resolve, context.warn);
      if (!operation) return [];
      const { tags } = operation.value;
      const first = Array.isArray(tags) ? tags[0] : tags;
      const tag = prose(typeof first === "number" ? String(first) : first);
      const { value, pointer } = operation;
      return { value, pointer, method: method.toUpperCase(), path, tag, item };
    });
  });
}

/** Operations put back under their paths. */
export function pathItemsOf(
  operations: readonly FoundOperation[],
  normalise: (operation: FoundOperation) => JsonObject,
): JsonObject {
  const items = new Map<string, JsonObject>();
  for (const found of sortBy(operations, ({ path, method }) => `${path}\0${method}`)) {
    const item = items.get(found.path) ?? {};
    items.set(found.path, item);
    const method = found.method.toLowerCase();
    if (METHODS.has(method)) item[method] = normalise(found);
    else {
      item.additionalOperations = {
        ...(item.additionalOperations as JsonObject),
        [found.method]: normalise(found),
      };
    }
  }
  return Object.fromEntries(items);
}

/** An operation that stands alone: what it inherits or refers to is written out, schemas apart. */
export function normaliseOperation(
  found: FoundOperation,
  role: "operation" | "webhook" | "callback",
  context: Context,
): JsonObject {
  const { value, item } = found;
  warnOfStrayKeys(found, OPERATION_KEYS, context.warn);
  const parameters = effectiveParameters(
    [child(item, "parameters"), child(found, "parameters")],
    context,
  );
  const body =
    dereference(child(found, "requestBody"), context.resolve, context.warn) ??
    upgradeBody(parameters, mediaTypesOf("consumes", value, context.document));
  if (body && /^(GET|HEAD)$/.test(found.method)) {
    context.warn(body.pointer, `fetch cannot send a body with ${found.method}`);
  }
  const called = role === "operation";
  return defined({
    operationId: prose(value.operationId),
    tags: found.tag === undefined ? undefined : [found.tag],
    summary: prose(value.summary),
    description: prose(value.description),
    deprecated: flag(value.deprecated),
    servers: called ? ownServers(value.servers ?? item.value.servers, context.document) : undefined,
    // Specs mean their top-level security for calls to the API, not for those that it makes.
    security: securityOf(value.security ?? (called ? context.document.security : undefined)),
    parameters: normaliseParameters(parameters, called ? found.path : "", found.pointer, context),
    requestBody: body && bodyOf(body, context),
    responses: responsesOf(found, context),
    callbacks: called ? callbacksOf(child(found, "callbacks"), context) : undefined,
  });
}

function bodyOf(body: Located<JsonObject>, context: Context): JsonObject | undefined {
  const content = normaliseContent(child(body, "content"), context);
  const { description, required } = body.value;
  return content && defined({ description: prose(description), required: flag(required), content });
}

function responsesOf(operation: FoundOperation, context: Context): JsonObject | undefined {
  const responses = child(operation, "responses");
  const produces = mediaTypesOf("produces", operation.value, context.document);
  const result: JsonObject = {};
  for (const key of keysOf(responses.value)) {
    const node = child(responses, key);
    if (key.startsWith("x-")) continue;
    if (!STATUS.test(key)) {
      context.warn(node.pointer, "not a status code; this response is ignored");
      continue;
    }
    // A response that cannot be found may hold anything.
    const found = dereference(node, context.resolve, context.warn) ?? {
      pointer: node.pointer,
      value: node.value ? { content: { "*/*": {} } } : {},
    };
    const old = "schema" in found.value && !("content" in found.value);
    const response = old ? { ...found, value: upgradeResponse(found.value, produces) } : found;
    const normalised = context.once(response.value, () => responseOf(response, context));
    // Only a failure's description reaches the code, and what does not must make no commit.
    const status = key.length > 3 ? "default" : key.toUpperCase();
    result[status] = status < "3" ? { ...normalised, description: "" } : normalised;
  }
  return nonEmpty(result);
}

function responseOf(response: Located<JsonObject>, context: Context): JsonObject {
  return defined({
    description: prose(response.value.description) ?? "",
    headers: normaliseHeaders(child(response, "headers"), context),
    content: normaliseContent(child(response, "content"), context),
  });
}

function callbacksOf(callbacks: Node, context: Context): JsonObject | undefined {
  const entries = keysOf(callbacks.value).map((name) => {
    const found = findOperations(child(callbacks, name), context);
    return [
      name,
      pathItemsOf(found, (each) => normaliseOperation(each, "callback", context)),
    ] as const;
  });
  return nonEmpty(Object.fromEntries(entries));
}

function securityOf(security: Json | undefined): Json[] | undefined {
  const requirements = asArray(security).map((requirement) =>
    Object.fromEntries(
      entriesOf(requirement).map(([name, scopes]) => [name, unique(asStrings(scopes)).sort()]),
    ),
  );
  const sorted = sortBy(
    uniqueBy(requirements, (each) => JSON.stringify(each)),
    (each) => JSON.stringify(each),
  );
  return sorted.some(nonEmpty) ? sorted : undefined;
}

/** A path as it is called: no query template (Springfox), no regex in a placeholder (Spring). */
export function callablePath(path: string): string {
  const plain = path
    .replace(/\{[?&][^}]*\}/g, "")
    .replace(/\{([^{}:]+):(?:[^{}]|\{[^{}]*\})*\}/g, "{$1}");
  // Two slashes in front would name another host.
  return `/${plain.replace(/^[/\\\s]+/, "")}`;
}

export function operationIdOf(operation: FoundOperation): string | undefined {
  return asString(operation.value.operationId)?.trim() || undefined;
}
