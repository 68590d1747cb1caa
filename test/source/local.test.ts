import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { silentLog } from "../../src/log.ts";
import { addressOf } from "../../src/source/address.ts";
import { loadDocument } from "../../src/source/load.ts";
import { CORPUS, hasCorpus, scratch } from "../support/paths.ts";
import { corpusSpec } from "../support/specs.ts";
import { failure, load, PETS, serve, specAt } from "./support.ts";

const text = JSON.stringify(PETS);

it.each([
  ["spec", text],
  ["spec.yaml", text],
  ["my spec #1 100%.txt", text],
  ["spec.json.gz", gzipSync(text)],
  ["base64.json", JSON.stringify(btoa(text))],
  ["quoted.json", JSON.stringify(text)],
])("reads the file %s", async (name, content) => {
  const { specs } = await load(name, { directory: scratch({ [name]: content }) });
  expect(specs).toEqual([{ group: "", location: name, document: PETS }]);
});

it.each(["openapi: 3.0\npaths: {}", "swagger: 2.0"])("takes the version in %j", async (content) => {
  expect((await load("s", { directory: scratch({ s: content }) })).specs).toHaveLength(1);
});

it("needs no credentials for a file", async () => {
  const options = { directory: scratch({ s: text }), headers: { Authorization: "${UNSET}" } };
  expect((await load("s", options)).document).toEqual(PETS);
});

it.each([
  ["", "is empty"],
  [text.slice(0, 60), "cut off"],
  ["openapi: 3.0.0\ninfo:\n  title: Pe", "cut off"],
  ["openapi: 3.0.0\npaths:\n  /pe", "no object at #/paths"],
  ["\uFEFF<!DOCTYPE html><title>Sign in</title>", "is HTML"],
  [{ code: 401, msg: "请登录" }, "is a message, not an OpenAPI spec: `请登录`"],
  [{ info: { _postman_id: "1" }, item: [] }, "Postman collection"],
  [{ swaggerVersion: "1.2", apis: [] }, "Swagger `1.2`"],
  [{ openapi: "4.0.0", paths: {} }, "version `4.0.0`"],
  [{ asyncapi: "3.0.0", info: {} }, "AsyncAPI"],
  [{ paths: {} }, 'no "openapi" or "swagger" version'],
  [{ $schema: "x" }, "tagsync types"],
  [[1], "is not an OpenAPI spec"],
  [gzipSync(text).subarray(0, 40), "damaged or cut off"],
])("refuses %j", async (content, message) => {
  const error = await failure("api.json", { directory: scratch({ "api.json": content }) });
  expect(error).toEqual({ kind: "TagsyncError", message: expect.stringContaining(message) });
  expect(error.message).toMatch(/^api\.json/);
});

it.each([
  [undefined, "Pass --spec"],
  ["nowhere.yaml", "nowhere.yaml does not exist"],
  ["src", "src is a folder"],
  ["ftp://127.0.0.1/spec", "not a valid http:// or https:// address"],
])("says what is wrong with the spec %j", async (source, message) => {
  expect((await failure(source)).message).toContain(message);
});

it.each([
  ["backend:8080/shop", "http://backend:8080/shop"],
  ["backend:8443", "https://backend:8443"],
  ["backend:34443", "http://backend:34443"],
  ["[::1]:3000", "http://[::1]:3000"],
  ["localhost/docs", "http://localhost/docs"],
  ["api.example.com", "https://api.example.com"],
  ["example.com/openapi.json", "https://example.com/openapi.json"],
  ["pets.v3.json", undefined],
  ["specs/api.yaml", undefined],
  ["on.disk/api.yaml", undefined],
  ["C:\\specs\\api.yaml", undefined],
])("takes %s for the address %s", (source, url) => {
  expect(addressOf(source, scratch({ "on.disk/api.yaml": "" })).url).toBe(url);
});

describe("a local spec's refs", () => {
  const tree = (ref, more) =>
    scratch({
      "repo/api/spec.json": specAt("/a", { $ref: ref }),
      "repo/pet.json": {},
      "secret.json": {},
      ...more,
    });
  const inRepository = { "repo/.git/HEAD": "" };

  it("reach all of its repository", async () => {
    const { document } = await load("repo/api/spec.json", {
      directory: tree("../pet.json", inRepository),
    });
    expect(document["x-files"]).toEqual({ "../pet.json": {} });
  });

  it.each([
    ["../../secret.json", inRepository, "outside the repository"],
    ["../../absent.json", inRepository, "outside the repository"],
    ["link.json", inRepository, "outside the repository"],
    ["../pet.json", {}, "outside the spec's folder"],
  ])("do not reach %s", async (ref, more, message) => {
    const directory = tree(ref, more);
    symlinkSync(join(directory, "secret.json"), join(directory, "repo/api/link.json"));
    expect((await failure("repo/api/spec.json", { directory })).message).toContain(message);
  });
});

describe("loadDocument", () => {
  const read = (source, directory) =>
    loadDocument(source, { ...DEFAULTS, directory }, { log: silentLog, env: {} });

  it("takes a schema or a fragment, with its files", async () => {
    const directory = scratch({
      any: "true",
      list: [1],
      main: { Pet: { $ref: "id.json" } },
      "id.json": {},
    });
    expect(await read("any", directory)).toBe(true);
    expect(await read("main", directory)).toEqual({
      Pet: { $ref: "#/x-files/id.json" },
      "x-files": { "id.json": {} },
    });
    await expect(read("list", directory)).rejects.toThrow("list holds no object");
  });

  it("takes a schema's URL or a backend's address", async () => {
    const { url } = await serve({ "/pet": { type: "string" }, "/openapi.json": PETS });
    expect(await read(`${url}/pet`, scratch())).toEqual({ type: "string" });
    expect(await read(url, scratch())).toEqual(PETS);
  });
});

it.skipIf(!hasCorpus)("reads Harbor's lenient YAML", async () => {
  const { document, warnings } = await load("specs/harbor.yaml", { directory: CORPUS });
  expect(Object.keys(document.paths)).toEqual(Object.keys(corpusSpec("specs/harbor.yaml").paths));
  expect(warnings).toEqual([]);
});
