import { expect, test } from "vitest";
import { SAFE, V1 } from "../support/github/shop.ts";
import { Team } from "../support/github/team.ts";

async function twoApis() {
  const api = (name) => ({ spec: `\${BACKEND}/${name}.json`, out: `src/${name}` });
  const team = await Team.start({
    config: { apis: { billing: api("billing"), shop: api("shop") } },
  });
  team.backend = { "/billing.json": V1, "/shop.json": SAFE };
  return team;
}

const dispatch = (client_payload) => ({
  event: "repository_dispatch",
  payload: { client_payload },
});
const heads = ({ hub }) => hub.open.map(({ head }) => head);

test("each API has its own branch and pull request, and one failing stops no other", async () => {
  const team = await twoApis();
  team.backend["/billing.json"] = 404;
  const failed = await team.run();
  expect(failed).toMatchObject({ status: 2, outputs: { changed: "true" } });
  expect(failed.log).toMatch(/error: billing: /);
  expect(heads(team)).toEqual(["tagsync/shop"]);

  team.backend["/billing.json"] = V1;
  await team.run();
  expect(heads(team)).toEqual(["tagsync/shop", "tagsync/billing"]);
  expect(team.hub.comments.map(({ pull }) => pull)).toEqual([1, 2]);
});

test("`branch` is a prefix for several APIs, and two matrix jobs may not share one", async () => {
  const team = await twoApis();
  await team.run({ inputs: { branch: "bot" } });
  expect(heads(team)).toEqual(["bot/billing", "bot/shop"]);
  const clash = await team.run({ inputs: { api: "shop", branch: "bot/billing" } });
  expect(clash).toMatchObject({ status: 2, writes: [] });
});

test("a dispatch picks an API and names its cause, which later runs keep", async () => {
  const team = await twoApis();
  await team.run(dispatch({ api: "shop", repository: "acme/backend", sha: "0123abc" }));
  expect(heads(team)).toEqual(["tagsync/shop"]);
  expect(team.hub.pulls[0].body).toContain("Backend commit: `acme/backend@0123abc`");
  expect((await team.run(dispatch({ api: "shop", sha: "4567def" }))).writes).toEqual([]);
  expect((await team.run({ inputs: { api: "shop" } })).writes).toEqual([]);
});

test("a matrix job syncs its own API whichever a dispatch names", async () => {
  const team = await twoApis();
  await team.run({ ...dispatch({ api: "shop", sha: "0123abc" }), inputs: { api: "billing" } });
  expect(heads(team)).toEqual(["tagsync/billing"]);
  expect(team.hub.pulls[0].body).not.toContain("0123abc");
});

test("a payload chooses no address, path or ref, and its text stays text", async () => {
  const team = await Team.start();
  team.deploy(V1);
  team.backend["/other.json"] = SAFE;
  const payload = {
    api: "../other",
    spec: `${team.backendUrl}/other.json`,
    out: "elsewhere",
    branch: "main",
    ref: "refs/heads/other",
    sha: "x`\n\n@acme/everyone <!-- tagsync:end -->",
  };
  const { log } = await team.run(dispatch(payload));
  const [{ head, body }] = team.hub.pulls;
  expect(log).toMatch(/warning: .*no API named/);
  expect(head).toBe("tagsync/api");
  expect(team.read(head, "src/api/tags/orders.ts")).not.toContain("countOrders");
  expect(body).toMatch(/^Backend commit: `` x` @acme\/everyone .* ``$/m);
  expect(body.match(/<!-- tagsync:end -->/g)).toHaveLength(1);
});

test("a config in a folder of a monorepo, with its spec in the repository", async () => {
  const files = { "web/tagsync.config.json": { spec: "../openapi.json" }, "openapi.json": V1 };
  const team = await Team.start({ files });
  await team.run({ inputs: { "working-directory": "web" } });
  expect(team.read("tagsync/api", "web/src/api/tags/pets.ts")).toContain("listPets");
  const { summary } = await team.run({ inputs: { "working-directory": "web", mode: "check" } });
  expect(summary).toMatch(/`cd web && .*tagsync generate`/);
});
