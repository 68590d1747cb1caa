// A small API in a few versions, and an app that calls it.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.ts";
import { object, ok, ref, spec } from "../specs.ts";

const TAGS = {
  listPets: "pets",
  countPets: "pets",
  findPets: "pets",
  listOrders: "orders",
  countOrders: "orders",
};

/** The API with these operations. */
export function shop(names, { summary, statuses = ["open", "paid"] } = {}) {
  const paths = names.map((operationId) => {
    const tag = TAGS[operationId];
    const responses = ok(ref(tag === "pets" ? "Pet" : "Order"));
    return [`/${tag}/${operationId}`, { get: { operationId, summary, tags: [tag], responses } }];
  });
  return spec(Object.fromEntries(paths), {
    Pet: object({ name: { type: "string" } }),
    Order: object({ status: { type: "string", enum: statuses } }),
  });
}

export const FIRST = ["listPets", "countPets", "listOrders"];

export const V1 = shop(FIRST);
/** Adds an operation. */
export const SAFE = shop([...FIRST, "countOrders"]);
/** Adds another. */
export const SAFER = shop([...FIRST, "countOrders", "findPets"]);
/** Adds a value to an enum in a response. */
export const WARNING = shop(FIRST, { statuses: ["open", "paid", "lost"] });
/** Removes `countPets`, and adds an operation to the other tag. */
export const BREAKING = shop(["listPets", "listOrders", "countOrders"]);

export const callOf = (name) =>
  `import { ${name} } from "./api/tags/pets";\n\nexport const pet = ${name}();\n`;

export const APP = {
  ".gitignore": "node_modules\n",
  "src/app.ts": callOf("countPets"),
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: "es2022",
      module: "preserve",
      skipLibCheck: true,
      types: [],
    },
    include: ["src"],
  },
};

/** Stands in for `npm ci`. */
export function install(workspace) {
  symlinkSync(join(ROOT, "node_modules"), join(workspace, "node_modules"));
}
