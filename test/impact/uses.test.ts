import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { change } from "../report/reports.ts";
import { json, object, ref } from "../support/specs.ts";
import { generate, impactOf, marked, petShop, repository, versions } from "./repository.ts";

const SHORTER_NAME = versions(["NewPet.name", "Order.paid"]);

async function expectUses(files, input = SHORTER_NAME) {
  const { uses } = await impactOf(repository(files, {}), { ...input, compile: false });
  expect(uses).toEqual(marked("use", files));
  expect(uses).not.toEqual([]);
}

test("follows every form of import", () =>
  expectUses({
    "src/named.ts": `import { addPet, getOrder, getPet } from "./api/tags/pets";
      addPet({ body }); // use NewPet.name
      [body].map(addPet); // use NewPet.name
      getPet(); getOrder();`,
    "src/aliased.tsx": `import {
        addPet as create,
        type AddPetParams,
      } from "./api";
      const params: AddPetParams = {}; // use NewPet.name
      export const Form = () => <p onClick={() => create(params)}>don't</p>; // use NewPet.name`,
    "src/namespace.mts": `import * as api from "./api/index.js";
      api
        .addPet(); // use NewPet.name
      api?.["addPet"](); // use NewPet.name
      let reply: api.AddPetResponse; // use NewPet.name
      const { addPet: add, getPet } = api;
      add(); // use NewPet.name
      getPet();`,
    "src/lazy.js": `const { addPet } = await import("./api/tags/pets");
      addPet(); // use NewPet.name
      (await import(/* chunk */ "./api")).addPet(); // use NewPet.name
      import("./api").then((api) => api.addPet()); // use NewPet.name
      import("./api").then(({ addPet: add }) => add()); // use NewPet.name`,
    "src/old.cjs": `const api = require("./api");
      api.addPet(); // use NewPet.name`,
  }));

test("is not misled by comments, strings or other things of the same name", () =>
  expectUses({
    "src/local.ts": "export function addPet() {}\naddPet();",
    "src/other.ts": `import { addPet } from "./local";\nimport { getPet } from "./api";\naddPet();`,
    "src/quoted.ts": `// import { addPet } from "./api";\naddPet();`,
    "src/unused.ts": `import { addPet } from "./api";`,
    "src/tricky.tsx": `import { addPet } from "./api";
      /* addPet() */ "addPet()"; /addPet'/; \`addPet\`;
      store.addPet({ addPet: 1 }, <a addPet="1">addPet</a>);
      interface Store { addPet(addPet: string): void; add: (addPet: string) => void }
      class Shop { addPet() {} }
      function a({ addPet }) { addPet(); }
      function b() { const addPet = useAdd(); addPet(); }
      for (const addPet of all) addPet();
      try {} catch (addPet) { addPet(); }
      \`\${addPet()}\`; // use NewPet.name
      use({ addPet }); // use NewPet.name
      function c(add = addPet) {} // use NewPet.name`,
  }));

test("sees through barrels and gathered objects, and stops at wrappers", () =>
  expectUses({
    "src/lib/index.ts": `export * from "./ring";\nexport * as pets from "../api/tags/pets";`,
    "src/lib/ring.ts": `export * from ".";\nexport { addPet as create, addPet } from "../api";`,
    "src/lib/own.ts": `export * from "../api";\nexport function addPet() {}`,
    "src/lib/mixed.ts": `export * from "../api/tags/store";\nexport * from "./own";`,
    "src/lib/sdk.ts": `import * as pets from "../api/tags/pets";
      const sdk = { pets, all: { ...pets } } as const;
      export default sdk;
      export const save = (body) => pets.addPet({ body }); // use NewPet.name`,
    "src/page.ts": `import { create, pets, missing } from "./lib";
      import { addPet } from "./lib/mixed";
      import sdk, { save } from "./lib/sdk";
      create(); // use NewPet.name
      pets.addPet(); // use NewPet.name
      sdk.pets.addPet(); // use NewPet.name
      sdk.all.addPet(); // use NewPet.name
      addPet(); save(); missing(); sdk.pets.getPet();`,
  }));

test("resolves aliases and workspace packages with nothing installed", () => {
  const from = (specifier) =>
    `import { addPet } from "${specifier}";\naddPet(); // use NewPet.name`;
  return expectUses(
    {
      "packages/sdk/package.json": {
        name: "@shop/sdk",
        exports: { ".": { types: "./dist/index.d.ts" }, "./tags/*": "./dist/esm/api/tags/*.js" },
        imports: { "#generated": "./src/api/index.ts" },
      },
      "packages/sdk/src/index.ts": `export * from "#generated";`,
      "packages/sdk/src/custom.ts": from("@/api"),
      "web/tsconfig.json": `{ "extends": "@not/installed", // JSON with comments
        "compilerOptions": { "paths": { "backend/*": ["../packages/sdk/src/api/*"], } } }`,
      "web/a.ts": from("@shop/sdk"),
      "web/b.ts": from("@shop/sdk/tags/pets"),
      "web/c.ts": from("backend/tags/pets"),
      "web/d.ts": `import { addPet } from "another-sdk";\naddPet();`,
    },
    { ...SHORTER_NAME, out: "packages/sdk/src/api" },
  );
});

