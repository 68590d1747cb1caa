import { json, object, ok, ref, spec } from "../support/specs.ts";

export const string = { type: "string" };
export const integer = { type: "integer" };
export const list = (items, rest = {}) => ({ type: "array", items, ...rest });
export const optional = (properties) => object(properties, []);

const inPath = (name, schema = string) => ({ name, in: "path", required: true, schema });
const inQuery = (name, schema = string) => ({ name, in: "query", schema });
const body = (schema) => ({ required: true, ...json(schema) });
const media = (type, schema) => ({ 200: { description: "OK", content: { [type]: { schema } } } });
const empty = { 204: { description: "Nothing" } };
const petId = inPath("petId", integer);

function operation(tag, operationId, responses, parameters = [], rest = {}) {
  return { tags: [tag], operationId, parameters, responses, ...rest };
}

export const SHOP = spec(
  {
    "/pets": {
      get: operation("pets", "listPets", ok(ref("Page")), [inQuery("page", integer), inQuery("q")]),
      post: operation("pets", "addPet", { 201: ok(ref("Pet"))[200] }, [], {
        requestBody: body(ref("Pet")),
      }),
      delete: operation("admin", "clearPets", empty),
    },
    "/pets/{petId}": {
      get: operation("pets", "getPetById", { ...ok(ref("Pet")), 404: ok(ref("Problem"))[200] }, [
        petId,
      ]),
      head: operation("pets", "hasPet", ok(ref("Pet")), [petId]),
      delete: operation("pets", "deletePet", empty, [petId]),
    },
    "/pets/search": {
      get: operation("search", "searchPets", ok(list(ref("Pet"))), [inQuery("after")]),
    },
    "/pets/{petId}.csv": {
      get: operation("pets", "exportPet", media("text/csv", string), [petId]),
    },
    "/pets/{petId}:adopt": { post: operation("pets", "adoptPet", ok(string), [petId]) },
    "/pets/{petId}/photo": { get: operation("pets", "getPhoto", media("image/*", {}), [petId]) },
    "/pets/{petId}/owner": {
      get: operation("pets", "getOwner", { ...ok(ref("Owner")), ...empty }, [petId]),
    },
    "/owners/{owner-id}/pets": {
      get: operation("owners", "listOwned", ok(list(integer)), [inPath("owner-id")]),
    },
    "/owners/{owner-id}/pets/{petId}": {
      get: operation("owners", "getOwned", ok(integer), [inPath("owner-id"), petId]),
    },
    "/宠物 (all)/{名}": { get: operation("宠物", "named", ok(string), [inPath("名")]) },
    "/events": { get: operation("admin", "watch", media("text/event-stream", ref("Owner"))) },
    "/ping": { get: operation("admin", "ping", empty) },
  },
  {
    Pet: object(
      {
        id: { ...integer, readOnly: true },
        name: { ...string, minLength: 1 },
        status: { enum: ["available", "sold"] },
        owner: ref("Owner"),
      },
      ["id", "name"],
    ),
    Owner: object({ email: { ...string, format: "email" } }),
    Page: object({ items: list(ref("Pet")), next: { type: ["integer", "null"] } }),
    Problem: object({ title: string }),
  },
  { servers: [{ url: "/v1" }] },
);

export const ENVELOPED = spec(
  {
    "/pet": { get: operation("pets", "getPet", ok(ref("Result"))) },
    "/count": {
      get: operation("stats", "count", ok({ allOf: [ref("Base"), optional({ data: integer })] })),
    },
  },
  {
    Base: object({ success: { type: "boolean" } }),
    Result: { allOf: [ref("Base"), object({ data: ref("Pet") })] },
    Pet: object({ name: string }),
  },
);

const NAMES =
  `Array Object Record Blob Map Error RegExp Partial Exclude Response z api define server mocks
  paths components operations handlers Check Exact Pet pet PetSchema isPet mockPet getPetResponse 宠物 sPet`.split(
    /\s+/,
  );
const HOSTILE = '"`${x}\\ */\n\n\u2028';

/** Names that generated code has uses for, names that derive alike, and text that is not code. */
export const AWKWARD = spec(
  {
    "/a": {
      get: operation("1 st", "getPet", ok(ref("All")), [inQuery("cursor"), inQuery(HOSTILE)]),
      put: operation("a-1", "delete", ok(ref("pet")), [], { deprecated: true, summary: HOSTILE }),
    },
    "/b": { get: operation("a1", "getPetInfinite", ok(ref("Own"))) },
    "/c": { get: operation("shared", "define", ok(ref("Nothing"))) },
    [`/d${HOSTILE}`]: { get: operation("shared", "http", media(`text/x${HOSTILE}`, string)) },
  },
  {
    ...Object.fromEntries(NAMES.map((name) => [name, object({ [name]: integer })])),
    All: object(Object.fromEntries(NAMES.map((name) => [name, ref(name)]))),
    Own: object(
      {
        ["__proto__"]: string,
        constructor: integer,
        file: { ...string, format: "binary" },
        map: { type: "object", additionalProperties: ref("Record"), minProperties: 2 },
        [HOSTILE]: { enum: [HOSTILE], description: HOSTILE },
        pattern: { ...string, pattern: '^"`/\\$\\{x\\}\u2028$' },
        foreign: { ...string, pattern: "(?i)a++" },
      },
      ["__proto__", "map", "pattern"],
    ),
    Nothing: object({ never: false }),
    Endless: object({ next: ref("Endless") }),
  },
);

/** A spec whose one operation gives `Subject`. */
export function subject(schema, others = {}) {
  return spec(
    { "/subject": { get: operation("probe", "read", ok(ref("Subject"))) } },
    { Subject: schema, ...others },
  );
}
