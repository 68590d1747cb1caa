import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import { APP } from "../support/github/shop.ts";
import { Team } from "../support/github/team.ts";
import { CORPUS, hasCorpus, ROOT } from "../support/paths.ts";

/** Each operation as `METHOD /path`, with the names of path parameters left out. */
function operationsOf({ paths }) {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { operationId }]) => ({
      label: `${method.toUpperCase()} ${path}`,
      route: `${method} ${path.replace(/{\w+}/g, "{}")}`,
      operationId,
    })),
  );
}

describe.runIf(hasCorpus && process.env.TAGSYNC_THOROUGH)("eight versions of Immich's API", () => {
  test("each gives a commit a changed tag, and names the operations that went", async () => {
    const team = await Team.start({ files: { "tsconfig.json": APP["tsconfig.json"] } });
    const { hub } = team;
    let previous = [];

    for (let version = 1; version <= 8; version++) {
      const text = readFileSync(join(CORPUS, `history/immich/0${version}.json`), "utf8");
      await team.sync(text, {}, { node: process.execPath });
      const [pull] = hub.open;

      const tagged = team
        .log("%H %(trailers:key=Tagsync-Tag,valueonly,separator=)")
        .map((it) => it.split(" "))
        .filter(([, tag]) => tag);
      expect(tagged.length).toBeGreaterThan(0);
      expect(new Set(tagged.map(([, tag]) => tag)).size).toBe(tagged.length);
      for (const [sha, tag] of tagged) {
        const files = git(hub.bare, [
          "show",
          "--format=",
          "--name-only",
          sha,
          "--",
          "src/api/tags",
        ]);
        expect(files).toBe(`src/api/tags/${tag}.ts`);
      }

      const now = operationsOf(JSON.parse(text));
      const gone = previous.filter((old) => !now.some(({ route }) => route === old.route));
      const [{ body }] = hub.commentsOn(pull);
      expect(
        gone.filter((it) => !body.includes(it.label) && !body.includes(it.operationId)),
      ).toEqual([]);
      previous = now;
      team.merge(pull);
    }

    expect((await team.run({ node: process.execPath })).writes).toEqual([]);
    team.switchTo("main");
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(execFileSync(process.execPath, [tsc], { cwd: team.desk, encoding: "utf8" })).toBe("");
  });
});
