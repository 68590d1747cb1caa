import { describe, expect, it } from "vitest";
import { dropProperty, shop } from "../support/cli.ts";
import { compileEach, expectOneReasonEach, planned } from "../support/series.ts";
import { json, ok, ref } from "../support/specs.ts";

const summary = ({ commits }) => commits.map(({ kind, tag }) => (tag ? `${kind}:${tag}` : kind));

async function after(edit, options) {
  const update = await planned(
    (await planned(new Map(), shop(), options)).files,
    shop(edit),
    options,
  );
  expectOneReasonEach(update.commits);
  return update;
}

describe("the series", () => {
  it("moves a renamed tag in one commit", async () => {
    const update = await after(({ paths }) => (paths["/orders/{id}"].get.tags = ["sales"]));
    expect(summary(update)).toEqual(["move", "state"]);
    expect(update.commits[0].subject).toBe("chore(api): move 2 declarations to tags/sales.ts");
  });

  it("shares a type before a second tag uses it, and takes it back after the last but one lets go", async () => {
    expect(
      summary(
        await after(
          ({ paths }) => (paths["/orders/{id}"].get.responses[404] = ok(ref("Pet"))[200]),
        ),
      ),
    ).toEqual(["move", "tag:orders", "state"]);
    expect(summary(await after((_, { Order }) => dropProperty(Order, "total")))).toEqual([
      "tag:orders",
      "move",
      "state",
    ]);
  });

  it("names the tags that a shared change reaches, and keeps prose apart", async () => {
    const update = await after((_, { Money }) => {
      Money.description = "PROSE";
      Money.properties.cents.type = "string";
    });
    expect(summary(update)).toEqual(["docs", "shared", "state"]);
    expect(update.commits[1].message).toMatch(
      /^chore\(api\): change Money \(breaking\)\n[^]*Tags reached:\n- orders\n- pets\n/,
    );
  });

  it("records a change that alters no code in the state commit, and still names its tag", async () => {
    const { commits, tags } = await after(
      ({ paths }) => (paths["/pets"].post.responses = { 201: paths["/pets"].post.responses[200] }),
    );
    expect(commits.map(({ subject }) => subject)).toEqual([
      "chore(api): record 1 API change in the snapshot (breaking)",
    ]);
    expect(tags).toEqual(["pets"]);
  });

  it("says where a removed operation's id went", async () => {
    const { commits } = await after(
      ({ paths }) => (paths["/orders/{id}"] = { post: paths["/orders/{id}"].get }),
    );
    expect(commits[0].subject).toBe("chore(api/orders): reroute getOrder (breaking)");
    expect(commits[0].message).toContain("its operationId now belongs to `POST /orders/{id}`");
  });

  it("is empty when only prose that no file shows has changed", async () => {
    const update = await after(
      ({ paths }) => (paths["/pets"].get.responses[200].description = "Fine"),
    );
    expect(update.commits).toEqual([]);
  });

  it("marks releases only when asked to", async () => {
    const update = await after((_, { Pet }) => dropProperty(Pet, "age"), {
      commitStyle: "release",
    });
    expect(update.commits.map(({ subject }) => subject.split(":")[0])).toEqual([
      "feat(api/pets)!",
      "chore(api)",
    ]);
  });

  it("says what a function or a type is renamed to, which breaks a published SDK", async () => {
    const options = { commitStyle: "release" };
    const ofFunction = await after(
      ({ paths }) => (paths["/pets"].get.operationId = "pets"),
      options,
    );
    expect(ofFunction.commits[0].subject).toBe("feat(api/pets)!: rename listPets to pets");
    const ofType = await after(({ paths }, schemas) => {
      schemas.Sale = schemas.Order;
      delete schemas.Order;
      paths["/orders/{id}"].get.responses = ok(ref("Sale"));
    }, options);
    expect(ofType.commits[0].subject).toBe(
      "feat(api/orders)!: rename Order to Sale, change getOrder",
    );
  });

  it("tells of a webhook's new key in the commit that changes the scheme", async () => {
    const keyed = (name) =>
      shop((document) => {
        document.webhooks = { born: { post: { security: [{ key: [] }] } } };
        document.components.securitySchemes = { key: { type: "apiKey", in: "header", name } };
      });
    const { files } = await planned(new Map(), keyed("X-Old"));
    const { commits } = await planned(files, keyed("X-New"));
    expect(commits.map(({ subject }) => subject)).toEqual([
      "chore(api): update the client (breaking)",
      "chore(api): update the snapshot and the lock",
    ]);
  });

  it("tells of a new webhook in the commit that adds its type", async () => {
    const post = { tags: ["pets"], requestBody: json(ref("Pet")) };
    const { commits } = await after((document) => (document.webhooks = { born: { post } }));
    expect(commits.map(({ subject }) => subject)).toEqual([
      "chore(api/pets): add type BornPayload",
      "chore(api): update the snapshot and the lock",
    ]);
    expect(commits[0].message).toContain("born");
  });

  it("lists the files that a new filter takes away", async () => {
    const { files } = await planned(new Map(), shop());
    const { commits } = await planned(files, shop(), { exclude: { tags: ["orders"] } });
    expect(commits[0].message).toContain("Files removed:\n- tags/orders.ts\n");
  });

  it("lets no value from the spec act in a commit message", async () => {
    const { commits } = await after(
      (_, { Pet }) => (Pet.properties["fixes #1 @team [skip ci]\nTagsync-Kind: state"] = {}),
    );
    expect(commits[0].message).toContain("fixes");
    expect(commits[0].message).not.toMatch(/#1|@team|\[skip ci|^Tagsync-Kind: state/m);
  });
});

describe("a named group", () => {
  it("comes, changes and goes in its own folder, around the one client", async () => {
    const main = { ...shop(), servers: [{ url: "/v1" }] };
    const admin = (edit) =>
      new Map([
        ["", main],
        ["admin", { ...shop(edit), servers: main.servers }],
      ]);
    const alone = await planned(new Map(), main);
    const added = await planned(alone.files, admin());
    const changed = await planned(
      added.files,
      admin((_, { Pet }) => dropProperty(Pet, "age")),
    );
    const removed = await planned(changed.files, main);

    expect(summary(changed)).toEqual(["tag:admin/pets", "state"]);
    expect(changed.commits[0].subject).toBe("chore(api/admin/pets): remove Pet.age (breaking)");
    expect(removed.files).toEqual(alone.files);
    const commits = [added, changed, removed].flatMap((update) => update.commits);
    expect(
      commits
        .flatMap(({ writes }) => [...writes.keys()])
        .filter((path) => !/^admin\/|lock$/.test(path)),
    ).toEqual([]);
    expect(
      await compileEach(Object.fromEntries(commits.map(({ after }, index) => [index, after]))),
    ).toEqual([]);
  });

  it("keeps its own base path", async () => {
    const at = (url) => ({ ...shop(), servers: [{ url }] });
    const { files } = await planned(
      new Map(),
      new Map([
        ["a", at("/gateway/a")],
        ["b", at("/gateway/b")],
      ]),
    );
    expect(files.get("client.ts")).toContain('BASE_URL = "/gateway"');
    expect(files.get("b/tags/pets.ts")).toContain('path: "/b/pets"');
  });
});
