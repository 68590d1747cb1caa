import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { normalise } from "../../src/document/normalise.ts";
import { hasCorpus } from "../support/paths.ts";
import { reordered } from "../support/random-apis.ts";
import { apiOf, CORPUS_SPECS, corpusSpec, json, object, ok, ref, spec } from "../support/specs.ts";

const textOf = (document, options) =>
  JSON.stringify(normalise(document, { ...DEFAULTS, ...options }).document, null, 1);
const string = { type: "string" };
const get = (operationId, rest) => ({ get: { operationId, ...rest } });

describe("the snapshot", () => {
  it("is the same for Swagger 2.0, OpenAPI 3.0 and 3.1", () => {
    const modern = (schema) =>
      spec(
        { "/a": get("a", { responses: ok(ref("A")) }) },
        { A: schema },
        { servers: [{ url: "https://{host}/{v}/", variables: { v: { default: "v1" } } }] },
      );
    const old = {
      swagger: "2.0",
      host: "other.example",
      basePath: "/v1",
      paths: { "/a": get("a", { responses: { 200: { $ref: "#/responses/Ok" } } }) },
      responses: { Ok: { description: "OK", schema: { $ref: "#/definitions/A" } } },
      definitions: {
        A: { type: "integer", "x-nullable": true, minimum: "0", exclusiveMinimum: true },
      },
    };
    expect(
      textOf(modern({ type: "integer", nullable: true, minimum: 0, exclusiveMinimum: true })),
    ).toBe(textOf(old));
    expect(textOf(modern({ type: ["null", "integer"], exclusiveMinimum: 0 }))).toBe(textOf(old));
  });

  it.each([
    ["Springfox's counters", ["listUsingGET", "listUsingGET_1"]],
    ["springdoc's counters", ["findAll", "findAll_1"]],
  ])("does not depend on %s", (_, ids) => {
    const using = ([a, b]) => textOf(spec({ "/users": get(a), "/orders": get(b) }));
    expect(using(ids)).toBe(using(ids.toReversed()));
  });

  it("reads back from its text as the very document that was printed", () => {
    const odd = { default: Infinity, enum: [-0, NaN, { a: undefined }], minimum: -0, maximum: NaN };
    const { document } = normalise(spec({}, { Odd: odd }), DEFAULTS);
    expect(document).toStrictEqual(JSON.parse(JSON.stringify(document)));
  });

  it("does not depend on which method FastAPI named a route after", () => {
    const using = (operationId) =>
      textOf(spec({ "/a": { get: { operationId }, post: { operationId } } }));
    expect(using("run_a_get")).toBe(using("run_a_post"));
  });

  it("holds examples only when asked to", () => {
    const document = spec({}, { A: { ...string, example: "token-123" } });
    expect(textOf(document)).not.toContain("token-123");
    expect(textOf(document, { examples: true })).toContain("token-123");
  });

  it("drops what a filter leaves unused, but not a discriminator's children", () => {
    const document = spec(
      {
        "/pets": get("a", { tags: ["pets"], responses: ok(ref("Pet")) }),
        "/admin/pets": get("b", { tags: ["pets"], responses: ok(ref("Secret")) }),
        "/other": get("c"),
      },
      {
        Pet: { discriminator: { propertyName: "kind" } },
        Cat: { allOf: [ref("Pet")] },
        Secret: string,
        Unused: string,
      },
    );
    const kept = JSON.parse(
      textOf(document, { include: { tags: ["pet*"] }, exclude: { paths: ["/admin/**"] } }),
    );
    expect([Object.keys(kept.paths), Object.keys(kept.components.schemas)]).toEqual([
      ["/pets"],
      ["Cat", "Pet"],
    ]);
  });

  it("follows a ref that stands for a whole section", () => {
    const files = {
      "c.yaml": { schemas: { A: { properties: { $ref: "#/x-files/p.yaml" } } } },
      "p.yaml": { name: string, inner: { properties: { $ref: "#/x-files/p.yaml" } } },
    };
    const api = apiOf({
      ...spec({ "/a": get("a", { responses: ok(ref("A")) }) }),
      components: { $ref: "#/x-files/c.yaml" },
      "x-files": files,
    });
    expect(api.schemas.get("A").properties.map(({ name }) => name)).toEqual(["inner", "name"]);
  });

  it.runIf(hasCorpus).each(CORPUS_SPECS)(
    "of %s survives reordering and normalising again",
    (file) => {
      const document = corpusSpec(`specs/${file}`);
      const text = textOf(document);
      expect(textOf(reordered(document)) === text).toBe(true);
      expect(textOf(JSON.parse(text)) === text).toBe(true);
    },
  );
});

describe("a flaw", () => {
  it("is worked around, and told with its place", () => {
    const document = spec(
      { "/a/{id}": get("same", { sumary: "", responses: { OK: {} } }), "/b": get("same") },
      { A: object({ gone: ref("Gone"), odd: { type: "money" } }) },
    );
    expect(
      normalise(document, DEFAULTS).flaws.map(({ pointer, message }) => `${pointer} ${message}`),
    ).toEqual([
      expect.stringMatching(/^#\/components\/schemas\/A\/properties\/gone .*leads nowhere/),
      expect.stringMatching(/^#\/components\/schemas\/A\/properties\/odd .*"money"/),
      expect.stringMatching(/^#\/paths\/~1a~1\{id\}\/get .*repeated/),
      expect.stringMatching(/^#\/paths\/~1a~1\{id\}\/get .*"sumary"/),
      expect.stringMatching(/^#\/paths\/~1a~1\{id\}\/get .*"id" is not declared/),
      expect.stringMatching(/^#\/paths\/~1a~1\{id\}\/get\/responses\/OK /),
      expect.stringMatching(/^#\/paths\/~1b\/get .*repeated/),
    ]);
    expect(apiOf(document).operations[0].parameters).toMatchObject([
      { name: "id", schema: { kind: "string" } },
    ]);
  });
});

describe("a media type", () => {
  const chosen = (schema, ...types) => {
    const content = Object.fromEntries(types.map((type) => [type, { schema }]));
    return apiOf(spec({ "/a": { post: { requestBody: { content } } } })).operations[0].body
      .contents[0].mediaType;
  };

  it("is chosen by preference", () => {
    expect(
      chosen(string, "application/xml", "application/*+json", "text/json", "application/json"),
    ).toBe("application/json");
    const form = {
      "multipart/form-data": { schema: object({ file: { ...string, format: "binary" } }) },
    };
    const upload = spec({
      "/a": { post: { requestBody: { content: { ...json(string).content, ...form } } } },
    });
    expect(apiOf(upload).operations[0].body.contents[0].mediaType).toBe("multipart/form-data");
  });
});
