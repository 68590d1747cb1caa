// Serves two versions of an API on loopback, and syncs each into a temporary repository.
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const here = import.meta.dirname;
const cwd = mkdtempSync(join(tmpdir(), "tagsync-demo-"));
const env = {
  ...process.env,
  NO_PROXY: "127.0.0.1",
  no_proxy: "127.0.0.1",
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: "tagsync demo",
  GIT_AUTHOR_EMAIL: "demo@example.com",
  GIT_COMMITTER_NAME: "tagsync demo",
  GIT_COMMITTER_EMAIL: "demo@example.com",
};
const run = async (file, ...args) => (await promisify(execFile)(file, args, { cwd, env })).stdout;

let version = "v1";
const backend = createServer((_, response) =>
  response.end(readFileSync(join(here, `${version}.yaml`))),
);
await new Promise((resolve) => backend.listen(0, "127.0.0.1", resolve));
const spec = `http://127.0.0.1:${backend.address().port}/openapi.yaml`;
const sync = () => run(process.execPath, join(here, "../../dist/cli.js"), "sync", "--spec", spec);

try {
  cpSync(join(here, "app"), join(cwd, "src"), { recursive: true });
  await run("git", "init");
  await run("git", "add", ".");
  await run("git", "commit", "--message", "Show the catalogue");

  const [commits] = (await sync()).split("\n\n");
  console.log(`The backend serves version 1 of its API.\n\n$ tagsync sync\n${commits}\n`);
  version = "v2";
  console.log(`The backend releases version 2.\n\n$ tagsync sync\n${await sync()}`);
  console.log(`The client is in ${join(cwd, "src", "api")}. To see the history:`);
  console.log(`  git -C ${cwd} log --patch`);
} finally {
  backend.close();
}
