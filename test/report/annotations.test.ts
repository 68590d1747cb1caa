import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.ts";
import { change, error, mixedReport, report, use } from "./reports.ts";

test("marks each line once, the worst first, with its cause", () => {
  const annotations = annotationsOf(mixedReport());
  expect(annotations.map(({ level, file, line }) => [level, file, line])).toEqual([
    ["error", "src/pet.ts", 12],
    ["error", "src/old.ts", 1],
    ["error", "src/old.ts", 7],
    ["warning", undefined, undefined],
    ["warning", undefined, undefined],
    ["notice", "src/list.ts", 4],
  ]);
  expect(annotations[0].message).toBe(
    "TS2339: Property 'name' does not exist.\n`Pet.name` was removed.",
  );
  expect(annotations[1].message).toContain("\n`getPet` is now `readPet`.");
});

test("keeps within GitHub's limits, and shares them among the causes", () => {
  const [common, rare] = [change("breaking", "A.a"), change("breaking", "B.b")];
  const impact = Array.from({ length: 50 }, (_, index) => [
    error(common, "a.ts", index + 1, "🐕".repeat(5000)),
    use(common, "b.ts", index + 1),
  ]).flat();
  const annotations = annotationsOf(
    report([common, rare], { impact: [...impact, error(rare, "z.ts", 1)] }),
  );
  expect(annotations.map(({ level }) => level[0]).join("")).toBe("e".repeat(10) + "w".repeat(10));
  expect(annotations[1].file).toBe("z.ts");
  expect(annotations.every(({ message }) => message.length <= 4096)).toBe(true);
  expect(annotations[0].message.isWellFormed()).toBe(true);
});
