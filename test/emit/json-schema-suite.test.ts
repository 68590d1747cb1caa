import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { wrappedInSpec } from "../../src/document/loose-schemas.ts";
import { compile, project, rendered } from "../support/generated.ts";
import { CORPUS, hasCorpus } from "../support/paths.ts";

/** Why a valid instance may be refused. docs/generated-code.md explains each. */
function classOf(file, error) {
  if (/TS2353|TS2561/.test(error)) return "an undeclared key in a literal";
  if (/'\{\}' is not assignable to type 'Subject'/.test(error))
    return "a name that every object has";
  return /dynamicRef/.test(file) ? "dynamic scope" : "a type inferred from keywords";
}

describe.skipIf(!hasCorpus)("the JSON Schema test suite", () => {
  it("has most of its valid instances accepted by their types", async () => {
    const folder = join(CORPUS, "json-schema-suite");
    const groups = readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".json"))
      .flatMap((file) =>
        JSON.parse(readFileSync(join(folder, file), "utf8")).map((group) => ({ file, ...group })),
      );
    const valid = groups.map(({ tests }) => tests.filter((test) => test.valid));
    const files = groups.flatMap(({ schema }, index) => {
      const untitled =
        typeof schema === "object"
          ? { ...schema, title: undefined, $comment: "", default: null }
          : schema;
      const lines = valid[index].map(
        ({ data }, at) => `export const v${at}: Subject = ${JSON.stringify(data)};`,
      );
      const module = rendered(wrappedInSpec(untitled, "Subject"), { client: "none" })["shared.ts"];
      return [
        [`${index}.ts`, module],
        [`${index}-use.ts`, [`import type { Subject } from "./${index}";`, ...lines].join("\n")],
      ];
    });
    const errors = await compile(project(Object.fromEntries(files), { noUnusedLocals: false }));
    expect(errors.filter((error) => !error.includes("-use.ts"))).toEqual([]);

    const misses = new Map(
      errors.map((error) => {
        const [, index, line] = /^(\d+)-use\.ts\((\d+)/.exec(error);
        return [`${index}:${line}`, classOf(groups[index].file, error)];
      }),
    );
    const tally = {};
    for (const name of misses.values()) tally[name] = (tally[name] ?? 0) + 1;
    console.log(valid.flat().length, tally);
    expect(misses.size).toBeLessThan(valid.flat().length * 0.15);
  });
});
