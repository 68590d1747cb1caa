import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import * as shop from "../support/github/shop.ts";
import { TOKENS } from "../support/github/stand-in.ts";
import { BRANCH, Team } from "../support/github/team.ts";
import { object, ok, spec } from "../support/specs.ts";

const { APP, BREAKING, callOf, install, SAFE, SAFER, V1, WARNING } = shop;

test("labels follow the report; reviewers are asked once, and a bad name loses no other", async () => {
  const team = await Team.synced(V1);
  const inputs = {
    labels: "api, needs review",
    reviewers: "stranger\n@reviewer,acme/web",
    draft: true,
  };
  const { log } = await team.sync(BREAKING, inputs);
  const [pull] = team.hub.pulls;
  expect(pull).toMatchObject({ labels: ["api", "needs review", "breaking-change"], draft: true });
  expect(log).toMatch(/warning: Could not ask stranger[^]*warning: Could not ask acme\/web/);

  pull.draft = false;
  pull.body = `Ours, above.\n\n${pull.body}\n\nOurs, below.`;
  await team.sync(SAFE, inputs);
  expect(pull).toMatchObject({
    labels: ["api", "needs review"],
    reviewers: ["reviewer"],
    draft: false,
  });
  expect(pull.body).toMatch(/^Ours, above[^]*Ours, below\.$/);
  expect(pull.body).not.toContain("countPets");
});

test("a repository without drafts gets an ordinary pull request", async () => {
  const team = await Team.start();
  team.hub.settings.drafts = false;
  await team.sync(V1, { draft: true });
  expect(team.hub.pulls).toMatchObject([{ draft: false, title: "chore(api): add the API client" }]);
});

test("a dry run reports and writes nothing; `fail-on` fails a sync after it has published", async () => {
  const team = await Team.synced(V1);
  const { writes, outputs, summary } = await team.sync(BREAKING, { "dry-run": true });
  expect(writes).toEqual([]);
  expect(outputs).toMatchObject({ changed: "true", breaking: "true", tags: "orders,pets" });
  expect(summary).toContain("countPets");
  expect(JSON.parse(readFileSync(outputs["report-path"], "utf8")).changes).toHaveLength(2);

  expect((await team.run({ inputs: { "fail-on": "breaking" } })).status).toBe(1);
  expect(team.hub.comments).toHaveLength(1);
});

describe("the comment", () => {
  test("is found on a late page, and a pasted marker is not taken for it", async () => {
    const team = await Team.synced(V1);
    const inputs = { token: TOKENS.personal };
    await team.sync(SAFE, inputs);
    const { hub } = team;
    const [ours] = hub.comments.splice(0);
    const copies = ["reviewer", "other[bot]"].map((who) =>
      hub.addComment(hub.pulls[0], who, ours.body),
    );
    for (let i = 0; i < 210; i++) hub.addComment(hub.pulls[0], "reviewer", "+1");
    hub.comments.push(ours);

    hub.intercept(/graphql/, { status: 404 });
    const { writes } = await team.sync(BREAKING, inputs);
    expect(writes.filter((it) => it.includes("comments"))).toEqual([
      `PATCH /issues/comments/${ours.id}`,
    ]);
    expect(copies.map(({ body }) => body).join()).not.toContain("countPets");
  });

  test("that someone hid is left alone, until there is news", async () => {
    const team = await Team.proposed(V1, SAFE);
    team.hub.comments[0].minimized = true;
    expect((await team.sync(SAFE)).writes).toEqual([]);
    await team.sync(BREAKING);
    expect(team.hub.comments.map(({ body }) => body.includes("countPets"))).toEqual([false, true]);
  });

  test("fits GitHub's limit, and points to the summary for the rest", async () => {
    const names = Array.from({ length: 700 }, (_, i) => `aRatherLongPropertyName${i}`.repeat(2));
    const api = (properties) =>
      spec({ "/a": { get: { operationId: "getA", responses: ok(object(properties)) } } });
    const all = Object.fromEntries(names.map((name) => [name, { type: "string" }]));
    const team = await Team.synced(api({ id: { type: "string" }, ...all }));
    const { summary } = await team.sync(api({ id: { type: "string" } }));
    expect(team.hub.comments[0].body).toMatch(/^<!-- tagsync[^]*acme\/web\/actions\/runs\/7/);
    expect(names.filter((name) => !summary.includes(name))).toEqual([]);
  });
});

