import { beforeAll, describe, expect, it } from "vitest";
import { loadClient, recorder } from "../support/loopback.ts";
import { object, spec } from "../support/specs.ts";

const VALUES = ["blue", ["blue", "black", "brown"], { R: 100, G: 200, B: 150 }];

/** The style examples of the OpenAPI specification: a string, an array and an object. */
const STYLES = [
  ["path", "matrix", false, ";color=blue", ";color=blue,black,brown", ";color=R,100,G,200,B,150"],
  [
    "path",
    "matrix",
    true,
    ";color=blue",
    ";color=blue;color=black;color=brown",
    ";R=100;G=200;B=150",
  ],
  ["path", "label", false, ".blue", ".blue,black,brown", ".R,100,G,200,B,150"],
  ["path", "label", true, ".blue", ".blue.black.brown", ".R=100.G=200.B=150"],
  ["path", "simple", false, "blue", "blue,black,brown", "R,100,G,200,B,150"],
  ["path", "simple", true, "blue", "blue,black,brown", "R=100,G=200,B=150"],
  ["header", "simple", false, "blue", "blue,black,brown", "R,100,G,200,B,150"],
  ["header", "simple", true, "blue", "blue,black,brown", "R=100,G=200,B=150"],
  ["query", "form", false, "color=blue", "color=blue,black,brown", "color=R,100,G,200,B,150"],
  ["query", "form", true, "color=blue", "color=blue&color=black&color=brown", "R=100&G=200&B=150"],
  [
    "query",
    "spaceDelimited",
    false,
    null,
    "color=blue%20black%20brown",
    "color=R%20100%20G%20200%20B%20150",
  ],
  [
    "query",
    "pipeDelimited",
    false,
    null,
    "color=blue%7Cblack%7Cbrown",
    "color=R%7C100%7CG%7C200%7CB%7C150",
  ],
  ["query", "deepObject", true, null, null, "color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150"],
  ["cookie", "form", false, "color=blue", "color=blue,black,brown", "color=R,100,G,200,B,150"],
  [
    "cookie",
    "cookie",
    true,
    "color=blue",
    "color=blue; color=black; color=brown",
    "R=100; G=200; B=150",
  ],
];
const GROUPS = { path: "path", query: "query", header: "headers", cookie: "cookies" };

const post = (operationId, mediaType, schema, encoding) => ({
  post: { operationId, requestBody: { content: { [mediaType]: { schema, encoding } } } },
});
const file = { type: "string", format: "binary" };

const document = spec({
  ...Object.fromEntries(
    STYLES.map(([place, style, explode], index) => [
      place === "path" ? `/${index}/{color}` : `/${index}/`,
      {
        get: {
          operationId: `style${index}`,
          parameters: [{ name: "color", in: place, style, explode, schema: {} }],
        },
      },
    ]),
  ),
  "/files/{name}/size": { get: { operationId: "size" } },
  "/search": {
    get: {
      operationId: "search",
      parameters: [
        { name: "q", in: "query", schema: {} },
        { name: "raw", in: "query", allowReserved: true, schema: {} },
        { name: "filter", in: "query", content: { "application/json": { schema: {} } } },
      ],
    },
    query: {
      operationId: "searchAll",
      parameters: [{ name: "all", in: "querystring", content: { "application/json": {} } }],
    },
  },
  "/json": post("sendJson", "application/merge-patch+json", {}),
  "/form": post(
    "sendForm",
    "application/x-www-form-urlencoded",
    {},
    { deep: { style: "deepObject" }, csv: { explode: false } },
  ),
  "/parts": post("sendParts", "multipart/form-data", object({ file }), {
    meta: { contentType: "application/json" },
  }),
  "/text": post("sendText", "text/plain", { type: "string" }),
  "/bytes": post("sendBytes", "image/*", file),
});

let api, server;
beforeAll(async () => {
  [api, server] = await Promise.all([loadClient(document), recorder()]);
  api.client.configure({ baseUrl: `${server.url}/` });
});

async function sent(call) {
  await call;
  return server.last;
}

