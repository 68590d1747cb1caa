import { expect, test } from "vitest";
import { cases } from "../support/specs.ts";
import { diff, verdictOf } from "./support.ts";

test.each(cases("breaking"))("$id is $verdict", (sample) => {
  const changes = diff(sample.old, sample.new);
  const hit = changes.flatMap(({ level, operations }) => (level === "safe" ? [] : operations));
  expect(verdictOf(changes)).toBe(sample.verdict);
  expect(new Set(hit)).toEqual(new Set(sample.operations));
  if (sample.id.startsWith("refactor-")) expect(changes).toEqual([]);
  expect(diff(sample.new, sample.new)).toEqual([]);
});
