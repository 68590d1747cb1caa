import { build } from "esbuild";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { project, rendered } from "./generated.ts";

const servers = [];
afterAll(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** A server that records what it is sent. Set `answer` to choose the reply. */
export async function recorder() {
  const state = { requests: [], answer: (response) => response.writeHead(204).end() };
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    state.last = { method: request.method, url: request.url, headers: request.headers, body };
    state.requests.push(state.last);
    state.answer(response);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}` });
}

/** A spec's generated code, running: all that `index.ts` and `client.ts` export. */
export async function loadClient(document, options = {}, files = {}) {
  const entry = 'export * from "./api/index"; export * from "./api/client";';
  const directory = project({ ...rendered(document, options, "api"), "entry.ts": entry, ...files });
  const outfile = join(directory, "bundle.mjs");
  await build({
    entryPoints: [join(directory, "entry.ts")],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
  });
  return { directory, ...(await import(pathToFileURL(outfile).href)) };
}