test("reads components, and files that do not parse", () =>
  expectUses({
    "src/Form.vue": `<template>
        <p title="addPet">addPet</p>
        <!-- {{ addPet() }} -->
        <button @click="addPet({ body })" /> <!-- use NewPet.name -->
      </template>
      <script setup lang="ts" generic="T extends Array<string>">
      import { addPet } from "./api";
      addPet(); // use NewPet.name
      </script>`,
    "src/Form.svelte": `<script>
        import * as api from "./api";
      </script>
      <p>api.addPet</p>
      <button onclick={() => api.addPet({ body })} /> <!-- use NewPet.name -->`,
    "src/deep.ts": `import { addPet } from "./api";
      addPet()${" + 1".repeat(20_000)}; // use NewPet.name`,
    "src/half.ts": `import { addPet } from "./api";
      if (addPet( { // use NewPet.name`,
  }));

test("reads Astro, Markdown that runs, HTML and kinds of file that it does not know", () => {
  const line = `import { addPet } from "./api";`;
  return expectUses({
    "src/a.astro": `---\n${line}\nawait addPet(); // use NewPet.name\n---
      <p>addPet</p>
      <p>{addPet.name}</p> <!-- use NewPet.name -->
      <script>
        ${line}
        addPet(); // use NewPet.name
      </script>`,
    "src/b.mdx": `---\ntitle: addPet\n---\n${line}\n\nCall addPet, or \`{addPet}\`.
      <Form onSave={addPet} /> <!-- use NewPet.name -->
      ~~~js
      use({ addPet });
      ~~~`,
    "src/c.md": `# addPet\n<script setup>\n${line}\naddPet(); // use NewPet.name\n</script>`,
    "src/d.html": `<script type="module">${line}\naddPet(); // use NewPet.name\n</script>`,
    "src/e.marko": `${line}\n<button onClick() { addPet() }/> <!-- use NewPet.name -->`,
    "src/f.riot": `<a><script>${line}\naddPet(); // use NewPet.name\n</script></a>`,
    ".cursorrules": `~~~ts\n${line}\naddPet();\n~~~`,
    "src/README.md": `\`\`\`ts\n\n${line}\naddPet();\n\`\`\``,
  });
});

describe("finds an operation by its name where a module is held as a value:", () => {
  const api = `import * as api from "./api";`;
  test.each(
    Object.entries({
      "in a field": {
        "src/a.ts": `${api}
          class Service { private c = api; go() { this.c.addPet(); } } // use NewPet.name`,
      },
      "behind a hook": {
        "src/hook.ts": `${api}\nexport const useApi = () => api;`,
        "src/barrel.ts": `export * from "./hook";`,
        "src/a.ts": `import { useApi } from "./barrel";
          import library from "library";
          useApi()?.addPet(); // use NewPet.name
          const { addPet: add } = useApi(); // use NewPet.name
          useApi().getPet(); library.addPet(); use({ addPet: 1 });`,
        "src/b.vue": `<script setup>import { useApi } from "./hook";</script>
          <template><a @click="useApi().addPet()" /></template> <!-- use NewPet.name -->`,
        "src/unrelated.ts": `import { getPet } from "./api";\nstore.addPet();`,
      },
      "in an object": {
        "src/make.ts": `import * as pets from "./api/tags/pets";
          const make = () => ({ ...pets });
          export const holder = { client: make() };`,
        "src/a.ts": `import { holder } from "./make";\nholder.client.addPet(); // use NewPet.name`,
      },
      "handed to another file": {
        "src/main.ts": `${api}\nimport { start } from "./start";\nstart(api);`,
        "src/start.ts": `export const start = ({ addPet }) => {}; // use NewPet.name`,
      },
      "as a barrel": {
        "src/barrel.ts": `export * from "./barrel";\nexport { addPet as create } from "./api";`,
        "src/a.ts": `import * as all from "./barrel";
          wrap(all).create(); // use NewPet.name
          wrap(all).addPet();`,
      },
    }),
  )("%s", (_, files) => expectUses(files));

  test("but only the operations of that module, and not where it is merely renamed", () =>
    expectUses({
      "src/a.ts": `import * as store from "./api/tags/store";\nwrap(store).addPet();`,
      "src/b.ts": `${api}
        const same = api, { getPet, ...rest } = same;
        rest.addPet(); // use NewPet.name
        other.addPet();`,
      "src/c.ts": `import("./api").then((api) => api.getPet());\nother.addPet();`,
    }));
});

