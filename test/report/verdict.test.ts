import { describe, expect, test } from "vitest";
import { failsGate, reportDigest, worstLevel } from "../../src/report/gate.ts";
import { SECOND_OPINION } from "../../src/report/report.ts";
import { ANSWERS, judge } from "../../src/report/verdict.ts";
import { change, error, report, use } from "./reports.ts";

const [breaking, warning, safe] = ["breaking", "warning", "safe"].map((at) => change(at, "A.b"));
const opinion = change("warning", "A", { rule: SECOND_OPINION });
const uncompiled = { compiled: false, notCompiled: "TypeScript is not installed." };
const partly = { notCompiled: "the compiler leaves out `a.js`." };
const specsOnly = { compiled: false, searched: false };
const renames = [{ from: "a", to: "b" }];

test.each([
  [
    [safe],
    { impact: [error(safe, "a.ts", 1)] },
    "Do not merge yet: 1 new compiler error in 1 file.",
  ],
  [
    [breaking],
    { impact: [use(breaking, "a.ts", 1)] },
    "Do not merge yet: 1 breaking change reaches this repository.",
  ],
  [
    [breaking],
    uncompiled,
    "Check before merging: 1 breaking change, and this repository was not compiled.",
  ],
  [
    [breaking],
    partly,
    "Check before merging: 1 breaking change, and part of this repository was not compiled.",
  ],
  [
    [breaking, warning],
    specsOnly,
    "Check before merging: 1 breaking change and 1 warning, and no calling code was checked.",
  ],
  [
    [warning],
    { impact: [use(warning, "a.ts", 1)] },
    "Check before merging: 1 warning reaches this repository.",
  ],
  [[warning], uncompiled, "Check before merging: 1 warning, and this repository was not compiled."],
  [
    [],
    { renames, ...uncompiled },
    "Check before merging: 1 export renamed or moved, and this repository was not compiled.",
  ],
  [
    [breaking],
    {},
    "Probably safe to merge: 1 breaking change, but no use of what changed was found in this repository.",
  ],
  [
    [safe],
    uncompiled,
    "Probably safe to merge: 1 safe change, but this repository was not compiled.",
  ],
  [[safe], { renames }, "Safe to merge: 1 safe change and 1 export renamed or moved."],
  [[], { renames }, "Safe to merge: 1 export renamed or moved."],
  [[safe], specsOnly, "Safe to merge: 1 safe change."],
])("verdict %#", (changes, rest, expected) => {
  const { verdict, reason } = judge(report(changes, rest));
  expect(`${ANSWERS[verdict]}: ${reason}`).toBe(expected);
});

test.each([
  [[], undefined, []],
  [[opinion], undefined, []],
  [[safe, opinion], "safe", ["stale"]],
  [[safe, warning], "warning", ["stale", "warning"]],
  [[warning, breaking], "breaking", ["stale", "warning", "breaking"]],
])("gates %#", (changes, worst, failing) => {
  expect(worstLevel(changes)).toBe(worst);
  expect(worstLevel(report(changes))).toBe(worst);
  const gates = ["stale", "warning", "breaking", "never"];
  expect(gates.filter((gate) => failsGate(changes, gate))).toEqual(failing);
});

describe("the digest", () => {
  const hit = use(warning, "a.ts", 1);
  const slow = report([warning], {
    impact: [hit],
    secondOpinion: { checked: 0, unchecked: ["a"] },
  });

  test("and the verdict ignore how far the second opinion got", () => {
    const fast = report([opinion, warning], {
      impact: [{ ...hit, changes: [opinion.id, warning.id] }, use(opinion, "b.ts", 2)],
      secondOpinion: { checked: 1, unchecked: [] },
    });
    expect(reportDigest(fast)).toBe(reportDigest(slow));
    expect(judge(fast)).toEqual(judge(slow));
  });

  test("follows all else", () => {
    const others = [
      { changes: [warning, safe] },
      { impact: [{ ...hit, line: 2 }] },
      { renames },
      uncompiled,
    ];
    const digests = [{}, ...others].map((rest) => reportDigest({ ...slow, ...rest }));
    expect(new Set(digests).size).toBe(5);
  });
});
