import { describe, expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import { BREAKING, FIRST, SAFE, shop, V1 } from "../support/github/shop.ts";
import { TOKENS } from "../support/github/stand-in.ts";
import { BRANCH, Team } from "../support/github/team.ts";

/** A synced repository, and a developer's pull request that commits `files`. */
async function feature(files = { "notes.md": "A feature" }, options) {
  const team = await Team.synced(V1, options);
  team.commit("feature", files);
  const pull = team.hub.addPull({ head: "feature", author: "reviewer" });
  return { team, hub: team.hub, pull };
}

test("a pull request with nothing to say gets no comment, even if prose has drifted", async () => {
  const { team, pull } = await feature();
  expect(await team.check(pull)).toMatchObject({ status: 0, writes: [], annotations: [] });

  team.deploy(shop(FIRST, { summary: "New words" }));
  expect(await team.check(pull)).toMatchObject({
    status: 0,
    writes: [],
    outputs: { stale: "false" },
    annotations: [{ level: "warning" }],
  });
});

test("a stale client fails, with one comment that is edited and then resolved", async () => {
  const { team, hub, pull } = await feature();
  team.deploy(BREAKING);
  const { status, outputs } = await team.check(pull);
  const [comment] = hub.commentsOn(pull);
  expect(status).toBe(1);
  expect(outputs).toMatchObject({ stale: "true", breaking: "true", tags: "orders,pets" });
  expect(comment.body).toMatch(/`orders`, `pets`[^]*`npx .*tagsync generate`[^]*countPets/);
  expect((await team.check(pull)).writes).toEqual([]);

  await team.sync(BREAKING);
  await team.check(pull);
  expect(comment.body).toContain(`${hub.url}/acme/web/pull/2`);

  team.merge(hub.pulls[1]);
  expect((await team.check(pull)).status).toBe(0);
  expect(hub.commentsOn(pull)).toMatchObject([
    { id: comment.id, body: expect.stringContaining("Resolved") },
  ]);
});

test("`fail-on` decides what drift passes", async () => {
  const { team, pull } = await feature();
  const statusOf = async (spec, gate) => {
    team.deploy(spec);
    return (await team.check(pull, { inputs: { "fail-on": gate } })).status;
  };
  expect(await statusOf(SAFE, "")).toBe(1);
  expect(await statusOf(SAFE, "breaking")).toBe(0);
  expect(await statusOf(BREAKING, "breaking")).toBe(1);
  expect(await statusOf(BREAKING, "never")).toBe(0);
});

test("files that were edited or deleted are named, with the flags that regenerate them", async () => {
  const { team, pull } = await feature({ "src/api/tags/pets.ts": "export const mine = 1;\n" });
  team.rework("feature", ["rm", "src/api/tags/orders.ts"], ["commit", "-m", "Tidy"]);
  const { status, annotations, summary } = await team.check(pull, { inputs: { out: "src/api" } });
  expect(status).toBe(1);
  expect(annotations).toContainEqual(
    expect.objectContaining({ level: "error", file: "src/api/tags/pets.ts" }),
  );
  expect(summary).toMatch(/Missing: `src\/api\/tags\/orders.ts`[^]*generate --out src\/api/);
});

describe("without the backend", () => {
  test("it checks against the snapshot, says so, and calls nothing resolved", async () => {
    const { team, hub, pull } = await feature();
    team.deploy(SAFE);
    await team.check(pull);
    team.deploy(503);
    const { status, summary } = await team.check(pull);
    expect(status).toBe(0);
    expect(summary).toContain("Checked against the snapshot, not the backend");
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining("against the snapshot") }]);

    team.deploy(404);
    expect((await team.check(pull)).status).toBe(2);
  });

  test.each([
    ["an empty token", { "spec-headers": "Authorization: Bearer " }],
    ["half a cookie", { "spec-headers": "Cookie: session=" }],
    ["an address that is a secret", {}, { "tagsync.config.json": {} }],
  ])("a fork with %s passes", async (_, inputs, files) => {
    const { team, pull } = await feature(files);
    team.deploy(401);
    const { status, summary } = await team.check(pull, {
      repo: "stranger/web",
      inputs: { ...inputs, token: TOKENS.readOnly },
    });
    expect(status).toBe(0);
    expect(summary).toContain("Checked against the snapshot");
  });
});

