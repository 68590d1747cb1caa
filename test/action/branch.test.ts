import { describe, expect, test } from "vitest";
import { git } from "../support/github/git.ts";
import { BREAKING, callOf, SAFE, SAFER, shop, V1 } from "../support/github/shop.ts";
import { BRANCH, Team } from "../support/github/team.ts";
import { scratch } from "../support/paths.ts";

const FIX = { "src/app.ts": callOf("listPets") };
const KINDS = "%(trailers:key=Tagsync-Kind,valueonly,separator=)";

/** A team whose sync pull request for `spec` is open. */
async function proposed(spec) {
  const team = await Team.proposed(V1, spec);
  return { team, hub: team.hub, pull: team.hub.open[0] };
}

describe("with only tagsync's commits", () => {
  test("the branch stays while the base moves on, and is rebuilt when the API does", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    const base = team.commit("main", { "notes.md": "Unrelated" });
    expect(await team.sync(SAFE)).toMatchObject({
      writes: [],
      outputs: { changed: "false", stale: "true", "pull-request-number": "1" },
    });

    await team.sync(BREAKING);
    expect(team.log("%P")[0]).toBe(base);
    expect(team.log(KINDS)).toEqual(["tag", "tag", "state"]);
    expect(hub.pulls).toEqual([pull]);
    expect(pull.title).toBe("chore(api): update orders and pets (breaking)");
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining("countPets") }]);
  });

  test("it is rebuilt when it no longer merges", async () => {
    const { team, pull } = await proposed(SAFE);
    team.commit("main", { "src/api/tags/orders.ts": "export {};\n" });
    await team.sync(SAFE);
    expect(team.merge(pull)).toBe(true);
  });

  test("it does not bring back commits that were dropped from the base", async () => {
    const team = await Team.synced(V1);
    const dropped = team.commit("main", { "leak.txt": "Should not be here" });
    await team.sync(SAFE);
    team.rework("main", ["reset", "--hard", "HEAD~"]);
    await team.sync(SAFE);
    expect(team.hub.contains(BRANCH, dropped)).toBe(false);
  });

  test("it is built on the base as it is now, not as it was checked out", async () => {
    const { team, pull } = await proposed(SAFE);
    const workspace = team.checkout();
    team.merge(pull, "squash");
    expect((await team.sync(SAFE, {}, { workspace })).writes).toEqual([]);
  });

  test("a full clone stays full", async () => {
    const { team, hub } = await proposed(SAFE);
    const workspace = scratch();
    git(workspace, ["clone", "--single-branch", `file://${hub.bare}`, "."]);
    expect((await team.run({ workspace })).outputs.stale).toBe("true");
    expect(git(workspace, ["rev-parse", "--is-shallow-repository"])).toBe("false");
  });

  test("a revert closes the pull request, and the change can come again", async () => {
    const { team, hub, pull } = await proposed(BREAKING);
    const { outputs } = await team.sync(V1);
    expect(outputs).toMatchObject({ stale: "false", "pull-request-number": "" });
    expect(pull).toMatchObject({
      state: "closed",
      body: expect.stringContaining("matches the API"),
    });
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining("Resolved") }]);
    expect(hub.tip(BRANCH)).toBeUndefined();

    await team.sync(BREAKING);
    expect(hub.open).toHaveLength(1);
  });

  test("a declined change is not raised again, but another is", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    pull.state = "closed";
    git(hub.bare, ["branch", "-D", BRANCH]);
    team.commit("main", { ".prettierrc": { semi: false } });
    const quiet = await team.sync(SAFE);
    expect(quiet).toMatchObject({ writes: [], outputs: { stale: "true" } });
    expect(quiet.log).toContain("#1 was closed");

    await team.sync(SAFER);
    expect(hub.open).toHaveLength(1);
  });

  test("it stays declined if someone wiped the description", async () => {
    const { team, pull } = await proposed(SAFE);
    Object.assign(pull, { state: "closed", body: "No." });
    expect((await team.sync(SAFE)).writes).toEqual([]);
  });
});

