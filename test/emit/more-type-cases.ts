import { object, ok, ref, spec } from "../support/specs.ts";

const string = { type: "string" };
const integer = { type: "integer" };
const optional = (properties) => object(properties, []);

function typeCase(id, schemas, expected) {
  const paths = { "/subject": { get: { tags: ["probe"], responses: ok(ref("Subject")) } } };
  return { id, spec: spec(paths, schemas), ...expected };
}

const pets = (discriminator) => ({
  Pet: { ...object({ kind: string }), discriminator: { propertyName: "kind", ...discriminator } },
  Cat: { allOf: [ref("Pet"), object({ lives: integer })] },
  Dog: { allOf: [ref("Pet"), object({ tricks: integer })] },
});

/** Kinds of construct that the shared cases leave out or try only at the top level. */
export const MORE_CASES = [
  typeCase(
    "parent-listed-beside-its-child",
    { Subject: { oneOf: [ref("Pet"), ref("Cat")] }, ...pets({}) },
    {
      accepts: [
        { kind: "Cat", lives: 1 },
        { kind: "Dog", tricks: 1 },
      ],
      rejects: [{ kind: "Cat" }],
    },
  ),
  typeCase(
    "filler-type-beside-composition",
    {
      Subject: object({
        a: { type: "object", allOf: [ref("A")] },
        b: { type: "object", oneOf: [string, integer] },
      }),
      A: { enum: ["x"] },
    },
    {
      accepts: [{ a: "x", b: 1 }],
      rejects: [
        { a: "y", b: 1 },
        { a: "x", b: true },
      ],
    },
  ),
  typeCase(
    "placeholder-filled-in",
    {
      Subject: { allOf: [ref("Page"), object({ data: { type: "array", items: ref("A") } })] },
      Page: object({ data: { type: "array", items: string } }),
      A: object({ n: integer }),
    },
    { accepts: [{ data: [{ n: 1 }] }], rejects: [{ data: ["x"] }] },
  ),
  typeCase(
    "required-only-member-at-depth",
    {
      Subject: {
        allOf: [
          ref("A"),
          {
            required: ["b"],
            properties: { b: { required: ["c"], properties: { c: { required: ["d"] } } } },
          },
        ],
      },
      A: optional({ b: ref("B") }),
      B: optional({ c: optional({ d: string }) }),
    },
    {
      accepts: [{ b: { c: { d: "x" } } }],
      rejects: [{ b: { c: {} } }, { b: { c: { d: 1 } } }],
      narrows: "const d: string = v.b.c.d;",
    },
  ),
  typeCase(
    "one-of-required-only",
    {
      Subject: {
        ...optional({ a: string, b: integer }),
        oneOf: [{ required: ["a"] }, { required: ["b"] }],
      },
    },
    { accepts: [{ a: "x" }, { b: 1 }], rejects: [{}, { a: 1 }] },
  ),
  typeCase(
    "required-beside-union-of-refs",
    {
      Subject: { required: ["id"], oneOf: [ref("A"), ref("B")] },
      A: optional({ id: string }),
      B: optional({ id: integer }),
    },
    {
      accepts: [{ id: "x" }, { id: 1 }],
      rejects: [{}, { id: true }],
      narrows: "const id: string | number = v.id;",
    },
  ),
  typeCase(
    "parent-stands-for-its-children",
    { Subject: object({ pet: ref("Pet") }), ...pets({}) },
    {
      accepts: [{ pet: { kind: "Cat", lives: 9 } }],
      rejects: [{ pet: { kind: "Cat", tricks: 1 } }],
      narrows: 'const n: number = v.pet.kind === "Cat" ? v.pet.lives : v.pet.tricks;',
    },
  ),
  typeCase(
    "partial-mapping-that-names-the-parent",
    { Subject: ref("Pet"), ...pets({ mapping: { cat: "Cat", pet: "#/components/schemas/Pet" } }) },
    {
      accepts: [{ kind: "pet" }, { kind: "cat", lives: 1 }, { kind: "Dog", tricks: 1 }],
      rejects: [{ kind: "Cat", lives: 1 }],
    },
  ),
  typeCase(
    "discriminators-on-two-properties",
    {
      Subject: ref("Pet"),
      ...pets({}),
      Dog: {
        allOf: [ref("Pet"), object({ breed: string })],
        discriminator: { propertyName: "breed" },
      },
      Pug: { allOf: [ref("Dog"), object({ snores: integer })] },
      Husky: { allOf: [ref("Dog"), object({ pulls: integer })] },
      ...{ Pet: pets({ mapping: { cat: "Cat", dog: "Dog" } }).Pet },
    },
    {
      accepts: [
        { kind: "dog", breed: "Pug", snores: 1 },
        { kind: "cat", lives: 1 },
      ],
      rejects: [{ kind: "dog", breed: "Pug", pulls: 1 }],
      narrows: 'if (v.kind === "dog" && v.breed === "Pug") { const n: number = v.snores; }',
    },
  ),
  typeCase(
    "numeric-discriminator",
    {
      Subject: {
        oneOf: [ref("A"), ref("B")],
        discriminator: { propertyName: "v", mapping: { 1: "A", 2: "B" } },
      },
      A: object({ v: integer, a: string }),
      B: object({ v: integer, b: string }),
    },
    {
      accepts: [{ v: 1, a: "x" }],
      rejects: [
        { v: "1", a: "x" },
        { v: 2, a: "x" },
      ],
    },
  ),
  typeCase(
    "nullable-as-a-member",
    {
      Subject: object({
        a: { allOf: [ref("A"), { nullable: true }] },
        b: { oneOf: [ref("A"), { enum: [null] }] },
      }),
      A: object({ n: integer }),
    },
    {
      accepts: [
        { a: null, b: null },
        { a: { n: 1 }, b: { n: 1 } },
      ],
      rejects: [{ a: 1, b: null }],
    },
  ),
  typeCase(
    "closed-classes-that-extend",
    {
      Subject: { allOf: [ref("A")], ...object({ b: string }), additionalProperties: false },
      A: { type: "object", additionalProperties: false },
    },
    { accepts: [{ b: "x" }], rejects: [{}] },
  ),
  typeCase(
    "envelope-with-narrowed-data",
    {
      Subject: { allOf: [ref("Envelope"), object({ data: ref("A") })] },
      Envelope: object({ data: { type: "object" } }),
      A: object({ n: integer }),
    },
    {
      accepts: [{ data: { n: 1 } }],
      rejects: [{ data: {} }],
      narrows: "const n: number = v.data.n;",
    },
  ),
  typeCase(
    "map-extended-by-properties",
    {
      Subject: {
        allOf: [{ type: "object", additionalProperties: string }, object({ n: integer })],
      },
    },
    { accepts: [{ n: 1, other: "x" }], rejects: [{ n: 1, other: true }] },
  ),
  typeCase(
    "recursion-through-intersections",
    {
      Subject: { allOf: [ref("A"), ref("B")] },
      A: optional({ next: ref("A"), a: string }),
      B: optional({ next: ref("B"), b: string }),
    },
    {
      accepts: [{ next: { next: { next: { a: "x", b: "y" } } } }],
      rejects: [{ next: { next: { b: 1 } } }],
    },
  ),
  typeCase(
    "cycles-with-nothing-between",
    {
      Subject: { oneOf: [ref("A"), string] },
      A: { anyOf: [ref("Subject"), integer] },
      B: ref("B"),
    },
    { accepts: ["x", 1], rejects: [true] },
  ),
  typeCase(
    "recursive-tuples",
    {
      Subject: {
        anyOf: [
          integer,
          { type: "array", prefixItems: [string], items: ref("Subject"), minItems: 1 },
          {
            type: "array",
            prefixItems: [{ const: true }, ref("Subject")],
            items: { anyOf: [ref("Subject"), { type: "null" }] },
            minItems: 1,
          },
        ],
      },
    },
    {
      accepts: [
        ["+", 1, ["-", 2]],
        [true, 1, null],
      ],
      rejects: [["+", "x"]],
    },
  ),
  typeCase(
    "schemas-named-like-what-a-tag-file-needs",
    {
      Subject: object(
        {
          file: { type: "string", format: "binary" },
          a: ref("Blob"),
          b: ref("ApiError"),
          c: ref("runtime"),
          d: ref("GetSubjectResponse"),
          e: ref("getSubject"),
        },
        ["a"],
      ),
      Blob: integer,
      ApiError: integer,
      runtime: integer,
      GetSubjectResponse: integer,
      getSubject: integer,
    },
    { accepts: [{ a: 1, b: 1, c: 1, d: 1, e: 1 }], rejects: [{ a: 1, file: 1 }] },
  ),
  typeCase(
    "constants-of-any-type",
    { Subject: { enum: [[1, "a"], { a: [] }, {}] } },
    { accepts: [[1, "a"], { a: [] }, {}], rejects: [[2, "a"]] },
  ),
  typeCase(
    "local-definitions-and-anchors",
    {
      Subject: {
        ...object({ a: { $ref: "#/components/schemas/Subject/$defs/a" }, b: { $ref: "#here" } }),
        $defs: { a: integer, b: { $anchor: "here", ...string } },
      },
    },
    {
      accepts: [{ a: 1, b: "x" }],
      rejects: [
        { a: "x", b: "x" },
        { a: 1, b: 1 },
      ],
    },
  ),
];
