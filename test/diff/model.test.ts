import { expect, test } from "vitest";
import { object } from "../support/specs.ts";
import { diff, receiving, rulesOf, sending } from "./support.ts";

test("each of several conditions in an allOf counts", () => {
  const refusing = (...names) => ({
    allOf: [object({}), ...names.map((name) => ({ not: { required: [name] } }))],
  });
  expect(rulesOf(diff(sending(refusing("z")), sending(refusing("a", "z"))))).toEqual([
    "request-condition-added",
  ]);
});

test("base64 text is the same in the spelling of OpenAPI 3.0 and of 3.1", () => {
  const [before, after] = [{ format: "byte" }, { contentEncoding: "base64" }].map((spelling) =>
    receiving({ type: "string", ...spelling }),
  );
  expect(diff(before, after)).toEqual([]);
});
