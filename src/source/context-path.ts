import { basePathOf } from "../document/servers.ts";
import { asObject, asString, entriesOf, type JsonObject } from "../json.ts";

/**
 * Springfox 2.10 states the context path as the base path and again in every path. This takes it
 * out of the paths, as 2.9 has them. 3.0 states it in the paths alone, which is right as it is.
 */
export function withContextPathOnce(spec: JsonObject, source: URL): JsonObject {
  const base = basePathOf(spec);
  const paths = base ? entriesOf(spec.paths) : [];
  const doubled = paths.length > 0 && paths.every(([path]) => isUnder(path, base));
  if (!doubled || !isSpringfox(spec, source)) return spec;
  const shortened = paths.map(([path, item]) => [path.slice(base.length) || "/", item] as const);
  return { ...spec, paths: Object.fromEntries(shortened) };
}

/** A service behind a gateway may not know the prefix that the gateway serves it under. */
export function withGatewayPrefix(spec: JsonObject, contextPath = ""): JsonObject {
  const prefix = contextPath.replace(/^\/*/, "/").replace(/\/+$/, "");
  const base = basePathOf(spec);
  if (!prefix || entriesOf(spec.paths).every(([path]) => isUnder(base + path, prefix))) return spec;
  const url = prefix + base;
  return spec.swagger ? { ...spec, basePath: url } : { ...spec, servers: [{ url }] };
}

function isUnder(path: string, base: string): boolean {
  return `${path}/`.startsWith(`${base}/`);
}

function isSpringfox(spec: JsonObject, source: URL): boolean {
  if (spec.swagger && source.pathname.endsWith("/v2/api-docs")) return true;
  return entriesOf(spec.paths)
    .flatMap(([, item]) => entriesOf(item))
    .some(([, each]) => /Using[A-Z]{3,}(_\d+)?$/.test(asString(asObject(each).operationId) ?? ""));
}
