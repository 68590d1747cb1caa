import { load } from "js-yaml";
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { CLEAN_ENV, dropProperty, shop } from "./support/cli.ts";
import { compile, STRICTEST } from "./support/generated.ts";
import { Team } from "./support/github/team.ts";
import { ROOT, scratch, writeFiles } from "./support/paths.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const env = {
  ...CLEAN_ENV,
  HOME: scratch(),
  npm_config_offline: "true",
  npm_config_audit: "false",
};
const run = async (cwd, file, ...args) =>
  (await promisify(execFile)(file, args, { cwd, env })).stdout;

async function packed() {
  const folder = scratch();
  await run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

async function gitUrl() {
  const folder = scratch();
  for (const path of ["package.json", "action.yml", "dist"])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Release"]])
    await run(folder, "git", ...args);
  return `git+${pathToFileURL(folder)}`;
}

describe.each([
  ["npm pack", packed],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  it("the command line, the typed library and the Action do their job", async () => {
    const [sample] = read(ROOT, "docs/cli.md").match(/(?<=```ts\n)[^]*?(?=```)/);
    const app = scratch({
      "package.json": { type: "module" },
      "tsconfig.json": {
        compilerOptions: {
          ...STRICTEST,
          module: "nodenext",
          moduleResolution: "nodenext",
          skipLibCheck: false,
        },
      },
      ".gitignore": "node_modules",
      "openapi.yaml": shop(),
    });
    await run(app, "git", "init");
    await run(app, "npm", "install", "--save-dev", await source());
    expect(readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
      "tagsync",
    ]);

    await run(app, "npx", "--no", "tagsync", "init");
    expect(await run(app, "npx", "--no", "tagsync", "sync")).toContain(
      "chore(api/pets): add 2 operations",
    );
    expect(read(app, JSON.parse(read(app, "tagsync.config.json")).$schema)).toContain("groupBy");

    writeFiles(app, {
      "sample.ts": sample,
      "openapi.yaml": shop((_, { Pet }) => dropProperty(Pet, "age")),
      "use.js":
        'import { sync } from "tagsync"; console.log((await sync({ secondOpinion: false })).changes[0].location);',
    });
    expect(await compile(app)).toEqual([]);
    expect(await run(app, process.execPath, "use.js")).toBe("Pet.age\n");

    const action = join(
      app,
      load(read(app, ".github/workflows/tagsync.yml")).jobs.sync.steps.at(-1).uses,
    );
    const main = join(action, load(read(action, "action.yml")).runs.main);
    const { outputs } = await (
      await Team.start()
    ).sync(shop(), {}, { node: process.execPath, main });
    expect(outputs).toMatchObject({ changed: "true", "pull-request-number": "1" });
  });
});
