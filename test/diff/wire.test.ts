import { describe, expect, test } from "vitest";
import { json, object, ref } from "../support/specs.ts";
import { diff, post, rulesOf } from "./support.ts";

const text = { type: "string" };
const integer = { type: "integer" };
const file = { type: "string", format: "binary" };
const list = (items, rest) => ({ type: "array", items, ...rest });
const optional = (properties) => object(properties, []);

/** Two specs, and the rules of going from the first to the second, and back. */
function check(cases) {
  test.each(cases)("%s", (_, a, b, there = [], back = there) => {
    expect(rulesOf(diff(a, b))).toEqual(there);
    expect(rulesOf(diff(b, a))).toEqual(back);
  });
}

describe("an object parameter", () => {
  const Page = object({ page: integer, size: integer }, ["page"]);
  const Tree = optional({ id: text, not: ref("Tree") });
  const taking = (...parameters) => post({ parameters }, { Page, Tree });
  const query = (name, schema, rest) => ({ name, in: "query", schema, ...rest });
  const [required, deep] = [{ required: true }, { style: "deepObject", explode: true }];
  const [page, size] = [query("page", integer), query("size", integer)];
  const paging = optional({ page: integer, size: integer });

  // prettier-ignore
  check([
    ["is its properties", taking(query("f", ref("Page"), required)), taking({ ...page, ...required }, size)],
    ["that is required may be empty", taking(query("f", paging, required)), taking(page, size)],
    ["has no name on the wire", taking(query("f", ref("Page"))), taking(query("g", ref("Page")))],
    ["can hand over one property", taking(query("f", paging)), taking(query("f", optional({ page: integer })), size)],
    ["can hold a list", taking(query("f", optional({ id: list(text) }))), taking(query("id", list(text)))],
    ["is in brackets if deep", taking(query("f", optional({ a: optional({ b: text }), c: list(text) }), deep)), taking(query("f[a][b]", text), query("f[c]", list(text)))],
    ["may be a cycle", taking(query("f", ref("Tree"), deep)), taking(query("f[id]", text), query("f[not]", ref("Tree"), deep))],
    ["hides no type", taking(query("f", optional({ page: text }))), taking(page), ["request-type-changed"], ["request-type-widened"]],
    ["hides no loss", taking(query("f", paging)), taking(page), ["parameter-removed"], ["parameter-added"]],
    ["hides no style", taking(query("f", optional({ id: list(text) }))), taking(query("id", list(text), { explode: false })), ["serialization-changed"]],
    ["that is optional can still require", taking(page, size), taking(query("f", ref("Page"))), ["parameter-became-required"], ["parameter-became-optional"]],
    ["can hand a property to another", taking(query("f", paging), query("g", optional({ id: text }))), taking(query("f", optional({ page: integer })), query("g", optional({ id: text, size: integer })))],
    ["that is deep can require at any depth", taking(query("f[a][x]", text), query("f[b]", text)), taking(query("f", object({ a: object({ x: text }), b: text }, ["a"]), deep)), ["parameter-became-required"], ["parameter-became-optional"]],
    ["that is deep and required cannot be left out", taking(query("f[page]", integer)), taking(query("f", optional({ page: integer }), { ...deep, ...required })), ["required-parameter-added", "parameter-removed"], ["parameter-removed", "parameter-added"]],
    ["that is not exploded is one value", taking(query("f", optional({ page: integer }), { explode: false })), taking(page), ["parameter-removed", "parameter-added"]],
  ]);
});

