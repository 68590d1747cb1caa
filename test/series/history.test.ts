import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../support/paths.ts";
import { reordered } from "../support/random-apis.ts";
import { compileEach, expectOneReasonEach, planned } from "../support/series.ts";
import { corpusSpec } from "../support/specs.ts";

async function replay([first, ...rest]) {
  let { files } = await planned(new Map(), first);
  const counts = {};
  for (const version of rest) {
    const update = await planned(files, version);
    expectOneReasonEach(update.commits);
    for (const { kind, after } of update.commits) {
      counts[kind] = (counts[kind] ?? 0) + 1;
      expect(await compileEach({ [kind]: after })).toEqual([]);
    }
    files = update.files;
    expect(files).toEqual((await planned(new Map(), reordered(version))).files);
  }
  console.log(counts);
  expect(counts.tag).toBeGreaterThan(0);
}

// Each commit is compiled by itself, which takes minutes.
describe.runIf(process.env.TAGSYNC_THOROUGH)(
  "every commit keeps the promises",
  { timeout: 3_600_000 },
  () => {
    it.skipIf(!hasCorpus)("through Immich's history", () =>
      replay(
        [1, 2, 3, 4, 5, 6, 7, 8].map((version) => corpusSpec(`history/immich/0${version}.json`)),
      ),
    );

    const paths = process.env.TAGSYNC_HISTORY?.split(",");
    it.runIf(paths)("through the JSON specs that TAGSYNC_HISTORY lists", () =>
      replay(paths.map((path) => JSON.parse(readFileSync(path, "utf8")))),
    );
  },
);
