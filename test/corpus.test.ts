import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../src/config/options.ts";
import { normalise } from "../src/document/normalise.ts";
import { readApi } from "../src/model/read.ts";
import { hasCorpus } from "./support/paths.ts";
import { CORPUS_SPECS, corpusSpec } from "./support/specs.ts";

describe.skipIf(!hasCorpus)("the corpus", () => {
  it.each(CORPUS_SPECS)("%s has a snapshot that normalises to itself", (file) => {
    const { document } = normalise(corpusSpec(`specs/${file}`), DEFAULTS);
    const again = normalise(document, DEFAULTS);
    expect(again.flaws).toEqual([]);
    expect(JSON.stringify(again.document, null, 1).split("\n")).toEqual(
      JSON.stringify(document, null, 1).split("\n"),
    );
    expect(readApi(document).operations.length).toBeGreaterThan(0);
  });
});
