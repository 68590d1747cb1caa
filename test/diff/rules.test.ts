import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/diff/rules.ts";
import { ROOT } from "../support/paths.ts";
import { json, object, ok, ref, spec } from "../support/specs.ts";
import { diff, post, receiving, rulesOf, sending } from "./support.ts";

const text = { type: "string" };
const integer = { type: "integer" };
const list = (items, rest) => ({ type: "array", items, ...rest });
const closed = (schema) => ({ ...schema, additionalProperties: false });
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties });
const optional = (properties) => object(properties, []);

/** A schema, a narrower one, and the facts of going down and of coming back up. */
// prettier-ignore
const NARROWINGS = [
  [{ type: "number" }, integer, "type-narrowed", "type-widened"],
  [{}, text, "type-narrowed", "type-widened"],
  [text, integer, "type-changed", "type-changed"],
  [{ enum: ["1"] }, { enum: [1] }, "type-changed", "type-changed"],
  [{ type: ["string", "null"] }, text, "null-removed", "null-added"],
  [text, { enum: ["a"] }, "enum-added", "enum-removed"],
  [{ type: "string", pattern: "^[a-z]+$" }, { enum: ["a"] }, "enum-added", "enum-removed"],
  [{ enum: ["a", "b"] }, { const: "a" }, "enum-value-removed", "enum-value-added"],
  [{ type: "boolean" }, { const: true }, "enum-value-removed", "enum-value-added"],
  [{ ...integer, minimum: 1, maximum: 3 }, { enum: [1, 2] }, "enum-value-removed", "enum-value-added"],
  [{ anyOf: [text, integer] }, text, "variant-removed", "type-widened"],
  [{ type: ["string", "number", "null"] }, { type: ["string", "null"] }, "variant-removed", "type-widened"],
  [{ anyOf: [{ enum: ["a", "b"] }, object({ id: text })] }, { enum: ["a", "b"] }, "variant-removed", "type-widened"],
  [{ type: ["string", "integer", "boolean"] }, { type: ["string", "integer"] }, "variant-removed", "variant-added"],
  [{ oneOf: [tagged("a"), tagged("b")] }, tagged("a"), "variant-removed", "variant-added"],
  [{ anyOf: [object({ a: text }), object({ b: text })] }, object({ a: text }), "variant-removed", "variant-added"],
  [text, { ...text, maxLength: 3 }, "limit-tightened", "limit-relaxed"],
  [{ type: "number", minimum: 0 }, { type: "number", exclusiveMinimum: 0 }, "limit-tightened", "limit-relaxed"],
  [{ ...integer, multipleOf: 2 }, { ...integer, multipleOf: 4 }, "limit-tightened", "limit-relaxed"],
  [list(text), list(text, { uniqueItems: true }), "limit-tightened", "limit-relaxed"],
  [list(text, { prefixItems: [text] }), list(false, { prefixItems: [text] }), "limit-tightened", "limit-relaxed"],
  [object({}), { ...object({}), minProperties: 1 }, "limit-tightened", "limit-relaxed"],
  [object({}), { ...object({}), dependentRequired: { a: ["b"] } }, "limit-tightened", "limit-relaxed"],
  [text, { ...text, pattern: "^a" }, "pattern-added", "pattern-removed"],
  [object({}), { ...object({}), propertyNames: { pattern: "^a" } }, "pattern-added", "pattern-removed"],
  [{ ...text, pattern: "^a" }, { ...text, pattern: "^b" }, "pattern-changed", "pattern-changed"],
  [text, { ...text, format: "uuid" }, "format-narrowed", "format-widened"],
  [{ ...text, format: "uri-reference" }, { ...text, format: "uri" }, "format-narrowed", "format-widened"],
  [{ ...integer, format: "int64" }, { ...integer, format: "int32" }, "format-narrowed", "format-widened"],
  [{ ...text, format: "date" }, { ...text, format: "time" }, "format-changed", "format-changed"],
  [{ ...text, format: "isbn" }, { ...text, format: "ean" }, "format-unclear", "format-unclear"],
  [optional({ a: text }), object({ a: text }), "property-became-required", "property-became-optional"],
  [optional({ a: text, b: text }), { ...optional({ a: text, b: text }), anyOf: [{ required: ["a"] }, { required: ["b"] }] }, "property-became-required", "property-became-optional"],
  [object({}), closed(object({})), "object-closed", "object-opened"],
  [object({}), { ...object({}), patternProperties: { "^x": text } }, "type-narrowed", "type-widened"],
  [text, { ...text, not: { const: "a" } }, "condition-added", "condition-removed"],
  [{ ...text, not: { const: "a" } }, { ...text, not: { const: "b" } }, "condition-changed", "condition-changed"],
];

const query = (rest) => post({ parameters: [{ name: "q", in: "query", schema: text, ...rest }] });
const header = (rest) =>
  post({ responses: { 200: { headers: rest && { "X-A": { schema: text, ...rest } } } } });
