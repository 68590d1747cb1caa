import { beforeAll, describe, expect, it } from "vitest";
import { MORE_CASES } from "../emit/more-type-cases.ts";
import { cases } from "../support/specs.ts";
import { KEYWORD_CASES } from "./keyword-cases.ts";
import { AWKWARD, SHOP } from "./specs.ts";
import { ajvFor, faultsOfMocks, generate, load, loadEach } from "./support.ts";

const all = [...cases("types"), ...MORE_CASES, ...KEYWORD_CASES];
/** Read as JSON Schema, these allow no value or never end. tagsync reads them as they are meant. */
const BEYOND_AJV = [
  "discriminator-cycle",
  "cycles-with-nothing-between",
  "closed-classes-that-extend",
  "map-extended-by-properties",
  "filler-type-beside-composition",
  "placeholder-filled-in",
  "parent-listed-beside-its-child",
];

describe("guards, Zod schemas and mocks", () => {
  let generated, loaded;
  beforeAll(async () => {
    generated = all.map(({ spec }) =>
      generate(spec, { emit: ["guards", "zod", "mocks"], client: "none" }),
    );
    loaded = await loadEach(generated.map(({ files }) => files));
  });

  it.each(all.map(({ id }, index) => [id, index]))("%s", (id, index) => {
    const { spec, accepts = [], rejects = [], breaks = [] } = all[index];
    const { isSubject } = loaded[index].guards;
    const { SubjectSchema } = loaded[index].zod;
    expect([...accepts, ...breaks].filter((value) => !isSubject(value))).toEqual([]);
    expect(rejects.filter(isSubject)).toEqual([]);
    expect(accepts.map((value) => SubjectSchema.parse(value))).toEqual(accepts);
    expect(
      [...rejects, ...breaks].filter((value) => SubjectSchema.safeParse(value).success),
    ).toEqual([]);

    const ajv = BEYOND_AJV.includes(id) ? () => null : ajvFor(spec);
    expect(faultsOfMocks(generated[index], loaded[index], ajv)).toEqual([]);
    if (!BEYOND_AJV.includes(id)) expect(generated[index].warnings).toEqual([]);
  });
});

it("gives every name its own guard and mock", async () => {
  const generated = generate(AWKWARD);
  const loaded = await load(generated.files);
  expect(faultsOfMocks(generated, loaded, () => null)).toEqual([]);
  expect([loaded.guards.isPet({ Pet: 1 }), loaded.guards.isPet({ pet: 1 })]).toEqual([true, false]);
  expect(Object.keys(loaded.mocks.mockpet())).toEqual(["pet"]);
  expect(Object.keys(loaded.mocks.mockOwn())).toContain("__proto__");
});

describe("an operation's Zod schemas", () => {
  let zod;
  beforeAll(async () => {
    ({ zod } = await load(generate(SHOP).files));
  });

  it("check the request as it is sent", () => {
    expect(zod.AddPetParamsSchema.safeParse({ body: { name: "Rex" } }).success).toBe(true);
    expect(zod.ListPetsParamsSchema.safeParse({ query: { page: undefined } }).success).toBe(true);
    const { error } = zod.GetPetByIdParamsSchema.safeParse({ path: { petId: "7" } });
    expect(error.issues.map(({ path }) => path)).toEqual([["path", "petId"]]);
  });

  it("allow an empty response only where the spec does", () => {
    const allows = (schema) => schema.safeParse(undefined).success;
    const schemas = [
      zod.GetOwnerResponseSchema,
      zod.PingResponseSchema,
      zod.GetPetByIdResponseSchema,
    ];
    expect(schemas.map(allows)).toEqual([true, true, false]);
  });
});
