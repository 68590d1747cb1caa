import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { normalise } from "../../src/document/normalise.ts";
import { readApi } from "../../src/model/read.ts";
import { CORPUS, hasCorpus, scratch } from "../support/paths.ts";
import { object, ok, ref, spec } from "../support/specs.ts";
import { failure, load, redirect, reply, serve, specAt } from "./support.ts";

const to = ($ref) => ({ $ref });

async function bundled(files) {
  const { document } = await load("api.json", { directory: scratch(files) });
  const { document: snapshot, flaws } = normalise(document, DEFAULTS);
  return { document, flaws, schemas: snapshot.components?.schemas };
}

const SPLIT = {
  "api.json": spec(
    { "/pets": to("./paths/pets.json") },
    { Pet: to("types/pet.json"), Id: { type: "integer" } },
  ),
  "paths/pets.json": { get: { responses: ok(to("../types/pet.json")) } },
  "types/pet.json": {
    ...object({
      id: to("../api.json#/components/schemas/Id"),
      mother: to("#"),
      tag: to("all%20tags.json#/Tag"),
    }),
    discriminator: { propertyName: "kind", mapping: { cat: "./cat.json" } },
  },
  "types/cat.json": { allOf: [to("..\\types\\pet.json")] },
  "types/all tags.json": { Tag: { type: "string" }, Unused: to("absent.json") },
};

it("gathers the files of a spec, and names their schemas", async () => {
  const { document, schemas, flaws } = await bundled(SPLIT);
  expect(Object.keys(document["x-files"])).toEqual(Object.keys(SPLIT).slice(1).sort());
  expect(document["x-files"]["types/pet.json"].properties).toEqual({
    id: ref("Id"),
    mother: to("#/x-files/types~1pet.json"),
    tag: to("#/x-files/types~1all tags.json/Tag"),
  });
  expect(Object.keys(schemas)).toEqual(["Cat", "Id", "Pet", "Tag"]);
  expect(schemas.Pet.discriminator.mapping).toEqual({ cat: "#/components/schemas/Cat" });
  expect(flaws).toEqual([]);
});

it("gives the same document from a folder and from a server", async () => {
  const routes = Object.entries(SPLIT).map(([path, content]) => [
    encodeURI(`/v/2/${path}`),
    content,
  ]);
  const { url, requests } = await serve({
    ...Object.fromEntries(routes),
    "/latest": redirect("/v/2/api.json"),
  });
  expect((await load(`${url}/latest`)).document).toEqual((await bundled(SPLIT)).document);
  expect(requests).toHaveLength(routes.length + 1);
});

it("takes a $ref in an example, a default or an extension as data", async () => {
  const data = to("absent.json");
  const schema = {
    example: data,
    examples: [data],
    default: { a: data },
    enum: [data],
    "x-a": data,
  };
  const content = { "application/json": { schema, examples: { one: { value: data } } } };
  const document = spec({ "/a": { get: { responses: { 200: { content } } } } });
  expect((await bundled({ "api.json": document })).document).toEqual(document);
});

it("follows a $ref under a name that is also a keyword", async () => {
  const properties = { example: to("a.json"), default: to("b.json#/default"), $ref: to("#/x-own") };
  const content = {
    "application/json": { schema: { properties }, examples: { one: to("d.json") } },
  };
  const { document, flaws } = await bundled({
    "api.json": spec(
      { "/a": { get: { responses: { default: { content } } } } },
      {},
      { "x-own": to("c.json") },
    ),
    "a.json": {},
    "b.json": { default: { items: to("e") } },
    "c.json": {},
    "d.json": { value: to("absent.json") },
    e: {},
  });
  expect(Object.keys(document["x-files"])).toEqual(["a.json", "b.json", "c.json", "d.json", "e"]);
  expect(flaws).toEqual([]);
});

it("follows a pointer through a section that is in another file", async () => {
  const { schemas, flaws } = await bundled({
    "api.json": { ...specAt("/a", ref("Pet")), components: { schemas: to("index.json") } },
    "index.json": { Pet: to("pet.json"), Id: { type: "integer" } },
    "pet.json": object({ id: ref("Id") }),
  });
  expect(schemas.Pet.properties.id).toEqual(ref("Id"));
  expect(flaws).toEqual([]);
});

it("finds schemas by $id and $anchor, and fetches nothing for them", async () => {
  const Pet = {
    $id: "https://schemas.invalid/pet",
    $defs: { age: { type: "integer" } },
    properties: { age: to("#/$defs/age"), tag: to("/tag"), id: ref("Tag") },
  };
  const Tag = { $id: "https://schemas.invalid/tag", items: to("more.json#name") };
  const more = { $id: "urn:more", $defs: { Name: { $anchor: "name", type: "string" } } };
  const { schemas, flaws } = await bundled({
    "api.json": spec({}, { Pet, Tag }),
    "more.json": more,
  });
  expect(schemas.Pet.properties).toEqual({ age: ref("age"), id: ref("Tag"), tag: ref("Tag") });
  expect(schemas.Tag.items).toEqual(ref("Name"));
  expect(flaws).toEqual([]);
});

