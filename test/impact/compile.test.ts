import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/paths.ts";
import { json, ref } from "../support/specs.ts";
import { impactOf, marked, repository, TYPESCRIPT, versions } from "./repository.ts";

// Checking the standard library would take most of each run.
const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
  types: [],
};
const withoutRuntime = { client: "none" };
const small = { ...compilerOptions, lib: ["es5"] };
const NO_NAME = versions(["Pet.name"], withoutRuntime);
const reading = (from) => `import type { Pet } from "${from}";
  export const nameOf = (pet: Pet) => pet.name; // error Pet.name`;

function stateOf(folder) {
  return readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    return [path, statSync(path).mtimeMs, entry.isDirectory() && stateOf(path)];
  });
}

test("ties each new error in a Vite app to its cause, and leaves the folder as it was", async () => {
  const files = {
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
    },
    "tsconfig.node.json": { compilerOptions, include: ["vite.config.ts"] },
    "tsconfig.app.json": {
      compilerOptions: {
        ...compilerOptions,
        composite: true,
        tsBuildInfoFile: "./node_modules/.tmp/app.tsbuildinfo",
        paths: { "@/*": ["./src/*"] },
      },
      include: ["src"],
    },
    "node_modules/.tmp/keep": "",
    "vite.config.ts": "export default {};",
    "src/api/mine.ts": `export { getPet as load } from "./tags/pets";`,
    "src/wrapper.ts": `import { load } from "@/api/mine";
      export const loadPet = (id: number) => load({ path: { id } });`,
    "src/page.ts": `import { loadPet } from "@/wrapper";
      const pet = await loadPet(1);
      export const title = pet.name; // error Pet.name
      export const age: number = pet.age; // error Pet.age
      export const brokenBefore: boolean = pet.age;
      export const alsoBefore = pet.colour;`,
    "src/list.ts": `import { listPets, type Order } from "@/api";
      import { getOrder } from "@/api"; // error getOrder
      import { ping } from "@/api/tags/health"; // error GET /health
      import type { NewPet as age } from "@/api"; // error NewPet
      export const all = [getOrder, ping];
      void listPets({
        query: {}, // error GET /pets query.limit
      });
      export const sample = (name: Order["name"]): Order => ({ id: 1, name }); // error Order.paid
      export const shout = (order: Order) => order.name.toUpperCase(); // error Order.name`,
  };
  const locations = [
    "Pet.name",
    "Pet.age",
    "Order.name",
    "Order.paid",
    "GET /pets query.limit",
    "GET /health",
  ];
  const input = versions(locations, {}, (schemas, paths) => {
    schemas.Draft = schemas.NewPet;
    delete schemas.NewPet;
    paths["/pets"].post.requestBody = { required: true, ...json(ref("Draft")) };
    paths["/orders/{id}"].get.operationId = "readOrder";
  });
  const root = repository(files);
  writeFiles(join(root, "src/api"), input.before.files);
  const state = stateOf(root);

  const found = await impactOf(root, input);
  expect(found.errors).toEqual(marked("error", files));
  expect(found.compiled).toBe(true);
  expect(found.notCompiled).toBeUndefined();
  expect(found.impact.map(({ message }) => message)).toContain(
    "TS2339: Property 'name' does not exist on type 'Pet'.",
  );
  expect(stateOf(root)).toEqual(state);
});

test("checks the packages of a monorepo against sources, and not against a stale build", async () => {
  const files = {
    "tsconfig.base.json": { compilerOptions: small },
    "packages/sdk/package.json": {
      name: "@shop/sdk",
      exports: { ".": { types: "./dist/index.d.ts" } },
    },
    "packages/sdk/tsconfig.json": {
      extends: "../../tsconfig.base.json",
      compilerOptions: { composite: true, rootDir: "src", outDir: "dist" },
    },
    "packages/sdk/dist/index.d.ts": "export interface Pet { name: string }",
    "packages/sdk/src/index.ts": `export * from "./api";`,
    "apps/web/tsconfig.json": {
      extends: "../../tsconfig.base.json",
      compilerOptions: { rootDir: ".", outDir: "build" },
      files: ["main.ts"],
      references: [{ path: "../../packages/sdk" }],
    },
    "apps/web/main.ts": `import * as sdk from "@shop/sdk";\nimport "./pet";\nsdk.nothing;`,
    "apps/web/pet.ts": reading("@shop/sdk"),
    "apps/unrelated/tsconfig.json": "not even JSON",
    "apps/unrelated/main.ts": "(",
  };
  const root = repository(files, {
    "node_modules/typescript": TYPESCRIPT,
    "apps/web/node_modules/@shop/sdk": "../../../../packages/sdk",
  });
  const found = await impactOf(root, { ...NO_NAME, out: "packages/sdk/src/api" });
  expect(found).toMatchObject({ compiled: true, errors: marked("error", files) });
});

test("judges people's edits whatever is on disk, and names the files that go unchecked", async () => {
  const root = repository({
    "tsconfig.json": { compilerOptions: small },
    "src/api/tags/pets.ts": "neither the old code nor the new",
    "src/fixed.ts": reading("./api"),
    "src/deleted.ts": reading("./api"),
    "src/script.js": `import "./api";`,
  });
  const edits = new Map([
    ["src/fixed.ts", "export {};"],
    ["src/deleted.ts", null],
    ["src/new/added.ts", reading("../api")],
  ]);
  expect(await impactOf(root, { ...NO_NAME, edits })).toMatchObject({
    compiled: true,
    notCompiled: "the compiler leaves out 1 file using the API: `src/script.js`.",
    errors: ["src/new/added.ts:2 Pet.name"],
  });
});

