import fc from "fast-check";
import { expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import { BREAKING, SAFE, SAFER, V1 } from "../support/github/shop.ts";
import { BRANCH, Team } from "../support/github/team.ts";

/** `TAGSYNC_SEQUENCES=200` plays more of them. */
const SEQUENCES = Number(process.env.TAGSYNC_SEQUENCES ?? 2);
const SPECS = [V1, SAFE, SAFER, BREAKING];
const REQUESTS = [
  /POST \/git-receive-pack/,
  /POST \/pulls$/,
  /PATCH \/pulls/,
  /(POST|PATCH) .*comments/,
  /GET \/pulls/,
];

const pick = (items) => fc.nat(items.length - 1);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("deploy"), pick(SPECS)) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constant("commit"), fc.constantFrom(BRANCH, BRANCH, "main")),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant("merge"), fc.constantFrom("merge", "squash", "rebase")),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant("close")) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constant("fail"), pick(SPECS), pick(REQUESTS), fc.boolean()),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant("race"), pick(SPECS), pick(REQUESTS), fc.boolean()),
  },
);
const sequence = fc.array(step, { minLength: 10, maxLength: 10 });

/** What can happen to a repository. `written` collects people's commits, with the file of each. */
function eventsOf(team, written) {
  const { hub } = team;
  const events = {
    deploy: (spec) => team.sync(SPECS[spec]),
    commit(branch) {
      const file = `src/work-${written.length}.ts`;
      const mine = hub.tip(branch) ? branch : "main";
      written.push({ file, sha: team.commit(mine, { [file]: "export {};\n" }) });
    },
    merge: (method) => hub.open[0] && team.merge(hub.open[0], method),
    close: () => hub.open.forEach((pull) => (pull.state = "closed")),
    fail(spec, request, landed) {
      hub.intercept(REQUESTS[request], { status: 502, landed, times: Infinity });
      team.deploy(SPECS[spec]);
      return team.run();
    },
    race(spec, request, byPerson) {
      const before = () => (byPerson ? events.commit(BRANCH) : team.run());
      hub.intercept(REQUESTS[request], { before });
      team.deploy(SPECS[spec]);
      return team.run();
    },
  };
  return events;
}

const SEEDS = Array.from({ length: SEQUENCES }, (_, index) => index + 1);

test.each(SEEDS)("sequence %i loses no commit, doubles nothing and settles", async (seed) => {
  const [steps] = fc.sample(sequence, { seed, numRuns: 1, unbiased: true });
  const team = await Team.synced(V1);
  const { hub } = team;
  const written = [];
  const events = eventsOf(team, written);

  for (const [index, [name, ...args]] of steps.entries()) {
    const story = JSON.stringify(steps.slice(0, index + 1));
    const result = await events[name](...args);
    hub.heal();
    expect(result?.log ?? "", story).not.toContain("hit a bug");
    expect(hub.open.length, story).toBeLessThanOrEqual(1);
    const onMain = git(hub.bare, ["ls-tree", "-r", "--name-only", "main"]).split("\n");
    const lost = written.filter(
      ({ file, sha }) => !onMain.includes(file) && !hub.contains(BRANCH, sha),
    );
    expect(lost, story).toEqual([]);
    // Two runs at once may each comment. The next run removes one.
    if (name === "race") await team.run();
    for (const pull of hub.pulls) expect(hub.commentsOn(pull).length, story).toBeLessThanOrEqual(1);
  }

  const story = JSON.stringify(steps);
  const { status, log } = await team.run();
  expect(status, log).toBe(0);
  expect((await team.run()).writes, story).toEqual([]);
  if (hub.open[0]) {
    expect(hub.commentsOn(hub.open[0]), story).toHaveLength(1);
    expect(team.merge(hub.open[0], "squash"), story).toBe(true);
  }
  const last = await team.run();
  expect(last.writes, story).toEqual([]);
  expect(last.log, story).toMatch(/is up to date|was closed with this same change/);
});
