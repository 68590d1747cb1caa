import fc from "fast-check";
import * as prettier from "prettier";
import { describe, expect, it } from "vitest";
import { EMITS } from "../../src/config/options.ts";
import { rendered } from "../support/generated.ts";
import { hasCorpus, scratch } from "../support/paths.ts";
import { randomApi } from "../support/random-apis.ts";
import { planned } from "../support/series.ts";
import { corpusSpec } from "../support/specs.ts";

const style = fc.record({
  printWidth: fc.integer({ min: 20, max: 140 }),
  tabWidth: fc.constantFrom(2, 4, 8),
  useTabs: fc.boolean(),
  semi: fc.boolean(),
  quoteProps: fc.constantFrom("as-needed", "consistent", "preserve"),
  objectWrap: fc.constantFrom("preserve", "preserve", "collapse"),
  trailingComma: fc.constantFrom("all", "none"),
});

async function expectPrettiersOwn(document, config, options) {
  const { files } = await planned(new Map(), document, {
    ...options,
    directory: scratch({ ".prettierrc": config }),
  });
  for (const [path, text] of Object.entries(rendered(document, options))) {
    expect(files.get(path)).toBe(await prettier.format(text, { ...config, parser: "typescript" }));
  }
}

describe("formatting block by block, with plain members left out, gives what Prettier gives for the whole file", () => {
  it("for random APIs and styles", async () => {
    for (const [index, [api, config]] of fc
      .sample(fc.tuple(randomApi, style), { seed: 1, numRuns: 12 })
      .entries()) {
      await expectPrettiersOwn(api, config, { emit: index % 4 === 0 ? EMITS : [] });
    }
  });

  it.skipIf(!hasCorpus)("for a real spec", () =>
    expectPrettiersOwn(
      corpusSpec("specs/lightspeed-stack.json.gz"),
      { useTabs: true, semi: false },
      {},
    ),
  );
});