const statuses = (...codes) =>
  post({ responses: Object.fromEntries(codes.map((code) => [code, {}])) });
const media = (...types) =>
  post({ requestBody: { content: Object.fromEntries(types.map((type) => [type, {}])) } });
const body = (required) => ({ requestBody: { ...json(text), required } });
const hook = (operation) => spec({}, {}, { webhooks: { due: { post: operation } } });
const served = (url, path) => spec({ [path]: { get: {} } }, {}, { servers: [{ url }] });
const secured = (security, flows = { implicit: {}, password: {} }) =>
  post(
    { security },
    {},
    {
      components: {
        securitySchemes: {
          oauth: { type: "oauth2", flows },
          bearer: { type: "http", scheme: "bearer" },
          basic: { type: "http", scheme: "basic" },
        },
      },
    },
  );
const oneOfTwo = (a) => ({
  ...optional({ a, b: text }),
  oneOf: [{ required: ["a"] }, { required: ["b"] }],
});
const choices = (count, type) => ({
  allOf: Array.from({ length: count }, (_, index) => ({
    anyOf: [object({ [`a${index}`]: { type } }), object({ [`b${index}`]: text })],
  })),
});

/** Two specs, and the rule of going from the first to the second, and back. */
// prettier-ignore
const EDITS = [
  [spec({}), post({}), "operation-added", "operation-removed"],
  [spec({}), post({ deprecated: true }), "operation-added", "deprecated-operation-removed"],
  [post({}), post({ deprecated: true }), "operation-deprecated", "deprecation-changed"],
  [spec({}), hook({}), "webhook-added", "webhook-removed"],
  [post({}), post({ callbacks: { done: { "{$request.body#/url}": { post: {} } } } }), "webhook-added", "webhook-removed"],
  [hook({}), spec({}, {}, { webhooks: { due: { put: {} } } }), "webhook-moved", "webhook-moved"],
  [hook({}), hook({ security: [{ key: [] }] }), "webhook-security-added", "webhook-security-changed"],
  [served("/v1", "/a"), served("/v2", "/a"), "base-path-changed", "base-path-changed"],
  [served("/v1", "/a"), served("/", "/v1/a"), "base-path-moved", "base-path-moved"],
  [query(), query({ deprecated: true }), "deprecation-changed", "deprecation-changed"],
  [sending(text), sending({ ...text, default: "a" }), "default-changed", "default-changed"],
  [sending(choices(12, "string")), sending(choices(12, "integer")), "schema-too-complex", "schema-too-complex"],
  [secured([]), secured([{ basic: [] }]), "security-added", "security-relaxed"],
  [secured([{ basic: [] }]), secured([{ basic: [], oauth: [] }]), "security-changed", "security-relaxed"],
  [secured([{ oauth: [] }]), secured([{ bearer: [] }]), "security-unclear", "security-unclear"],
  [secured([{ oauth: [] }]), secured([{ oauth: ["a"] }]), "security-scope-added", "security-relaxed"],
  [secured([{ oauth: [] }]), secured([{ oauth: [] }], { implicit: {} }), "security-flow-removed", undefined],
  [post({}), query(), "parameter-added", "parameter-removed"],
  [post({}), query({ required: true }), "required-parameter-added", "parameter-removed"],
  [query(), query({ required: true }), "parameter-became-required", "parameter-became-optional"],
  [query({ schema: list(text) }), query({ schema: list(text), explode: false }), "serialization-changed", "serialization-changed"],
  [query(), query({ allowReserved: true }), undefined, "serialization-changed"],
  [query({ schema: integer }), query(), "request-type-widened", "request-type-changed"],
  [query(), query({ schema: list(text) }), "request-type-widened", "request-type-changed"],
  [query(), query({ schema: { type: ["string", "null"] } }), undefined, undefined],
  [query({ schema: list(text) }), query({ schema: list(text), style: "pipeDelimited", explode: true }), undefined, undefined],
  [header(), header({}), "response-header-added", "response-optional-header-removed"],
  [header(), header({ required: true }), "response-header-added", "response-header-removed"],
  [header({}), header({ required: true }), "response-header-became-required", "response-header-became-optional"],
  [statuses(200), statuses(200, 202), "success-status-added", "status-removed"],
  [statuses(200), statuses(201), "success-status-changed", "success-status-changed"],
  [statuses(404), statuses(200, 404), "status-added", "success-status-changed"],
  [sending(oneOfTwo({ ...text, maxLength: 3 })), sending(oneOfTwo(text)), "request-limit-relaxed", "request-limit-tightened"],
  [statuses(200), statuses(200, 404), "status-added", "status-removed"],
  [media("text/csv"), media("text/csv", "text/html"), "media-type-added", "media-type-removed"],
  [media("*/*"), media("application/json"), "media-type-unclear", undefined],
  [media("application/json"), media("application/JSON; charset=utf-8"), undefined, undefined],
  [post({}), post(body(false)), "request-body-added", "request-body-removed"],
  [post(body(false)), post(body(true)), "request-body-became-required", "request-body-became-optional"],
  [statuses(200), post({ responses: ok(text) }), "response-body-added", "response-body-removed"],
  [hook(body(false)), hook(body(true)), "response-body-became-required", "response-body-became-optional"],
  [sending(object({})), sending(optional({ a: text })), "request-property-added", "request-property-removed"],
  [sending(closed(object({}))), sending(closed(object({ a: text }))), "request-required-property-added", "request-property-refused"],
  [sending(optional({ a: { ...text, readOnly: true } })), sending(optional({ a: text })), "request-property-added", "request-property-removed"],
  [receiving(object({})), receiving(optional({ a: text })), "response-property-added", "response-optional-property-removed"],
  [receiving(closed(object({}))), receiving(closed(object({ a: text }))), "response-property-unexpected", "response-property-removed"],
  [sending({ anyOf: [integer, { type: "number" }] }), sending({ oneOf: [integer, { type: "number" }] }), "request-variants-overlap", undefined],
  [receiving({ anyOf: [integer, { type: "number" }] }), receiving({ oneOf: [integer, { type: "number" }] }), undefined, "response-variants-overlap"],
];

