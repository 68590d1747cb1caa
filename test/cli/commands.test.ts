import { dump } from "js-yaml";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CLEAN_ENV, dropProperty, filesIn, shop, tagsync } from "../support/cli.ts";
import { scratch } from "../support/paths.ts";
import { reordered } from "../support/random-apis.ts";
import { object, ref } from "../support/specs.ts";

describe("generate", () => {
  it("writes the same bytes from any order, format, host, version, folder, locale and time zone", async () => {
    const at = (host, version) =>
      shop((document) => {
        document.servers = [{ url: `https://${host}/v1` }];
        document.info.version = version;
        document.components.schemas.Pet.example = { seen: version };
        document.paths["/pets"].post.tags = ["Iİı"];
      });
    const one = scratch({ "a.json": at("one.example", "1") });
    const other = scratch({ "deep/er/b.yaml": dump(reordered(at("two.example:8080", "2"))) });
    await tagsync(one, ["generate", "--spec", "a.json"]);
    const env = { ...CLEAN_ENV, LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Chatham" };
    await tagsync(join(other, "deep"), ["generate", "--spec", "er/b.yaml", "--out", "client"], {
      env,
    });
    expect(filesIn(join(other, "deep/client"))).toEqual(filesIn(join(one, "src/api")));
  });

  it("warns of a flaw with its place, and stops at one when strict", async () => {
    const directory = scratch({
      "a.json": shop((_, { Pet }) => (Pet.properties.age = ref("Gone"))),
      "strict.json": { strict: true },
    });
    const place = expect.stringContaining("#/components/schemas/Pet/properties/age");
    expect(
      await tagsync(directory, ["generate", "--spec", "a.json", "--config", "strict.json"]),
    ).toMatchObject({ status: 2, stderr: place });
    expect(await tagsync(directory, ["generate", "--spec", "a.json"])).toMatchObject({
      status: 0,
      stderr: place,
    });
  });

  it("knows a tag by its file's name too, and warns of each option that matches nothing", async () => {
    const directory = scratch({
      "a.json": shop(({ paths }) => (paths["/orders/{id}"].get.tags = ["Open Orders"])),
      "tagsync.config.json": {
        spec: "a.json",
        exclude: { tags: ["open-orders", "admin"], paths: ["/pest"] },
        rename: {
          operations: { listPets: "addPet", gone: "x" },
          schemas: { Pet: "Money", Gone: "X" },
        },
        unwrap: "dta",
      },
    });
    const { status, stderr } = await tagsync(directory, ["generate"]);
    expect(status).toBe(0);
    expect(stderr.match(/(?<=^warning: ).*/gm)).toEqual([
      '"exclude.tags" has "admin", which matches nothing.',
      '"exclude.paths" has "/pest", which matches nothing.',
      '"rename.operations" has "gone", which matches nothing.',
      '"rename.schemas" has "Gone", which matches nothing.',
      '"unwrap" is "dta", a property that no response has.',
    ]);
    const { "pets.ts": pets, ...others } = filesIn(join(directory, "src/api/tags"));
    expect(others).toEqual({});
    // A name from the config beats the spec's own.
    expect(pets).toMatch(/`GET \/pets`\n \*\/\nexport function addPet\(/);
    expect(pets).toMatch(/export interface Money \{\n {2}age/);
  });

  it("goes on to the other APIs when one fails", async () => {
    const apis = {
      broken: { spec: "login.html", out: "a" },
      shop: { spec: "shop.json", out: "b" },
    };
    const directory = scratch({
      "tagsync.config.yaml": dump({ apis }),
      "shop.json": shop(),
      "login.html": "<html><form>",
    });
    const { status, stderr } = await tagsync(directory, ["generate"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/error: broken: .*HTML/);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect(Object.keys(filesIn(directory)).filter((path) => /^[ab]\/index/.test(path))).toEqual([
      "b/index.ts",
    ]);
  });
});

describe("diff", () => {
  it("fails on a breaking change, and lists a rename apart", async () => {
    const next = shop(({ paths }, { Order }) => {
      dropProperty(Order, "note");
      paths["/pets"].get.operationId = "findPets";
    });
    const directory = scratch({ "old.json": shop(), "new.json": next });
    const { status, stdout } = await tagsync(directory, [
      "diff",
      "old.json",
      "new.json",
      "--format",
      "json",
    ]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      api: "api",
      changes: [
        {
          rule: "response-property-removed",
          level: "breaking",
          operations: ["GET /orders/{id}"],
          tags: ["orders"],
          location: "Order.note",
        },
      ],
      renames: [{ from: "listPets", to: "findPets" }],
      compiled: false,
      impact: [],
    });
    expect((await tagsync(directory, ["diff", "old.json", "old.json"])).status).toBe(0);
  });
});

describe("types", () => {
  const node = (next) => object({ next }, []);
  it.each([
    ["a spec", shop(), "export interface Money {"],
    ["a fragment", { Tree: node(ref("Tree")), type: { type: "string" } }, "next?: Tree;"],
    [
      "a JSON Schema",
      { title: "Chain", ...node({ $ref: "#/$defs/Link" }), $defs: { Link: node({ $ref: "#" }) } },
      "export interface Link {\n  next?: Chain;",
    ],
    ["a schema with no name", { type: "string" }, "export type Root = string;"],
  ])("prints %s from standard input", async (_, input, expected) => {
    const { status, stdout } = await tagsync(scratch(), ["types", "-"], {
      input: JSON.stringify(input),
    });
    expect(status).toBe(0);
    expect(stdout).toContain(expected);
    expect(stdout).not.toContain("import");
  });
});

describe("init", () => {
  it("writes the config and the workflows for the package manager, with no secret in them", async () => {
    const untagged = shop(({ paths }) =>
      Object.values(paths)
        .flatMap(Object.values)
        .forEach((each) => delete each.tags),
    );
    const root = scratch({
      ".git/HEAD": "",
      "pnpm-lock.yaml": "",
      "web/spec.json": untagged,
      ".github/workflows/tagsync-web-check.yml": "mine",
    });
    const { status, stdout } = await tagsync(join(root, "web"), [
      "init",
      "spec.json",
      "--header",
      "Authorization: Bearer s3cret",
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Kept .*tagsync-web-check[^]*SPEC_AUTHORIZATION[^]*Allow GitHub Actions/,
    );

    const files = filesIn(root);
    expect(JSON.stringify(files)).not.toContain("s3cret");
    expect(JSON.parse(files["web/tagsync.config.json"])).toMatchObject({
      spec: "spec.json",
      groupBy: "path",
      headers: { Authorization: "Bearer ${SPEC_AUTHORIZATION}" },
    });
    expect(files[".github/workflows/tagsync-web.yml"]).toMatch(
      /pnpm install[^]*uses: \.\/web\/node_modules\/tagsync[^]*secrets\.SPEC_AUTHORIZATION/,
    );
    expect(files[".github/workflows/tagsync-web-check.yml"]).toBe("mine");
  });

  it("keeps every option that it is given", async () => {
    const directory = scratch({ "a.json": shop() });
    const flags = ["--api", "shop", "--emit", "zod", "--fail-on", "breaking", "--allow-empty"];
    await tagsync(directory, ["init", "a.json", ...flags]);
    expect(JSON.parse(filesIn(directory)["tagsync.config.json"]).apis).toEqual({
      shop: { spec: "a.json", out: "src/api", emit: ["zod"], failOn: "breaking", allowEmpty: true },
    });
    expect((await tagsync(directory, ["generate"])).status).toBe(0);
  });

  it("writes nothing without a spec that works", async () => {
    const directory = scratch();
    for (const args of [["init"], ["init", "missing.json"]])
      expect((await tagsync(directory, args)).status).toBe(2);
    expect(filesIn(directory)).toEqual({});
  });
});

describe("a mistake on the command line", () => {
  it("is a warning where a flag means nothing to the command, whose help leaves it out", async () => {
    const { status, stderr } = await tagsync(scratch(), ["types", "-", "--out", "x"], {
      input: "{}",
    });
    expect([status, stderr]).toEqual([0, 'warning: --out has no effect on "types".\n']);
    const { stdout } = await tagsync(scratch(), ["types", "--help"]);
    expect([stdout.includes("--config"), stdout.includes("--out")]).toEqual([true, false]);
  });

  it.each([
    [["synk"], "sync"],
    [["generate", "--emit", "zdo"], '"zod"'],
    [["generate", "--header", "s3cret"], "Name: value"],
    [["check", "--fail-on", "always"], "breaking"],
    [["diff", "one.json"], "new"],
    [["sync", "--spec", "a.json"], "git repository"],
  ])("%j gives status 2 and a hint", async (args, hint) => {
    const { status, stderr } = await tagsync(scratch(), args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(hint)]);
    expect(stderr).not.toContain("s3cret");
  });
});
