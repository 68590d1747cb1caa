import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { uniqueBy } from "../../src/collections.ts";
import { ref } from "../support/specs.ts";
import { randomSchemas } from "./schemas.arbitrary.ts";
import { diff, receiving, sending, verdictOf } from "./support.ts";

const RUNS = 150;
const SEED = 5;

const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });

/** A member that a `oneOf` lists twice is read as a slip, so the oracle sees it once too. */
function validatorOf(schemas) {
  const once = (key, value) =>
    key === "oneOf" ? uniqueBy(value, (each) => JSON.stringify(each)) : value;
  return ajv.compile({
    ...ref("Root"),
    components: { schemas: JSON.parse(JSON.stringify(schemas, once)) },
  });
}

function forRandomSchemas(check) {
  const source = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(2 ** 20))));
  fc.assert(
    fc.property(source, (stream) => check(randomSchemas((below) => stream.next().value % below))),
    { seed: SEED, numRuns: RUNS },
  );
}

test("a spec against its own refactor has no finding", () => {
  forRandomSchemas(({ components, refactored }) => {
    const before = components();
    const after = refactored(before);
    for (const use of [sending, receiving]) {
      const changes = diff(use(ref("Root"), before), use(ref("Root"), after));
      expect(changes, JSON.stringify({ before, after })).toEqual([]);
    }
  });
});

test("an edit has the same verdict whether or not a refactor comes with it", () => {
  forRandomSchemas(({ components, edited, refactored }) => {
    const before = components();
    const after = edited(before);
    const rewritten = refactored(after);
    for (const use of [sending, receiving]) {
      const [plain, disguised] = [after, rewritten].map(
        (schemas) =>
          verdictOf(diff(use(ref("Root"), before), use(ref("Root"), schemas))) === "safe",
      );
      expect(disguised, JSON.stringify({ use: use.name, before, after, rewritten })).toBe(plain);
    }
  });
});

test("a change is never safe when Ajv finds a value that it shuts out", () => {
  let witnessed = 0;
  forRandomSchemas(({ components, edited, value }) => {
    const wide = components();
    const narrow = edited(wide);
    const [allows, stillAllows] = [wide, narrow].map((schemas) => validatorOf(schemas));
    const witness = Array.from({ length: 150 }, () => value(wide.Root, wide)).find(
      (each) => allows(each) && !stillAllows(each),
    );
    if (witness === undefined) return;
    witnessed++;
    const request = diff(sending(ref("Root"), wide), sending(ref("Root"), narrow));
    const response = diff(receiving(ref("Root"), narrow), receiving(ref("Root"), wide));
    for (const changes of [request, response]) {
      const declaresOptional = changes.some(({ message }) =>
        message.endsWith("is new, and optional."),
      );
      if (declaresOptional) continue;
      expect(
        verdictOf(changes),
        JSON.stringify({ request: changes === request, wide, narrow, witness }),
      ).not.toBe("safe");
    }
  });
  expect(witnessed).toBeGreaterThan(RUNS / 8);
});
