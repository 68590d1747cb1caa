import { describe, expect, it } from "vitest";
import { rendered } from "../support/generated.ts";
import { json, object, ok, ref, spec } from "../support/specs.ts";

const string = { type: "string" };
const exportsOf = (files, kind = "function") =>
  Object.entries(files)
    .filter(([path]) => path !== "client.ts")
    .flatMap(([, text]) =>
      Array.from(
        text.matchAll(new RegExp(`^export (?:${kind}) ([^ (]+)`, "gm")),
        ([, name]) => name,
      ),
    )
    .sort();
const operations = (byPath) =>
  spec(Object.fromEntries(Object.entries(byPath).map(([path, get]) => [path, { get }])));

describe("a function's name", () => {
  const document = operations({
    "/pets/{id}/toys": { operationId: "list_pet-toys", summary: "Toys of a pet" },
  });

  it.each([
    [{}, "listPetToys"],
    [{ functionNames: "path" }, "getPetsByIdToys"],
    [{ functionNames: "summary" }, "getToysOfAPet"],
    [{ rename: { operations: { "GET /pets/{id}/toys": "toys" } } }, "toys"],
  ])("follows %j", (options, name) => {
    expect(exportsOf(rendered(document, options))).toEqual([name]);
  });

  it.each([
    ["Springfox", { operationId: "listUsingGET" }, { operationId: "listUsingGET_1" }],
    [
      "springdoc",
      { operationId: "list", tags: ["user-controller"] },
      { operationId: "list_1", tags: ["order-controller"] },
    ],
  ])("stays when %s gives its id to a new endpoint", (_, first, second) => {
    expect(exportsOf(rendered(operations({ "/users": first })))).toEqual(["getUsersList"]);
    expect(exportsOf(rendered(operations({ "/orders": first, "/users": second })))).toEqual([
      "getOrdersList",
      "getUsersList",
    ]);
  });

  it("is usable, and goes in a clash to the one that spells it so", () => {
    const ids = ["getPet", "get-pet", "delete", "2fa", "获取用户", "!!!"];
    const clashing = operations(
      Object.fromEntries(ids.map((operationId, index) => [`/p${index}`, { operationId }])),
    );
    expect(exportsOf(rendered(clashing))).toEqual([
      "deleteOperation",
      "getP5",
      "getPet",
      "getPetGetP1",
      "operation2fa",
      "获取用户",
    ]);
  });
});

describe("a type's name", () => {
  it("is the spec's where that is usable, and derived names give way", () => {
    const names = [
      "pet_owner",
      "Rest«List«User»»",
      "string",
      "LoginResponse",
      "line-item",
      "LineItem",
    ];
    const document = {
      ...operations({ "/login": { operationId: "login" } }),
      components: { schemas: Object.fromEntries(names.map((name) => [name, string])) },
    };
    expect(exportsOf(rendered(document), "type")).toEqual([
      "LineItem",
      "LoginError",
      "LoginParams",
      "LoginResponse",
      "LoginResult",
      "RestListUser",
      "String",
      "line_item",
      "pet_owner",
    ]);
  });

  it("gets an input twin only where a request needs another shape", () => {
    const document = spec(
      {
        "/a": {
          post: {
            operationId: "a",
            requestBody: json(object({ pet: ref("Pet"), toy: ref("Toy") })),
            responses: ok(ref("Page")),
          },
        },
      },
      {
        Pet: object({ id: { ...string, readOnly: true }, pin: { ...string, writeOnly: true } }),
        Toy: object({ size: { ...string, default: "s" } }, []),
        Page: object({ pet: ref("Pet") }),
      },
    );
    const text = rendered(document)["tags/common.ts"];
    expect(exportsOf({ text }, "interface")).toEqual(["AParams", "Page", "Pet", "PetInput", "Toy"]);
    expect(text).toMatch(
      /interface Pet \{\nid: string;\n\}[^]*interface PetInput \{\npin: string;\n\}[^]*size\?: string/,
    );
  });

  it("is made for the payloads of webhooks and callbacks", () => {
    const hook = { post: { requestBody: json(object({ at: string })) } };
    const document = {
      ...operations({ "/a": { operationId: "hold", callbacks: { ready: { "{$url}": hook } } } }),
      webhooks: { "book.due": hook },
    };
    expect(exportsOf(rendered(document), "interface")).toEqual([
      "BookDuePayload",
      "HoldReadyPayload",
    ]);
  });
});

describe("a tag's file", () => {
  const stems = (document, options) =>
    Object.keys(rendered(document, options)).flatMap(
      (path) => /^tags\/(.*)\.ts/.exec(path)?.[1] ?? [],
    );

  it("has a name that every system takes", () => {
    const tags = ["pets", "Pets", "CON", "a/b: c?", "用户 管理", "..", "x".repeat(300), undefined];
    const found = stems(
      operations(Object.fromEntries(tags.map((tag, index) => [`/${index}`, { tags: [tag] }]))),
    );
    expect(found.map((stem) => stem.replace(/-[\da-f]{6}$/, "-HASH"))).toEqual([
      "a-b-c",
      "common",
      "con-api",
      "pets",
      "pets-HASH",
      "tag-HASH",
      `${"x".repeat(60)}-HASH`,
      "用户-管理",
    ]);
  });

  it("can go by the first meaningful part of the path", () => {
    expect(
      stems(operations({ "/api/v1/{tenant}/line_items/{id}": {}, "/": {} }), { groupBy: "path" }),
    ).toEqual(["common", "line-items"]);
  });
});
