// The built Action, started as the runner starts it.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import { BREAKING, V1 } from "../support/github/shop.ts";
import { listen, TOKENS } from "../support/github/stand-in.ts";
import { BRANCH, Team } from "../support/github/team.ts";
import { scratch, writeFiles } from "../support/paths.ts";
import { ok, spec } from "../support/specs.ts";

const node = process.execPath;

function stateOf(workspace) {
  return {
    head: git(workspace, ["rev-parse", "HEAD", "--symbolic-full-name", "HEAD"]),
    refs: git(workspace, ["for-each-ref"]),
    index: git(workspace, ["ls-files", "--stage"]),
    status: git(workspace, ["status", "--porcelain", "--ignored"]),
    config: readFileSync(join(workspace, ".git/config"), "utf8"),
  };
}

test("a backend's change becomes a commit a tag, a pull request and a comment", async () => {
  const team = await Team.start({ files: { ".prettierrc": { singleQuote: true } } });
  const { hub } = team;
  await team.sync(V1, {}, { node });
  expect(team.read(BRANCH, "src/api/tags/pets.ts")).toContain("from '../client'");
  team.merge(hub.open[0]);

  const workspace = team.checkout();
  writeFiles(workspace, { "staged.txt": "Staged", "src/api/tags/pets.ts": "// Unstaged" });
  git(workspace, ["add", "staged.txt"]);
  writeFiles(workspace, { ".git/hooks/pre-push": "#!/bin/sh\nexit 1\n" });
  chmodSync(join(workspace, ".git/hooks/pre-push"), 0o755);
  const found = stateOf(workspace);
  const { outputs, summary } = await team.sync(
    BREAKING,
    {},
    {
      node,
      workspace,
      event: "workflow_dispatch",
      // As in a container job, where the checkout belongs to another user.
      env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" },
    },
  );

  expect(stateOf(workspace)).toEqual(found);
  expect(team.log("%(trailers:key=Tagsync-Tag,valueonly)")).toEqual(["orders", "pets"]);
  expect(outputs).toEqual({
    changed: "true",
    stale: "true",
    breaking: "true",
    tags: "orders,pets",
    "pull-request-number": "2",
    "pull-request-url": `${hub.url}/acme/web/pull/2`,
    "report-path": expect.stringMatching(/\.json$/),
  });
  expect(hub.commentsOn(hub.open[0])).toMatchObject([
    { body: expect.stringContaining("countPets") },
  ]);
  expect(summary).toContain("countPets");
  expect(await team.sync(BREAKING, {}, { node })).toMatchObject({
    writes: [],
    outputs: { changed: "false" },
  });
});

test("secrets are masked, and reach no log, argv, commit, comment or git config", async () => {
  const team = await Team.start();
  const secret = "s3cret-for-the-spec";
  const bin = scratch();
  const realGit = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  writeFiles(bin, { git: `#!/bin/sh\necho "$@" >> ${bin}/argv\nexec ${realGit} "$@"\n` });
  chmodSync(join(bin, "git"), 0o755);

  const { log, summary, workspace } = await team.sync(
    (request) => (request.headers.authorization === `Bearer ${secret}` ? V1 : 401),
    { "spec-headers": `Accept: application/json\nAuthorization: Bearer ${secret}` },
    { node, env: { PATH: `${bin}:${process.env.PATH}` } },
  );
  const argv = readFileSync(join(bin, "argv"), "utf8");
  expect(argv).toMatch(/push .*--force-with-lease=refs\/heads\/tagsync\/api: /);
  const places = [
    log.replace(/^::add-mask::.*$/gm, ""),
    summary,
    argv,
    git(team.hub.bare, ["log", "--patch", "--all"]),
    JSON.stringify([team.hub.pulls, team.hub.comments]),
    readFileSync(join(workspace, ".git/config"), "utf8"),
  ].join("\n");
  for (const value of [secret, TOKENS.workflow, btoa(`x-access-token:${TOKENS.workflow}`)]) {
    expect(log).toContain(`::add-mask::${value}\n`);
    expect(places).not.toContain(value);
  }
});

test("spec text issues no workflow command, mentions nobody and forges no marker", async () => {
  const text =
    "x\n::set-output name=a::b\n##[error]c @acme/all #1 <!-- tagsync:end --> <img src=x>";
  const get = {
    operationId: text,
    tags: [text],
    summary: text,
    responses: ok({ $ref: `#/${text}` }),
  };
  const team = await Team.synced(
    spec({ ...V1.paths, [`/${text}`]: { get } }, V1.components.schemas),
  );
  const moved = spec({ ...V1.paths, [`/new/${text}`]: { post: get } }, V1.components.schemas);
  const { log, summary, outputs } = await team.sync(moved, {}, { node });

  const commands = [...log.matchAll(/^\s*::([\w-]+)/gm)].map(([, name]) => name);
  expect(new Set(commands)).toEqual(new Set(["add-mask", "warning"]));
  expect(log).not.toContain("##[");
  expect(outputs.tags).toMatch(/^[\w-]+$/);
  const [{ title, body }] = team.hub.pulls;
  const outsideCode = [title, body, team.hub.comments[0].body, summary]
    .join("\n")
    .replace(/`.*?`/g, "");
  expect(outsideCode).not.toMatch(/@acme|#1|<img/);
  expect(body.match(/<!-- tagsync:end -->/g)).toHaveLength(1);
});

test("a dead backend is one error and status 2", async () => {
  const team = await Team.start();
  team.deploy(503);
  const { status, log, writes } = await team.run({ node });
  expect({ status, writes }).toEqual({ status: 2, writes: [] });
  expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining("503")]);
  expect(log).not.toMatch(/\bat .*\.js/);
});

test("the API is reached through the job's proxy, and origin may be a plain path", async () => {
  const team = await Team.start();
  const { port } = new URL(team.hub.url);
  let tunnels = 0;
  const proxy = createServer().on("connect", (_, client) => {
    tunnels++;
    const server = connect(port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    client
      .on("error", () => {})
      .pipe(server)
      .on("error", () => {})
      .pipe(client);
  });
  // Loopback, spelt so that @actions/http-client does not exempt it from the proxy.
  const api = `http://[::ffff:7f00:1]:${port}/api`;
  const env = {
    http_proxy: await listen(proxy),
    no_proxy: "127.0.0.1",
    GITHUB_API_URL: `${api}/v3`,
    GITHUB_GRAPHQL_URL: `${api}/graphql`,
  };
  const prepare = (workspace) => git(workspace, ["remote", "set-url", "origin", team.hub.bare]);
  await team.sync(V1, {}, { node, env, prepare });
  expect(tunnels).toBeGreaterThan(0);
  expect(team.hub.comments).toHaveLength(1);
});