it.each([
  "Pet",
  "com.shop.Pet",
  "#/definitions/Pet",
  "components/schemas/Pet",
  "urn:pet",
  "b.json#/No",
  "b.json#/Loop/x",
])("leaves the dangling %s to the normaliser", async (target) => {
  const { flaws } = await bundled({
    "api.json": specAt("/a", to(target)),
    "b.json": { Loop: to("#/Loop/y") },
  });
  expect(flaws).toEqual([
    expect.objectContaining({ message: expect.stringContaining("leads nowhere") }),
  ]);
});

it("names the ref to a file that is missing", async () => {
  const directory = scratch({
    "api.json": spec({}, { Pet: to("a/pet.json") }),
    "a/pet.json": { items: to("tag.json") },
  });
  expect((await failure("api.json", { directory })).message).toBe(
    `${join("a", "pet.json")}, at \`#/items\`, refers to \`tag.json\`. ${join("a", "tag.json")} does not exist. Correct the ref, or add the file.`,
  );
});

it("grows by one step for each step of a chain that doubles", async () => {
  const steps = Array.from({ length: 60 }, (_, n) => [
    `${n}.json`,
    { allOf: [to(`${n + 1}.json`), to(`./${n + 1}.json`)] },
  ]);
  const { document } = await bundled({
    "api.json": specAt("/a", to("0.json")),
    ...Object.fromEntries(steps),
    "60.json": {},
  });
  expect(JSON.stringify(document).length).toBeLessThan(6000);
});

describe("a remote spec's refs", () => {
  const headers = { Authorization: "Bearer s3cret-token" };

  it("cannot read a local file", async () => {
    const file = join(scratch({ "a.json": {} }), "a.json");
    const { url } = await serve({ "/api.json": specAt("/a", to(`file://${file}`)) });
    expect((await failure(`${url}/api.json`)).message).toContain("may not read local files");
  });

  it("reach another origin only if allowed, and without credentials", async () => {
    const other = await serve({ "/pet.json": { items: to("tag.json") }, "/tag.json": {} });
    const own = await serve({
      "/api.json": spec({}, { Pet: to(`${other.url}/pet.json`), Id: to("id.json") }),
      "/id.json": {},
      "/sly.json": specAt("/a", to("away.json")),
      "/away.json": redirect(`${other.url}/pet.json`),
    });
    for (const path of ["/api.json", "/sly.json"]) {
      expect((await failure(own.url + path, { headers })).message).toContain(
        `add "${other.url}" to "allowOrigins"`,
      );
    }
    expect(other.requests).toEqual([]);

    await load(`${own.url}/api.json`, { headers, allowOrigins: [`${other.url}/`] });
    expect(other.requests.map((each) => each.headers.authorization)).toEqual([
      undefined,
      undefined,
    ]);
    expect(own.requests.every((each) => each.headers.authorization)).toBe(true);
  });

  it("cannot read a local file by way of a local spec", async () => {
    const routes = {};
    const { url, host } = await serve(routes);
    const directory = scratch({ "api.json": specAt("/a", to(`${url}/pet.json`)), "b.json": {} });
    routes["/pet.json"] = to(`file://${join(directory, "b.json")}`);
    expect((await failure("api.json", { directory })).message).toContain("allowOrigins");
    expect((await failure("api.json", { directory, allowOrigins: [host] })).message).toContain(
      "may not read local files",
    );
  });

  it("keep the kind of their failure", async () => {
    const { url } = await serve({
      "/api.json": specAt("/a", to("b.json")),
      "/b.json": reply(503, "", { "retry-after": "600" }),
    });
    expect((await failure(`${url}/api.json`)).kind).toBe("backend-down");
  });
});

it.skipIf(!hasCorpus)("reads the Beacon API's 150 files, from disk and from a server", async () => {
  const directory = join(CORPUS, "specs/beacon");
  const { document } = await load("beacon-node-oapi.yaml", { directory });
  const { document: snapshot, flaws } = normalise(document, DEFAULTS);
  expect(Object.keys(document["x-files"])).toHaveLength(149);
  expect(flaws.filter(({ message }) => message.includes("leads nowhere"))).toEqual([]);
  expect(readApi(snapshot).operations.length).toBeGreaterThan(80);

  const { url } = await serve({
    "*": (request, response) => response.end(readFileSync(join(directory, request.url))),
  });
  expect((await load(`${url}/beacon-node-oapi.yaml`)).document).toEqual(document);
});
