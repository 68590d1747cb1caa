import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { DEFAULTS } from "../../src/config/options.ts";
import { compareApis } from "../../src/diff/compare.ts";
import { createRenderer, textOf } from "../../src/emit/render.ts";
import { findImpact } from "../../src/impact/index.ts";
import { projectOf } from "../../src/layout/project.ts";
import { silentLog } from "../../src/log.ts";
import { renamesBetween } from "../../src/plan/renames.ts";
import { ROOT, scratch } from "../support/paths.ts";
import { apiOf, json, object, ok, ref, spec } from "../support/specs.ts";

/** `TAGSYNC_TYPESCRIPT` names the folder of another `typescript` package to test with. */
export const TYPESCRIPT = process.env.TAGSYNC_TYPESCRIPT ?? join(ROOT, "node_modules/typescript");

const string = { type: "string" };
const integer = { type: "integer" };

export function petShop(edit = () => {}) {
  const id = { name: "id", in: "path", required: true, schema: integer };
  const limit = { name: "limit", in: "query", schema: integer };
  const page = { name: "page", in: "query", schema: integer };
  const operation = (operationId, tag, rest) => ({ operationId, tags: [tag], ...rest });
  const document = spec(
    {
      "/pets": {
        get: operation("listPets", "pets", {
          parameters: [limit, page],
          responses: ok({ type: "array", items: ref("Pet") }),
        }),
        post: operation("addPet", "pets", {
          requestBody: { required: true, ...json(ref("NewPet")) },
          responses: ok(string),
        }),
      },
      "/pets/{id}": {
        get: operation("getPet", "pets", { parameters: [id], responses: ok(ref("Pet")) }),
      },
      "/orders/{id}": {
        get: operation("getOrder", "store", { parameters: [id], responses: ok(ref("Order")) }),
      },
      "/health": { get: operation("ping", "health", { responses: ok(string) }) },
    },
    {
      Pet: object({ id: integer, name: string, age: integer }),
      NewPet: object({ name: { ...string, maxLength: 50 } }),
      Order: object({ id: integer, name: string }),
    },
  );
  const copy = JSON.parse(JSON.stringify(document));
  edit(copy.components.schemas, copy.paths);
  return copy;
}

/** `documents` are by group. */
export function generate(documents, options = {}) {
  const all = { ...DEFAULTS, importExtension: "none", ...options };
  const apis = new Map(Object.entries(documents).map(([group, each]) => [group, apiOf(each)]));
  const project = projectOf(apis, all);
  const { files } = createRenderer(all)(project);
  return { project: () => project, files: new Map(files.map((file) => [file.path, textOf(file)])) };
}

export function repository(files, links = { "node_modules/typescript": TYPESCRIPT }) {
  const root = scratch(files);
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    symlinkSync(target, join(root, path));
  }
  return root;
}

/** Edits to the pet shop, by the location of the change that each makes. */
const EDITS = {
  "Pet.name": ({ Pet }) => {
    delete Pet.properties.name;
    Pet.required = Pet.required.filter((name) => name !== "name");
  },
  "Pet.age": ({ Pet }) => (Pet.properties.age = string),
  "Order.name": ({ Order }) => (Order.properties.name = integer),
  "Order.paid": ({ Order }) => {
    Order.properties.paid = { type: "boolean" };
    Order.required.push("paid");
  },
  "NewPet.name": ({ NewPet }) => (NewPet.properties.name.maxLength = 9),
  "GET /pets query.limit": (_, paths) => (paths["/pets"].get.parameters[0].required = true),
  "GET /health": (_, paths) => delete paths["/health"],
};

/** The pet shop before and after some edits. Each change has its location for an id. */
export function versions(locations, options = {}, more = () => {}) {
  const edits = [...locations.map((location) => EDITS[location]), more];
  const [before, after] = [
    petShop(),
    petShop((...parts) => edits.forEach((edit) => edit(...parts))),
  ];
  const changes = compareApis(apiOf(before), apiOf(after), DEFAULTS);
  return {
    before: generate({ "": before }, options),
    after: generate({ "": after }, options),
    changes: changes.map((change) => ({ ...change, id: change.location })),
  };
}

/** The findings, with their lines also as `file:line change... rename...`. */
export async function impactOf(root, { out = "src/api", ...input }) {
  const renames = renamesBetween(input.before.project(), input.after.project());
  const found = await findImpact(
    { root, out: join(root, out), compile: true, renames, ...input },
    silentLog,
  );
  const linesOf = (kind) =>
    found.impact
      .filter((hit) => hit.kind === kind)
      .map(({ file, line, changes, renames = [] }) =>
        [`${file}:${line}`, ...changes, ...renames].join(" "),
      );
  return { ...found, errors: linesOf("error"), uses: linesOf("use") };
}

/** What the code itself expects, in comments such as `// error Pet.name` or `// use Pet.name`. */
export function marked(kind, files) {
  const mark = new RegExp(`(?://|<!--) ${kind}\\b(.*?)(?: -->)?$`);
  return Object.keys(files)
    .sort()
    .flatMap((file) =>
      String(files[file])
        .split("\n")
        .flatMap((text, index) =>
          mark.test(text) ? [`${file}:${index + 1}${mark.exec(text)[1]}`] : [],
        ),
    );
}
