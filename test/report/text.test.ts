import fc from "fast-check";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderText } from "../../src/report/text.ts";
import { printable } from "../../src/text/terminal.ts";
import { hostileText, mixedReport, reportWith } from "./reports.ts";

const ACTED_ON = /^\s*::|##\[|(?![\t\n])[\p{Cc}\p{Bidi_Control}]/mu;

test("tells the whole report", () => {
  expect(renderText(mixedReport(), { color: false })).toMatchInlineSnapshot(`
    "Do not merge yet: 1 breaking change reaches this repository; 3 new compiler errors in 2 files.

    Affects this repository
      breaking \`Pet.name\` was removed.
        \`GET /pets/{id}\` · id \`gone\`
        error src/pet.ts:12 TS2339: Property 'name' does not exist.
      \`getPet\` is now \`readPet\`.
        error src/old.ts:1 TS2305: No exported member 'getPet'.
      Other new compiler errors
        error src/old.ts:7 TS7006: Parameter 'pet' has no type.
      warning \`Pet.status\` may be \`lost\`.
        \`GET /pets/{id}\` · id \`status\`
        src/list.ts:4 uses \`getPet\`

    Other breaking changes
      Several tags
        breaking \`Error.code\` was removed.
          \`GET /things/0\`, \`GET /things/1\`, \`GET /things/2\` and 197 more · id \`code\`
      \`store\`
        breaking \`PUT /orders\` was removed.
          id \`put\`

    Warnings
      \`store\`
        warning \`Order.note\` was removed.
          \`GET /orders\` · id \`note\`

    Renamed or moved exports
      \`NewPet\` is now \`Draft\`.

    Safe changes
      \`pets\`
        safe \`Pet.age\` is new.
          \`GET /pets/{id}\`

    In all: 3 breaking changes, 2 warnings and 1 safe change.
    openapi-diff cross-checked 3 changed bodies and added nothing. Not cross-checked: \`POST /orders\`."
  `);
});

test("colour adds nothing but colour", () => {
  const coloured = renderText(mixedReport(), { color: true });
  expect(coloured).toContain("\x1b[31mbreaking\x1b[0m");
  expect(stripVTControlCharacters(coloured)).toBe(renderText(mixedReport(), { color: false }));
});

test("text from outside adds no line and gives no command", () => {
  const linesOf = (text) => renderText(reportWith(text), { color: false }).split("\n");
  const property = fc.property(hostileText, (text) => {
    expect(printable(text)).not.toMatch(ACTED_ON);
    expect(printable(printable(text))).toBe(printable(text));
    expect(linesOf(text).join("\n")).not.toMatch(ACTED_ON);
    expect(linesOf(text)).toHaveLength(linesOf("plain").length);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test.each([
  ["a\r\n\tb::c", "a\n\tb::c"],
  ["a\n  ::error::b", "a\n  \\::error::b"],
  ["a ###[group]", "a ###\\[group]"],
  ["\x1b[2J宠物🐕", "\\u001b[2J宠物🐕"],
])("printable(%j)", (text, expected) => expect(printable(text)).toBe(expected));