test("without the right to comment, it uses the summary and annotations", async () => {
  const { team, pull } = await feature();
  team.deploy(BREAKING);
  const inputs = { token: TOKENS.readOnly };
  const own = await team.check(pull, { inputs });
  expect(own).toMatchObject({ status: 1, summary: expect.stringContaining("countPets") });
  expect(own.log).toMatch(
    /warning: .*`pull-requests: write`[^]*error: The generated files are stale/,
  );

  const forked = await team.check(pull, { inputs, repo: "stranger/web" });
  expect(forked).toMatchObject({ status: 1, summary: own.summary });
  expect(forked.log).not.toContain("pull-requests: write");
});

describe("a pull request's own changes", () => {
  test("to the snapshot are reported against the base, at the test merge or at its head", async () => {
    const team = await Team.synced(V1);
    await team.sync(BREAKING, { branch: "feature" });
    team.commit("main", { "notes.md": "Later" });
    team.hub.comments = [];
    const [pull] = team.hub.pulls;

    expect(await team.check(pull)).toMatchObject({ status: 0, outputs: { breaking: "true" } });
    expect(team.hub.comments).toMatchObject([{ body: expect.stringContaining("countPets") }]);
    const atHead = await team.check(pull, { workspace: team.checkout("refs/heads/feature") });
    expect(atHead).toMatchObject({ writes: [], outputs: { breaking: "true" } });
  });

  test("to a spec in the repository are reported too", async () => {
    const options = { config: { spec: "openapi.json" }, files: { "openapi.json": V1 } };
    const { team, hub, pull } = await feature({ "openapi.json": BREAKING }, options);
    expect((await team.check(pull)).status).toBe(1);
    expect(hub.comments[0].body).toContain("countPets");
  });
});

test("on the sync pull request it shares the comment, though the tokens differ", async () => {
  const team = await Team.synced(V1);
  const { hub } = team;
  const app = { token: TOKENS.app };
  await team.sync(BREAKING, app);
  expect(await team.check(hub.pulls[0])).toMatchObject({ status: 0, writes: [] });

  const later = shop(["listPets", "listOrders", "findPets"]);
  team.deploy(later);
  expect((await team.check(hub.pulls[0])).status).toBe(1);
  expect(hub.comments).toMatchObject([
    { body: expect.stringMatching(/stale[^]*findPets[^]*countPets/) },
  ]);
  await team.sync(later, app);
  expect(hub.comments).toMatchObject([{ body: expect.not.stringContaining("stale") }]);
});

test("a merge group is checked, though it has no pull request to comment on", async () => {
  const { team, hub } = await feature();
  const ref = "refs/heads/gh-readonly-queue/main/pr-1";
  git(hub.bare, ["update-ref", ref, "feature"]);
  team.deploy(SAFE);
  const payload = { merge_group: { base_ref: "refs/heads/main", base_sha: hub.tip("main") } };
  expect(await team.run({ event: "merge_group", ref, payload })).toMatchObject({
    status: 1,
    writes: [],
  });
  expect(hub.tip(BRANCH)).toBeUndefined();
});

test.each(["auto", "sync", "check"])(
  "`pull_request_target` is refused in mode %s",
  async (mode) => {
    const team = await Team.start();
    const { status, log } = await team.run({ event: "pull_request_target", inputs: { mode } });
    expect(status).toBe(2);
    expect(log).toMatch(/secrets and a write token.*Use `pull_request`/);
    expect(team.hub.requests).toEqual([]);
  },
);
