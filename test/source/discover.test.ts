import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { normalise } from "../../src/document/normalise.ts";
import { scratch } from "../support/paths.ts";
import { failure, load, PETS, redirect, reply, serve, specAt } from "./support.ts";

const page = (body) => `<!DOCTYPE html><html><body>${body}</body></html>`;
const swaggerUi = (body) =>
  page(`<div id="swagger-ui"></div><script src="./swagger-ui-bundle.js"></script>${body}`);
const inline = (script) => swaggerUi(`<script>${script}</script>`);
const swagger2 = (path, basePath = "/", operationId = "listUsingGET") => ({
  swagger: "2.0",
  basePath,
  paths: { [path]: { get: { operationId, responses: {} } } },
});

function calledPaths(document) {
  const { servers, paths } = normalise(document, DEFAULTS).document;
  return Object.keys(paths).map((path) => servers[0].url.replace(/\/$/, "") + path);
}

describe("Springfox", () => {
  const routes = {
    "/shop/swagger-ui.html": swaggerUi(
      '<script src="webjars/springfox-swagger-ui/springfox.js"></script>',
    ),
    "/shop/swagger-ui/index.html": swaggerUi(""),
    "/shop/doc.html": page('<script src="webjars/js/app.2fab4ac5.js"></script>'),
    "/shop/swagger-resources": [
      { name: "default", location: "/v2/api-docs", swaggerVersion: "2.0" },
      { name: "R&D + #1 用户", url: "/v2/api-docs?group=R&D + #1 用户", swaggerVersion: "2.0" },
      { name: "admin", url: "/v3/api-docs?group=admin", swaggerVersion: "3.0.3" },
      { name: "admin", url: "/v2/api-docs?group=admin", swaggerVersion: "2.0" },
    ],
    "/shop/v2/api-docs": swagger2("/pets"),
    [`/shop/v2/api-docs?group=${encodeURIComponent("R&D + #1 用户")}`]: swagger2("/lab"),
    "/shop/v3/api-docs?group=admin": specAt("/admin"),
    "/": redirect("/shop/doc.html"),
  };

  it.each([
    "/shop",
    "/shop/",
    "/shop/swagger-ui.html#/pets",
    "/shop/swagger-ui/index.html",
    "/shop/doc.html#/home",
    "/shop/swagger-resources",
    "",
  ])("gives every group from host:port%s", async (path) => {
    const { host, url } = await serve(routes);
    const { pathsByGroup, infos } = await load(host + path);
    expect(Object.entries(pathsByGroup)).toEqual([
      ["", "/pets"],
      ["R&D + #1 用户", "/lab"],
      ["admin", "/admin"],
    ]);
    expect(infos).toContain(`Found the group \`admin\` at ${url}/shop/v3/api-docs?group=admin`);
  });

  it("fetches only the groups that are selected", async () => {
    const { host, requests } = await serve(routes);
    const { pathsByGroup } = await load(`${host}/shop`, { groups: ["admin", "default"] });
    expect(pathsByGroup).toEqual({ "": "/pets", admin: "/admin" });
    expect(requests.filter(({ url }) => url.includes("group=R"))).toEqual([]);
    expect((await failure(`${host}/shop`, { groups: ["adnim"] })).message).toMatch(
      /no group `adnim`.*`admin`/,
    );
  });

  it.each([
    [reply(404), "TagsyncError"],
    [{ code: 500, msg: "oops" }, "TagsyncError"],
    [reply(503, "", { "retry-after": "600" }), "backend-down"],
  ])("fails as a whole if one group does (%#)", async (route, kind) => {
    const { host } = await serve({ ...routes, "/shop/v3/api-docs?group=admin": route });
    expect(await failure(`${host}/shop`)).toEqual({
      kind,
      message: expect.stringContaining("The group `admin` could not be loaded"),
    });
  });

  it("does not settle for the default group while the list is broken", async () => {
    const { host } = await serve({ ...routes, "/shop/swagger-resources": reply(500) });
    expect((await failure(`${host}/shop`)).kind).toBe("backend-down");
    const polite = await serve({ ...routes, "/shop/swagger-resources": { msg: "Busy" } });
    expect((await failure(`${polite.host}/shop`)).message).toContain("in place of the list");
  });

  it.each([
    ["2.9", swagger2("/pets", "/shop"), "/shop/pets"],
    ["2.10.5", swagger2("/shop/pets", "/shop"), "/shop/pets"],
    ["3.0", swagger2("/shop/pets", "/"), "/shop/pets"],
    ["2.9 with a like path", swagger2("/shops", "/shop"), "/shop/shops"],
  ])("%s calls the context path once, fetched or saved", async (_, document, path) => {
    const { url } = await serve({ "/shop/v2/api-docs": document });
    const fetched = await load(`${url}/shop`);
    expect(calledPaths(fetched.document)).toEqual([path]);
    expect((await load("s", { directory: scratch({ s: document }) })).document).toEqual(
      fetched.document,
    );
  });

  it("is the only one whose repeated base path is doubted", async () => {
    const { document } = await load("s", {
      directory: scratch({ s: swagger2("/api/pets", "/api", "list") }),
    });
    expect(calledPaths(document)).toEqual(["/api/api/pets"]);
  });
});

