import { own } from "../collections.ts";
import { asArray, asObject, asString, type Json, type JsonObject } from "../json.ts";

const ORIGIN = /^(?:[a-z][a-z\d+.{}-]*:|\{\w+\}:)?\/\/[^/]*/i;

/** The first server's path. Its host is left out: many backends echo the host they were asked at. */
export function basePathOf(document: JsonObject): string {
  const url = asString(document.basePath) ?? firstUrl(document.servers) ?? "";
  const path = url
    .replace(ORIGIN, "")
    .replace(/^(localhost|[\w-]+(\.[\w-]+)+|[\w-]+(?=:\d))(:\d+)?(?=\/|$)/, "")
    .replace(/^[./\\\s]+|\/+$/g, "");
  return path && `/${path}`;
}

/** An operation's own server, if it differs from the document's. */
export function ownServers(servers: Json | undefined, document: JsonObject): Json[] | undefined {
  const url = firstUrl(servers);
  const main = firstUrl(document.servers) ?? "";
  if (url === undefined || url === main) return undefined;
  const sameHost = ORIGIN.exec(url)?.[0] === ORIGIN.exec(main)?.[0];
  return [{ url: sameHost ? url.replace(ORIGIN, "") || "/" : url }];
}

function firstUrl(servers: Json | undefined): string | undefined {
  const { url, variables } = asObject(asArray(servers)[0]);
  return asString(url)?.replace(/\{([^{}]*)\}/g, (placeholder, name: string) => {
    const value = asObject(own(asObject(variables), name)).default;
    return typeof value === "string" || typeof value === "number" ? String(value) : placeholder;
  });
}
