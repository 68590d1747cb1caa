import dns from "node:dns";
import { once } from "node:events";
import net from "node:net";
import zlib from "node:zlib";
import { describe, expect, it, vi } from "vitest";
import { proxyFor } from "../../src/source/proxy.ts";
import { failure, inTurn, load, PETS, redirect, reply, serve, specAt } from "./support.ts";

const text = JSON.stringify(PETS);

/** A server with one document. */
async function serveOne(route) {
  const server = await serve({ "/api.json": route });
  return { ...server, address: `${server.url}/api.json` };
}

describe("credentials", () => {
  it("come from the environment and are declared secret", async () => {
    const { address, requests } = await serveOne(PETS);
    const { secrets, location } = await load("${BACKEND}?api_key=${K}", {
      headers: { "X-Auth": "Bearer ${T}", "Accept-Language": "${LANGUAGE}", "X-Tenant": "7" },
      basicAuth: "me:${P}",
      env: { BACKEND: address, K: "k3y", T: "t0ken\n", P: "pa:ss", LANGUAGE: "de" },
    });
    expect(requests).toMatchObject([
      {
        url: "/api.json?api_key=k3y",
        headers: {
          "x-auth": "Bearer t0ken",
          "accept-language": "de",
          authorization: `Basic ${btoa("me:pa:ss")}`,
        },
      },
    ]);
    expect(secrets).toEqual(expect.arrayContaining(["k3y", "t0ken", "pa:ss", btoa("me:pa:ss")]));
    expect(secrets.filter((secret) => ["de", "7", address].includes(secret))).toEqual([]);
    expect(location).toBe(`${address}?api_key=***`);
  });

  it("may be in the address", async () => {
    const { host, address, requests } = await serveOne(PETS);
    expect((await load(`http://me:p%40ss@${host}/api.json`)).location).toBe(address);
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa("me:p@ss")}`);
  });

  it.each([
    [{ headers: { Authorization: "Bearer ${TOKEN}" } }, "variable TOKEN"],
    [{ headers: { Authorization: "Bearer ${TOKEN}" }, env: { TOKEN: "" } }, "variable TOKEN"],
    [{ headers: { Authorization: "Bearer " } }, "header Authorization"],
    [{ headers: { "X-Api-Key": "" } }, "header X-Api-Key"],
    [{ basicAuth: ":" }, "basicAuth"],
    [{ specToken: "${YAPI}" }, "variable YAPI"],
  ])("are missing in %j, so nothing is asked", async (options, message) => {
    const { address, requests } = await serveOne(PETS);
    expect(await failure(address, options)).toEqual({
      kind: "no-credentials",
      message: expect.stringContaining(message),
    });
    expect(requests).toEqual([]);
  });

  it("stay out of messages, even if the server repeats them", async () => {
    const token = "s3cret".repeat(30);
    const { address } = await serveOne({ message: `Bad token ${token}` });
    expect(
      (await failure(address, { headers: { Authorization: `Bearer ${token}` } })).message,
    ).toContain("`Bad token ***`");
    for (const options of [
      { headers: { A: "s3cret\nx" } },
      { headers: { "Bearer s3cret": "x" } },
      { basicAuth: "s3cret" },
    ]) {
      expect(await failure(address, options)).toEqual({
        kind: "TagsyncError",
        message: expect.not.stringContaining("s3cret"),
      });
    }
  });

  it("follow a redirect only within their origin", async () => {
    const other = await serve({ "/open.json": PETS, "/closed.json": reply(401) });
    const own = await serve({
      "/a.json": redirect("b.json"),
      "/b.json": redirect(`${other.url}/open.json?signature=abc`),
      "/c.json": redirect(`${other.url}/closed.json`),
    });
    const options = { headers: { "X-Custom": "s3cret-value" }, basicAuth: "me:pw" };
    expect((await load(`${own.url}/a.json`, options)).location).toBe(
      `${other.url}/open.json?signature=***`,
    );
    expect(own.requests[1].headers["x-custom"]).toBe("s3cret-value");
    expect(JSON.stringify(other.requests)).not.toMatch(/s3cret|authorization/);
    expect((await failure(`${own.url}/c.json`, options)).message).toContain(
      `Credentials go only to ${own.url}`,
    );
  });
});

it.each([
  [401, {}, "no-credentials"],
  [403, { "Accept-Language": "en" }, "no-credentials"],
  [401, { Authorization: "Bearer wrong" }, "TagsyncError"],
  [403, { "X-Tenant": "wrong" }, "TagsyncError"],
  [404, {}, "TagsyncError"],
])("status %i with %j is %s, at once", async (status, headers, kind) => {
  const { address, requests } = await serveOne(reply(status));
  expect(await failure(address, { headers })).toEqual({
    kind,
    message: expect.stringContaining(`${address} answered with status ${status}`),
  });
  expect(requests).toHaveLength(1);
});

it.each([
  [redirect("/api.json"), "redirects more than 10 times"],
  [redirect("file:///api.json"), "not a web address"],
  ["<html>Sign in</html>", "is HTML"],
  [reply(200), "is empty"],
  [text.slice(0, 50), "cut off"],
  [reply(200, "", { "content-length": "100000001" }), "larger than 100 MB"],
])("refuses a bad answer (%#)", async (route, message) => {
  const { address } = await serveOne(route);
  expect(await failure(address)).toEqual({
    kind: "TagsyncError",
    message: expect.stringContaining(message),
  });
});

it.each([
  ["gzip", zlib.gzipSync],
  ["deflate", zlib.deflateSync],
  ["deflate", zlib.deflateRawSync],
  ["br", zlib.brotliCompressSync],
])("decompresses %s", async (encoding, compress) => {
  const { address } = await serveOne(reply(200, compress(text), { "content-encoding": encoding }));
  expect((await load(address)).document).toEqual(PETS);
});

it("reads the declared charset", async () => {
  const bytes = Buffer.from(JSON.stringify(specAt("/café")), "latin1");
  const { address } = await serveOne(
    reply(200, bytes, { "content-type": 'text/json; charset="ISO-8859-1"' }),
  );
  expect((await load(address)).pathsByGroup).toEqual({ "": "/café" });
});

it("takes an unknown host for a wrong address", async () => {
  const { address } = await serveOne(PETS);
  const lookup = vi
    .spyOn(dns, "lookup")
    .mockImplementation((_name, _options, done) =>
      process.nextTick(
        done,
        Object.assign(new Error("getaddrinfo ENOTFOUND"), { code: "ENOTFOUND" }),
      ),
    );
  const error = await failure(address.replace("127.0.0.1", "localhost"));
  lookup.mockRestore();
  expect(error).toEqual({
    kind: "TagsyncError",
    message: expect.stringContaining("No host has that name"),
  });
});

describe.concurrent("a backend in trouble", () => {
  const reset = (request) => request.socket.destroy();
  const cutOff = (request, response) =>
    response.writeHead(200, { "content-length": text.length }).write("{", () => reset(request));

  it("is asked again", async () => {
    const { address } = await serveOne(inTurn(reply(502), reset, cutOff, reply(200, PETS)));
    expect((await load(address)).document).toEqual(PETS);
  });

  it.each([reply(500), reply(429), reset])("is down after four tries (%#)", async (route) => {
    const { address, requests } = await serveOne(route);
    expect((await failure(address)).kind).toBe("backend-down");
    expect(requests).toHaveLength(4);
  });

  it("is down if it refuses the connection", async () => {
    // The port of a connection's own end is ours, and nothing listens on it.
    const { port } = new URL((await serve({})).url);
    const socket = net.connect(Number(port), "127.0.0.1");
    await once(socket, "connect");
    const error = await failure(`127.0.0.1:${socket.localPort}`);
    socket.destroy();
    expect(error).toEqual({
      kind: "backend-down",
      message: expect.stringContaining("ECONNREFUSED"),
    });
  });

  it("is left alone for as long as it asks", async () => {
    let readyAt;
    const { address, requests } = await serveOne((request, response) => {
      readyAt ??= Date.now() + 900;
      (Date.now() < readyAt ? reply(429, "", { "retry-after": "1" }) : reply(200, PETS))(
        request,
        response,
      );
    });
    await load(address);
    expect(requests).toHaveLength(2);
  });

  it.each(["3600", new Date(Date.now() + 3600_000).toUTCString()])(
    "is down if that is too long (%#)",
    async (wait) => {
      const { address, requests } = await serveOne(reply(503, "", { "retry-after": wait }));
      expect((await failure(address)).kind).toBe("backend-down");
      expect(requests).toHaveLength(1);
    },
  );

  it.each([
    ["says nothing", () => {}],
    [
      "trickles forever",
      (_, response) => {
        const timer = setInterval(() => response.write(" "), 20);
        response.on("close", () => clearInterval(timer));
      },
    ],
  ])("times out if it %s", async (_, route) => {
    const { address } = await serveOne(route);
    expect(await failure(address, { timeout: 0.3 })).toEqual({
      kind: "backend-down",
      message: expect.stringContaining("timed out after 0.3 s"),
    });
  });
});

describe("proxies", () => {
  it("carry plain requests, with their own login", async () => {
    const backend = await serveOne(PETS);
    const proxy = await serve({ [backend.address]: specAt("/proxied") });
    const env = { HTTP_PROXY: `http://me:pr0xy@${proxy.host}` };
    const { pathsByGroup, secrets } = await load(backend.address, { env });
    expect(pathsByGroup).toEqual({ "": "/proxied" });
    expect(proxy.requests[0].headers).toMatchObject({
      host: backend.host,
      "proxy-authorization": `Basic ${btoa("me:pr0xy")}`,
    });
    expect(secrets).toContain("pr0xy");
    expect(
      (await load(backend.address, { env: { ...env, no_proxy: "127.0.0.1" } })).document,
    ).toEqual(PETS);
  });

  it.each([
    ["*", true],
    ["a.test, example.com", true],
    [".example.com", true],
    ["*.EXAMPLE.com", true],
    ["api.example.com:443", true],
    ["api.example.com:80", false],
    ["ample.com", false],
    ["", false],
  ])("NO_PROXY=%s passes them by: %s", (NO_PROXY, direct) => {
    const proxy = proxyFor(new URL("https://api.example.com"), {
      https_proxy: "proxy:3128",
      NO_PROXY,
    });
    expect(proxy?.href).toBe(direct ? undefined : "http://proxy:3128/");
  });
});
