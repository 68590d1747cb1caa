import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { compareApis } from "../../src/diff/compare.ts";
import { normalise } from "../../src/document/normalise.ts";
import { layOut } from "../../src/layout/lay-out.ts";
import { readApi } from "../../src/model/read.ts";
import { randomChange } from "../support/random-apis.ts";
import { object, ok, ref, spec } from "../support/specs.ts";

const read = (document, like?) => readApi(normalise(document, DEFAULTS).document, like);

describe("an API that is read beside another", () => {
  it("shares what is unchanged, and nothing that reaches a change", () => {
    const version = (type) =>
      spec(
        { "/a": { get: { responses: ok(ref("A")) } }, "/c": { get: { responses: ok(ref("C")) } } },
        { A: object({ b: ref("B") }), B: { type }, C: object({ self: ref("C") }) },
      );
    const next = read(version("string"));
    const old = read(version("integer"), next);
    const shared = [...old.schemas].filter(([name, schema]) => schema === next.schemas.get(name));
    expect(shared.map(([name]) => name)).toEqual(["C"]);
    expect(old.operations.map((each) => next.operations.includes(each))).toEqual([false, true]);
  });

  it("does not share a parent that gains a child", () => {
    const Pet = {
      ...object({ kind: { type: "string" } }),
      discriminator: { propertyName: "kind" },
    };
    const child = { allOf: [ref("Pet")] };
    const next = read(spec({}, { Pet, Cat: child, Dog: child }));
    const old = spec({}, { Pet, Cat: child });
    expect(read(old, next)).toEqual(read(old));
  });

  it("gives the same layout and the same changes as one that is read alone", () => {
    fc.assert(
      fc.property(randomChange, ([old, current]) => {
        const next = read(current);
        layOut(next, DEFAULTS);
        const [beside, alone] = [read(old, next), read(old)];
        expect(layOut(beside, DEFAULTS)).toEqual(layOut(alone, DEFAULTS));
        expect(compareApis(beside, next, DEFAULTS)).toEqual(compareApis(alone, next, DEFAULTS));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