describe("credentials", () => {
  const securitySchemes = {
    key: { type: "apiKey", in: "header", name: "X-Key" },
    cookie: { type: "apiKey", in: "cookie", name: "sid" },
    raw: { type: "apiKey", in: "header", name: "authorization" },
    basic: { type: "http", scheme: "basic" },
    bearer: { type: "http", scheme: "bearer" },
    oauth: { type: "oauth2", flows: { implicit: {} } },
    oidc: { type: "openIdConnect" },
  };
  const calling = (operation) => post(operation, {}, { components: { securitySchemes } });
  const any = (...names) => calling({ security: names.map((name) => ({ [name]: [] })) });
  const header = (name, rest) => ({ name, in: "header", required: true, schema: text, ...rest });
  const sending = (name, rest) => calling({ parameters: [header(name, rest)] });
  const keyed = (rest) => calling({ security: [{ key: [] }], parameters: [header("X-Key", rest)] });
  const scoped = (...lists) => calling({ security: lists.map((oauth) => ({ oauth })) });

  // prettier-ignore
  check([
    ["a header is a key", sending("x-key"), any("key")],
    ["a cookie is a key", sending("sid", { in: "cookie" }), any("cookie")],
    ["a key had no bounds", any("key"), sending("X-Key", { schema: { ...text, maxLength: 4 } }), ["request-limit-tightened"], []],
    ["a key was any text", any("key"), sending("X-Key", { schema: integer }), ["request-type-changed"], []],
    ["a key was sent, whatever its parameter said", keyed({ required: false }), keyed(), [], ["parameter-became-optional"]],
    ["an optional header is not", sending("X-Key", { required: false }), any("key"), ["security-added"], ["security-relaxed"]],
    ["a query parameter is no header", sending("X-Key", { in: "query" }), any("key"), ["security-added", "parameter-removed"], ["required-parameter-added", "security-relaxed"]],
    ["not every client sent one key of two", any("key", "basic"), sending("X-Key"), ["required-parameter-added"], []],
    ["a key may be a bearer token", any("raw"), any("bearer"), ["security-unclear"]],
    ["a header may be a bearer token", sending("Authorization"), any("bearer"), ["security-unclear"], []],
    ["tokens may be the same", any("oidc"), scoped(["read"]), ["security-unclear"]],
    ["a password is no token", any("basic"), any("bearer"), ["security-changed"]],
    ["another header is no token", any("key"), any("bearer"), ["security-changed"]],
    ["either becomes both", any("key", "basic"), calling({ security: [{ key: [], basic: [] }] }), ["security-changed"], ["security-relaxed"]],
    ["either scope becomes both", scoped(["a"], ["b"]), scoped(["a", "b"]), ["security-scope-added"], ["security-relaxed"]],
  ]);

  const hookOf = (operation) => ({ post: { responses: {}, ...operation } });
  describe.each([
    ["webhook", (hook, rest) => post({}, {}, { webhooks: { due: hookOf(hook) }, ...rest })],
    [
      "callback",
      (hook, rest) => post({ callbacks: { due: { "{$url}": hookOf(hook) } } }, {}, rest),
    ],
  ])("of a %s", (_, spec) => {
    const sent = (hook, schemes) =>
      spec(hook, { components: { securitySchemes: { ...securitySchemes, ...schemes } } });
    const by = (...names) => ({ security: names.map((name) => ({ [name]: [] })) });
    const [changed, added] = [["webhook-security-changed"], ["webhook-security-added"]];

    // prettier-ignore
    check([
      ["must go on being sent", sent(by("key")), sent({}), changed, added],
      ["may not come another way", sent(by("key")), sent(by("key", "basic")), changed, added],
      ["are known by their header", sent(by("key")), sent(by("key"), { key: securitySchemes.raw }), changed],
      ["can be written as a header", sent(by("key")), sent({ parameters: [header("X-Key")] })],
      ["may be the same token", sent(by("raw")), sent(by("bearer")), ["security-unclear"]],
    ]);
  });
});

describe.each(["application/x-www-form-urlencoded", "multipart/form-data"])("%s", (mediaType) => {
  const form = (a, encoding) =>
    post({ requestBody: { content: { [mediaType]: { schema: object({ a }), encoding } } } });
  const as = (contentType) => ({ a: { contentType } });
  const [asJson, exploded] = [as("application/json"), { a: { style: "form", explode: true } }];
  const [record, rewritten] = [object({ b: text }), ["serialization-changed"]];
  const [widened, changed] = [["request-type-widened"], ["request-type-changed"]];

  // prettier-ignore
  check([
    ["a field is text", form(integer), form(text), widened, changed],
    ["so are its items", form(list(integer)), form(list(text)), widened, changed],
    ["one part is a list of one", form(file), form(list(file)), widened, changed],
    ["but not of two", form(file), form(list(file, { minItems: 2 })), changed],
    ["an object is JSON", form(object({ b: integer })), form(object({ b: text })), changed],
    ["so is a list in a list", form(list(list(integer))), form(list(list(text))), changed],
    ["JSON is the default for an object", form(record), form(record, asJson)],
    ["and for each of a list", form(list(record)), form(list(record), asJson)],
    ["text is the default for the rest", form(list(text)), form(list(text), as("text/plain"))],
    ["a file is of any type", form(file), form(file, as("application/octet-stream"))],
    ["unless some are listed", form(file), form(file, as("image/png, image/gif")), rewritten, []],
    ["files have no style", form(list(file)), form(list(file), exploded)],
    ["an exploded object is no JSON", form(record, asJson), form(record, exploded), rewritten],
    ["nor is an exploded list", form(list(text), asJson), form(list(text)), rewritten],
    ["only a multipart object is not exploded by default", form(record), form(record, exploded), mediaType.startsWith("multipart") ? rewritten : []],
    ["an encoding can ask for JSON", form(integer, asJson), form(text, asJson), changed],
  ]);

  test("an edit that breaks the same schema as JSON is one change", () => {
    const { content } = json(ref("A"));
    const api = (a) =>
      post(
        { requestBody: { content: { ...content, [mediaType]: { schema: ref("A") } } } },
        { A: object({ a }) },
      );
    expect(rulesOf(diff(api(integer), api(text)))).toEqual(changed);
    expect(rulesOf(diff(api(text), api(list(text))))).toEqual(changed);
  });
});

describe("a discriminator", () => {
  const [Cat, Dog] = [object({ kind: text, lives: integer }), object({ kind: text, breed: text })];
  const mapping = (cat, dog) => {
    const discriminator = { propertyName: "kind", mapping: { [cat]: "Cat", [dog]: "Dog" } };
    return post(
      { responses: { 200: json({ oneOf: [ref("Cat"), ref("Dog")], discriminator }) } },
      { Cat, Dog },
    );
  };
  const [lost, gained] = ["response-property-removed", "response-property-added"];

  // prettier-ignore
  check([
    ["that is swapped gives each value another shape", mapping("a", "b"), mapping("b", "a"), [lost, lost, gained, gained]],
    ["that has a new value keeps its variant", mapping("a", "b"), mapping("a", "c"), ["response-enum-value-added", "response-enum-value-removed"]],
  ]);
});
