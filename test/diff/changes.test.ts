import { describe, expect, test } from "vitest";
import { quote } from "../../src/text/quote.ts";
import { json, object, ok, ref, spec } from "../support/specs.ts";
import { diff, post, receiving, sending } from "./support.ts";

const text = { type: "string" };
const integer = { type: "integer" };
const briefly = (changes) =>
  changes.map(({ level, location, operations }) => [level, location, ...operations]);
const reading = (...names) =>
  Object.fromEntries(names.map((name) => [`/${name}`, { get: { responses: ok(ref(name)) } }]));
const pets = (Pet) =>
  spec(
    {
      "/pets": {
        get: { tags: ["read"], responses: ok(ref("Pet")) },
        post: { requestBody: json(ref("Pet")) },
      },
    },
    { Pet },
  );

describe("one cause is one change", () => {
  test("in both directions, at its worst level", () => {
    expect(diff(pets(object({ name: text })), pets(object({})))).toEqual([
      {
        id: expect.stringMatching(/^response-property-removed-[\da-f]{8}$/),
        rule: "response-property-removed",
        level: "breaking",
        operations: ["GET /pets", "POST /pets"],
        tags: ["common", "read"],
        location: "Pet.name",
        message: "`Pet.name` was removed.",
        schema: "Pet",
      },
    ]);
  });

  test("without the operations to which it is harmless", () => {
    const changes = diff(pets(object({ name: text }, [])), pets(object({ name: text })));
    expect(briefly(changes)).toEqual([["breaking", "Pet.name", "POST /pets"]]);
  });

  test("from wherever a cycle is entered", () => {
    const api = (id) =>
      spec(reading("A", "B", "C"), {
        A: object({ b: ref("B"), id }),
        B: object({ c: ref("C") }),
        C: object({ a: ref("A") }),
      });
    expect(briefly(diff(api(text), api(integer)))).toEqual([
      ["breaking", "A.id", "GET /A", "GET /B", "GET /C"],
    ]);
  });

  test("in the base that children inherit it from", () => {
    const child = { allOf: [ref("Pet"), object({ age: integer })] };
    const api = (name) =>
      spec(reading("Pet", "Cat", "Dog"), {
        Pet: { ...object({ type: text, name }), discriminator: { propertyName: "type" } },
        Cat: child,
        Dog: child,
      });
    const changes = diff(api(text), api(integer));
    expect(briefly(changes)).toEqual([
      ["breaking", "Pet.name", "GET /Cat", "GET /Dog", "GET /Pet"],
    ]);
    expect(changes[0].schema).toBe("Pet");
  });

  test("in a named enum, however it is wrapped", () => {
    const api = (values) =>
      receiving(
        object({
          a: ref("State"),
          b: { anyOf: [ref("State"), { type: "null" }] },
          c: { allOf: [ref("State"), text] },
        }),
        { State: { enum: values } },
      );
    expect(diff(api(["on"]), api(["on", "off"])).map(({ message }) => message)).toEqual([
      '`State` gained the value `"off"`.',
    ]);
  });

  test("on every operation that repeats it", () => {
    const api = (required, message, scopes) => {
      const get = {
        parameters: [{ name: "v", in: "query", required }],
        responses: { 400: json(object({ message })), 500: json(object({ message })) },
      };
      const paths = Object.fromEntries(
        Array.from({ length: 200 }, (_, index) => [`/${index}`, { get }]),
      );
      return spec(paths, {}, { security: [{ oauth: scopes }] });
    };
    expect(
      diff(api(false, text, []), api(true, integer, ["admin"])).map(({ message }) => message),
    ).toEqual([
      "Each of 200 operations now requires the scope `admin`.",
      "`message` in the error response of 200 operations changed from `string` to `integer`.",
      "The query parameter `v` of 200 operations is now required.",
    ]);
  });

  test("when a generator starts to spell out a format", () => {
    const api = (id) => sending(object({ a: id, b: id, c: id }));
    const uuid = { ...text, format: "uuid" };
    const changes = diff(api(uuid), api({ ...uuid, pattern: "^[0-9a-f-]+$" }));
    expect(changes).toMatchObject([
      { level: "warning", message: expect.stringContaining("like 2 other values") },
    ]);
  });
});

