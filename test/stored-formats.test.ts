import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, repository } from "./support/cli.ts";
import { compile, project } from "./support/generated.ts";
import { ROOT } from "./support/paths.ts";

const FIXTURES = join(ROOT, "test/fixtures");

// Each fixture is a repository as a release left it, with code written against that release.
describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith("format-")))("%s", (name) => {
  it("opens whole: the API is unchanged, no file counts as edited, and the app still compiles", async () => {
    const repo = repository(filesIn(join(FIXTURES, name)));
    const checked = JSON.parse((await repo.run("check", "--format", "json")).stdout);
    expect(checked).toMatchObject({ failed: false, stale: false, changes: [], renames: [] });
    expect((await repo.sync()).filter((kind) => !/^(format|generator|state)$/.test(kind))).toEqual(
      [],
    );
    expect(await compile(project(filesIn(repo.root)))).toEqual([]);
  });
});
