import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { shop } from "../support/cli.ts";
import { compile, project, rendered } from "../support/generated.ts";
import { loadClient } from "../support/loopback.ts";
import { object, ok, ref } from "../support/specs.ts";

const document = shop(({ paths }, schemas) => {
  schemas.Pet = object({ id: { type: "integer", format: "int64" }, state: ref("State") }, []);
  schemas.State = { enum: ["in stock", "SOLD_OUT", "sold-out", "__proto__"] };
  schemas.Level = { type: "integer", enum: [2, 1], "x-enum-varnames": ["High", "Low"] };
  paths["/pets"].post.responses = ok(object({ code: { type: "integer" }, data: ref("Pet") }));
});

describe("an option", () => {
  it("for Java backends changes both the types and what a call resolves to", async () => {
    const options = { requiredByDefault: true, int64: "string", unwrap: "data", enumObjects: true };
    const api = await loadClient(document, options);
    const fetch = async () => Response.json({ code: 0, data: { id: "9007199254740993" } });
    expect(await api.addPet({ body: {} }, { fetch, baseUrl: "http://127.0.0.1" })).toEqual({
      id: "9007199254740993",
    });
    expect(Object.entries(api.State)).toEqual([
      ["SOLD_OUT", "SOLD_OUT"],
      ["__proto__", "__proto__"],
      ["InStock", "in stock"],
      ["sold-out", "sold-out"],
    ]);
    expect(api.Level).toEqual({ Low: 1, High: 2 });

    const use =
      'import { addPet } from "./api/index"; export const id: string = (await addPet({ body: {} })).id;';
    writeFileSync(join(api.directory, "use.ts"), use);
    expect(await compile(api.directory)).toEqual([]);
  });

  it("leaves optional what would make a type endless", () => {
    const tree = shop(
      (_, schemas) =>
        (schemas.Pet = object(
          { mother: ref("Pet"), young: { type: "array", items: ref("Pet") } },
          [],
        )),
    );
    expect(rendered(tree, { requiredByDefault: true })["tags/pets.ts"]).toContain(
      "interface Pet {\nmother?: Pet;\nyoung: Pet[];",
    );
  });

  it("makes the functions loose, or leaves them out", async () => {
    const [simple, none] = ["simple", "none"].map((client) =>
      rendered(document, { client, importExtension: ".js" }, client),
    );
    expect(simple["simple/tags/pets.ts"]).toMatch(
      /Lists pets[^]*function listPets\(params\?: runtime\.Params/,
    );
    expect(simple["simple/tags/pets.ts"]).not.toMatch(/export (type|interface)/);
    expect(Object.values(none).join()).not.toMatch(/function|runtime/);
    expect(none["none/tags/pets.ts"]).toContain("export type ListPetsResponse = Pet[];");
    // As a Node project has it, with no DOM.
    const node = {
      module: "nodenext",
      moduleResolution: "nodenext",
      lib: ["es2020"],
      target: "es2020",
      types: ["node"],
    };
    expect(await compile(project({ ...simple, ...none }, node))).toEqual([]);
  });
});