describe("with people's commits", () => {
  test("new changes go on top, and the report covers the whole pull request", async () => {
    const { team, hub, pull } = await proposed(BREAKING);
    const fix = team.commit(BRANCH, FIX);
    expect((await team.sync(BREAKING)).writes).not.toContain("branch");

    await team.sync(shop(["listPets", "listOrders", "countOrders", "findPets"]));
    expect(hub.contains(BRANCH, fix)).toBe(true);
    expect(hub.commentsOn(pull)).toHaveLength(1);
    expect(hub.comments[0].body).toMatch(/countPets[^]*findPets/);
  });

  test.each([
    ["an amended commit", ["commit", "--amend", "--no-edit"]],
    [
      "another bot's commit",
      ["commit", "--allow-empty", "-m", "Lint", "--author=l[bot] <l[bot]@x>"],
    ],
    ["a person's own sync", ["commit", "--allow-empty", "-m", "Sync\n\nTagsync-Kind: tag"]],
  ])("%s is one of them", async (_, command) => {
    const { team, hub } = await proposed(SAFE);
    const theirs = team.rework(BRANCH, command);
    await team.sync(SAFER);
    expect(hub.contains(BRANCH, theirs)).toBe(true);
  });

  test("they are found under any number of commits, on a branch that a person began", async () => {
    const team = await Team.synced(V1);
    const theirs = team.commit(BRANCH, FIX);
    const filler = ["commit", "--allow-empty", "-m", "More"];
    team.rework("main", ...Array(60).fill(filler));
    await team.sync(SAFE);
    await team.sync(SAFER);
    expect(team.hub.contains(BRANCH, theirs)).toBe(true);
    expect(team.log(KINDS)).toEqual(["tag", "state", "tag", "state"]);
  });

  test("a revert undoes the generated files, and leaves the pull request open", async () => {
    const { team, hub, pull } = await proposed(BREAKING);
    const fix = team.commit(BRANCH, FIX);
    await team.sync(V1);
    expect(pull.state).toBe("open");
    expect(hub.contains(BRANCH, fix)).toBe(true);
    expect(git(hub.bare, ["diff", "--name-only", "main", BRANCH])).toBe("src/app.ts");
    expect(hub.comments[0].body).not.toContain("countPets");
  });

  test("a conflict in generated files alone is settled by a merge", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    const fix = team.commit(BRANCH, FIX);
    team.commit("main", { "src/api/tags/orders.ts": "export {};\n", "notes.md": "Kept" });
    await team.sync(SAFE);
    expect(hub.contains(BRANCH, fix)).toBe(true);
    expect(team.read(BRANCH, "notes.md")).toBe("Kept");
    expect(team.merge(pull)).toBe(true);
    expect((await team.sync(SAFE)).outputs.stale).toBe("false");
  });

  test("a conflict in their files is theirs to settle, and the description says so", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    const fix = team.commit(BRANCH, FIX);
    team.commit("main", { "src/app.ts": "export {};\n" });
    await team.sync(SAFE);
    expect(hub.tip(BRANCH)).toBe(fix);
    expect(pull.body).toContain("conflicts with `main` in `src/app.ts`");
  });

  test.each(["merge", "squash", "rebase"])("a %s leaves the next runs clean", async (method) => {
    const { team, hub, pull } = await proposed(SAFE);
    team.commit(BRANCH, FIX);
    team.merge(pull, method);
    expect(await team.sync(SAFE)).toMatchObject({ writes: [], outputs: { stale: "false" } });

    await team.sync(SAFER);
    expect(team.log("%P")[0]).toBe(hub.tip("main"));
    expect(team.log(KINDS)).toEqual(["tag", "state"]);
    expect(hub.open).toHaveLength(1);
  });

  test("a commit that missed the merge comes along in the next pull request", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    team.merge(pull, "squash");
    team.commit(BRANCH, FIX);
    await team.sync(SAFER);
    expect(team.merge(hub.open[0])).toBe(true);
    expect(team.read("main", "src/app.ts")).toContain("listPets");
  });
});

describe("races", () => {
  const beforePush = /GET \/info\/refs.*receive-pack/;

  test("a commit that lands just before the push is kept", async () => {
    const { team, hub } = await proposed(SAFE);
    let fix;
    hub.intercept(beforePush, { before: () => (fix = team.commit(BRANCH, FIX)) });
    await team.sync(SAFER);
    expect(hub.contains(BRANCH, fix)).toBe(true);
    expect(team.read(BRANCH, "src/api/tags/pets.ts")).toContain("findPets");
  });

  test("so is one that lands while the pull request is being closed", async () => {
    const { team, hub, pull } = await proposed(SAFE);
    let fix;
    hub.intercept(/PATCH \/pulls/, { before: () => (fix = team.commit(BRANCH, FIX)) });
    await team.sync(V1);
    expect(hub.contains(BRANCH, fix)).toBe(true);
    expect(pull.state).toBe("open");
  });

  test("a slow run does not put an older spec over a newer one", async () => {
    const team = await Team.synced(V1);
    team.hub.intercept(beforePush, { before: () => team.sync(SAFER) });
    await team.sync(SAFE);
    expect(team.read(BRANCH, "src/api/tags/pets.ts")).toContain("findPets");
  });

  test.each([/POST \/pulls$/, /POST .*comments/])(
    "a second run that overtakes %s leaves one of each",
    async (request) => {
      const team = await Team.synced(V1);
      team.hub.intercept(request, { before: () => team.sync(SAFE) });
      await team.sync(SAFE);
      await team.sync(SAFE);
      expect(team.hub.pulls).toHaveLength(1);
      expect(team.hub.comments).toHaveLength(1);
    },
  );
});
