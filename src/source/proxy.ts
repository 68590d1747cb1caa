import { TagsyncError } from "../errors.ts";
import { isWeb, parseUrl } from "./urls.ts";

/** The proxy that the usual variables choose for an address. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): URL | undefined {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || "";
  const name = `${url.protocol.slice(0, -1)}_proxy`;
  const address = variable(name).trim();
  const exceptions = variable("no_proxy")
    .toLowerCase()
    .split(/[\s,]+/);
  if (!address || exceptions.some((exception) => covers(exception, url))) return undefined;
  const proxy = parseUrl(address.includes("://") ? address : `http://${address}`);
  if (proxy && isWeb(proxy)) return proxy;
  throw new TagsyncError(
    `${name.toUpperCase()} is not the address of an HTTP proxy. Write it as http://host:port, or list ${url.hostname} in NO_PROXY.`,
  );
}

export function portOf(url: URL): string {
  return url.port || (url.protocol === "https:" ? "443" : "80");
}

function covers(exception: string, url: URL): boolean {
  if (exception === "*") return true;
  const domain = exception.replace(/^\*?\./, "");
  return [url.hostname, `${url.hostname}:${portOf(url)}`].some(
    (host) => host === domain || host === `[${domain}]` || host.endsWith(`.${domain}`),
  );
}
