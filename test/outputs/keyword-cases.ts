import { object, ref } from "../support/specs.ts";
import { integer, list, optional, string, subject } from "./specs.ts";

const closed = (properties) => ({ ...object(properties), additionalProperties: false });
const text = (rest) => ({ ...string, ...rest });
const number = (rest) => ({ type: "number", ...rest });

/** `rejects` have the wrong shape. `breaks` have the right one, so only Zod refuses them. */
const TABLE = {
  integer: [integer, { accepts: [0, -3], rejects: [1.5, "1", null] }],
  int32: [
    { ...integer, format: "int32" },
    { accepts: [7], breaks: [2 ** 31] },
  ],
  int64: [
    { ...integer, format: "int64" },
    { accepts: [2 ** 60], rejects: [0.5] },
  ],
  bounds: [number({ exclusiveMinimum: 0, maximum: 0.01 }), { accepts: [0.01], breaks: [0, 0.02] }],
  "far bounds": [
    { ...integer, exclusiveMaximum: -1e18 },
    { accepts: [-2e18], breaks: [0] },
  ],
  multiples: [
    number({ multipleOf: 0.01, minimum: 19.995 }),
    { accepts: [20.07], breaks: [20.001] },
  ],
  lengths: [text({ minLength: 40, maxLength: 40 }), { accepts: ["💩".repeat(40)], breaks: ["a"] }],
  pattern: [
    text({ pattern: "^[A-Z]{2}-\\d{4}(/\\p{Ll}+)?$" }),
    { accepts: ["AB-1234/é"], breaks: ["AB-12"] },
  ],
  "pattern and length": [
    text({ pattern: "^0x([a-f0-9]{2})*$", minLength: 66, maxLength: 66 }),
    { breaks: ["0x"] },
  ],
  "pattern with lookaheads": [
    text({ pattern: "^(?=.*[A-Z])(?=.*\\d)(?=.*[!@#])(?!.*\\s).{12,}$" }),
    { breaks: ["password"] },
  ],
  "pattern with a back reference": [
    text({ pattern: "^([\\u4e00-\\u9fa5]{2})-\\1$" }),
    { accepts: ["宠物-宠物"] },
  ],
  "two patterns": [
    { allOf: [text({ pattern: "^ab" }), text({ pattern: "yz$" })] },
    { accepts: ["ab-yz"], breaks: ["ab"] },
  ],
  "date-time": [
    text({ format: "date-time" }),
    { accepts: ["2024-02-29T10:00:00+05:30"], breaks: ["2023-02-29T10:00:00Z", "2024-01-01"] },
  ],
  "format and length": [text({ format: "email", minLength: 30 }), { breaks: ["a".repeat(30)] }],
  uuid: [
    text({ format: "uuid" }),
    { accepts: ["11111111-1111-1111-1111-111111111111"], breaks: ["1"] },
  ],
  ...Object.fromEntries(
    "byte date time duration email hostname ipv4 ipv6 uri url"
      .split(" ")
      .map((format) => [
        `format ${format}`,
        [
          list(text({ format }), { minItems: 3, uniqueItems: true }),
          { breaks: [["? 1", "? 2", "? 3"]] },
        ],
      ]),
  ),
  "formats that only mocks know": [
    object(
      Object.fromEntries(
        "uri-reference uri-template regex json-pointer relative-json-pointer json-pointer-uri-fragment iso-time iso-date-time"
          .split(" ")
          .map((format) => [format, text({ format })]),
      ),
    ),
    { rejects: [{}] },
  ],
  "item counts": [
    list(integer, { minItems: 2, maxItems: 3 }),
    { accepts: [[1, 1]], breaks: [[1], [1, 2, 3, 4]] },
  ],
  "unique objects": [
    list(ref("A"), { minItems: 3, uniqueItems: true }),
    {
      accepts: [[{ a: 1 }, { a: 1, b: 1 }, { a: 2 }]],
      breaks: [[{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 3 }]],
    },
    { A: object({ a: integer }) },
  ],
  "optional tuple items": [
    { type: "array", prefixItems: [string, integer], items: false, minItems: 1 },
    { accepts: [["a"], ["a", 1]], rejects: [[], ["a", "b"], ["a", 1, 2]] },
  ],
  contains: [
    list(integer, { contains: { minimum: 500 }, minContains: 2 }),
    { accepts: [[1, 500, 600]], breaks: [[500]] },
  ],
  "closed object": [closed({ a: integer }), { accepts: [{ a: 1 }], rejects: [{ a: 1, b: 1 }, []] }],
  "open object": [object({ a: integer }), { accepts: [{ a: 1, b: { c: 1 } }] }],
  "inherited names": [
    optional({ constructor: string, valueOf: integer }),
    { accepts: [{}, { valueOf: 1 }], rejects: [{ constructor: 1 }] },
  ],
  map: [
    { type: "object", additionalProperties: ref("Subject") },
    { accepts: [{ a: { b: {} } }], rejects: [{ a: { b: 1 } }, []] },
  ],
  "key counts": [
    { ...optional({ a: integer, b: integer, c: integer }), minProperties: 1, maxProperties: 1 },
    { accepts: [{ z: 1 }], breaks: [{}, { a: 1, b: 1 }] },
  ],
  "key names": [
    {
      type: "object",
      additionalProperties: integer,
      propertyNames: { pattern: "^[a-z]{2}_[A-Z]{2}$" },
      minProperties: 2,
    },
    { accepts: [{ en_GB: 1, fr_FR: 2 }], breaks: [{ en: 1, fr: 2 }] },
  ],
  not: [
    { ...optional({ a: integer, b: integer }), not: { required: ["a", "b"] } },
    { accepts: [{ a: 1 }], breaks: [{ a: 1, b: 1 }] },
  ],
  dependentRequired: [
    { ...optional({ a: integer }), dependentRequired: { a: ["b"] } },
    { accepts: [{}, { a: 1, b: 1 }], breaks: [{ a: 1 }] },
  ],
  "several ifs": [
    {
      ...object({ country: { enum: ["NL", "US"] }, code: string }),
      allOf: Object.entries({ NL: "^\\d{4} [A-Z]{2}$", US: "^\\d{5}$" }).map(
        ([country, pattern]) => ({
          if: { properties: { country: { const: country } } },
          then: { properties: { code: { pattern } } },
        }),
      ),
    },
    {
      accepts: [{ country: "US", code: "12345" }],
      breaks: [
        { country: "NL", code: "12345" },
        { country: "US", code: "1" },
      ],
    },
  ],
  "oneOf that overlaps": [
    { oneOf: [object({ a: integer }), object({ b: integer })] },
    { accepts: [{ a: 1 }], breaks: [{ a: 1, b: 1 }] },
  ],
  "oneOf of required names": [
    { ...optional({ a: integer, b: integer }), oneOf: [{ required: ["a"] }, { required: ["b"] }] },
    { accepts: [{ b: 1 }], rejects: [{}], breaks: [{ a: 1, b: 1 }] },
  ],
  "oneOf of integer and number": [{ oneOf: [integer, number()] }, { accepts: [1.5], breaks: [1] }],
  "oneOf of objects that require nothing": [
    { oneOf: [optional({ a: integer }), optional({ b: integer })] },
    { accepts: [{ a: 1 }, { b: 1 }], rejects: [{ a: "x", b: "x" }] },
  ],
  "discriminator alone tells apart": [
    { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
    { accepts: [{ kind: "Dog" }], rejects: [{ kind: "Dog", tricks: "x" }, { kind: "Eel" }, null] },
    {
      Cat: optional({ kind: string, lives: integer }),
      Dog: optional({ kind: string, tricks: integer }),
    },
  ],
  "recursion through a required union": [
    { anyOf: [ref("Branch"), ref("Leaf")] },
    { accepts: [{ left: { left: { n: 1 } } }], rejects: [{ left: { left: {} } }] },
    { Branch: object({ left: ref("Subject") }), Leaf: object({ n: integer }) },
  ],
  "recursion through a list that may not be empty": [
    object({ parts: list(ref("Part"), { minItems: 1 }) }),
    { rejects: [{ parts: [{ whole: {} }] }] },
    { Part: optional({ whole: ref("Subject") }) },
  ],
  "defaults that are not valid": [
    object({
      a: text({ minLength: 3, default: "" }),
      b: { ...integer, default: "1" },
      c: { ...list(string), default: null },
    }),
    { rejects: [{}] },
  ],
};

export const KEYWORD_CASES = Object.entries(TABLE).map(([id, [schema, values, others]]) => ({
  id: id.replaceAll(" ", "-"),
  spec: subject(schema, others),
  ...values,
}));
