import { expect, it } from "vitest";
import { CLEAN_ENV, shop, tagsync } from "../support/cli.ts";
import { scratch } from "../support/paths.ts";

it.each([
  ["generate --spec a.json", /^Reading the spec\nFormatting with Prettier [\d.]+\n$/],
  ["diff a.json a.json", /^(Reading the spec\n){2}Comparing the specs\n$/],
])("%s tells each step on a plain line in CI", async (command, lines) => {
  const env = { ...CLEAN_ENV, CI: "true" };
  const { stderr } = await tagsync(scratch({ "a.json": shop() }), command.split(" "), { env });
  expect(stderr).toMatch(lines);
});
