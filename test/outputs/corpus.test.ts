import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compile, project } from "../support/generated.ts";
import { CORPUS, hasCorpus } from "../support/paths.ts";
import { CORPUS_SPECS, corpusSpec, spec } from "../support/specs.ts";
import {
  agreementProbe,
  ajvFor,
  faultsOfMocks,
  generate,
  load,
  loadEach,
  under,
} from "./support.ts";

const QUICK = [
  "petstore-2.json",
  "komga.json",
  "lightspeed-stack.json.gz",
  "museum.yaml",
  "cafe-3.2.yaml",
];
const specs = process.env.TAGSYNC_THOROUGH ? CORPUS_SPECS : QUICK;

describe.skipIf(!hasCorpus)("the corpus", () => {
  it.each(specs)("%s has mocks that pass their guards, Zod and Ajv", async (file) => {
    const document = corpusSpec(`specs/${file}`);
    const generated = generate(document, { examples: true });
    expect(faultsOfMocks(generated, await load(generated.files), ajvFor(document))).toEqual([]);
  });

  it("compiles with every output, and Zod's types agree", async () => {
    const folders = specs.map((file) => {
      const { files, layout } = generate(corpusSpec(`specs/${file}`), { validateResponses: true });
      return under(file, { ...files, "agreement.ts": agreementProbe(layout) });
    });
    expect(await compile(project(Object.assign({}, ...folders)))).toEqual([]);
  });

  it("scores Zod on the JSON Schema suite as the docs say", async () => {
    const groups = readdirSync(join(CORPUS, "json-schema-suite"))
      .filter((file) => file.endsWith(".json"))
      .flatMap((file) => corpusSpec(`json-schema-suite/${file}`));
    const loaded = await loadEach(
      groups.map(({ schema }) => {
        const text = JSON.stringify(schema).replace(
          /"\$ref":"#(?=["/])/g,
          "$&/components/schemas/Subject",
        );
        return generate(spec({}, { Subject: JSON.parse(text) }), { emit: ["zod"], client: "none" })
          .files;
      }),
    );
    const outcomes = groups.flatMap(({ tests }, index) =>
      tests.map(({ data, valid }) => {
        const accepted = loaded[index].zod.SubjectSchema.safeParse(data).success;
        return accepted === valid ? "right" : valid ? "refused" : "accepted";
      }),
    );
    const count = (outcome) => outcomes.filter((each) => each === outcome).length;
    expect(["right", "refused", "accepted"].map(count)).toEqual([1082, 111, 106]);
  });
});
