import Ajv from "ajv";
import { load } from "js-yaml";
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../src/config/options.ts";
import { CLEAN_ENV, tagsync } from "./support/cli.ts";
import { compile, project, rendered } from "./support/generated.ts";
import { DIST, ROOT } from "./support/paths.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((page) => `docs/${page}`)];
const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);
const samples = (page, language) =>
  matches(read(page), new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"));

describe("the manual", () => {
  const schema = JSON.parse(readFileSync(join(DIST, "config.schema.json"), "utf8"));

  it("has every option, with its default", () => {
    const rows = read("docs/cli.md")
      .split("\n## Config")[1]
      .matchAll(/^\| `(\w+)` +\|([^|]*)\|/gm);
    const documented = new Map(
      Array.from(rows, ([, key, preset]) => [key, preset.replace(/[` ]/g, "")]),
    );
    expect([...documented.keys(), "$schema", "apis"].sort()).toEqual(
      Object.keys(schema.properties).sort(),
    );
    for (const [key, preset] of Object.entries(DEFAULTS)) {
      expect([key, documented.get(key)]).toEqual([key, `${preset}`.replace("[object Object]", "")]);
    }
  });

  it("has a config that the published JSON Schema accepts", () => {
    const validate = new Ajv().compile(schema);
    expect(samples("docs/cli.md", "json").map((sample) => validate(JSON.parse(sample)))).toEqual([
      true,
    ]);
    expect(validate({ emit: ["zdo"] })).toBe(false);
  });

  it("has every flag", async () => {
    const help = await Promise.all(
      ["sync", "check"].map((command) => tagsync(ROOT, [command, "--help"])),
    );
    const flags = new Set(help.flatMap(({ stdout }) => matches(stdout, /^ {2}(--[\w-]+)/gm)));
    expect(matches(read("docs/cli.md"), /^\| `(--[\w-]+)/gm).sort()).toEqual([...flags].sort());
  });

  it("has code samples that compile", async () => {
    const code = ["README.md", "docs/generated-code.md"].flatMap((page) => samples(page, "ts"));
    const files = Object.fromEntries(code.map((sample, index) => [`${index}.ts`, sample]));
    expect(code.length).toBeGreaterThan(2);
    expect(
      await compile(
        project({ ...rendered(load(read("examples/demo/v1.yaml")), {}, "api"), ...files }),
      ),
    ).toEqual([]);
  });

  it.each(PAGES)("has no broken link or path in %s", (page) => {
    const anchorsOf = (path) =>
      matches(read(path), /^#+ (.*)/gm).map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = matches(read(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split("#");
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    });
    const paths = matches(read(page), /`(test\/[\w/.-]+|src\/(?!api|pages)\w+\/[\w/.-]+)`/g);
    expect([...broken, ...paths.filter((path) => !existsSync(join(ROOT, path)))]).toEqual([]);
  });

  it("shows the commits and the findings that the demo makes", async () => {
    const env = { PATH: CLEAN_ENV.PATH, HOME: CLEAN_ENV.HOME };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(ROOT, "examples/demo/run.js")],
      { env },
    );
    rmSync(/git -C (\S+tagsync-demo-\w+)/.exec(stdout)[1], { recursive: true });
    const second = stdout.split("version 2")[1];
    expect(read("README.md")).toContain(matches(second, /^ {2}\w{7} (chore.*)/gm).join("\n"));
    const findings = matches(second, /^ +breaking (.*)/gm);
    expect(findings).toHaveLength(2);
    for (const finding of findings) expect(read("README.md")).toContain(finding);
  });
});