describe("a parameter", () => {
  it.each(STYLES.map((row, index) => [...row, index]))(
    "in %s as %s, explode %s",
    async (place, _style, _explode, ...rest) => {
      const index = rest.pop();
      for (const [at, expected] of rest.entries()) {
        if (expected === null) continue;
        const { url, headers } = await sent(
          api[`style${index}`]({ [GROUPS[place]]: { color: VALUES[at] } }),
        );
        expect(
          { header: headers.color, cookie: headers.cookie }[place] ??
            url.replace(/^\/\d+\/\??/, ""),
        ).toBe(expected);
      }
    },
  );

  it.each([
    ["csv", "a,b"],
    [undefined, "a,b"],
    ["ssv", "a%20b"],
    ["tsv", "a%09b"],
    ["pipes", "a%7Cb"],
    ["multi", "a&ids=b"],
  ])("in Swagger's collectionFormat %s", async (collectionFormat, expected) => {
    const list = { name: "ids", type: "array", items: { type: "string" }, collectionFormat };
    const paths = {
      "/": {
        post: {
          operationId: "send",
          parameters: [
            { ...list, in: "query" },
            { ...list, in: "formData" },
          ],
        },
      },
    };
    const { send } = await loadClient({ swagger: "2.0", paths });
    const { url, body } = await sent(
      send({ query: { ids: ["a", "b"] }, body: { ids: ["a", "b"] } }, { baseUrl: server.url }),
    );
    expect([url, body.toString()]).toEqual([`/?ids=${expected}`, `ids=${expected}`]);
  });

  it("is escaped, or left out when absent", async () => {
    const query = {
      q: "a&b=c é+",
      raw: "a/b:c&d%20",
      filter: { a: [1] },
      none: undefined,
      nothing: null,
      off: false,
    };
    expect((await sent(api.search({ query }))).url).toBe(
      "/search?q=a%26b%3Dc%20%C3%A9%2B&raw=a/b:c%26d%20&filter=%7B%22a%22%3A%5B1%5D%7D&off=false",
    );
    expect(await sent(api.searchAll({ query: { a: 1 } }))).toMatchObject({
      method: "QUERY",
      url: "/search?%7B%22a%22%3A1%7D",
    });
  });

  it("cannot change the route", async () => {
    expect((await sent(api.size({ path: { name: "../a?b#c\\" } }))).url).toBe(
      "/files/..%2Fa%3Fb%23c%5C/size",
    );
    const count = server.requests.length;
    for (const name of ["..", ".", "", undefined])
      await expect(api.size({ path: { name } })).rejects.toThrow(TypeError);
    expect(server.requests).toHaveLength(count);
  });
});

describe("a body", () => {
  const seen = async (call) => {
    const { headers, body } = await sent(call);
    return [headers["content-type"], body.toString("latin1")];
  };

  it("goes as JSON, text or bytes", async () => {
    expect(await seen(api.sendJson({ body: null }))).toEqual([
      "application/merge-patch+json",
      "null",
    ]);
    expect(await seen(api.sendJson())).toEqual([undefined, ""]);
    expect(await seen(api.sendText({ body: "plain" }))).toEqual(["text/plain", "plain"]);
    const png = new Blob([Uint8Array.of(0x89, 0)], { type: "image/png" });
    expect(await seen(api.sendBytes({ body: png }))).toEqual(["image/png", "\x89\0"]);
  });

  it("goes as a form", async () => {
    const [type, body] = await seen(
      api.sendForm({
        body: { list: [1, 2], csv: [1, 2], deep: { a: [{ b: 1 }] }, json: { a: 1 } },
      }),
    );
    expect([type, decodeURIComponent(body)]).toEqual([
      "application/x-www-form-urlencoded",
      'list=1&list=2&csv=1,2&deep[a][0][b]=1&json={"a":1}',
    ]);
  });

  it("goes in parts, in place of JSON, only when it holds a file", async () => {
    expect((await seen(api.sendJson({ body: { files: [new Blob(["hi"])] } })))[0]).toMatch(
      /^multipart\/form-data; boundary/,
    );
    expect((await seen(api.sendJson({ body: { files: [], owner: null } })))[1]).toBe(
      '{"files":[],"owner":null}',
    );
  });

  it("goes in parts", async () => {
    const { headers, body } = await sent(
      api.sendParts({
        body: { file: new File(["hi"], "a.txt"), tags: ["x", "y"], n: 1, meta: { a: 1 } },
      }),
    );
    const form = await new Response(body, { headers }).formData();
    expect([
      form.get("file").name,
      await form.get("file").text(),
      form.getAll("tags"),
      form.get("n"),
    ]).toEqual(["a.txt", "hi", ["x", "y"], "1"]);
    expect([form.get("meta").type, await form.get("meta").text()]).toEqual([
      "application/json",
      '{"a":1}',
    ]);
  });
});
