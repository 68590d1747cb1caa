import { ESLint } from "eslint";
import fc from "fast-check";
import { load } from "js-yaml";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import typescript from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { EMITS } from "../../src/config/options.ts";
import { shop, tagsync } from "../support/cli.ts";
import { compile, COMPILERS, project, rendered } from "../support/generated.ts";
import { ROOT, scratch } from "../support/paths.ts";
import { randomApi, seeded } from "../support/random-apis.ts";
import { planned, syntaxOf } from "../support/series.ts";
import { cases, json, object, ok, ref, spec } from "../support/specs.ts";

const HOSTILE =
  "*/ hit(); /* `${hit()}` \"' \\ \u2028hit();\n\n// @ts-ignore\r@ts-nocheck eslint-disable \u202e \ud800 </script>";

function hostile(text) {
  const schema = {
    title: text,
    description: text,
    default: text,
    example: text,
    pattern: text,
    format: text,
    type: "string",
  };
  const operation = {
    tags: [text],
    operationId: text,
    summary: text,
    servers: [{ url: text }],
    security: [{ [text]: [text] }],
    parameters: [{ name: text, in: "query", explode: false, description: text, schema }],
    requestBody: { description: text, content: { [text]: { schema } } },
    responses: { ...ok(ref("A")), 404: { description: text } },
  };
  const document = spec(
    { [`/${text}`]: { post: operation } },
    { A: object({ [text]: schema, e: { enum: [text] } }), [text]: { enum: [text] } },
  );
  document.components.securitySchemes = { [text]: { type: "apiKey", in: "header", name: text } };
  return { ...document, servers: [{ url: `/${text}` }] };
}

const ALL = { emit: EMITS, enumObjects: true, examples: true };

describe("a spec's text", () => {
  it("stays text, and comes out as Prettier would write it", async () => {
    const { files } = await planned(new Map(), hostile(HOSTILE), ALL);
    for (const [path, text] of [...files].filter(([path]) => path.endsWith(".ts"))) {
      expect(syntaxOf(text)).not.toMatch(/\(hit\)/);
      expect(text).not.toMatch(/[\u2028\u202e]|^\s*(\/\/|\/?\*+)\s*(@ts-|eslint-disable)/m);
      expect(await prettier.format(text, { filepath: path })).toBe(text);
    }
  });
});

describe("the output", () => {
  const files = {
    ...rendered(hostile(HOSTILE), ALL, "hostile"),
    ...rendered(
      shop((_, { Pet }) => (Pet.properties.price = { anyOf: [ref("Money"), {}] })),
      {},
      "shop",
    ),
    ...Object.fromEntries(
      cases("types").flatMap(({ id, spec }) =>
        Object.entries(rendered(spec, { client: "none" }, id)),
      ),
    ),
  };

  it.each(Object.keys(COMPILERS))("compiles on TypeScript %s", async (version) => {
    expect(await compile(project(files), COMPILERS[version])).toEqual([]);
  });

  it("passes typescript-eslint's recommended rules, with no suppression", async () => {
    const eslint = new ESLint({
      cwd: scratch(files),
      overrideConfigFile: true,
      overrideConfig: typescript.configs.recommended,
      allowInlineConfig: false,
    });
    const results = await eslint.lintFiles(".");
    expect(results).toHaveLength(Object.keys(files).length);
    expect(
      results.flatMap(({ filePath, messages }) =>
        messages.map(({ message }) => `${filePath}: ${message}`),
      ),
    ).toEqual([]);
  });
});

describe("a spec that is mutated at random", () => {
  const JUNK = [
    null,
    true,
    0,
    -1,
    1.5,
    1e308,
    "",
    "x",
    "array",
    [],
    [[]],
    [null],
    {},
    { $ref: "#" },
    { $ref: "#/paths" },
    ref("Pet"),
    { type: [] },
    { enum: [] },
  ];
  const KEYS =
    "type allOf oneOf items required properties enum $ref discriminator in name schema content nullable prefixItems __proto__".split(
      " ",
    );

  function mutated(document, random) {
    const pick = (list) => list[Math.floor(random() * list.length)];
    const copy = structuredClone(document);
    for (let times = 0; times < 8; times++) {
      const nodes = [];
      JSON.stringify(
        copy,
        (_, value) => (value && typeof value === "object" && nodes.push(value), value),
      );
      const node = pick(nodes);
      const key = Array.isArray(node) ? 0 : pick(random() < 0.6 ? Object.keys(node) : KEYS);
      const value = structuredClone(pick(random() < 0.7 ? JUNK : nodes));
      Object.defineProperty(node, key ?? "type", {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return copy;
  }

  it("still gives code that compiles", async () => {
    const seed = Number(process.env.TAGSYNC_SEED ?? 1);
    const random = seeded(seed);
    const demo = load(readFileSync(join(ROOT, "examples/demo/v1.yaml"), "utf8"));
    const originals = [
      shop(),
      demo,
      ...cases("breaking").map((each) => each.new),
      ...cases("types").map((each) => each.spec),
      ...fc.sample(randomApi, { seed, numRuns: 20 }),
    ];
    const outputs = originals.map((original, index) => {
      const emit = process.env.TAGSYNC_THOROUGH || index % 20 === 0 ? EMITS : [];
      const { [`${index}/client.ts`]: client, ...rest } = rendered(
        mutated(original, random),
        { emit },
        `${index}`,
      );
      return { ...rest, "client.ts": client, [`${index}/client.ts`]: 'export * from "../client";' };
    });
    expect(await compile(project(Object.assign({}, ...outputs)))).toEqual([]);
  });
});

describe("a chain of schemas", () => {
  const chain = (length, link) =>
    spec(
      { "/a": { post: { requestBody: json(ref(`S${length}`)) } } },
      Object.fromEntries(
        Array.from({ length: length + 1 }, (_, n) => [
          `S${n}`,
          n ? link(ref(`S${n - 1}`), n) : object({ a: {}, b: {} }),
        ]),
      ),
    );
  const sizeOf = (document) => Object.values(rendered(document, { emit: EMITS })).join("").length;

  it.each([
    ["properties", (last) => object({ a: last, b: last })],
    ["allOf", (last, n) => ({ allOf: [last, { allOf: [last, object({ [`p${n}`]: {} })] }] })],
    [
      "overlapping allOf",
      (last) => ({
        allOf: [
          last,
          object({
            a: { allOf: [last, { required: ["a"] }] },
            b: { allOf: [last, { required: ["b"] }] },
          }),
        ],
      }),
    ],
    [
      "intersected unions",
      (last, n) => ({
        allOf: [last, { oneOf: [object({ [`x${n}`]: {} }), object({ [`y${n}`]: {} })] }],
      }),
    ],
  ])("linked by %s does not grow exponentially", (_, link) => {
    expect(sizeOf(chain(40, link))).toBeLessThan(sizeOf(chain(20, link)) * 10);
  });

  it("that is too long to follow is refused in one line", async () => {
    const directory = scratch({ "spec.json": chain(20_000, (last) => last) });
    const { status, stderr } = await tagsync(directory, ["generate", "--spec", "spec.json"], {
      node: ["--max-old-space-size=256"],
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/error: .*too long to follow\.\n$/),
    ]);
  });
});
