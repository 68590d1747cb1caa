import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseInPieces } from "../../src/source/json-pieces.ts";

const outcomeOf = (parse) => {
  try {
    return JSON.stringify(parse());
  } catch (error) {
    return error.name;
  }
};
const expectSame = (text) =>
  expect(outcomeOf(() => parseInPieces(Buffer.from(text), "x").value)).toBe(
    outcomeOf(() => JSON.parse(text)),
  );

/** Values on both sides of the depth at which the text is cut. */
const nested = fc
  .tuple(fc.jsonValue({ stringUnit: "grapheme" }), fc.array(fc.boolean(), { maxLength: 5 }))
  .map(([value, levels]) =>
    levels.reduce((inner, isList) => (isList ? [inner, [0]] : { 'a\\"]': inner, é: {} }), value),
  );

describe("parsing in pieces", () => {
  it("gives what JSON.parse gives", () => {
    const property = fc.property(nested, fc.nat(2), (value, indent) => {
      expectSame(JSON.stringify(value, null, indent));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expectSame('{"__proto__":{"__proto__":{"__proto__":{"a":[1]},"b":[2],"b":[3]}}}');
  });

  it("refuses what JSON.parse refuses", () => {
    const slip = fc.constantFrom("", ...'"\\[]{},:');
    const property = fc.property(nested, fc.nat(), slip, (value, place, typed) => {
      const characters = [...JSON.stringify(value)];
      expectSame(characters.with(place % characters.length, typed).join(""));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
