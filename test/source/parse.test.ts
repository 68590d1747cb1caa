import fc from "fast-check";
import { dump } from "js-yaml";
import { describe, expect, it } from "vitest";
import { TagsyncError } from "../../src/errors.ts";
import { parseData } from "../../src/source/parse.ts";

async function parse(input, charset) {
  const warnings = [];
  const value = await parseData(Buffer.from(input), "f", charset, (text) => warnings.push(text));
  return { value, warnings };
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);

describe.each([
  ["JSON", (value) => JSON.stringify(value, null, 2)],
  ["YAML", (value) => dump(value)],
])("%s", (_, write) => {
  const value = { title: "Café 宠物 🐈", text: "one\ntwo\n", list: [1, 2.5, null, true] };

  it.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["two of them", (text) => `\uFEFF\uFEFF${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["UTF-16LE", (text) => utf16(`\uFEFF${text}`)],
    ["UTF-16BE", (text) => utf16(`\uFEFF${text}`).swap16()],
    ["unmarked UTF-16LE", utf16],
    ["unmarked UTF-16BE", (text) => utf16(text).swap16()],
    ["UTF-32LE", (text) => utf32(`\uFEFF${text}`)],
    ["UTF-32BE", (text) => utf32(`\uFEFF${text}`).swap32()],
  ])("is the same with %s", async (_, save) => {
    expect(await parse(save(write(value)))).toEqual({ value, warnings: [] });
  });

  it("gives back any value, and sees no repeated key in it", () =>
    fc.assert(
      fc.asyncProperty(
        fc.jsonValue({ stringUnit: fc.constantFrom(...'a":\\{[,/ ') }),
        async (any) => {
          const value = JSON.parse(JSON.stringify({ any }));
          expect(await parse(write(value))).toEqual({ value, warnings: [] });
        },
      ),
      { seed: 1, numRuns: 200 },
    ));

  it("reads or refuses damaged text, and never crashes", () => {
    const text = write({ ...value, nested: { a: [{ b: "c" }] } });
    const damage = fc.tuple(
      fc.nat(text.length),
      fc.nat(4),
      fc.constantFrom("", ...'"\\{}[]:,&*!|/\t\0'),
    );
    return fc.assert(
      fc.asyncProperty(damage, ([at, cut, added]) =>
        parse(text.slice(0, at) + added + text.slice(at + cut)).then(
          () => true,
          (error) => error instanceof TagsyncError && /line \d+/.test(error.message),
        ),
      ),
      { seed: 1, numRuns: 400 },
    );
  });

  it("allows 200 levels and no more", async () => {
    const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
    expect((await parse(write(nested(200)))).value).toEqual(nested(200));
    await expect(parse(write(nested(201)))).rejects.toThrow("nested more than 200 levels");
  });
});

it.each([
  [
    "comments and trailing commas",
    '// a\n{"u": "http://x/*,]", /* b */ "l": [1,],}',
    { u: "http://x/*,]", l: [1] },
  ],
  ["flow style", "{a: [1, b]}", { a: [1, "b"] }],
  ["nothing", " \n# note\n", null],
  ["document marks", "---\na: 1\n...\n---\n", { a: 1 }],
  ["merge keys", "a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}", { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
  [
    "dates and codes",
    "200: 2024-01-02\nb: !!timestamp 2024-01-02",
    { 200: "2024-01-02", b: "2024-01-02" },
  ],
  ["keys that look like numbers", "1.10: a\n007: b", { "1.10": "a", "007": "b" }],
  [
    "a string's unquoted values",
    "type: string\nenum: [1.10, 007, NO, 12345678901234567890]",
    { type: "string", enum: ["1.10", "007", "NO", "12345678901234567890"] },
  ],
  ["a number's values", "type: number\nenum: [1.10, 0x10]", { type: "number", enum: [1.1, 16] }],
  [
    "yes and no as flags",
    "required: yes\nnullable: No\ntitle: no",
    { required: true, nullable: false, title: "no" },
  ],
])("reads %s", async (_, text, value) => {
  expect(await parse(text)).toEqual({ value, warnings: [] });
});

it("gives each use of an anchor a copy of its own", async () => {
  const { value } = await parse("a: &a {x: [1]}\nb: *a");
  expect(value.b.x).not.toBe(value.a.x);
});

it.each(['{"__proto__": {"a": 1}}', "__proto__: {a: 1}"])("keeps the key in %s", async (text) => {
  expect(JSON.stringify((await parse(text)).value)).toBe('{"__proto__":{"a":1}}');
});

describe("charsets", () => {
  const saved = (...bytes) =>
    Buffer.concat([Buffer.from("a: 1\nb: "), Buffer.from(bytes), Buffer.from("\n")]);

  it.each([
    ["gbk", [0xb3, 0xe8, 0xce, 0xef], "宠物"],
    ["ISO-8859-1", [0xe9, 0x80], "é€"],
    ["ISO-8859-1", [...Buffer.from("宠物")], "宠物"],
  ])("reads what is declared as %s", async (charset, bytes, text) => {
    expect((await parse(saved(...bytes), charset)).value.b).toBe(text);
  });

  it("does not guess at a code page", async () => {
    await expect(parse(saved(0xe9))).rejects.toThrow(
      /line 2: the text is not valid UTF-8.*legacy code page/,
    );
    await expect(parse(saved(0xe9), "klingon")).rejects.toThrow("unknown charset `klingon`");
  });
});

describe("repeated keys", () => {
  it.each([
    '{"a": 1, "in": [{"a": 1, "b": 1}, {"b": 1,\n"\\u0062": 2}],\n"a" : 2}',
    "a: 1\nin: [{a: 1, b: 1}, {b: 1, b: 2}]\n'a': 2",
  ])("are each named with their line", async (text) => {
    expect(await parse(text)).toEqual({
      value: { a: 2, in: [{ a: 1, b: 1 }, { b: 2 }] },
      warnings: [
        expect.stringContaining("f, line 2: the key `b`"),
        expect.stringContaining("f, line 3: the key `a`"),
      ],
    });
  });

  it("are an error where nobody takes warnings", async () => {
    await expect(parseData(Buffer.from("a: 1\na: 2"), "f")).rejects.toThrow("line 2: the key `a`");
  });

  it("are counted after the first ten", async () => {
    const { warnings } = await parse("a: 1\n".repeat(31));
    expect(warnings.slice(10)).toEqual(["f, further on: 20 more of the same."]);
  });
});

describe("large integers", () => {
  const BIG = "9223372036854775807";

  it.each([
    [`{"enum": [1, ${BIG}]}`, "#/enum/1"],
    [`{"properties": {"example": {"const": ${BIG}}}}`, "#/properties/example/const"],
    [`default: {id: ${BIG}}`, "#/default/id"],
  ])("are named in %s", async (text, pointer) => {
    expect((await parse(text)).warnings).toEqual([
      expect.stringContaining(`\`${pointer}\`: the integer ${BIG}`),
    ]);
  });

  it.each([
    `{"maximum": ${BIG}, "example": {"default": ${BIG}}, "examples": [${BIG}]}`,
    `{"properties": {"default": {"maximum": ${BIG}}}}`,
    '{"default": 1.7976931348623157e308, "const": 10000000000000000000}',
  ])("pass in %s", async (text) => {
    expect((await parse(text)).warnings).toEqual([]);
  });
});

it.each([
  ['{"a": 1,\n"b": "cut', "line 2: the JSON ends too early"],
  ['{"a": [1,\n2,\n', "line 2: the JSON ends too early"],
  ['{"a": 1\n "b": 2}', "line 2, column 2: invalid JSON. Expected ','"],
  ['{"a": "x: y", "l": [],\n"b": NaN}', "line 2, column 6: invalid JSON"],
  ['{"a": 1}\n{"a": 2}', "line 2, column 1: invalid JSON"],
  ["a:\n  b: 1\n c: 2", "line 3, column 2: invalid YAML"],
  ["a: 'cut", "It is cut off"],
  ["a: !include b.yaml", "unknown tag"],
  ["a: 1\n---\nb: 2", "holds 2 YAML documents"],
  ["a: &a\n  b: *a", "alias at `#/a/b` is inside its own anchor"],
])("refuses %j", async (text, message) => {
  await expect(parse(text)).rejects.toThrow(message);
});
