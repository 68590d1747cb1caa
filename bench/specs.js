import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { work } from "./measure.js";

function derived(name, path, change) {
  const file = join(work, name);
  writeFileSync(file, JSON.stringify(change(JSON.parse(readFileSync(path, "utf8"))), null, 2));
  return file;
}

/** The spec with a new parameter on one operation of its largest tag. */
export function withOneTagChanged(path) {
  return derived("one-tag.json", path, (spec) => {
    const operations = Object.values(spec.paths)
      .flatMap(Object.values)
      .filter((each) => each.tags);
    const sizeOf = ({ tags }) => operations.filter((each) => each.tags[0] === tags[0]).length;
    const [target] = operations.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    target.parameters = [
      ...(target.parameters ?? []),
      { name: "added", in: "query", schema: { type: "string" } },
    ];
    return spec;
  });
}

/** The spec ten times over, each copy with paths, tags, ids and schemas of its own. */
export function tenfold(path) {
  return derived("tenfold.json", path, (spec) => {
    const copies = Array.from({ length: 10 }, (_, n) =>
      JSON.parse(JSON.stringify(spec), (key, value) => {
        if (key === "tags" && typeof value[0] === "string")
          return value.map((tag) => `${tag} ${n}`);
        if (typeof value !== "string") return value;
        // Prose differs too, or equal blocks would be formatted only once.
        return /^(\$ref|operationId|description)$/.test(key) ? `${value}V${n}` : value;
      }),
    );
    const merged = (pick, rename) =>
      Object.fromEntries(
        copies.flatMap((copy, n) =>
          Object.entries(pick(copy)).map(([key, value]) => [rename(key, n), value]),
        ),
      );
    const schemas = merged(
      (copy) => copy.components.schemas,
      (name, n) => `${name}V${n}`,
    );
    return {
      ...spec,
      paths: merged(
        (copy) => copy.paths,
        (route, n) => `/v${n}${route}`,
      ),
      components: { ...spec.components, schemas },
    };
  });
}