describe("auto-merge", () => {
  const inputs = { "auto-merge": true };

  test("is on while all is safe, and off before a break is pushed, whose fix the report sees", async () => {
    const team = await Team.synced(V1, { files: APP });
    const { hub } = team;
    hub.settings.merging = { allow_merge_commit: false, allow_rebase_merge: false };
    await team.sync(SAFE, inputs, { prepare: install });
    const [pull] = hub.pulls;
    expect(pull.autoMerge).toMatchObject({ method: "SQUASH" });

    let atPush = "no push";
    hub.intercept(/POST \/git-receive-pack/, { before: () => (atPush = pull.autoMerge) });
    const { annotations } = await team.sync(BREAKING, inputs, { prepare: install });
    expect([atPush, pull.autoMerge]).toEqual([undefined, undefined]);
    expect(pull.body).toContain("Auto-merge is off");
    expect(hub.comments[0].body).toContain(`/acme/web/blob/${hub.tip("main")}/src/app.ts#L1`);
    expect(annotations).toContainEqual(expect.objectContaining({ file: "src/app.ts", line: 1 }));

    team.commit(BRANCH, { "src/app.ts": callOf("listPets") });
    await team.sync(BREAKING, inputs, { prepare: install });
    expect(hub.comments[0].body).toMatch(/no new errors/);
    expect(pull.autoMerge).toBeUndefined();
  });

  test.each([
    [WARNING, /there is a warning/],
    [SAFE, /not known to compile/],
  ])("is withheld, with the reason (%#)", async (next, reason) => {
    const team = await Team.synced(V1);
    await team.sync(next, inputs);
    expect(team.hub.pulls[0].autoMerge).toBeUndefined();
    expect(team.hub.pulls[0].body).toMatch(reason);
  });

  test("that a reviewer turned on holds for what they saw, and no more", async () => {
    const team = await Team.synced(V1);
    await team.sync(WARNING, inputs);
    const [pull] = team.hub.pulls;
    pull.autoMerge = { by: "reviewer" };
    await team.sync(WARNING, inputs);
    expect(pull.autoMerge).toBeDefined();

    team.deploy(BREAKING);
    team.hub.intercept(/graphql/, { status: 500, times: Infinity });
    expect(await team.run({ inputs })).toMatchObject({ status: 2, writes: [] });
    team.hub.heal();
    await team.sync(BREAKING, inputs);
    expect(pull.autoMerge).toBeUndefined();
  });

  test("that GitHub refuses is a warning which names the setting", async () => {
    const team = await Team.synced(V1, { files: APP });
    team.hub.settings.autoMergeRefusal = "Pull request is in clean status";
    const { log } = await team.sync(SAFE, { "auto-merge": "rebase" }, { prepare: install });
    expect(log).toMatch(/warning: .*clean status.*"Allow auto-merge"/);
  });
});

describe("signed commits", () => {
  const inputs = { "sign-commits": true };
  const unverified = (team) => team.log("%H").filter((sha) => !team.hub.verified.has(sha));

  test("are the same series, known as tagsync's, and go on top of people's", async () => {
    const team = await Team.synced(V1);
    await team.sync(shop.shop(["listPets"]));
    const plain = team.log("%T %B");
    git(team.hub.bare, ["branch", "-D", BRANCH]);
    team.hub.pulls = [];

    await team.sync(shop.shop(["listPets"]), inputs);
    expect(unverified(team)).toEqual([]);
    expect(team.log("%T %B")).toEqual(plain);
    expect((await team.run({ inputs })).writes).toEqual([]);

    await team.sync(SAFE, inputs);
    expect(team.log("%s")).toHaveLength(2);
    expect(unverified(team)).toEqual([]);

    let fix;
    const before = () => (fix = team.commit(BRANCH, { "src/app.ts": callOf("listPets") }));
    team.hub.intercept(/POST \/git\/commits/, { before });
    await team.sync(SAFER, inputs);
    expect(unverified(team)).toEqual([fix]);
    expect(team.read(BRANCH, "src/api/tags/pets.ts")).toContain("findPets");
  });

  test("are paced when there are many, and take a large file", async () => {
    const operation = (i) => ({
      get: { tags: [`t${i}`], description: "Word. ".repeat(i ? 1 : 40_000), responses: ok({}) },
    });
    const paths = Array.from({ length: 10 }, (_, i) => [`/p${i}`, operation(i)]);
    const team = await Team.start();
    const { waits, writes } = await team.sync(spec(Object.fromEntries(paths)), inputs);
    expect(writes).toContain("POST /git/blobs");
    expect(waits).toEqual(Array(writes.filter((it) => it !== "branch").length - 20).fill(1));
  });

  test("cannot be had with a person's token, which is said", async () => {
    const team = await Team.start();
    const { log } = await team.sync(V1, { ...inputs, token: TOKENS.personal });
    expect(log).toMatch(/warning: .*signs commits only for/);
    expect(new Set(team.log("%an"))).toEqual(new Set(["github-actions[bot]"]));
  });
});
