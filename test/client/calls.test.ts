import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { compile } from "../support/generated.ts";
import { loadClient, recorder } from "../support/loopback.ts";
import { ROOT } from "../support/paths.ts";
import { json, object, ok, spec } from "../support/specs.ts";

const string = { type: "string" };
const returning = (operationId, type, media = {}) => ({
  get: { operationId, responses: { 200: { content: { [type]: media } } } },
});

const document = spec({
  "/pets/{id}": {
    get: {
      operationId: "getPet",
      parameters: [{ name: "X-Version", in: "header", required: true, schema: string }],
      responses: {
        ...ok(object({ name: string })),
        404: json(object({ missing: string })),
        "5XX": json(object({ trace: string })),
      },
    },
  },
  "/text": returning("getText", "text/csv"),
  "/word": returning("getWord", "application/json", { schema: string }),
  "/file": returning("getFile", "application/pdf"),
  "/events": returning("getEvents", "text/event-stream", {
    itemSchema: object({
      data: {
        ...string,
        contentMediaType: "application/json",
        contentSchema: object({ n: { type: "integer" } }),
      },
    }),
  }),
  "/private": {
    get: {
      operationId: "getPrivate",
      security: [{ key: [], session: [] }, { login: [] }, { token: [] }],
    },
  },
});
document.components.securitySchemes = {
  token: { type: "http", scheme: "bearer" },
  login: { type: "http", scheme: "basic" },
  key: { type: "apiKey", in: "query", name: "api key" },
  session: { type: "apiKey", in: "cookie", name: "sid" },
};

const USE = `
import { client, isApiError } from "./api/client";
import { getEvents, getPet, type GetPetError } from "./api/index";
const { data, error } = await getPet({ path: { id: "1" } }).result();
export const text: string = !error ? data.name : error.status === 404 ? error.body.missing : error.status === 503 ? error.body.trace : "";
export const told = (thrown: unknown) => isApiError<GetPetError>(thrown) && thrown.status === 404 && thrown.body.missing;
// @ts-expect-error
export const undocumented = error?.status === 401 && error.body.missing;
// @ts-expect-error
client.configure({ auth: { tokn: "" } });
client.use({ onRequest: ({ request }) => request.headers.set("a", "b") });
for await (const event of await getEvents()) event.data.n.toFixed();
`;

let api, server, client;
const pet = (options) => api.getPet({ path: { id: 1 } }, { client, ...options });
const answer = (status, type, body) =>
  (server.answer = (response) => response.writeHead(status, { "content-type": type }).end(body));

beforeAll(async () => {
  [api, server] = await Promise.all([
    loadClient(document, { providedHeaders: ["x-version"] }, { "use.ts": USE }),
    recorder(),
  ]);
});
beforeEach(() => {
  client = api.createClient({ baseUrl: server.url });
  answer(200, "application/json", '{"name":"Rex"}');
});

