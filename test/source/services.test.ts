import { describe, expect, it } from "vitest";
import { failure, load, reply, serve, specAt } from "./support.ts";

describe("a file on GitHub", () => {
  const FILES = {
    "api/my spec.json": specAt("/pets", { $ref: "../../../../types/pet.json" }),
    "types/pet.json": { type: "object" },
    api: [{ name: "my spec.json", sha: "1" }],
  };

  async function github() {
    const server = await serve({
      "*"(request, response) {
        const { pathname, searchParams } = new URL(request.url, "http://localhost");
        const { accept, authorization } = request.headers;
        const file =
          FILES[decodeURIComponent(pathname).replace("/api/v3/repos/acme/shop/contents/", "")];
        const found =
          file &&
          authorization === "Bearer t0ken" &&
          [null, "release/1+x"].includes(searchParams.get("ref"));
        const body = accept === "application/vnd.github.raw+json" ? file : { encoding: "none" };
        (found ? reply(200, body) : reply(404))(request, response);
      },
    });
    return {
      ...server,
      env: { GITHUB_API_URL: `${server.url}/api/v3`, PAT: "t0ken", GITHUB_TOKEN: "other" },
    };
  }

  it.each(["", "@release/1+x"])(
    "is read at the ref %j, with refs that stay in the repository",
    async (ref) => {
      const { env, requests } = await github();
      const source = `github:acme/shop/api/my spec.json${ref}`;
      const { document, location, secrets } = await load(source, { env, specToken: "${PAT}" });
      expect(document["x-files"]).toEqual({ "../types/pet.json": { type: "object" } });
      expect(requests.map(({ url }) => url.includes("?ref="))).toEqual([ref !== "", ref !== ""]);
      expect(location).toBe(source);
      expect(secrets).toContain("t0ken");
    },
  );

  it.each([
    ["github:acme/shop/types/pet.json", undefined, 'A private repository needs a "specToken"'],
    ["github:acme/shop/api", "t0ken", "is a folder"],
    ["github:acme/shop", "t0ken", "names no file"],
  ])("is not %s", async (source, specToken, message) => {
    const { env } = await github();
    expect(await failure(source, { env, specToken })).toEqual({
      kind: "TagsyncError",
      message: expect.stringContaining(message),
    });
  });

  it("is unavailable while the rate limit holds", async () => {
    const { url } = await serve({
      "*": reply(403, "", { "x-ratelimit-remaining": "0", "retry-after": "60" }),
    });
    expect((await failure("github:a/b/c", { env: { GITHUB_API_URL: url } })).kind).toBe(
      "backend-down",
    );
  });
});

describe("a YApi project", () => {
  const SWAGGER = {
    swagger: "2.0",
    paths: {
      "/pets": {
        post: {
          parameters: [
            {
              name: "X-Token",
              in: "header",
              type: "string",
              default: "saved",
              description: "X-Token (Only:saved)",
            },
            { name: "root", in: "body", schema: { type: "string" } },
          ],
          responses: { 200: { schema: { type: "cat", tags: [{ id: 1 }], owner: null } } },
        },
      },
    },
  };
  const NATIVE = [
    {
      list: [
        {
          path: "/pets",
          method: "POST",
          req_body_is_json_schema: true,
          res_body_is_json_schema: false,
        },
      ],
    },
  ];

  function yapi(swagger = SWAGGER) {
    const guarded = (type, body) => (request, response) => {
      const query = new URL(request.url, "http://localhost").searchParams;
      const allowed = query.get("token") === "t0ken" && query.get("type") === type;
      const answer = allowed ? body : { errcode: 40011, errmsg: "请登录..." };
      reply(200, answer, { "content-type": "application/octet-stream" })(request, response);
    };
    return serve({
      "/yapi/api/plugin/exportSwagger": guarded("OpenAPIV2", swagger),
      "/yapi/api/plugin/export": guarded("json", NATIVE),
    });
  }

  it.each([
    ["/yapi", "t0ken"],
    ["/yapi/project/11/interface/api", "t0ken"],
    ["/yapi/api/plugin/export?type=json&status=open&token=t0ken", undefined],
  ])("is read from %s", async (path, specToken) => {
    const { host, requests } = await yapi();
    const { document, location, infos, secrets } = await load(host + path, { specToken });
    const { parameters, responses } = document.paths["/pets"].post;
    expect(parameters).toEqual([
      { name: "X-Token", in: "header", type: "string" },
      { name: "root", in: "body", schema: { type: "string" } },
    ]);
    expect(responses[200].schema.properties).toEqual({
      type: { type: "string" },
      tags: { type: "array", items: { type: "object", properties: { id: { type: "number" } } } },
      owner: {},
    });
    expect(requests[0].url).toContain(path.includes("open") ? "status=open" : "status=all");
    expect(location + infos).not.toContain("t0ken");
    expect(secrets).toContain("t0ken");
  });

  it("explains the errors that come with status 200", async () => {
    const { url } = await yapi({ errcode: 502, errmsg: "下载出错" });
    const project = `${url}/yapi/project/11/interface/api`;
    expect((await failure(project)).kind).toBe("no-credentials");
    expect(await failure(project, { specToken: "wr0ng" })).toEqual({
      kind: "TagsyncError",
      message: expect.stringMatching(/token=\*\*\* .*40011/),
    });
    expect((await failure(project, { specToken: "t0ken" })).message).toContain("not strict JSON");
    expect((await failure(url, { specToken: "t0ken" })).message).toContain("is not a YApi export");
  });
});
