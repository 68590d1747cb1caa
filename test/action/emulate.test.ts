// A stand-in that others wrote, as a check on ours. It has no git and no GraphQL.
import { createEmulator } from "emulate";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { BREAKING, SAFE, V1 } from "../support/github/shop.ts";
import { listen, TOKENS } from "../support/github/stand-in.ts";
import { Team } from "../support/github/team.ts";

async function startEmulator() {
  const probe = createServer();
  const url = await listen(probe);
  await new Promise((closed) => probe.close(closed));
  const emulator = await createEmulator({
    service: "github",
    port: Number(new URL(url).port),
    baseUrl: url,
    seed: {
      tokens: { [TOKENS.personal]: { login: "acme" } },
      github: {
        users: [{ login: "acme" }, { login: "reviewer" }],
        repos: [{ owner: "acme", name: "web", auto_init: true }],
      },
    },
  });
  onTestFinished(() => emulator.close());
  return url;
}

test("the pull request is opened, updated and closed on `emulate`", async () => {
  const url = await startEmulator();
  const headers = { Authorization: `token ${TOKENS.personal}` };
  const get = async (path) => (await fetch(`${url}/repos/acme/web/${path}`, { headers })).json();
  const team = await Team.synced(V1);
  const env = { GITHUB_API_URL: url, GITHUB_GRAPHQL_URL: `${url}/graphql` };
  const inputs = { token: TOKENS.personal, labels: "api", reviewers: "reviewer" };
  const sync = (spec) => team.sync(spec, inputs, { env });

  await sync(SAFE);
  await sync(BREAKING);
  const state = async () => ({
    pulls: await get("pulls"),
    comments: await get("issues/1/comments"),
  });
  const updated = await state();
  expect(updated).toMatchObject({
    pulls: [
      {
        labels: [{ name: "api" }, { name: "breaking-change" }],
        requested_reviewers: [{ login: "reviewer" }],
      },
    ],
    comments: [{ body: expect.stringContaining("countPets") }],
  });

  await sync(BREAKING);
  expect(await state()).toEqual(updated);
  await sync(V1);
  expect(await get("pulls?state=all")).toMatchObject([{ state: "closed" }]);
});