test("ties an error to the rename or the move behind it", async () => {
  const files = {
    "tsconfig.json": { compilerOptions },
    "src/a.ts": `import type { GetPetResponse } from "./api"; // error getPet
      import { isNewPet } from "./api/guards"; // error NewPet
      import { listPets } from "./api/tags/pets"; // error listPets
      import {
        getOrder,
      } from "./api/tags/store"; // error getOrder
      import * as api from "./api";
      api.getPet; // error getPet
      ({ ...api }).getPet; // error getPet`,
    "src/b.ts": `export * from "./api/tags/store"; // error getOrder`,
    "src/c.ts": `export type { Order } from "./api/tags/store"; // error Order`,
  };
  const input = versions(["Pet.age", "Order.name"], { emit: ["guards"] }, (schemas, paths) => {
    schemas.Draft = schemas.NewPet;
    delete schemas.NewPet;
    paths["/pets"].post.requestBody = { required: true, ...json(ref("Draft")) };
    paths["/pets/{id}"].get.operationId = "readPet";
    paths["/pets"].get.tags = ["search"];
    paths["/orders/{id}"].get.tags = ["shop"];
  });
  expect((await impactOf(repository(files), input)).errors).toEqual(marked("error", files));
});

test("compiles each project that sees the API through a global type", async () => {
  const global = "export const nameOf = (pet: GlobalPet) => pet.name; // error Pet.name";
  const files = {
    "tsconfig.json": { compilerOptions: small, include: ["src"] },
    "src/global.d.ts": `type GlobalPet = import("./api").Pet;`,
    "included/tsconfig.json": { compilerOptions: small, include: [".", "../src/global.d.ts"] },
    "included/a.ts": global,
    "referred/tsconfig.json": { compilerOptions: small },
    "referred/a.ts": `/// <reference path="../src/global.d.ts" />\n${global}`,
    "typed/tsconfig.json": { compilerOptions: { ...small, types: ["../src/global"] } },
    "typed/a.ts": global,
  };
  const found = await impactOf(repository(files), NO_NAME);
  expect(found).toMatchObject({ compiled: true, errors: marked("error", files) });
});

test("does not mind a top tsconfig that lacks an app's aliases, nor report an error twice", async () => {
  const files = {
    "tsconfig.json": { compilerOptions: small },
    "src/tsconfig.json": { compilerOptions: { ...small, paths: { "@/*": ["./*"] } } },
    "src/aliased.ts": reading("@/api"),
    "src/relative.ts": reading("./api"),
  };
  const found = await impactOf(repository(files), NO_NAME);
  expect(found).toMatchObject({ compiled: true, errors: marked("error", files) });
  expect(found.notCompiled).toBeUndefined();
});

test("names what no compiler reads, also behind a barrel or a wrapper, but no sample", async () => {
  const line = `import type { Pet } from "./api";`;
  const root = repository({
    "tsconfig.json": { compilerOptions: small },
    "src/barrel.ts": `export * from "./api";`,
    "src/wrapper.ts": `${line}\nexport declare function load(): Pet;`,
    "src/a.astro": `---\nimport { load } from "./wrapper";\n---\n{load().name}`,
    "src/b.unheard-of": line,
    "src/c.js": `import { Pet } from "./barrel";`,
    "src/README.md": `Take it from \`./api\`:\n\n~~~ts\n\n${line}\n~~~\n\n    ${line}`,
    "src/notes.txt": line,
  });
  expect((await impactOf(root, NO_NAME)).notCompiled).toBe(
    "the compiler leaves out 3 files using the API: `src/a.astro`, `src/b.unheard-of` and `src/c.js`.",
  );
});

describe("is not compiled, and says why,", () => {
  const app = { "tsconfig.json": { compilerOptions: small }, "src/pet.ts": reading("./api") };
  const crashing = {
    "node_modules/typescript/package.json": { version: "5.0.0", bin: { tsc: "tsc.js" } },
    "node_modules/typescript/tsc.js": `throw new Error("Token: " + process.env.VITEST);`,
  };

  test.each([
    ["with no TypeScript", app, {}, /TypeScript is not installed for `tsconfig.json`/],
    [
      "with no tsconfig",
      { "src/pet.ts": reading("./api") },
      undefined,
      /no `tsconfig.json` includes/,
    ],
    [
      "when a syntax error stops the compiler",
      { ...app, "src/bad.ts": "(" },
      undefined,
      /checked no types in `tsconfig.json`: `src\/bad.ts\(1,2\): error TS1109: Expression expected`\.$/,
    ],
    [
      "when the compiler cannot find the API",
      { ...app, "src/pet.ts": reading("@/api") },
      undefined,
      /cannot find `@\/api`, by which `src\/pet.ts` uses/,
    ],
    [
      "when the compiler, which sees no secrets, crashes",
      { ...app, ...crashing },
      {},
      /`Error: Token: undefined`/,
    ],
  ])("%s", async (_, files, links, reason) => {
    const found = await impactOf(repository(files, links), NO_NAME);
    expect(found).toMatchObject({ compiled: false, searched: true, errors: [] });
    expect(found.notCompiled).toMatch(reason);
  });
});

test("has nothing to compile when nothing changed", async () => {
  const found = await impactOf(repository({}), versions([]));
  expect(found).toEqual({ compiled: false, searched: true, impact: [], errors: [], uses: [] });
});