describe("a call", () => {
  it("has its failures typed by status, and needs no header that the app provides", async () => {
    expect(await compile(api.directory)).toEqual([]);
  });

  it("resolves to the body, of whatever kind", async () => {
    expect(await pet()).toEqual({ name: "Rex" });
    expect(await api.getText(undefined, { client })).toBe('{"name":"Rex"}');
    expect((await api.getFile(undefined, { client })).size).toBe(14);
    answer(200, "application/json", "");
    expect(await pet()).toBeUndefined();
    answer(200, "text/html", "<html>Sign in");
    await expect(pet()).rejects.toThrow("GET /pets/{id} gave no valid JSON (text/html)");
  });

  it.each([
    ["application/json", '"123"'],
    ["text/plain", "123"],
    ["text/html", "123"],
  ])("takes a string sent as %s", async (type, body) => {
    answer(200, type, body);
    expect(await api.getWord(undefined, { client })).toBe("123");
  });

  it("throws an ApiError on a failure status, or hands it over", async () => {
    answer(404, "application/problem+json", '{"missing":"pet"}');
    const thrown = await pet().catch((error) => error);
    expect([api.isApiError(thrown), thrown.status, thrown.body, thrown.response.status]).toEqual([
      true,
      404,
      { missing: "pet" },
      404,
    ]);
    answer(502, "application/json", "Bad gateway");
    expect(await pet().result()).toMatchObject({
      data: undefined,
      error: { body: "Bad gateway" },
      response: { status: 502 },
    });
  });

  it("can be aborted", async () => {
    const controller = new AbortController();
    server.answer = () => controller.abort();
    await expect(pet({ signal: controller.signal }).result()).rejects.toMatchObject({
      name: "AbortError",
    });
  });

  it("streams events however they are cut, and hangs up when the reader leaves", async () => {
    const closed = new Promise((resolve) => {
      server.answer = async (response) => {
        response.on("close", resolve).writeHead(200, { "content-type": "text/event-stream" });
        for (const chunk of [
          ': hi\n\nevent: tick\nid: 7\ndata: {"n"\r',
          "\ndata: :1}\r\n\r",
          '\ndata:{"n":2}\n\n',
        ]) {
          response.write(chunk);
          await setTimeout(5);
        }
      };
    });
    const events = [];
    for await (const event of await api.getEvents(undefined, { client }))
      if (events.push(event) === 2) break;
    expect(events).toEqual([
      { event: "tick", id: "7", data: { n: 1 } },
      { event: "message", id: "7", data: { n: 2 } },
    ]);
    await closed;
  });

  it("sends the first credentials that suffice, and only where they are asked for", async () => {
    const sentWith = async (auth) => {
      await api.getPrivate(undefined, { client, auth });
      return [server.last.url, server.last.headers.authorization, server.last.headers.cookie];
    };
    expect(await sentWith({ key: "k&", token: async () => "t" })).toEqual([
      "/private",
      "Bearer t",
      undefined,
    ]);
    expect(await sentWith({ key: "k&", session: "s" })).toEqual([
      "/private?api%20key=k%26",
      undefined,
      "sid=s",
    ]);
    expect(await sentWith({ login: "é:p" })).toEqual(["/private", "Basic w6k6cA==", undefined]);
    await pet({ auth: { token: "t" } });
    expect(server.last.headers.authorization).toBeUndefined();
  });
});

describe("a client", () => {
  it("runs middleware in order on the way out, and in reverse on the way back", async () => {
    const seen = [];
    const [a, b] = ["a", "b"].map((name) =>
      Object.fromEntries(
        ["onRequest", "onResponse", "onError"].map((hook) => [
          hook,
          ({ operation }) => seen.push(`${name} ${hook} ${operation.path}`),
        ]),
      ),
    );
    client.use(a, b);
    answer(500, "text/plain", "");
    await pet().result();
    const order = [
      "a onRequest",
      "b onRequest",
      "b onResponse",
      "a onResponse",
      "b onError",
      "a onError",
    ];
    expect(seen).toEqual(order.map((step) => `${step} /pets/{id}`));

    client.eject(a, b);
    client.use({ onRequest: () => Response.json({ name: "Cached" }) });
    expect(await pet()).toEqual({ name: "Cached" });
    expect(seen).toHaveLength(6);
  });

  it("keeps its settings to itself, and takes any fetch", async () => {
    const other = api.createClient({
      baseUrl: "http://127.0.0.1/v2",
      headers: { a: "1" },
      fetch: async ({ url, headers }) => Response.json([url, headers.get("a")]),
    });
    expect(await pet({ client: other })).toEqual(["http://127.0.0.1/v2/pets/1", "1"]);
    await pet();
    expect(server.last.headers.a).toBeUndefined();
    await expect(pet({ client: undefined })).rejects.toThrow("baseUrl");
  });

  it("leaves out of a bundle the functions that are not imported", async () => {
    const stdin = { contents: 'export { getText } from "./api/index";', resolveDir: api.directory };
    const [{ text }] = (await build({ stdin, bundle: true, write: false, format: "esm" }))
      .outputFiles;
    expect([text.includes('"/text"'), text.includes('"/file"')]).toEqual([true, false]);
  });

  it("can be the app's own axios instance", async () => {
    const example = readFileSync(join(ROOT, "examples/axios/request.ts"), "utf8");
    const entry = 'export * from "./api/index"; export { http } from "./request";';
    const own = await loadClient(
      document,
      { request: "../request" },
      { "request.ts": example, "entry.ts": entry },
    );
    Object.assign(own.http.defaults, { baseURL: server.url, proxy: false });
    expect(await own.getPet({ path: { id: "a b" }, headers: { "X-Version": "2" } })).toEqual({
      name: "Rex",
    });
    expect(server.last).toMatchObject({ url: "/pets/a%20b", headers: { "x-version": "2" } });
    expect(await compile(own.directory)).toEqual([]);
  });
});