describe("the cause lies", () => {
  const people = { User: object({ id: text, name: text }), Guest: object({ id: text }) };

  test("in the schema whose ref was swapped, not in the one it points to", () => {
    const api = (name) => receiving(ref("Pet"), { ...people, Pet: object({ owner: ref(name) }) });
    expect(diff(api("User"), api("Guest"))).toMatchObject([
      { location: "Pet.owner.name", schema: "Pet" },
    ]);
  });

  test("in the child that left its base", () => {
    const api = (base) =>
      receiving(ref("Admin"), { ...people, Admin: { allOf: [ref(base), object({ role: text })] } });
    expect(diff(api("User"), api("Guest"))).toMatchObject([
      { location: "Admin.name", schema: "Admin" },
    ]);
  });

  test("under the new name of a renamed schema", () => {
    const before = receiving(ref("User"), { User: people.User });
    expect(diff(before, receiving(ref("Guest"), { Guest: people.Guest }))).toMatchObject([
      { location: "Guest.name" },
    ]);
  });

  test("in the variant that changed, though a looser one would take it", () => {
    const api = (User) =>
      receiving({ anyOf: [ref("User"), ref("Empty")] }, { User, Empty: object({}) });
    expect(diff(api(people.User), api(people.Guest))).toMatchObject([
      { level: "breaking", location: "User.name" },
    ]);
  });

  test("in a callback, which runs the other way", () => {
    const api = (schema) =>
      post({ callbacks: { done: { "{$url}": { post: { requestBody: json(schema) } } } } });
    expect(diff(api(people.User), api(people.Guest))).toMatchObject([
      {
        level: "breaking",
        message: "`name` in the request body of the callback `done` of `POST /a` was removed.",
      },
    ]);
  });
});

test("a request that an old copy of its variant still takes is safe", () => {
  const [old, strict] = [object({ a: text }), object({ a: text, b: text })];
  const changes = diff(
    sending(ref("A"), { A: old }),
    sending({ anyOf: [ref("A"), ref("Legacy")] }, { A: strict, Legacy: old }),
  );
  expect(changes.map(({ level }) => level)).toEqual(["safe"]);
});

describe("the config", () => {
  const limited = (maxLength, rest) => pets(object({ name: { ...text, maxLength }, ...rest }, []));
  const idOf = (...args) => diff(...args)[0].id;

  test("has ids that depend on the values and the group, and on nothing else", () => {
    const id = idOf(limited(9), limited(5));
    expect(idOf(limited(9), limited(5, { age: integer }))).toBe(id);
    expect(idOf(limited(9), limited(5), { rules: { "request-limit-tightened": "warning" } })).toBe(
      id,
    );
    const others = [
      idOf(limited(9), limited(4)),
      idOf(limited(8), limited(5)),
      idOf(limited(9), limited(5), { group: "admin" }),
    ];
    expect(new Set([id, ...others]).size).toBe(4);
  });

  test("has ids that tell apart values too long to show", () => {
    const listing = (last) => receiving({ enum: [..."abcdefghij", last] });
    expect(idOf(receiving({ enum: ["a"] }), listing("y"))).not.toBe(
      idOf(receiving({ enum: ["a"] }), listing("z")),
    );
  });

  test("accepts a change by its id", () => {
    const accept = [idOf(limited(9), limited(5))];
    expect(diff(limited(9), limited(5), { accept })).toMatchObject([
      {
        level: "safe",
        accepted: true,
        message:
          "`Pet.name` now has a maximum length of `5` instead of `9` (accepted in the config).",
      },
    ]);
    expect(diff(limited(9), limited(4), { accept })).toMatchObject([{ level: "breaking" }]);
  });

  test("re-levels a rule, up or down", () => {
    const rules = { "request-limit-tightened": "safe", "request-property-added": "breaking" };
    expect(briefly(diff(limited(9), limited(5, { age: integer }), { rules }))).toEqual([
      ["breaking", "Pet.age", "POST /pets"],
      ["safe", "Pet.name", "POST /pets"],
    ]);
  });
});

test("spec text stays inside code spans", () => {
  const hostile = "`@everyone\n<!-- x -->\u202e";
  const api = (values) =>
    receiving(object({ [hostile]: { enum: values, description: `${values.length} secret` } }));
  const [{ message }] = diff(api(["a"]), api(["a", hostile]));
  const ours = message.split("`").filter((_, index) => index % 2 === 0);
  expect(ours).toEqual(["", " in the response of ", " gained the value ", "."]);
  expect(message).not.toMatch(/[\n\u202e]|secret/);
  expect(quote("")).toBe('`""`');
  expect([...quote("😀".repeat(500))]).toHaveLength(122);
});
