import { mapValues } from "../collections.ts";
import { asObject, asString, entriesOf, type JsonObject } from "../json.ts";
import { labelOf, type Api, type Operation, type SecurityScheme } from "./api.ts";
import { commonTo } from "./common.ts";
import { cutEmptyCycles } from "./cycles.ts";
import type { RawSchemas } from "./discriminators.ts";
import { splitParents } from "./inheritance.ts";
import { readOperation, routesIn, serverOf } from "./read-operation.ts";
import { readSchema } from "./read-schema.ts";
import type { Schemas } from "./schema.ts";

/** What an API was read from, and what each part gave. */
interface Reading {
  readonly named: RawSchemas;
  readonly uncut: Schemas;
  readonly operations: ReadonlyMap<string, { node: JsonObject; operation: Operation }>;
}

const readings = new WeakMap<Api, Reading>();

/**
 * Reads a normalised document. A schema or an operation that means just what it does in `like` is
 * not read again but is the very same object, which lets later stages pass it by.
 */
export function readApi(document: JsonObject, like?: Api): Api {
  const components = asObject(document.components);
  const named = splitParents(new Map(entriesOf(components.schemas)));
  const other = like && readings.get(like);
  const common = other && commonTo(named, other.named);
  const uncut = mapValues(
    named,
    (node, name) => (common?.hasSchema(name) && other?.uncut.get(name)) || readSchema(node, named),
  );
  const schemas = cutEmptyCycles(uncut);

  const operations = new Map<string, { node: JsonObject; operation: Operation }>();
  const readSection = (section: "paths" | "webhooks"): Operation[] =>
    routesIn(document[section]).map((route) => {
      const key = `${section} ${labelOf(route)}`;
      const twin = other?.operations.get(key);
      const isCommon = twin && common?.hasNode(route.node, twin.node);
      const operation = isCommon ? twin.operation : readOperation(route, { named, schemas });
      operations.set(key, { node: route.node, operation });
      return operation;
    });

  const api: Api = {
    baseUrl: serverOf(document)?.replace(/\/$/, "") ?? "",
    operations: readSection("paths"),
    webhooks: readSection("webhooks"),
    schemas,
    securitySchemes: new Map(
      entriesOf(components.securitySchemes).flatMap(([name, node]) => {
        const scheme = readSecurityScheme(asObject(node));
        return scheme ? [[name, scheme] as const] : [];
      }),
    ),
  };
  readings.set(api, { named, uncut, operations });
  return api;
}

function readSecurityScheme(node: JsonObject): SecurityScheme | undefined {
  switch (node.type) {
    case "apiKey": {
      const place = node.in === "query" || node.in === "cookie" ? node.in : "header";
      return { kind: "apiKey", in: place, name: asString(node.name) ?? "Authorization" };
    }
    case "http":
      return { kind: "http", scheme: asString(node.scheme) ?? "bearer" };
    case "oauth2":
      return { kind: "oauth2", flows: Object.keys(asObject(node.flows)) };
    case "openIdConnect":
    case "mutualTLS":
      return { kind: node.type };
    default:
      return undefined;
  }
}
