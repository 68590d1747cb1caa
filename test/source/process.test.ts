// What only a process of its own can show: standard input, a private CA and a cap on memory.
import { build } from "esbuild";
import { execFile, spawnSync } from "node:child_process";
import { readFileSync, truncateSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { join } from "node:path";
import { pipeline, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { ROOT, scratch } from "../support/paths.ts";
import { listen, PETS, reply, serve, specAt } from "./support.ts";

const PROGRAM = `
  import { DEFAULTS } from "./src/config/options.ts";
  import { silentLog } from "./src/log.ts";
  import { loadSpecs } from "./src/source/load.ts";
  const options = { ...DEFAULTS, spec: process.argv[2], directory: process.cwd() };
  await loadSpecs(options, { log: silentLog, env: process.env }).then(
    ([{ document }]) => console.log(JSON.stringify(document)),
    (error) => console.log(error.name, error.message),
  );`;

const outdir = scratch({ "package.json": { type: "module" } });
let metafile;
beforeAll(async () => {
  const stdin = { contents: PROGRAM, resolveDir: ROOT };
  ({ metafile } = await build({
    stdin,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    metafile: true,
  }));
});

function run(source, { cwd = outdir, env = {}, input = "" } = {}) {
  const args = ["--max-old-space-size=192", join(outdir, "stdin.js"), source];
  return new Promise((resolve, reject) => {
    const done = (error, stdout) => (error ? reject(error) : resolve(stdout.trim()));
    execFile(process.execPath, args, { cwd, env }, done).stdin.end(input);
  });
}

it("loads no library until it is needed", () => {
  const [, entry] = Object.entries(metafile.outputs).find(([path]) => path.endsWith("stdin.js"));
  const chunks = entry.imports.filter(
    ({ kind, external }) => kind === "import-statement" && !external,
  );
  const inputs = [entry, ...chunks.map(({ path }) => metafile.outputs[path])].flatMap((chunk) =>
    Object.keys(chunk.inputs),
  );
  expect(inputs).toContain("src/source/load.ts");
  expect(inputs.filter((path) => path.includes("node_modules"))).toEqual([]);
});

it("reads standard input, with refs from the working folder", async () => {
  const input = JSON.stringify(specAt("/a", { $ref: "pet.yaml" }));
  const output = await run("-", { cwd: scratch({ "pet.yaml": "type: object" }), input });
  expect(JSON.parse(output)["x-files"]).toEqual({ "pet.yaml": { type: "object" } });
});

const hasOpenssl = spawnSync("openssl", ["version"]).status === 0;

it.skipIf(!hasOpenssl)("trusts a private CA only when told to, also through a proxy", async () => {
  const cwd = scratch();
  const make = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert
    -subj /CN=test -addext subjectAltName=IP:127.0.0.1`;
  spawnSync("openssl", make.split(/\s+/), { cwd });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cwd, name)));
  const host = await listen(https.createServer({ key, cert }, reply(200, PETS)));
  const tunnels = [];
  const proxy = http.createServer().on("connect", (request, client) => {
    tunnels.push(request.url);
    if (!request.headers["proxy-authorization"]) return client.end("HTTP/1.1 407 No\r\n\r\n");
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(client, net.connect(Number(host.split(":")[1]), "127.0.0.1"), client, () => {});
  });
  const through = await listen(proxy);
  const trusting = { NODE_EXTRA_CA_CERTS: join(cwd, "cert") };
  const proxied = { HTTPS_PROXY: `http://me:pw@${through}` };
  const fetchWith = (env) => run(`https://${host}/api.json`, { env });

  for (const env of [{}, proxied]) {
    expect(await fetchWith(env)).toMatch(/^TagsyncError.*NODE_EXTRA_CA_CERTS/);
    expect(JSON.parse(await fetchWith({ ...env, ...trusting }))).toEqual(PETS);
  }
  expect(await fetchWith({ HTTPS_PROXY: through })).toContain("proxy's user and password");
  expect(tunnels).toEqual([host, host, host]);
});

describe("with 192 MB of heap, it refuses", () => {
  const levels = (write) =>
    Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} ${write(`*a${n}`)}`).join("\n");
  const megabyte = Buffer.alloc(1e6, " ");

  it.each([
    ["deep JSON", () => "[".repeat(2e7), "nested more than 200"],
    ["deep YAML", () => `a: ${"[".repeat(1e6)}`, "nested more than 200"],
    ["wide JSON", () => `[${"{},".repeat(6e6)}{}]`, "more than 5,000,000 values"],
    [
      "aliases of lists",
      () => `a0: &a0 [x]\n${levels((a) => `[${a}, ${a}]`)}`,
      "aliases that expand",
    ],
    [
      "merged aliases",
      () => `a0: &a0 {x: 1}\n${levels((a) => `{l: {<<: ${a}}, r: {<<: ${a}}}`)}`,
      "aliases that expand",
    ],
    [
      "aliases of a long text",
      () => `a: &a ${"x".repeat(1e6)}\nb: [${"*a,".repeat(1e3)}]`,
      "larger than 100 MB",
    ],
  ])("%s", async (_, content, message) => {
    expect(await run("s", { cwd: scratch({ s: content() }) })).toContain(message);
  });

  it("a large file", async () => {
    const cwd = scratch({ s: "" });
    truncateSync(join(cwd, "s"), 100_000_001);
    expect(await run("s", { cwd })).toContain("larger than 100 MB");
  });

  it.each([
    [
      "a gzip bomb",
      reply(200, Buffer.concat(Array(2000).fill(gzipSync(megabyte))), {
        "content-encoding": "gzip",
      }),
    ],
    [
      "an endless body",
      (_, response) =>
        pipeline(
          new Readable({
            read() {
              this.push(megabyte);
            },
          }),
          response,
          () => {},
        ),
    ],
  ])("%s", async (_, route) => {
    const { url } = await serve({ "/api.json": route });
    expect(await run(`${url}/api.json`)).toContain("larger than 100 MB");
  });

  it("an endless tree of files", async () => {
    let count = 0;
    const more = () => ({ allOf: [{ $ref: `${count++}.json` }, { $ref: `${count++}.json` }] });
    const { url } = await serve({
      "/api.json": specAt("/a", more()),
      "*": (_, response) => response.end(JSON.stringify(more())),
    });
    expect(await run(`${url}/api.json`)).toContain("more than 5,000 files");
  });
});
