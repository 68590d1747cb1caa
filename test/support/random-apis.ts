import fc from "fast-check";
import { json, ref, spec } from "./specs.ts";

// The pools are small and overlap, so that names clash, types are shared and operations move.
const SCHEMAS = [
  "Pet",
  "pet",
  "Order",
  "Money",
  "GetThingResponse",
  "PetInput",
  "Blob",
  "line-item",
];
const TAGS = ["pets", "Pets", "orders", "billing", undefined];
const IDS = ["getThing", "listThings", "pet", "pay", "get-thing", "delete", undefined];
const ROUTES = [
  "get /pets",
  "post /pets",
  "get /pets/{id}",
  "get /orders",
  "put /orders/{id}",
  "post /pay",
];
const PROPERTIES = ["id", "name", "kind", "next", "x-y"];

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = fc.constantFrom(undefined, undefined, undefined, undefined, true);
const prose = maybe(fc.constantFrom("PROSE one.", "PROSE two,\nin lines */ `${x}`."));
const named = fc.constantFrom(...SCHEMAS).map(ref);

const { schema } = fc.letrec((tie) => ({
  schema: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2, depthIdentifier: "schema" },
        fc.oneof(
          named,
          named,
          fc.constantFrom(
            { type: "string" },
            { type: "integer", maximum: 9 },
            { enum: ["a", "b", "c"] },
            { type: "string", format: "binary" },
          ),
        ),
        { weight: 3, arbitrary: tie("object") },
        fc.record({ type: fc.constant("array"), items: tie("schema") }),
        fc.record({ oneOf: fc.array(tie("schema"), { minLength: 1, maxLength: 2 }) }),
        fc.record({ allOf: fc.tuple(named, tie("object")) }),
        fc.record({ type: fc.constant("object"), additionalProperties: tie("schema") }),
      ),
      fc.record({ description: prose, readOnly: rarely, nullable: rarely }),
    )
    .map(([shape, annotations]) => ({ ...shape, ...annotations })),
  object: fc.record({
    type: fc.constant("object"),
    properties: fc.dictionary(fc.constantFrom(...PROPERTIES), tie("schema"), { maxKeys: 3 }),
    required: fc.subarray(PROPERTIES, { maxLength: 2 }),
    discriminator: rarely.map((on) => on && { propertyName: "kind" }),
  }),
}));

const parameter = (name) =>
  fc.record({ name: fc.constant(name), in: fc.constant("query"), schema, description: prose });

const operation = fc.record({
  operationId: fc.constantFrom(...IDS),
  tags: fc.constantFrom(...TAGS).map((tag) => tag && [tag]),
  summary: prose,
  parameters: fc
    .tuple(maybe(parameter("q")), maybe(parameter("page")))
    .map((list) => list.filter(Boolean)),
  requestBody: maybe(fc.oneof(named, schema).map(json)),
  responses: fc.record({ 200: fc.oneof(named, schema).map(json), 404: maybe(named.map(json)) }),
});

const keyed = (keys, arbitrary) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, maybe(arbitrary, 5)])));
const parts = fc.record({ operations: keyed(ROUTES, operation), schemas: keyed(SCHEMAS, schema) });

function assemble({ operations, schemas }) {
  const paths = {};
  for (const [route, each] of Object.entries(operations)) {
    const [method, path] = route.split(" ");
    paths[path] = { ...paths[path], [method]: each };
  }
  return JSON.parse(JSON.stringify(spec(paths, schemas)));
}

export const randomApi = parts.map(assemble);

const EDITS = {
  keep: (old) => old,
  replace: (_, other) => other,
  retag: (old, other) => old && { ...old, ...("responses" in old && { tags: other?.tags }) },
  reword: (old) =>
    JSON.parse(JSON.stringify(old ?? null).replaceAll("PROSE", "PROSE new")) ?? undefined,
};
const edits = fc.infiniteStream(fc.constantFrom("keep", "keep", "keep", ...Object.keys(EDITS)));

/** An API, and the same after some edits. */
export const randomChange = fc.tuple(parts, parts, edits).map(([old, other, stream]) => {
  const edited = (section) =>
    Object.fromEntries(
      Object.entries(old[section]).map(([key, value]) => [
        key,
        EDITS[stream.next().value](value, other[section][key]),
      ]),
    );
  return [
    assemble(old),
    assemble({ operations: edited("operations"), schemas: edited("schemas") }),
  ];
});

/** The same document with every key, and every list whose order means nothing, in another order. */
export function reordered(value, key = "", random = seeded(1)) {
  const shuffle = (list) =>
    list
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  if (Array.isArray(value)) {
    const items = value.map((item) => reordered(item, "", random));
    return /^(required|enum|parameters|oneOf|anyOf|allOf|security|type)$/.test(key)
      ? shuffle(items)
      : items;
  }
  if (typeof value !== "object" || value === null) return value;
  // The names of an enum's values go by position.
  const keeps = (name) => name === "enum" && ("x-enum-varnames" in value || "x-enumNames" in value);
  return Object.fromEntries(
    shuffle(Object.entries(value)).map(([name, item]) => [
      name,
      keeps(name) || name === "default" ? item : reordered(item, name, random),
    ]),
  );
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
