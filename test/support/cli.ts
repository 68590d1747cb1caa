import { execFileSync, spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { DIST, scratch, writeFiles } from "./paths.ts";
import { json, object, ok, ref, spec } from "./specs.ts";

/** No config of the machine's, and a made-up identity. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  HOME: "/nonexistent",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

export function start(cwd, args, { env = CLEAN_ENV, input = "", node = [] } = {}) {
  const child = spawn(process.execPath, [...node, join(DIST, "cli.js"), ...args], { cwd, env });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  child.stdin.on("error", () => {}).end(input);
  return {
    child,
    done: new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output }))),
  };
}

/** Runs the built command line. */
export const tagsync = (...args) => start(...args).done;

export function filesIn(directory) {
  const entries = readdirSync(directory, { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  const paths = entries
    .map((each) => relative(directory, join(each.parentPath, each.name)))
    .filter((path) => !path.startsWith(".git/"));
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(directory, path), "utf8")]),
  );
}

/** A small shop, after `edit` has had its way with it. */
export function shop(edit = () => {}) {
  const id = { name: "id", in: "path", required: true, schema: { type: "string" } };
  const document = spec(
    {
      "/pets": {
        get: {
          tags: ["pets"],
          operationId: "listPets",
          summary: "Lists pets",
          responses: ok({ type: "array", items: ref("Pet") }),
        },
        post: {
          tags: ["pets"],
          operationId: "addPet",
          requestBody: json(ref("Pet")),
          responses: ok(ref("Pet")),
        },
      },
      "/orders/{id}": {
        get: {
          tags: ["orders"],
          operationId: "getOrder",
          parameters: [id],
          responses: ok(ref("Order")),
        },
      },
    },
    {
      Pet: object({ name: { type: "string" }, age: { type: "integer" }, price: ref("Money") }),
      Order: object({ note: { type: "string" }, total: ref("Money") }),
      Money: object({ cents: { type: "integer" } }),
    },
  );
  edit(document, document.components.schemas);
  return document;
}

export function dropProperty(schema, name) {
  delete schema.properties[name];
  schema.required = schema.required.filter((each) => each !== name);
}

/** A git repository with one commit, whose spec lies outside it. */
export function repository(files = {}, config = {}) {
  const specFile = join(scratch({ "spec.json": shop() }), "spec.json");
  const root = scratch({
    "tagsync.config.json": { spec: specFile, secondOpinion: 0, ...config },
    ...files,
  });
  const git = (...args) =>
    execFileSync("git", args, {
      cwd: root,
      env: CLEAN_ENV,
      encoding: "utf8",
      stdio: "pipe",
    }).trimEnd();
  const commit = (more = {}) => {
    writeFiles(root, more);
    git("add", "--all");
    git("commit", "--allow-empty", "--message", "Work");
  };
  git("init", "--initial-branch=main");
  commit();
  return {
    root,
    git,
    commit,
    write: (more) => writeFiles(root, more),
    read: (path) => readFileSync(join(root, path), "utf8"),
    serve: (document) => writeFiles("/", { [specFile]: document }),
    run: (...args) => tagsync(root, args),
    /** Syncs, and gives each new commit as `kind` or `kind:tag`. */
    async sync(...args) {
      const { status, stdout, stderr } = await tagsync(root, ["sync", "--format", "json", ...args]);
      if (status !== 0) throw new Error(stderr);
      return JSON.parse(stdout).commits.map(({ kind, tag }) => (tag ? `${kind}:${tag}` : kind));
    },
  };
}

let firstSync;

/** The same, with the shop synced and committed. One real sync serves a whole test file. */
export async function syncedRepository(files) {
  if (!firstSync) {
    const repo = repository();
    await repo.sync();
    firstSync = filesIn(join(repo.root, "src/api"));
  }
  const repo = repository(files);
  writeFiles(join(repo.root, "src/api"), firstSync);
  repo.commit();
  return repo;
}
