import { describe, expect, test } from "vitest";
import { hasCorpus } from "../support/paths.ts";
import { corpusSpec, object, ref } from "../support/specs.ts";
import { diff, receiving, sending } from "./support.ts";

const text = { type: "string" };
const LENGTH = 40;

/** Each link reaches the next in two ways, so there are 2^40 paths to the last. */
const LINKS = {
  properties: (left, right) => object({ left, right }),
  allOf: (left, right) => ({ allOf: [left, right, object({ own: left }, [])] }),
  anyOf: (left, right) => ({ anyOf: [left, right, { type: "null" }] }),
  "unions of objects": (left, right) => ({
    anyOf: [object({ next: left }), object({ next: right, more: text })],
  }),
};

function chain(link, prefix, type) {
  const schemas = {};
  for (const side of ["L", "R"]) {
    for (let index = 0; index < LENGTH; index++) {
      schemas[`${prefix}${side}${index}`] = link(
        ref(`${prefix}L${index + 1}`),
        ref(`${prefix}R${index + 1}`),
      );
    }
    schemas[`${prefix}${side}${LENGTH}`] = ref("End");
  }
  return { ...schemas, End: object({ id: { type }, start: ref(`${prefix}L0`) }, ["id"]) };
}

describe.each(Object.entries(LINKS))("a cycle of diamonds through %s", (_, link) => {
  const before = receiving(ref("L0"), chain(link, "", "string"));

  test("has one finding for one edit", () => {
    expect(diff(before, receiving(ref("L0"), chain(link, "", "integer")))).toMatchObject([
      { location: "End.id" },
    ]);
  });

  test("has none when every link is renamed", () => {
    expect(diff(before, receiving(ref("NewL0"), chain(link, "New", "string")))).toEqual([]);
  });
});

test("cycles that are merged out of step come to an end", () => {
  const api = (type) =>
    sending(
      { allOf: [ref("A"), object({ next: ref("B") }, [])] },
      {
        A: object(
          { next: { ...object({ next: ref("A") }, []), description: "Even" }, id: { type } },
          [],
        ),
        B: object({ next: { ...object({ next: ref("B") }, []), description: "Odd" } }, []),
      },
    );
  expect(diff(api("string"), api("integer"))).toMatchObject([{ location: "A.id" }]);
});

test("a pattern that backtracks is not run on listed values", () => {
  const changes = diff(
    sending({ enum: [`${"a".repeat(60)}!`] }),
    sending({ ...text, pattern: "^(a+)+$" }),
  );
  expect(changes[0].level).not.toBe("safe");
});

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("an edit deep in Stripe's cycles is one change", () => {
    const before = corpusSpec("specs/stripe.yaml.gz");
    const { schemas } = before.components;
    const customer = structuredClone(schemas.customer);
    customer.properties.created.type = "string";
    const changes = diff(before, {
      ...before,
      components: { ...before.components, schemas: { ...schemas, customer } },
    });
    expect(changes).toMatchObject([
      { rule: "response-type-changed", location: "customer.created" },
    ]);
    expect(changes[0].operations.length).toBeGreaterThan(200);
  });
});
