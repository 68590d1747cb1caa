import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { rateLimitWait } from "../../src/github/failure.ts";
import { SAFE, shop, V1 } from "../support/github/shop.ts";
import { TOKENS } from "../support/github/stand-in.ts";
import { BRANCH, Team } from "../support/github/team.ts";
import { writeFiles } from "../support/paths.ts";

function expectOneOfEach({ hub }) {
  expect(hub.pulls).toMatchObject([{ state: "open", sha: hub.tip(BRANCH) }]);
  expect(hub.comments).toHaveLength(1);
}

function expectRefusal({ status, annotations, log }, words) {
  expect(status).toBe(2);
  expect(annotations.filter(({ level }) => level === "error")).toMatchObject([
    { message: expect.stringMatching(words) },
  ]);
  expect(log).not.toMatch(/^\s+at /m);
}

describe("a bad spec", () => {
  test.each([
    ["a dead backend", 503, /503/],
    ["a login page", '<!doctype html><form><input type="password"></form>', /log.?in|sign.?in/i],
    ["a malformed spec", '{"openapi": "3.1.0", "paths": {', /openapi\.json/],
    ["a spec with no operations", shop([]), /no operations/],
  ])("%s fails the run and moves nothing", async (_, served, words) => {
    const team = await Team.proposed(V1, SAFE);
    team.deploy(served);
    const result = await team.run();
    expectRefusal(result, words);
    expect(result.writes).toEqual([]);
  });

  test("an empty spec does not replace a first pull request, unless one insists", async () => {
    const team = await Team.start();
    await team.sync(V1);
    team.deploy(shop([]));
    expectRefusal(await team.run(), /no operations/);
    expect((await team.sync(shop([]), { "allow-empty": true })).outputs.changed).toBe("true");
  });
});

describe("GitHub's faults", () => {
  test("passing ones are retried, and a create that landed is not repeated", async () => {
    const team = await Team.start();
    team.hub.intercept(/info\/refs.*upload-pack/, { status: 503, body: "Down" });
    team.hub.intercept(/POST \/git-receive-pack/, { status: 502, landed: true });
    team.hub.intercept(/GET \/pulls/, { status: 502, times: 2, body: "<html>Bad gateway</html>" });
    team.hub.intercept(/POST \/pulls$/, { status: 502, landed: true });
    team.hub.intercept(/POST .*labels/, { status: 422, message: "Could not resolve to a node" });
    team.hub.intercept(/POST .*comments/, { status: 0, landed: true });
    const { log } = await team.sync(V1, { labels: "api" });
    expectOneOfEach(team);
    expect(team.hub.pulls[0].labels).toEqual(["api"]);
    expect(log).not.toContain("<html>");
  });

  test.each([/POST \/git-receive-pack/, /POST \/pulls$/, /POST .*comments/])(
    "the next run finishes what failed at %s",
    async (request) => {
      const team = await Team.start();
      team.deploy(V1);
      team.hub.intercept(request, { status: 500, times: Infinity });
      expectRefusal(await team.run(), /^Could not/);
      team.hub.heal();
      await team.sync(V1);
      expectOneOfEach(team);
    },
  );

  test("a rate limit is waited out, unless that would take too long", async () => {
    const team = await Team.start();
    const limit = { status: 403, message: "You have exceeded a secondary rate limit" };
    team.hub.intercept(/POST \/pulls$/, { ...limit, headers: { "Retry-After": "42" } });
    expect((await team.sync(V1)).waits).toEqual([42]);

    team.hub.intercept(/GET \/pulls/, { ...limit, headers: { "Retry-After": "3000" } });
    const result = await team.run();
    expectRefusal(result, /once the limit is reset/);
    expect(result.waits).toEqual([]);
  });

  test.each([
    [429, "", { "retry-after": "7" }, 7],
    [403, "", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1090" }, 90],
    [403, "secondary rate limit", { "x-ratelimit-remaining": "9", "x-ratelimit-reset": "1" }, 120],
    [422, "API rate limit exceeded", {}, 120],
    [403, "Resource not accessible by integration", { "x-ratelimit-remaining": "9" }, undefined],
  ])("%i %j with %j means a wait of %s", (status, message, headers, seconds) => {
    expect(rateLimitWait({ status, message, headers }, 1, 1_000_000)).toBe(seconds);
  });
});

describe("a refusal names the setting to change", () => {
  test.each([
    [{ token: TOKENS.readOnly }, /Add `contents: write` to the workflow's `permissions`/],
    [{ token: TOKENS.contentsOnly }, /Add `pull-requests: write` to the workflow's `permissions`/],
    [{ token: "ghs_expired" }, /`token` input is wrong or has expired/],
    [{ token: "" }, /needs the `token` input/],
    [{ base: "develop" }, /no branch "develop".*`base`/],
    [{ branch: "main" }, /`branch`.*base/],
    [{ branch: "a b" }, /`branch`.*"a b"/],
    [{ mode: "push" }, /`mode`.*auto, sync or check/],
    [{ draft: "yes" }, /`draft`.*true or false/],
    [{ "working-directory": "nowhere" }, /`working-directory`/],
  ])("%j", async (inputs, words) => {
    const team = await Team.start();
    team.deploy(V1);
    expectRefusal(await team.run({ inputs }), words);
    expect(team.hub.tip(BRANCH)).toBeUndefined();
  });

  test("pull requests that Actions may not open, which the next run then opens", async () => {
    const team = await Team.start();
    team.deploy(V1);
    team.hub.settings.actionsOpenPulls = false;
    expectRefusal(await team.run(), /"Allow GitHub Actions to create and approve pull requests"/);
    team.hub.settings.actionsOpenPulls = true;
    expect((await team.sync(V1)).writes).not.toContain("branch");
    expectOneOfEach(team);
  });

  test.each([
    ["GH013: Repository rule violations. Commits must have verified signatures.", /sign-commits/],
    ["GH013: Repository rule violations. Cannot force-push to this branch", /Settings > Rules/],
    [
      "refusing to allow a GitHub App to update workflow without `workflows` permission",
      /Workflows/,
    ],
  ])("a push refused with %j", async (said, words) => {
    const team = await Team.start();
    team.deploy(V1);
    writeFiles(team.hub.bare, { "hooks/pre-receive": `#!/bin/sh\necho '${said}'\nexit 1\n` });
    chmodSync(join(team.hub.bare, "hooks/pre-receive"), 0o755);
    expectRefusal(await team.run(), words);
  });

  test("an origin on another host, which is not given the token", async () => {
    const team = await Team.start();
    team.deploy(V1);
    const url = team.hub.url.replace("127.0.0.1", "localhost");
    const env = { GITHUB_SERVER_URL: url, GITHUB_API_URL: `${url}/api/v3` };
    // Git falls back on the checkout's credential, which can only read.
    expectRefusal(await team.run({ env, workspace: team.checkout() }), /Permission .* denied/);
  });

  test("a branch whose pull request goes into another base", async () => {
    const team = await Team.start();
    await team.sync(V1);
    team.commit("release", {});
    const result = await team.run({ inputs: { base: "release" } });
    expectRefusal(result, /#1.*own `branch`/);
    expect(result.writes).toEqual([]);
  });
});
