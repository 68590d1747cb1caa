import fc from "fast-check";
import { parsers } from "prettier/plugins/markdown";
import { describe, expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { code, escapeText, link, prose } from "../../src/text/markdown.ts";
import { change, hostileText, mixedReport, report, reportWith, use } from "./reports.ts";

const linkTo = (file, line) => `https://git.example/blob/main/${file}#L${line}`;
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test("tells what hits the repository, then what breaks, and folds the rest", () => {
  expect(renderMarkdown(mixedReport(), { linkTo })).toMatchInlineSnapshot(`
    "❌ **Do not merge yet:** 1 breaking change reaches this repository; 3 new compiler errors in 2 files.

    In all: 3 breaking changes, 2 warnings and 1 safe change.

    ### Affects this repository (4)

    - ❌ **Breaking:** \`Pet.name\` was removed.<br><sup>\`GET /pets/{id}\` · id \`gone\`</sup>
      - [\`src/pet.ts:12\`](https://git.example/blob/main/src/pet.ts#L12) fails: \`TS2339: Property 'name' does not exist.\`
    - ❌ **Breaks the build:** \`getPet\` is now \`readPet\`.
      - [\`src/old.ts:1\`](https://git.example/blob/main/src/old.ts#L1) fails: \`TS2305: No exported member 'getPet'.\`
    - ❌ **Other new compiler errors**
      - [\`src/old.ts:7\`](https://git.example/blob/main/src/old.ts#L7) fails: \`TS7006: Parameter 'pet' has no type.\`
    - ⚠️ **Warning:** \`Pet.status\` may be \`lost\`.<br><sup>\`GET /pets/{id}\` · id \`status\`</sup>
      - Used at [\`src/list.ts:4\`](https://git.example/blob/main/src/list.ts#L4)

    ### Other breaking changes (2)

    #### Several tags

    - \`Error.code\` was removed.<br><sup>\`GET /things/0\`, \`GET /things/1\`, \`GET /things/2\` and 197 more · id \`code\`</sup>

    #### \`store\`

    - \`PUT /orders\` was removed.<br><sup>id \`put\`</sup>

    <details><summary>Warnings (1)</summary>

    #### \`store\`

    - \`Order.note\` was removed.<br><sup>\`GET /orders\` · id \`note\`</sup>

    </details>

    <details><summary>Renamed or moved exports (1)</summary>

    - \`NewPet\` is now \`Draft\`.

    </details>

    <details><summary>Safe changes (1)</summary>

    #### \`pets\`

    - \`Pet.age\` is new.<br><sup>\`GET /pets/{id}\`</sup>

    </details>

    <sub>openapi-diff cross-checked 3 changed bodies and added nothing. Not cross-checked: \`POST /orders\`.</sub>"
  `);
});

test("says so when nothing changed", () => {
  const quiet = report([], { compiled: false });
  expect(renderMarkdown(quiet)).toBe("✅ **Safe to merge:** no API changes.");
});

test("folds the lines of a change beyond the first five", () => {
  const cause = change("breaking", "Pet.name");
  const impact = many(8, (index) => use(cause, "a.ts", index + 1));
  const [open, folded] = renderMarkdown(report([cause], { impact })).split("3 more lines");
  expect(open.match(/a\.ts:\d/g)).toHaveLength(5);
  expect(folded.match(/a\.ts:\d/g)).toEqual(["a.ts:6", "a.ts:7", "a.ts:8"]);
});

test("lists once the lines that several changes reach", () => {
  const causes = [change("breaking", "Pet.name"), change("breaking", "Pet.age")];
  const impact = causes.flatMap((cause) => [use(cause, "a.ts", 1), use(cause, "b.ts", 2)]);
  expect(renderMarkdown(report(causes, { impact })).match(/Used at.*/g)).toEqual([
    "Used at `a.ts:1`, `b.ts:2`",
    "Used at the same 2 lines as above",
  ]);
});

describe("a report that is too long", () => {
  const at = (level, length) =>
    many(length, (index) => change(level, `${level}${index}.名`, { tags: [`tag${index % 40}`] }));
  const hit = change("warning", "Used.field");
  const impact = many(3000, (index) => use(hit, "a.ts", index + 1));
  const fullReport = "See the job summary.";

  test("loses safe changes before warnings, and keeps what hits the repository", () => {
    const changes = [...at("safe", 5000), ...at("warning", 5000), ...at("breaking", 100), hit];
    const text = renderMarkdown(report(changes, { impact }), { fullReport });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(60_000);
    expect(Buffer.byteLength(text)).toBeGreaterThan(59_500);
    expect(text).toContain("and 2,995 more lines");
    expect(text).toContain("### Other breaking changes (100)");
    expect(text).toMatch(/Warnings \(\d+ of 5,000\)/);
    expect(text).not.toContain("safe0");
    expect(text).toContain("100 breaking changes, 5,001 warnings and 5,000 safe changes");
    const shown = text.match(/^- `/gm).length;
    const dropped = (10_100 - shown).toLocaleString("en");
    expect(text).toContain(`leaving out ${dropped} entries. See the job summary.`);
  });

  test("keeps some of every tag", () => {
    const text = renderMarkdown(report(at("breaking", 20_000)));
    expect(text.match(/^#### /gm)).toHaveLength(40);
  });

  test("fits any limit with its first line whole and its folds closed", () => {
    const whole = renderMarkdown(mixedReport());
    const [verdict] = whole.split("\n");
    for (let limit = Buffer.byteLength(verdict); limit < Buffer.byteLength(whole); limit += 7) {
      const text = renderMarkdown(mixedReport(), { limit });
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
      expect(text.split("\n")[0]).toBe(verdict);
      expect(text.split("<details>").length).toBe(text.split("</details>").length);
    }
  });
});

describe("text from outside", () => {
  const parse = (text) => parsers.markdown.parse(text, {});
  /** All that a reader sees but for the content of code spans and the addresses of links. */
  const shapeOf = ({ type, value, children }) => [
    type,
    type === "inlineCode" ? "" : value,
    children?.map(shapeOf),
  ];

  test("changes nothing but the inside of code spans", async () => {
    const expected = shapeOf(await parse(renderMarkdown(reportWith("plain"), { linkTo })));
    const property = fc.asyncProperty(hostileText, async (text) => {
      const markdown = renderMarkdown(reportWith(text), { linkTo });
      expect(markdown).not.toMatch(/<!--|-->|(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
      expect(shapeOf(await parse(markdown))).toEqual(expected);
    });
    await fc.assert(property, { seed: 5, numRuns: 120 });
  });

  test("stays plain words outside them", async () => {
    const property = fc.asyncProperty(hostileText, async (text) => {
      const markdown = `a ${escapeText(text)} z`;
      const [paragraph, ...others] = (await parse(markdown)).children;
      expect(others).toEqual([]);
      expect(paragraph.children.filter(({ type }) => type !== "text")).toEqual([]);
      expect(markdown).not.toMatch(/@\w|#\d|GH-\d|:\w+:|:\/\/|<!--/);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });

  test.each([
    [code("a`b"), "`` a`b ``"],
    [code("a\n  b"), "`a b`"],
    [prose("`a_b` is *new*"), "`a_b` is \\*new\\*"],
    [prose("a stray ` tick"), "a stray \\` tick"],
    [link("x", "https://h/(shop)/a b.ts#L1"), "[x](https://h/%28shop%29/a%20b.ts#L1)"],
  ])("is written as %s", (actual, expected) => expect(actual).toBe(expected));
});
