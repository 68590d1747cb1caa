import js from "@eslint/js";
import { build } from "esbuild";
import { Linter } from "eslint";
import { format } from "prettier";
import typescript from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { MORE_CASES } from "../emit/more-type-cases.ts";
import { compile, project } from "../support/generated.ts";
import { cases, object, ok, ref, spec } from "../support/specs.ts";
import { KEYWORD_CASES } from "./keyword-cases.ts";
import { AWKWARD, ENVELOPED, integer, SHOP, string } from "./specs.ts";
import { agreementProbe, generate, under } from "./support.ts";
import { USAGE } from "./usage.ts";

const shop = generate(SHOP, { validateResponses: true, queryPackage: "@tanstack/react-query" });
const awkward = generate(AWKWARD, { group: "named", enumObjects: true, importExtension: ".js" });
const enveloped = generate(ENVELOPED, {
  unwrap: "data",
  request: "./own.js",
  importExtension: ".js",
});
const OWN = "export const request = (_: unknown): Promise<unknown> => Promise.resolve();";

/** The cases as one API, so that its helpers are compiled and formatted once. */
const keywords = generate(
  spec(
    {},
    Object.fromEntries(
      KEYWORD_CASES.flatMap((each, index) => {
        const text = JSON.stringify(each.spec.components.schemas).replace(
          /(schemas\/\w+)"/g,
          `$1${index}"`,
        );
        return Object.entries(JSON.parse(text)).map(([name, schema]) => [name + index, schema]);
      }),
    ),
  ),
);
const extras = [shop, awkward, enveloped, keywords].flatMap(({ files }) =>
  Object.entries(files).filter(([path]) => /(guards|zod|query|mocks|msw|paths)\.ts$/.test(path)),
);

describe("the outputs", () => {
  it("compile, agree with the types, and suit the libraries", async () => {
    const typeCases = [...cases("types"), ...MORE_CASES].map(({ id, spec }) => [
      id,
      generate(spec, { emit: ["guards", "zod", "mocks"], client: "none" }),
    ]);
    const folders = [["shop", shop], ["keywords", keywords], ...typeCases].map(
      ([id, { files, layout }]) => under(id, { ...files, "agreement.ts": agreementProbe(layout) }),
    );
    expect(await compile(project(Object.assign({ "shop/usage.ts": USAGE }, ...folders)))).toEqual(
      [],
    );
  });

  it("compile under nodenext and to declarations, with any names and an own request function", async () => {
    const files = { ...under("a", awkward.files), ...under("b", enveloped.files), "b/own.ts": OWN };
    const options = { module: "nodenext", moduleResolution: "nodenext", declaration: true };
    expect(await compile(project(files, options))).toEqual([]);
  });

  it("pass the recommended lint rules", () => {
    const config = [js.configs.recommended, ...typescript.configs.recommended];
    const problems = extras.flatMap(([path, text]) =>
      new Linter().verify(text, config, path).map(({ message }) => `${path}: ${message}`),
    );
    expect(problems).toEqual([]);
  });

  it("format alike, whatever width they had before", async () => {
    const at = (printWidth, text) => format(text, { parser: "babel-ts", printWidth });
    const blocks = new Set(extras.flatMap(([, text]) => text.trim().split("\n\n")));
    // A blank line inside a block would leave two halves that do not parse.
    for (const block of blocks)
      expect(await at(120, await at(40, block))).toBe(await at(120, block));
  });

  it("are left out of the main entry, and bundle only what is imported", async () => {
    const bundle = async (contents) => {
      const stdin = { contents, resolveDir: project(generate(SHOP).files) };
      const options = { stdin, bundle: true, format: "esm", packages: "external", write: false };
      return (await build(options)).outputFiles[0].text;
    };
    expect(await bundle('export * from "./index"')).not.toMatch(/^import/m);
    const some =
      await bundle(`export { pingQuery } from "./query"; export { pingHandler } from "./msw";
      export { isProblem } from "./guards"; export { mockProblem } from "./mocks";`);
    expect(some).toContain("/ping");
    expect(some).not.toMatch(/\/pets\/\{petId\}|isPet|mockPet|@tanstack/);
  });
});

describe("a change to the API", () => {
  const api = (schemas, paths) =>
    spec(
      Object.fromEntries(
        Object.entries(paths).map(([tag, name]) => [
          `/${tag}`,
          { get: { tags: [tag], responses: ok(ref(name)) } },
        ]),
      ),
      {
        Common: object({ n: integer }),
        A: object({ c: ref("Common"), z: ref("Z") }),
        B: object({ c: ref("Common") }),
        Z: object({ s: string }),
        ...schemas,
      },
    );
  const before = generate(api({}, { a: "A", b: "B" }));

  it("touches one tag's files, and in each only the changed declaration", () => {
    const after = generate(api({ Z: object({ added: integer, s: string }) }, { a: "A", b: "B" }));
    const changed = Object.keys(after.files).filter(
      (path) => after.files[path] !== before.files[path],
    );
    expect(changed).toEqual(["tags/a.ts", "tags/a.guards.ts", "tags/a.zod.ts", "tags/a.mocks.ts"]);
    expect(before.blocks.filter((block) => !after.blocks.includes(block))).toHaveLength(4);
  });

  it("moves a declaration to the shared file as it is", () => {
    const after = generate(api({}, { a: "A", b: "B", c: "Z" }));
    const gone = before.blocks.filter((block) => !after.blocks.includes(block));
    expect(gone.filter((block) => /^export (function|const \w+Schema)/.test(block))).toEqual([]);
  });
});