const SETTINGS = {
  "at the top": (schema) => [schema],
  "behind refs in a cycle": (schema) => [
    list(ref("Outer")),
    {
      Outer: { allOf: [ref("Base"), optional({ next: ref("Outer") })] },
      Base: object({ inner: ref("Inner") }),
      Inner: schema,
    },
  ],
  "in a variant": (schema) => [
    { oneOf: [ref("A"), ref("B"), { type: "null" }], discriminator: { propertyName: "type" } },
    {
      A: object({ map: { type: "object", additionalProperties: schema } }),
      B: object({ map: text }),
    },
  ],
};

describe.each(Object.entries(SETTINGS))("%s", (_, place) => {
  test.each(NARROWINGS)("%j to %j is %s, and back %s", (wide, narrow, down, up) => {
    for (const [direction, use] of [
      ["request", sending],
      ["response", receiving],
    ]) {
      const [a, b] = [use(...place(wide)), use(...place(narrow))];
      expect(rulesOf(diff(a, b))).toEqual([`${direction}-${down}`]);
      expect(rulesOf(diff(b, a))).toEqual([`${direction}-${up}`]);
    }
  });
});

test.each(EDITS.map(([a, b, there, back]) => [there, back, a, b]))(
  "%s, and back %s",
  (there, back, a, b) => {
    expect(rulesOf(diff(a, b))).toEqual(there ? [there] : []);
    expect(rulesOf(diff(b, a))).toEqual(back ? [back] : []);
  },
);

// prettier-ignore
test.each([
  [{ ...integer, exclusiveMinimum: 0 }, { ...integer, minimum: 1 }],
  [integer, { ...integer, minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }],
  [text, { ...text, maxLength: 2 ** 31 - 1 }],
  [list(text), list(text, { maxItems: 2 ** 31 - 1 })],
  [integer, { type: "number", multipleOf: 1 }],
  [{ ...integer, minimum: 1, maximum: 2 }, { enum: [1, 2] }],
  [object({}), { ...object({}), additionalProperties: true, propertyNames: text }],
  [object({ kind: { enum: ["a", "b"] }, id: text }), { oneOf: [tagged("a", { id: text }), tagged("b", { id: text })] }],
  [{ allOf: [object({ id: text }), { oneOf: [tagged("a"), tagged("b")] }] }, { anyOf: [tagged("b", { id: text }), tagged("a", { id: text })] }],
  [{ ...text, not: { const: "a" } }, { ...text, not: { enum: ["a"], description: "Reserved" } }],
])("%j means the same as %j", (a, b) => {
  for (const use of [sending, receiving]) {
    expect([...diff(use(a), use(b)), ...diff(use(b), use(a))]).toEqual([]);
  }
});

test("every rule has an example above", () => {
  const shown = [
    ...NARROWINGS.flatMap(([, , ...facts]) =>
      facts.flatMap((fact) => [`request-${fact}`, `response-${fact}`]),
    ),
    ...EDITS.flatMap(([, , ...rules]) => rules),
  ];
  expect(Object.keys(RULES).filter((id) => !shown.includes(id))).toEqual([]);
});

test("the manual lists the rules as they are", () => {
  const rows = readFileSync(join(ROOT, "docs/rules.md"), "utf8").matchAll(
    /^\| `([\w-]+)` +\| (breaking|warning|safe) +\| (.*?) +\|$/gm,
  );
  expect(
    Object.fromEntries(Array.from(rows, ([, id, level, meaning]) => [id, { level, meaning }])),
  ).toEqual(RULES);
});
