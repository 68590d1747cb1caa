import { describe, expect, it } from "vitest";
import { compile, project, rendered } from "../support/generated.ts";
import { hasCorpus } from "../support/paths.ts";
import { CORPUS_SPECS, corpusSpec } from "../support/specs.ts";

describe.skipIf(!hasCorpus)("the corpus", () => {
  it("compiles", async () => {
    const files = CORPUS_SPECS.flatMap((file) =>
      Object.entries(rendered(corpusSpec(`specs/${file}`), {}, file)),
    );
    expect(await compile(project(Object.fromEntries(files)))).toEqual([]);
  });
});
