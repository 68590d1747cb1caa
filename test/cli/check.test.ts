import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { dropProperty, filesIn, shop, syncedRepository } from "../support/cli.ts";

const PETS = "src/api/tags/pets.ts";
const LOCK = "src/api/.tagsync/lock";

describe("check", () => {
  let repo;
  beforeAll(async () => void (repo = await syncedRepository()));
  beforeEach(() => {
    repo.git("reset", "--hard");
    repo.git("clean", "--force");
    repo.serve(shop());
  });

  async function check(...args) {
    const before = filesIn(repo.root);
    const { status, stdout } = await repo.run("check", "--format", "json", ...args);
    expect(filesIn(repo.root)).toEqual(before);
    return { status, ...JSON.parse(stdout) };
  }

  it("names the tags that are behind, what changed and the fix", async () => {
    repo.serve(shop((_, { Money }) => dropProperty(Money, "cents")));
    const { status, stdout } = await repo.run("check", "--fail-on", "breaking");
    expect(status).toBe(1);
    expect(stdout).toMatch(/`orders`, `pets`[^]*tagsync generate[^]*Money\.cents/);
    expect(await check("--offline")).toMatchObject({
      status: 0,
      against: "snapshot",
    });
    expect(await check("--fail-on", "never")).toMatchObject({ status: 0, stale: true });
  });

  it("lets harmless drift pass only when told to", async () => {
    repo.serve(shop((_, { Pet }) => (Pet.properties.color = { type: "string" })));
    expect(await check()).toMatchObject({ status: 1, tags: ["pets"] });
    expect(await check("--fail-on", "breaking")).toMatchObject({ status: 0, stale: true });
  });

  it("fails on edited and missing files under any gate but never", async () => {
    repo.write({ [PETS]: repo.read(PETS).replace("name: string", "name: number") });
    rmSync(join(repo.root, "src/api/shared.ts"));
    expect(await check("--fail-on", "breaking")).toMatchObject({
      status: 1,
      edited: [PETS],
      missing: ["src/api/shared.ts"],
    });
    await repo.run("generate");
    expect(await check()).toMatchObject({ status: 0, stale: false, notes: [] });
  });

  it("trusts no hash, unless another version wrote the files", async () => {
    repo.write({ [PETS]: repo.read(PETS).replace("name: string", "name: number") });
    const lock = JSON.parse(repo.read(LOCK));
    lock.files["tags/pets.ts"].hash = repo.git("hash-object", PETS);
    repo.write({ [LOCK]: lock });
    expect(await check()).toMatchObject({ status: 1, edited: [PETS] });
    repo.write({ [LOCK]: { ...lock, tagsync: "0.0.1" } });
    expect(await check()).toMatchObject({
      status: 0,
      notes: [expect.stringContaining("judged by the lock")],
    });
  });

  it("only warns of prose and formatting", async () => {
    repo.serve(shop(({ paths }) => (paths["/pets"].get.summary = "Lists all pets")));
    repo.write({ [PETS]: repo.read(PETS).replaceAll('"', "'") });
    const expected = {
      status: 0,
      stale: false,
      notes: [expect.stringContaining("formatting"), expect.stringContaining("Comments")],
    };
    expect(await check()).toMatchObject(expected);
    repo.write({ ".prettierrc": { semi: false } });
    expect(await check()).toMatchObject(expected);
  });

  it("falls back on the snapshot when the backend is down, but not for a wrong address", async () => {
    let status = 503;
    const server = createServer((_, response) => response.writeHead(status).end());
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const url = `http://127.0.0.1:${server.address().port}/openapi.json`;
    expect(await check("--spec", url)).toMatchObject({
      status: 0,
      notes: [expect.stringMatching(/against the snapshot.*503/s)],
    });
    status = 404;
    expect((await repo.run("check", "--spec", url)).status).toBe(2);
    server.close();
  });
});
