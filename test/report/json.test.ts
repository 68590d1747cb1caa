import { expect, test } from "vitest";
import { reportOf } from "../../src/commands/assess.ts";
import { DEFAULTS } from "../../src/config/options.ts";
import { change, error } from "./reports.ts";

const config = { ...DEFAULTS, name: "api" };
const compiled = { compiled: true, searched: true, impact: [] };

test.each([
  ["do-not-merge", "safe", { ...compiled, impact: [error(undefined, "a.ts", 1)] }],
  ["check-before-merging", "breaking", undefined],
  ["probably-safe-to-merge", "breaking", compiled],
  ["safe-to-merge", "safe", compiled],
])("the report has the verdict %s", async (verdict, level, findings) => {
  const version = {};
  const comparison = { old: version, next: version, groups: [], changes: [change(level, "A.b")] };
  const search = findings && (async () => findings);
  expect(await reportOf(config, comparison, search)).toMatchObject({ version: 1, verdict });
});