describe("springdoc", () => {
  const ui = (configUrl) => ({
    "/shop/swagger-ui.html": redirect("/shop/swagger-ui/index.html"),
    "/shop/swagger-ui/index.html": swaggerUi('<script src="./swagger-initializer.js"></script>'),
    "/shop/swagger-ui/swagger-initializer.js": `window.ui = SwaggerUIBundle({
      url: "https://petstore.swagger.io/v2/swagger.json", presets: [SwaggerUIBundle.presets.apis],
      "configUrl" : "${configUrl}" });`,
  });
  /** As its own proxy, the backend would also get what was meant for the demo host. */
  const fenced = ({ url }) => ({ env: { HTTPS_PROXY: url } });

  it.each([
    ["/shop", "/shop/v3/api-docs"],
    ["/shop/swagger-ui.html", "/shop/moved"],
  ])("names groups by their address, from %s", async (path, docs) => {
    const server = await serve({
      ...ui(`${docs}/swagger-config`),
      [`${docs}/swagger-config`]: {
        urls: [
          { url: `${docs}/pets`, name: "1. All about pets" },
          { url: `${docs}/用户 #2`, name: "Users" },
        ],
      },
      [`${docs}/pets`]: PETS,
      [`${docs}/${encodeURIComponent("用户 #2")}`]: JSON.stringify(
        btoa(JSON.stringify(specAt("/users"))),
      ),
    });
    expect((await load(server.host + path, fenced(server))).pathsByGroup).toEqual({
      pets: "/pets",
      "用户 #2": "/users",
    });
    expect(
      (await load(server.host + path, { ...fenced(server), groups: ["Users"] })).specs,
    ).toHaveLength(1);
  });

  it("gives the default group where there are no others", async () => {
    const { host, url } = await serve({
      "/v3/api-docs/swagger-config": { url: "/v3/api-docs" },
      "/v3/api-docs": PETS,
      "*": reply(401),
    });
    expect((await load(host)).specs).toEqual([
      { group: "", location: `${url}/v3/api-docs`, document: PETS },
    ]);
  });

  it("never follows the demo spec", async () => {
    const server = await serve(ui("/shop/gone"));
    const { message } = await failure(`${server.host}/shop/swagger-ui.html`, fenced(server));
    expect(message).toMatch(/^Found no spec/);
    expect(message).not.toContain("petstore");
  });

  it("is found behind a handler that answers 500 to the unknown", async () => {
    const { url } = await serve({ "/": "Welcome", "/v3/api-docs": PETS, "*": reply(500) });
    expect((await load(url)).document).toEqual(PETS);
  });
});

