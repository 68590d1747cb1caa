import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import {
  CLEAN_ENV,
  dropProperty,
  filesIn,
  repository,
  shop,
  start,
  syncedRepository,
  tagsync,
} from "../support/cli.ts";
import { scratch } from "../support/paths.ts";

const bothChanged = shop((_, { Pet, Order }) => {
  dropProperty(Pet, "age");
  Order.properties.paid = { type: "boolean" };
});
const PETS = "src/api/tags/pets.ts";

describe("sync", () => {
  it("commits each tag apart, and nothing the second time", async () => {
    const repo = repository();
    expect(await repo.sync()).toEqual(["generator", "shared", "tag:orders", "tag:pets", "state"]);
    expect(await repo.sync()).toEqual([]);
    repo.serve(bothChanged);
    const head = repo.git("rev-parse", "HEAD");
    expect(await repo.sync("--dry-run")).toEqual(["tag:orders", "tag:pets", "state"]);
    expect(repo.git("rev-parse", "HEAD")).toBe(head);

    expect((await repo.run("sync", "--fail-on", "breaking")).status).toBe(1);
    expect(
      repo.git("show", "--format=%s%n%(trailers)", "--numstat", "HEAD~1").split(/\n+/),
    ).toEqual([
      "chore(api/pets): remove Pet.age (breaking)",
      "Tagsync-Kind: tag",
      "Tagsync-Tag: pets",
      `0\t1\t${PETS}`,
    ]);
    expect(repo.git("status", "--porcelain")).toBe("");
    expect(repo.git("for-each-ref", "--format=%(refname)")).toBe("refs/heads/main");
  });

  it("makes tag commits that revert and cherry-pick alone, and repairs a reverted one", async () => {
    const repo = await syncedRepository();
    repo.serve(bothChanged);
    await repo.sync();
    repo.git("switch", "--create", "picked", "main~3");
    repo.git("cherry-pick", "main~1");
    expect(repo.git("diff", "--name-only", "main~3")).toBe(PETS);

    repo.git("switch", "main");
    repo.git("revert", "--no-edit", "HEAD~2");
    expect(await repo.sync()).toEqual(["repair"]);
    expect(repo.read("src/api/tags/orders.ts")).toContain("paid?: boolean");
  });

  it("keeps a repair apart from a change of config, and finds a lost snapshot again", async () => {
    const repo = await syncedRepository();
    const original = repo.read(PETS);
    repo.git("rm", PETS, "src/api/.tagsync/snapshot");
    repo.commit({ "tsconfig.json": { compilerOptions: { module: "nodenext" } } });
    repo.serve(bothChanged);
    expect(await repo.sync()).toEqual(["repair", "generator", "tag:orders", "tag:pets", "state"]);
    expect(repo.git("show", `HEAD~4:${PETS}`)).toBe(original.trimEnd());
    expect(repo.read(PETS)).toContain('from "../client.js"');
  });

  it("makes no commit for a new version that changes no file", async () => {
    const repo = await syncedRepository();
    const lock = JSON.parse(repo.read("src/api/.tagsync/lock"));
    repo.commit({ "src/api/.tagsync/lock": { ...lock, tagsync: "0.0.1", prettier: "3.0.0" } });
    expect(await repo.sync()).toEqual([]);
  });

  it("works in a repository with no commit and no identity", async () => {
    const root = scratch({ "spec.json": shop() });
    const env = { PATH: CLEAN_ENV.PATH, HOME: CLEAN_ENV.HOME, GIT_CONFIG_NOSYSTEM: "1" };
    execFileSync("git", ["init", "--quiet"], { cwd: root, env, stdio: "pipe" });
    expect(
      (await tagsync(root, ["sync", "--spec", "spec.json", "--out", "my api"], { env })).status,
    ).toBe(0);
    expect(
      execFileSync("git", ["status", "--porcelain"], { cwd: root, env, encoding: "utf8" }),
    ).toBe("?? spec.json\n");
  });

  it("signs when the user's git does", async () => {
    const repo = repository();
    // It answers as gpg does, which is all that git asks of a signer.
    const signer = `#!/bin/sh\ncat >/dev/null\nprintf '\\n[GNUPG:] SIG_CREATED D\\n' >&2\nprintf -- '-----BEGIN PGP SIGNATURE-----\\nsigned\\n-----END PGP SIGNATURE-----\\n'`;
    const program = join(scratch({ signer }), "signer");
    execFileSync("chmod", ["+x", program]);
    repo.git("config", "commit.gpgsign", "true");
    repo.git("config", "gpg.program", program);
    await repo.sync();
    for (const back of [0, 4])
      expect(repo.git("cat-file", "commit", `HEAD~${back}`)).toMatch(
        /author Test <test@[^]*gpgsig/,
      );
  });
});

