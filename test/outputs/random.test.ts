import fc from "fast-check";
import { expect, it } from "vitest";
import { layoutOf } from "../../src/layout/lay-out.ts";
import { randomSchemas } from "../diff/schemas.arbitrary.ts";
import { compile, project } from "../support/generated.ts";
import { ref, spec } from "../support/specs.ts";
import { ajvFor, faultsOfMocks, generate, load, under } from "./support.ts";

const COUNT = process.env.TAGSYNC_THOROUGH ? 1500 : 60;
const OPTIONS = { emit: ["guards", "zod", "mocks"], client: "none" };

function source(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 300 * COUNT });
  let index = 0;
  return randomSchemas((below) => numbers[index++ % numbers.length] % below);
}

/** tagsync drops a repeated member, and lets no member of an `allOf` judge another's enum or keys. */
function isReadLiterally(node) {
  if (typeof node !== "object" || node === null) return true;
  const texts = (list = []) => list.map((each) => JSON.stringify(each));
  return (
    new Set(texts(node.oneOf)).size === texts(node.oneOf).length &&
    texts(node.allOf).filter((text) => /"(enum|const|additionalProperties)"/.test(text)).length ===
      0 &&
    Object.values(node).every(isReadLiterally)
  );
}

/** Many small APIs as one, with a number after each name. */
function joined(list) {
  const entries = list.flatMap((schemas, index) =>
    Object.entries(
      JSON.parse(JSON.stringify(schemas).replace(/(schemas\/\w+)"/g, `$1${index}"`)),
    ).map(([name, schema]) => [name + index, schema]),
  );
  return spec({}, Object.fromEntries(entries));
}

it("judges random values of random schemas as Ajv does, and mocks them", async () => {
  const random = source(1);
  const list = Array.from({ length: COUNT }, () => random.components()).filter(isReadLiterally);
  const document = joined(list);
  const generated = generate(document, OPTIONS);
  const [loaded, ajv] = [await load(generated.files), ajvFor(document)];
  expect(faultsOfMocks(generated, loaded, ajv)).toEqual([]);

  const disagreements = list.flatMap((schemas, index) =>
    Array.from({ length: 20 }, () => random.value(schemas.Root, schemas)).flatMap((value) => {
      const valid = !ajv(`Root${index}`, value);
      const parsed = loaded.zod[`Root${index}Schema`].safeParse(value).success;
      const mocked = !generated.warnings.some((each) =>
        each.split(/[:,] /).includes(`mockRoot${index}`),
      );
      const agrees =
        parsed === valid && (!valid || (loaded.guards[`isRoot${index}`](value) && mocked));
      return agrees ? [] : [JSON.stringify({ valid, parsed, mocked, value, schema: schemas.Root })];
    }),
  );
  expect(disagreements).toEqual([]);
});

it("compiles with old types on top of new ones, as in a commit series", async () => {
  const random = source(2);
  const withUsers = () => ({
    ...random.components(),
    Both: { allOf: [ref("Node"), ref("Root")] },
    Child: {
      allOf: [ref("Node"), { type: "object", properties: { d: ref("Root") }, required: ["d"] }],
    },
    Either: { oneOf: [ref("Child"), ref("Root")], discriminator: { propertyName: "kind" } },
  });
  const [old, next] = [0, 1].map(() => joined(Array.from({ length: COUNT / 2 }, withUsers)));
  const { types } = generate(next, { ...OPTIONS, emit: [] }).layout;
  const mixed = generate(old, OPTIONS, (layout) =>
    layoutOf(
      [...layout.types.values()].map((type) =>
        /^(Node|Root)/.test(type.name) ? types.get(type.name) : type,
      ),
      [],
    ),
  );
  const files = { ...under("old", generate(old, OPTIONS).files), ...under("mixed", mixed.files) };
  expect(await compile(project(files))).toEqual([]);
  expect(faultsOfMocks(mixed, await load(mixed.files), () => null)).toEqual([]);
});
