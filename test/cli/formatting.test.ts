import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { describe, expect, it } from "vitest";
import { dropProperty, filesIn, repository, shop, syncedRepository } from "../support/cli.ts";
import { ROOT, scratch } from "../support/paths.ts";
import { planned } from "../support/series.ts";
import prettier2 from "../toolchains/older/node_modules/prettier/index.js";

const PETS = "src/api/tags/pets.ts";
const SINGLE = "import * as runtime from '../client'";
const DOUBLE = 'import * as runtime from "../client"';

async function generated(files) {
  const result = await planned(new Map(), shop(), {
    directory: scratch({ ".git/HEAD": "", ...files }),
  });
  return result.files.get("tags/pets.ts");
}

/** A plugin that leaves its mark on every file. */
const PLUGIN = `
import { parsers as own } from ${JSON.stringify(
  join(ROOT, "node_modules/prettier/plugins/typescript.mjs"),
)};
export const parsers = { typescript: { ...own.typescript, preprocess: (text) => text.replace("* as runtime", "* as /* seen */ runtime") } };`;

describe("the repository's Prettier config", () => {
  it.each([
    [".prettierrc", "singleQuote: true"],
    [".prettierrc.json", { singleQuote: true }],
    [".prettierrc.toml", "singleQuote = true"],
    [".prettierrc.json5", "{ singleQuote: true, }"],
    ["prettier.config.mjs", "export default { singleQuote: true };"],
    [".prettierrc.cjs", "module.exports = { singleQuote: true };"],
    ["package.json", { prettier: { singleQuote: true } }],
    [
      "src/.prettierrc",
      { overrides: [{ files: "api/tags/*.ts", options: { singleQuote: true } }] },
    ],
  ])("is read from %s", async (name, content) => {
    expect(await generated({ [name]: content })).toContain(SINGLE);
  });

  it("includes .editorconfig, and leaves ignored files in Prettier's default style", async () => {
    expect(await generated({ ".editorconfig": "[*]\nindent_style = tab" })).toContain(
      "\tname: string;",
    );
    expect(
      await generated({ ".prettierrc": { singleQuote: true }, ".prettierignore": "src/api" }),
    ).toContain(DOUBLE);
  });

  it("ends at the top of the repository", async () => {
    const home = scratch({
      ".prettierrc": { singleQuote: true },
      ".editorconfig": "[*]\nindent_size = 8",
      "app/.git/HEAD": "",
      "app/.editorconfig": "[*]\nmax_line_length = 200",
    });
    const { files } = await planned(new Map(), shop(), { directory: join(home, "app") });
    expect(files.get("tags/pets.ts")).toMatch(
      /"..\/client"[^]*\n {2}name: string[^]*addPet\(params/,
    );
  });

  it("runs its plugins, and does without one that cannot matter", async () => {
    const plugins = ["prettier-plugin-mark", "prettier-plugin-tailwindcss"];
    const text = await generated({
      ".prettierrc": { plugins },
      "node_modules/prettier-plugin-mark/package.json": {
        version: "1.0.0",
        exports: { import: "./index.mjs" },
      },
      "node_modules/prettier-plugin-mark/index.mjs": PLUGIN,
    });
    expect(text).toContain("/* seen */");
  });

  it.each([
    [
      "prettier-plugin-organize-imports",
      { ".prettierrc": { plugins: ["prettier-plugin-organize-imports"] } },
    ],
    ["@team/prettier-config", { "package.json": { prettier: "@team/prettier-config" } }],
    ["prettier@^2.8.0", { "package.json": { devDependencies: { prettier: "^2.8.0" } } }],
  ])("stops when %s is not installed", async (name, files) => {
    await expect(generated(files)).rejects.toThrow(`${name}, which is not installed`);
  });
});

describe("a format commit", () => {
  it("is exactly Prettier's output for the committed files, beside an API change", async () => {
    const repo = await syncedRepository();
    const before = filesIn(join(repo.root, "src/api"));
    const options = { semi: false, printWidth: 50, tabWidth: 4 };
    repo.commit({ ".prettierrc": options });
    repo.serve(shop((_, { Pet }) => dropProperty(Pet, "age")));
    expect(await repo.sync()).toEqual(["format", "tag:pets", "state"]);
    for (const [path, text] of Object.entries(before).filter(([path]) => path.endsWith(".ts"))) {
      expect(`${repo.git("show", `HEAD~2:src/api/${path}`)}\n`).toBe(
        await prettier.format(text, { ...options, parser: "typescript" }),
      );
    }
  });

  it("follows the repository's own Prettier 2, and is never traded with a machine that lacks it", async () => {
    const repo = await syncedRepository({ ".gitignore": "node_modules" });
    const before = repo.read(PETS);
    mkdirSync(join(repo.root, "node_modules"));
    symlinkSync(
      join(ROOT, "test/toolchains/older/node_modules/prettier"),
      join(repo.root, "node_modules/prettier"),
    );
    expect(await repo.sync()).toEqual(["format", "state"]);
    expect(repo.read(PETS)).toBe(prettier2.format(before, { parser: "typescript" }));

    rmSync(join(repo.root, "node_modules"), { recursive: true });
    repo.commit({ "package.json": { devDependencies: { prettier: "latest" } } });
    for (const command of ["sync", "generate"]) {
      expect(await repo.run(command)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("not installed"),
      });
    }
  });
});

describe("line ends", () => {
  it("of a CRLF checkout are no change", async () => {
    const repo = await syncedRepository();
    repo.git("config", "core.autocrlf", "true");
    rmSync(join(repo.root, "src"), { recursive: true });
    repo.git("checkout", ".");
    expect(repo.read(PETS)).toContain("\r\n");
    expect(await repo.run("check")).toMatchObject({
      status: 0,
      stdout: "The generated files are up to date.\n",
    });
    expect((await repo.run("generate")).stdout).toContain("up to date");
    repo.serve(shop((_, { Pet }) => dropProperty(Pet, "age")));
    expect(await repo.sync()).toEqual(["tag:pets", "state"]);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  it.each([
    ["* -text", "i/crlf"],
    ["* text=auto eol=crlf", "i/lf"],
  ])("that Prettier wants as CRLF are stored as git would under %s", async (attributes, stored) => {
    const repo = repository({ ".prettierrc": { endOfLine: "crlf" }, ".gitattributes": attributes });
    await repo.sync();
    expect(repo.git("ls-files", "--eol", PETS).split(/\s+/, 2)).toEqual([stored, "w/crlf"]);
    expect(await repo.sync()).toEqual([]);
    expect(repo.git("status", "--porcelain")).toBe("");
  });
});