test("knows the names of the extra outputs, and openapi-fetch's calls", () =>
  expectUses(
    {
      "src/hooks.ts": `import { addPetMutation, getOrderQuery, getPetQuery } from "./api/query";
        import { listPetsInfiniteQuery } from "./api/tags/pets.query";
        useMutation(addPetMutation()); // use NewPet.name
        useQuery(getPetQuery()); // use Pet.age
        useInfiniteQuery(listPetsInfiniteQuery()); // use Pet.age
        useQuery(getOrderQuery());`,
      "src/http.ts": `import type { paths } from "./api/paths";\nexport const http = create<paths>();`,
      "src/page.ts": `import { http, hooks } from "./http";
        http.GET("/pets/{petId}", {}); // use Pet.age
        hooks.useMutation("post", \`/pets\`); // use NewPet.name
        http.DELETE("/pets"); http.GET("/orders/{id}");`,
      "src/unrelated.ts": `other.GET("/pets");`,
    },
    versions(["NewPet.name", "Pet.age"], { emit: ["query", "paths"] }),
  ));

test("finds a function by its old name and its new one, and one that is gone", () =>
  expectUses(
    {
      "src/a.ts": `import { addPet, createPet } from "./api";
        import { ping } from "./api/tags/health";
        addPet(); // use NewPet.name
        createPet(); // use NewPet.name
        ping(); // use GET /health`,
    },
    versions(["NewPet.name", "GET /health"], {}, (_, paths) => {
      paths["/pets"].post.operationId = "createPet";
    }),
  ));

describe("a type is a use", () => {
  const owned = petShop((schemas) => (schemas.Owner = object({ pet: ref("Pet") })));
  const both = generate({ "": owned });
  const input = { ...versions(["Pet.age", "NewPet.name"]), before: both, after: both };
  const types = `import type { NewPet, Order, Owner, Pet } from "./api";`;
  const call = `import { getPet } from "./api";\ngetPet(); // use Pet.age`;

  test("of all that it holds", () =>
    expectUses({ "src/a.ts": `${types}\nlet a: Order;\nlet b: Owner; // use Pet.age` }, input));

  test("unless an operation in use carries it", () =>
    expectUses(
      {
        "src/call.ts": call,
        "src/view.ts": `${types}\nlet shown: Pet = cache.get("pet") ?? refetch();`,
        "src/form.ts": `${types}\nconst save = (pet: NewPet) => send(pet); // use NewPet.name`,
      },
      input,
    ));

  test.each([`fetch(url)`, `axios.get(url)`, "this.http.get(`${base}/pets`)"])(
    "and even then beside %s",
    (request) =>
      expectUses(
        { "src/a.ts": `${types}\n${call}\nlet a: Pet = ${request}; // use Pet.age` },
        input,
      ),
  );
});

test("keeps groups apart, and finds a webhook by its payload", () => {
  const webhooks = { petSold: { post: { requestBody: json(object({ id: { type: "string" } })) } } };
  const both = generate({ "": { ...petShop(), webhooks }, admin: petShop() });
  const changes = [
    change("breaking", "", { id: "admin", operations: ["POST /pets"], group: "admin" }),
    change("warning", "", { id: "hook", operations: ["POST petSold"] }),
  ];
  const payload = [...both.project().layouts.get("").types.values()].find(
    ({ role }) => role === "payload",
  );
  return expectUses(
    {
      "src/a.ts": `import * as open from "./api";
        import * as admin from "./api/admin";
        import { addPet } from "./api/admin/tags/pets";
        open.addPet();
        admin.addPet(); // use admin
        addPet(); // use admin
        let sold: open.${payload.name}; // use hook`,
    },
    { before: both, after: both, changes },
  );
});

test("searches the edits and the user's files under out, and not what git ignores", async () => {
  const call = (from) => `import { addPet } from "${from}";\naddPet();`;
  const root = repository({
    ".gitignore": "made",
    "made/a.js": call("../src/api"),
    "src/api/mine.ts": call("."),
    "src/deleted.ts": call("./api"),
    "src/edited.ts": call("./api"),
  });
  execFileSync("git", ["init", "-q"], { cwd: root });
  const edits = new Map([
    ["src/deleted.ts", null],
    ["src/edited.ts", `\n${call("./api")}`],
  ]);
  const found = await impactOf(root, { ...SHORTER_NAME, edits, compile: false });
  expect(found.uses).toEqual(["src/api/mine.ts:2 NewPet.name", "src/edited.ts:3 NewPet.name"]);
  expect(found).toMatchObject({ compiled: false, searched: true });
});
