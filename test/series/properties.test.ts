import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EMITS } from "../../src/config/options.ts";
import { scratch, writeFiles } from "../support/paths.ts";
import { randomApi, randomChange, reordered } from "../support/random-apis.ts";
import { compileEach, expectOneReasonEach, planned } from "../support/series.ts";

const seed = Number(process.env.TAGSYNC_SEED ?? 1);
const times = process.env.TAGSYNC_THOROUGH ? 6 : 1;

describe("for random APIs", () => {
  it("reordering changes no byte", async () => {
    const directory = scratch();
    await fc.assert(
      fc.asyncProperty(randomApi, async (api) => {
        const { files } = await planned(new Map(), api, { directory });
        expect((await planned(files, reordered(api), { directory })).commits).toEqual([]);
      }),
      { seed, numRuns: 15 * times, endOnFailure: true },
    );
  });

  it.each([
    ["types and functions", 25, {}],
    ["every output", 4, { emit: EMITS, enumObjects: true }],
  ])("each commit has one reason and compiles, with %s", async (_, runs, options) => {
    const states = {};
    for (const [run, [old, next]] of fc
      .sample(randomChange, { seed, numRuns: runs * times })
      .entries()) {
      const first = await planned(new Map(), old, options);
      const second = await planned(first.files, next, options);
      expectOneReasonEach(first.commits);
      expectOneReasonEach(second.commits);
      expect(second.kinds.join()).not.toMatch(/format|repair|generator/);
      expect(second.files).toEqual((await planned(new Map(), next, options)).files);
      states[`${run}-start`] = first.files;
      second.commits.forEach(
        ({ kind, after }, index) => kind !== "state" && (states[`${run}-${index}-${kind}`] = after),
      );
    }
    expect(Object.keys(states).length).toBeGreaterThan(runs * 3);
    expect(await compileEach(states)).toEqual([]);
  });

  it("a new Prettier config makes one format commit, even beside an API change", async () => {
    const style = fc.record({
      printWidth: fc.constantFrom(30, 80, 160),
      semi: fc.boolean(),
      singleQuote: fc.boolean(),
      useTabs: fc.boolean(),
      quoteProps: fc.constantFrom("as-needed", "consistent"),
    });
    for (const [[old, next], from, to] of fc.sample(fc.tuple(randomChange, style, style), {
      seed,
      numRuns: 5 * times,
    })) {
      const options = { directory: scratch({ ".prettierrc": from }) };
      const first = await planned(new Map(), old, options);
      writeFiles(options.directory, { ".prettierrc": { ...to, semi: !from.semi } });
      const second = await planned(first.files, next, options);
      expect(second.kinds.filter((kind) => /format|repair|generator/.test(kind))).toEqual([
        "format",
      ]);
      expectOneReasonEach(second.commits.slice(0, 1));
      expect(second.files).toEqual((await planned(new Map(), next, options)).files);
    }
  });
});
