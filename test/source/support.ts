import { once } from "node:events";
import http from "node:http";
import { afterAll } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { loadSpecs } from "../../src/source/load.ts";
import { ROOT } from "../support/paths.ts";
import { ok, spec } from "../support/specs.ts";

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Starts a server on loopback until the test file ends, and gives its `host:port`. */
export async function listen(server) {
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  return `127.0.0.1:${server.address().port}`;
}

/**
 * A backend that answers each path, with or without its query, from `routes`: text and bytes as
 * they are, a function by running it, anything else as JSON. `*` stands for all other paths.
 */
export async function serve(routes) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const route = routes[request.url] ?? routes[request.url.split("?")[0]] ?? routes["*"];
    (typeof route === "function" ? route : reply(route ? 200 : 404, route))(request, response);
  });
  const host = await listen(server);
  return { host, url: `http://${host}`, requests };
}

export function reply(status, body = "", headers = {}) {
  const raw = typeof body === "string" || body instanceof Uint8Array;
  return (_, response) =>
    response.writeHead(status, headers).end(raw ? body : JSON.stringify(body));
}

export const redirect = (location) => reply(302, "", { location });

/** Answers with each of these in turn, and with the last from then on. */
export function inTurn(...routes) {
  return (request, response) => (routes.length > 1 ? routes.shift() : routes[0])(request, response);
}

export function recordingLog() {
  const said = { infos: [], warnings: [], secrets: [] };
  const log = {
    info: (message) => said.infos.push(message),
    warn: (message) => said.warnings.push(message),
    secret: (value) => said.secrets.push(value),
  };
  return { log, said };
}

export async function load(source, { env = {}, ...options } = {}) {
  const { log, said } = recordingLog();
  const all = { ...DEFAULTS, directory: ROOT, spec: source, ...options };
  const specs = await loadSpecs(all, { log, env });
  const pathsByGroup = Object.fromEntries(
    specs.map(({ group, document }) => [group, Object.keys(document.paths ?? {}).join()]),
  );
  return { specs, ...specs[0], pathsByGroup, ...said };
}

/** The error that loading ends in. */
export async function failure(source, options) {
  const outcome = await load(source, options).catch((error) => error);
  if (!(outcome instanceof Error)) throw new Error(`${source} was loaded`);
  return { kind: outcome.reason ?? outcome.name, message: outcome.message };
}

/** A spec with one operation, by whose path a test knows it. */
export const specAt = (path, schema = { type: "string" }) =>
  spec({ [path]: { get: { responses: ok(schema) } } });

export const PETS = specAt("/pets");