describe("Knife4j", () => {
  it("reads a gateway's services, each under its prefix", async () => {
    const { url, requests } = await serve({
      "/doc.html": page(""),
      "/v3/api-docs/swagger-config": {
        urls: [
          {
            name: "orders",
            url: "/order/v3/api-docs/default",
            contextPath: "/order",
            header: "abc",
          },
          { name: "users", url: "/user/v3/api-docs/default", contextPath: "/user" },
        ],
      },
      "/order/v3/api-docs/default": specAt("/list"),
      "/user/v3/api-docs/default": { ...specAt("/list"), servers: [{ url: "/user" }] },
    });
    const { specs } = await load(`${url}/doc.html`);
    expect(specs.map(({ group, document }) => [group, ...calledPaths(document)])).toEqual([
      ["orders", "/order/list"],
      ["users", "/user/list"],
    ]);
    expect(
      requests.find((each) => each.url.startsWith("/order")).headers["knife4j-gateway-request"],
    ).toBe("abc");
  });

  it("shows what production mode says with status 200", async () => {
    const { url } = await serve({ "*": "You do not have permission to access this page" });
    expect((await failure(`${url}/doc.html`)).message).toContain("`You do not have permission");
  });

  it("asks for its Basic login", async () => {
    const guarded = (request, response) =>
      (request.headers.authorization ? reply(200, PETS) : reply(401))(request, response);
    const { url } = await serve({ "/v2/api-docs": guarded });
    expect((await failure(url)).kind).toBe("no-credentials");
    expect((await load(url, { basicAuth: "me:pw" })).document).toEqual(PETS);
  });
});

const text = JSON.stringify(PETS);
const nestInit = `window.onload = function() {
  let url = window.location.search.match(/url=([^&]+)/);
  let options = { "swaggerDoc": ${text}, "customOptions": { "tagsSorter": (a, b) => { return 1; } } };
  url = options.swaggerUrl || url
}`;

it.each([
  ["NestJS", "", { "/": "Hello World!", "/api-json": PETS }],
  ["NestJS's page", "/reference", { "/reference": swaggerUi(""), "/reference-json": PETS }],
  [
    "NestJS with no JSON",
    "",
    {
      "/api": swaggerUi("<script src='./api/swagger-ui-init.js'></script>"),
      "/api/swagger-ui-init.js": nestInit,
    },
  ],
  ["FastAPI", "", { "/": { message: "Hello" }, "/openapi.json": PETS }],
  [
    "FastAPI's /docs",
    "/docs",
    {
      "/docs": inline(
        "SwaggerUIBundle({\n// url: '/old',\n url: '/moved', oauth2RedirectUrl: '/no' })",
      ),
      "/moved": PETS,
    },
  ],
  [
    "FastAPI, past its root_path",
    "/docs",
    { "/docs": inline("SwaggerUIBundle({ url: '/root/openapi.json' })"), "/openapi.json": PETS },
  ],
  ["Swashbuckle", "", { "/swagger/v1/swagger.json": PETS }],
  ["ASP.NET", "", { "/openapi/v1.json": PETS }],
  [
    "drf-spectacular",
    "",
    {
      "/api/schema/": (request, response) =>
        response.end(request.headers.accept.includes("application/json") ? text : ""),
    },
  ],
  [
    "drf-spectacular's page",
    "/ui/",
    {
      "/ui/": inline('SwaggerUIBundle({ url: "/my\\u002Dschema/", plugins, ...settings })'),
      "/my-schema/": PETS,
    },
  ],
  [
    "an address in a variable",
    "/ui",
    {
      "/ui": inline("const where = location.origin + '/moved'; SwaggerUIBundle({ url: where })"),
      "/moved": PETS,
    },
  ],
  ["an address in the page's query", "/ui?url=/moved", { "/ui": swaggerUi(""), "/moved": PETS }],
  [
    "a list of one",
    "/ui",
    {
      "/ui": inline("SwaggerUIBundle({ url: '/no', urls: [{ url: 'moved', name: 'Main' },] })"),
      "/moved": PETS,
    },
  ],
  [
    "a spec in the page",
    "/ui",
    { "/ui": inline(`SwaggerUIBundle({ url: '/no', spec: ${text} })`) },
  ],
  [
    "Redoc's element",
    "/r",
    {
      "/r": page('<!-- <redoc spec-url="/old"> --><redoc spec-url="/moved?a=1&amp;b=2"></redoc>'),
      "/moved?a=1&b=2": PETS,
    },
  ],
  [
    "Redoc.init",
    "/r",
    { "/r": page("<script>stats.init('id'); Redoc.init('moved', {})</script>"), "/moved": PETS },
  ],
  [
    "Redoc's static build",
    "/r",
    {
      "/r": page(
        `<script>const __redoc_state = {"menu":{"at":-1},"spec":{"data":${text}}};</script>`,
      ),
    },
  ],
  [
    "Scalar",
    "/s",
    {
      "/s": page("<script>Scalar.createApiReference('#app', { url: `/moved` })</script>"),
      "/moved": PETS,
    },
  ],
  [
    "Scalar's tag",
    "/s",
    { "/s": page('<script id="api-reference" data-url="/moved"></script>'), "/moved": PETS },
  ],
  [
    "a spec in Scalar's tag",
    "/s",
    { "/s": page(`<script id="api-reference" type="application/json">${text}</script>`) },
  ],
])("finds %s", async (_, path, routes) => {
  const { host } = await serve(routes);
  expect((await load(host + path)).specs).toMatchObject([{ group: "", document: PETS }]);
});

