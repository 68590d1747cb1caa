import { describe, expect, it } from "vitest";
import { loadConfig } from "../src/config/load.ts";
import { emitOptionsOf } from "../src/config/project-settings.ts";
import { scratch } from "./support/paths.ts";

const load = (config, request = {}, files = {}) =>
  loadConfig({ cwd: scratch({ "tagsync.config.json": config, ...files }), ...request });

describe("the config", () => {
  it("layers the top level, the API and the flags", async () => {
    const config = {
      emit: ["msw"],
      headers: { A: "1", B: "1" },
      apis: { one: { out: "one", headers: { b: "2" } }, two: { out: "two" } },
    };
    const [one, ...rest] = await load(config, {
      api: "one",
      overrides: { spec: "x.json", headers: { a: "3" } },
    });
    expect(rest).toEqual([]);
    expect(one).toMatchObject({ name: "one", out: "one", spec: "x.json", emit: ["mocks", "msw"] });
    expect(one.headers).toEqual({ a: "3", b: "2" });
  });

  it("takes a boolean for the second opinion's seconds", async () => {
    const apis = { off: { out: "a" }, on: { out: "b", secondOpinion: true } };
    const configs = await load({ secondOpinion: false, apis });
    expect(configs.map(({ secondOpinion }) => secondOpinion)).toEqual([0, 10]);
  });

  it("is read as Windows saves it", async () => {
    const [config] = await load(Buffer.from('\ufeff{\r\n"out": "généré"\r\n}', "utf16le"));
    expect(config.out).toBe("généré");
  });

  it.each([
    [{ output: "x" }, 'unknown key "output". Did you mean "out"?'],
    [{ apis: { a: { groupby: "path" } } }, '"apis.a.groupby". Did you mean "groupBy"?'],
    [{ rules: { "operation-remved": "safe" } }, 'Did you mean "operation-removed"?'],
    [{ include: { tag: [] } }, 'Did you mean "tags"?'],
    [{ emit: "zod" }, '"emit": Invalid input: expected array'],
    [{ rename: { schemas: { Pet: "a b" } } }, "Not a usable identifier"],
    [{ apis: { a: {}, b: {} } }, "both write to src/api"],
    [{ apis: { "../x": {} } }, "its name"],
    [{ validateResponses: true }, 'needs "zod"'],
    [{ baseUrl: "${API_URL}" }, "cannot read a variable"],
    [[], "expected an object"],
  ])("%j is refused", async (config, message) => {
    await expect(load(config)).rejects.toThrow(message);
  });

  it.each([
    [{ compilerOptions: { moduleResolution: "bundler" } }, "none"],
    [{ extends: "./base.json" }, ".js"],
    [{ extends: "./base.json", compilerOptions: { allowImportingTsExtensions: true } }, ".ts"],
    [{ extends: "not-installed" }, ".js"],
  ])("takes import endings from the tsconfig %j", async (tsconfig, extension) => {
    const files = {
      "tsconfig.json": tsconfig,
      "base.json": { compilerOptions: { module: "NodeNext" } },
    };
    const [config] = await load({}, {}, files);
    expect(
      emitOptionsOf(config, new Map([["index.ts", 'export * from "./shared.js";']]))
        .importExtension,
    ).toBe(extension);
  });
});