describe("sync loses nothing", () => {
  it("of the user's staged and unstaged work", async () => {
    const repo = await syncedRepository({ "a.ts": "1", "b.ts": "1", "src/api/mine.ts": "1" });
    repo.write({
      "a.ts": "2",
      "b.ts": "2",
      "src/api/mine.ts": "2",
      "src/api/tags/copy.ts": repo.read(PETS),
    });
    repo.git("add", "a.ts", "src/api/mine.ts");
    const status = repo.git("status", "--porcelain");
    repo.serve(bothChanged);
    await repo.sync();
    // Plumbing takes a stale entry of the index for a change.
    expect(repo.git("diff-files", "--name-only")).toBe("b.ts");
    expect(repo.git("status", "--porcelain")).toBe(status);
  });

  it.each(["unstaged", "staged"])("of an %s edit to a generated file", async (where) => {
    const repo = await syncedRepository();
    const original = repo.read(PETS);
    repo.write({ [PETS]: `${original}// mine\n` });
    if (where === "staged") {
      repo.git("add", PETS);
      repo.write({ [PETS]: original });
    }
    repo.serve(bothChanged);
    const before = [
      repo.git("diff", "--cached"),
      repo.git("rev-parse", "HEAD"),
      filesIn(repo.root),
    ];
    expect(await repo.run("sync", "--dry-run")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("A real run would stop. Uncommitted edits"),
    });
    expect(await repo.run("sync")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(PETS),
    });
    expect([
      repo.git("diff", "--cached"),
      repo.git("rev-parse", "HEAD"),
      filesIn(repo.root),
    ]).toEqual(before);
  });

  it("after generate, though the spec has moved on since", async () => {
    const repo = await syncedRepository();
    repo.serve(shop(({ paths }) => (paths["/pets"].post.tags = ["intake"])));
    await repo.run("generate");
    repo.git("add", "--all");
    repo.serve(shop(({ paths }) => (paths["/pets"].post.tags = ["other"])));
    await repo.run("generate");
    repo.serve(bothChanged);
    expect(await repo.sync()).toEqual(["tag:orders", "tag:pets", "state"]);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  it.each(["sync", "generate"])(
    "of a file of the user's that is in the way of %s",
    async (command) => {
      for (const committed of [true, false]) {
        const repo = repository();
        (committed ? repo.commit : repo.write)({ "src/api/client.ts": "mine" });
        expect(await repo.run(command)).toMatchObject({
          status: 2,
          stderr: expect.stringMatching(/client\.ts.*not overwrite/),
        });
        expect(filesIn(join(repo.root, "src"))).toEqual({ "api/client.ts": "mine" });
      }
    },
  );

  it.each(["src/api", "src/api/tags", "src/api/.tagsync", "src/api/index.ts"])(
    "through a link at %s",
    async (path) => {
      const [repo, elsewhere] = [repository(), scratch()];
      mkdirSync(join(repo.root, path, ".."), { recursive: true });
      symlinkSync(
        path.endsWith(".ts") ? join(elsewhere, "file") : elsewhere,
        join(repo.root, path),
      );
      for (const command of ["generate", "sync"]) expect((await repo.run(command)).status).toBe(2);
      expect(readdirSync(elsewhere)).toEqual([]);
    },
  );

  it("through a path in the lock or a tag's name", async () => {
    const repo = await syncedRepository({ "src/keep.ts": "mine", "src/api/keep.ts": "mine" });
    const lock = JSON.parse(repo.read("src/api/.tagsync/lock"));
    for (const path of ["../keep.ts", "keep.ts", join(repo.root, "src/keep.ts")])
      lock.files[path] = lock.files["index.ts"];
    repo.commit({ "src/api/.tagsync/lock": lock });
    repo.serve(shop(({ paths }) => (paths["/pets"].post.tags = ["../../escape"])));
    await repo.sync();
    expect([repo.read("src/keep.ts"), repo.read("src/api/keep.ts")]).toEqual(["mine", "mine"]);
    expect(readdirSync(join(repo.root, "src/api/tags"))).toEqual([
      "escape.ts",
      "orders.ts",
      "pets.ts",
    ]);
  });

  it("to a lock from a newer format, or to a spec that is suddenly empty", async () => {
    const repo = await syncedRepository();
    repo.serve(shop((document) => (document.paths = {})));
    expect(await repo.run("sync")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--allow-empty"),
    });
    expect(await repo.sync("--allow-empty")).toContain("tag:pets");

    repo.commit({ "src/api/.tagsync/lock": { format: 99 } });
    for (const command of ["sync", "generate", "check"]) {
      expect(await repo.run(command)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("Upgrade tagsync"),
      });
    }
  });

  it.each([".tagsync/lock", "tags/pets.ts", ".tagsync/snapshot"])(
    "when it is killed as %s appears",
    async (path) => {
      const repo = repository();
      const { child, done } = start(repo.root, ["sync"]);
      while (!existsSync(join(repo.root, "src/api", path)) && child.exitCode === null)
        await setTimeout(0);
      child.kill("SIGKILL");
      await done;
      // A git that it had started runs to its end.
      while (existsSync(join(repo.root, ".git/index.lock"))) await setTimeout(10);
      await repo.sync();
      expect(repo.git("status", "--porcelain")).toBe("");
      expect(repo.git("rev-list", "--count", "HEAD")).toBe("6");
    },
  );

  it("of a breaking change, when the folder has moved", async () => {
    const repo = await syncedRepository();
    repo.git("mv", "src/api", "src/client");
    repo.serve(bothChanged);
    expect((await repo.run("sync", "--out", "src/client", "--fail-on", "breaking")).status).toBe(1);
  });

  it("to a rebase in progress, and warns of files that it leaves deleted", async () => {
    const repo = await syncedRepository();
    rmSync(join(repo.root, PETS));
    expect(await repo.run("sync")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(PETS),
    });
    repo.git("checkout", ".");
    expect(() => repo.git("rebase", "--exec", "false", "HEAD~1")).toThrow();
    repo.serve(bothChanged);
    expect(await repo.run("sync")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("rebase"),
    });
  });

  it("when the lock is gone or in conflict", async () => {
    const repo = await syncedRepository();
    repo.commit({ "src/api/.tagsync/lock": "<<<<<<< ours" });
    expect(await repo.sync()).toEqual(["state"]);
    rmSync(join(repo.root, "src/api/.tagsync"), { recursive: true });
    repo.commit();
    expect(await repo.sync()).toEqual(["state"]);
  });
});
