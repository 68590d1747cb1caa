import { expect, it } from "vitest";
import { applyOverlay, readOverlay } from "../../src/document/overlay.ts";
import { scratch } from "../support/paths.ts";
import { failure, load, PETS, serve, specAt } from "./support.ts";

const overlay = (...actions) => ({ overlay: "1.1.0", actions });
const apply = (document, ...actions) =>
  applyOverlay(document, readOverlay(overlay(...actions), "o")).document;

it.each([
  [
    "merges objects",
    { a: { b: 1, l: [1] } },
    { target: "$", update: { a: { b: 2, c: 3, l: [2] } } },
    { a: { b: 2, c: 3, l: [1, 2] } },
  ],
  ["appends an item", { l: [1] }, { target: "$.l", update: { a: 1 } }, { l: [1, { a: 1 }] }],
  ["appends a list, once", { l: [1] }, { target: "$['l','l']", update: [2, 3] }, { l: [1, 2, 3] }],
  [
    "replaces plain values",
    { l: [1, 2] },
    { target: "$.l[*]", update: false },
    { l: [false, false] },
  ],
  [
    "passes over an empty key",
    { a: { b: 1 } },
    { target: "$", update: { a: null } },
    { a: { b: 1 } },
  ],
  ["removes items", { l: [1, 2, 3, 2] }, { target: "$.l[?@ != 3]", remove: true }, { l: [3] }],
  [
    "removes nested matches",
    { "/a": { "x-internal": true, b: { "x-internal": true } }, c: {} },
    { target: "$..[?@.x-internal]", remove: true },
    { c: {} },
  ],
  [
    "copies",
    { a: { x: 1 }, b: { y: 2 } },
    { target: "$.b", copy: "$.a" },
    { a: { x: 1 }, b: { x: 1, y: 2 } },
  ],
])("%s", (_, document, action, expected) => {
  const before = structuredClone(document);
  expect(apply(document, action)).toStrictEqual(expected);
  expect(document).toEqual(before);
});

it("gives each target a copy of its own", () => {
  const actions = [
    { target: "$.*", update: { l: [1] } },
    { target: "$.a.l", update: 2 },
  ];
  expect(apply({ a: {}, b: {} }, ...actions)).toEqual({ a: { l: [1, 2] }, b: { l: [1] } });
});

it("takes __proto__ as a key like any other", () => {
  const update = JSON.parse('{"__proto__":{"polluted":true}}');
  expect(JSON.stringify(apply({}, { target: "$", update }))).toBe(JSON.stringify(update));
  expect({}.polluted).toBeUndefined();
});

it.each([
  [{ update: {} }, 'no "target"'],
  [{ target: "$.a" }, "it does nothing"],
  [{ target: "$.paths./pets", remove: true }, "is not JSONPath"],
  [{ target: "$", remove: true }, "the whole spec"],
  [{ target: "$", update: { a: [1] } }, "cannot merge a list into an object at `#/a`"],
  [{ target: "$.a", copy: "$.*" }, "matches 2"],
])("refuses %j", (action, message) => {
  expect(() => apply({ a: {}, b: {} }, action)).toThrow(new RegExp(`^o, action 1: .*${message}`));
});

it("applies files in order to every group, and warns of what matches in none", async () => {
  const { url } = await serve({
    "/swagger-resources": ["a", "b"].map((name) => ({ name, url: `/${name}` })),
    "/a": PETS,
    "/b": specAt("/toys"),
  });
  const directory = scratch({
    "one.yaml": "overlay: 1.0\nactions:\n  - { target: $.paths, update: { /new: {} } }",
    "two.json": overlay(
      { target: "$.paths['/pets']", remove: true },
      { target: "$.gone", remove: true },
    ),
  });
  const { pathsByGroup, warnings } = await load(url, {
    directory,
    overlays: ["one.yaml", "two.json"],
  });
  expect(pathsByGroup).toEqual({ a: "/new", b: "/toys,/new" });
  expect(warnings).toEqual([
    expect.stringContaining("two.json, action 2: the target `$.gone` matches nothing"),
  ]);
});

it.each([
  ["absent.yaml", "The overlay absent.yaml does not exist"],
  ["api.json", "is not an OpenAPI Overlay"],
])("refuses the overlay %s", async (path, message) => {
  const options = { directory: scratch({ "api.json": PETS }), overlays: [path] };
  expect((await failure("api.json", options)).message).toContain(message);
});
