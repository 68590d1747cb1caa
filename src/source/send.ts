import { once } from "node:events";
import http, { type ClientRequest, type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type Socket } from "node:net";
import tls from "node:tls";
import { basicAuth, loginIn, type Environment } from "./credentials.ts";
import { portOf, proxyFor } from "./proxy.ts";

/**
 * One GET, direct or through a proxy. Not `fetch`, which on Node 20 knows no proxies, refuses some
 * ports and adds headers of its own.
 */
export async function send(
  url: URL,
  headers: Readonly<Record<string, string>>,
  signal: AbortSignal,
  { env, secrets }: Environment,
): Promise<IncomingMessage> {
  const path = url.pathname + url.search;
  const proxy = proxyFor(url, env);
  if (!proxy) return responseTo(request(url, { path, headers, signal }));

  const login = loginIn(proxy);
  const forProxy = login ? { "proxy-authorization": basicAuth(login, secrets) } : {};
  const forHost = { host: url.host, ...headers };
  // The proxy's certificate is checked against its own name, not the `Host` that we ask it for.
  const toProxy = { signal, servername: serverNameOf(proxy) };
  if (url.protocol === "http:") {
    const all = { ...forHost, ...forProxy };
    return responseTo(request(proxy, { ...toProxy, path: url.origin + path, headers: all }));
  }

  const target = `${url.hostname}:${portOf(url)}`;
  const connect = { method: "CONNECT", path: target, headers: { host: target, ...forProxy } };
  const tunnel = request(proxy, { ...toProxy, ...connect });
  const [answer, socket] = (await once(tunnel, "connect")) as [IncomingMessage, Socket];
  if (answer.statusCode !== 200) {
    socket.destroy();
    return answer;
  }
  const createConnection = (): Socket =>
    tls.connect({ socket, host: bareHost(url), servername: serverNameOf(url) });
  return responseTo(request(url, { path, headers: forHost, signal, createConnection }));
}

function request(url: URL, options: https.RequestOptions): ClientRequest {
  const client = url.protocol === "https:" ? https : http;
  // The origin alone: Node would send a user and password that a redirect put in the address.
  return client.request(url.origin, options).end();
}

function responseTo(sent: ClientRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => sent.on("response", resolve).on("error", reject));
}

function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

function serverNameOf(url: URL): string {
  return isIP(bareHost(url)) ? "" : url.hostname;
}