it.each([
  [
    "in index.js",
    (config) => ({
      "/swagger/index.html": swaggerUi('<script src="index.js"></script>'),
      "/swagger/index.js": `var configObject = JSON.parse('${config}');`,
    }),
  ],
  ["in the page", (config) => ({ "/swagger/index.html": inline(`var configObject = ${config};`) })],
])("reads Swashbuckle's documents %s, with v1 as the default", async (_, pages) => {
  const urls = [
    { url: "v1/swagger.json", name: "Shop V1" },
    { url: "/swagger/v2/swagger.json", name: "Shop V2" },
  ];
  const { host } = await serve({
    ...pages(JSON.stringify({ urls })),
    "/swagger/v1/swagger.json": PETS,
    "/swagger/v2/swagger.json": specAt("/new"),
  });
  expect((await load(host)).pathsByGroup).toEqual({ "": "/pets", v2: "/new" });
  expect((await load(host, { groups: ["v1"] })).pathsByGroup).toEqual({ "": "/pets" });
});

it("sends no credentials to another origin that a page names", async () => {
  const other = await serve({ "/api.json": PETS });
  const { url } = await serve({
    "/docs": inline(`SwaggerUIBundle({ url: "${other.url}/api.json" })`),
  });
  const { infos } = await load(`${url}/docs`, { headers: { "X-Api-Key": "s3cret" } });
  expect(infos).toEqual([`Found the spec at ${other.url}/api.json`]);
  expect(JSON.stringify(other.requests)).not.toContain("s3cret");
});

it("does not pass over a spec that is damaged", async () => {
  const { url } = await serve({ "/v3/api-docs": text.slice(0, 50), "/openapi.json": PETS });
  expect((await failure(url)).message).toContain("/v3/api-docs, line 1: the JSON ends too early");
});

it("does not try a wrong password everywhere", async () => {
  const { url, requests } = await serve({ "*": reply(401) });
  expect((await failure(url, { basicAuth: "me:wrong" })).message).toContain(
    "credentials are right",
  );
  expect(requests).toHaveLength(5);
});

it("lists what it tried", async () => {
  const { url, requests } = await serve({
    "/": page("Welcome"),
    "/openapi.json": { detail: "Off" },
  });
  const { kind, message } = await failure(url);
  expect(kind).toBe("TagsyncError");
  expect(message).toContain("context path");
  expect(message).toContain(`${url}/v2/api-docs: status 404`);
  expect(message).toContain(`${url}/openapi.json: the message \`Off\``);
  expect(message.split("\n")).toHaveLength(requests.length + 1);
});
