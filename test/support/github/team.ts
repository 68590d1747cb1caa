// A team's repository on the stand-in, its backend, and the runner that starts the Action there.
import { load } from "js-yaml";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { run } from "../../../src/action/run.ts";
import { DIST, ROOT, scratch, writeFiles } from "../paths.ts";
import { BARE_ENV, git } from "./git.ts";
import { listen, StandIn, TOKENS } from "./stand-in.ts";

export const BRANCH = "tagsync/api";

const DECLARED = load(readFileSync(join(ROOT, "action.yml"), "utf8"));
const ORIGINALS = new Map();
const CHECKOUTS = new Map();

export class Team {
  /** What the backend serves, by path: a spec, a status, or a function that gives one of them. */
  backend = {};

  /** A team with `files` and a config on main. The backend's address is in `${BACKEND}`. */
  static start({ files = {}, config = {} } = {}) {
    return Team.#copyOf(["start", files, config], async () => {
      const team = await Team.#open();
      const spec = config.apis ? undefined : "${BACKEND}/openapi.json";
      writeFiles(team.desk, {
        "tagsync.config.json": { spec, secondOpinion: 0, ...config },
        ...files,
      });
      team.#share("main", "Start");
      return team;
    });
  }

  /** The same, with `spec` synced and merged, and no trace of that on GitHub. */
  static synced(spec, options) {
    return Team.#copyOf(["synced", spec, options], async () => {
      const team = await Team.start(options);
      await team.sync(spec);
      git(team.hub.bare, ["branch", "--move", "--force", BRANCH, "main"]);
      Object.assign(team.hub, { pulls: [], comments: [] });
      return team;
    });
  }

  /** A team that is synced to `from`, with a pull request open for `to`. */
  static proposed(from, to) {
    return Team.#copyOf(["proposed", from, to], async () => {
      const team = await Team.synced(from);
      await team.sync(to);
      return team;
    });
  }

  /** Tests that begin alike share the work of getting there. */
  static async #copyOf(beginning, build) {
    const key = JSON.stringify(beginning);
    if (!ORIGINALS.has(key)) ORIGINALS.set(key, await build());
    return Team.#open(ORIGINALS.get(key));
  }

  static async #open(original) {
    const team = new Team();
    team.hub = await StandIn.start(original?.hub);
    team.backend = { ...original?.backend };
    team.backendUrl = await listen(createServer((...exchange) => team.#serve(...exchange)));
    // The developer's clone shares GitHub's objects, which spares it fetching and pushing.
    team.desk = scratch({ ".git/HEAD": "ref: refs/heads/desk\n", ".git/refs/.keep": "" });
    symlinkSync(join(team.hub.bare, "objects"), join(team.desk, ".git/objects"));
    return team;
  }

  deploy(spec) {
    this.backend["/openapi.json"] = spec;
  }

  /** Deploys, and runs the Action, which must succeed. */
  async sync(spec, inputs, options) {
    this.deploy(spec);
    const result = await this.run({ inputs, ...options });
    if (result.status !== 0) throw new Error(`The Action failed:\n${result.log}`);
    return result;
  }

  /** A file as it is on GitHub. */
  read(ref, path) {
    return git(this.hub.bare, ["show", `${ref}:${path}`]);
  }

  /** One line for each commit that a branch adds to main, oldest first. */
  log(format, branch = BRANCH) {
    const args = ["log", "--reverse", `--format=${format}`, `main..${branch}`];
    return git(this.hub.bare, args).split("\n").filter(Boolean);
  }

  /** A developer commits and pushes. A branch that is new starts from main. */
  commit(branch, files, message = "Work on the app") {
    this.switchTo(this.hub.tip(branch) ? branch : "main");
    writeFiles(this.desk, files);
    return this.#share(branch, message);
  }

  /** A developer runs git commands on a branch, and force-pushes. */
  rework(branch, ...commands) {
    this.switchTo(branch);
    for (const command of commands) git(this.desk, command);
    return this.#push(branch);
  }

  /** Merges as GitHub's three buttons do. Gives false if there is a conflict. */
  merge(pull, method = "merge") {
    this.hub.followBranches();
    this.switchTo("main");
    try {
      if (method === "merge") git(this.desk, ["merge", "--no-ff", "--no-edit", pull.sha]);
      if (method === "rebase") git(this.desk, ["rebase", "--force-rebase", "HEAD", pull.sha]);
      if (method === "squash") {
        git(this.desk, ["merge", "--squash", pull.sha]);
        git(this.desk, ["commit", "--allow-empty", "-m", pull.title]);
      }
    } catch {
      git(this.desk, method === "rebase" ? ["rebase", "--abort"] : ["reset", "--hard"]);
      return false;
    }
    this.#push("main");
    Object.assign(pull, { state: "closed", merged: true });
    return true;
  }

  /** Puts the developer's clone, `desk`, at a branch's last commit. */
  switchTo(branch) {
    git(this.desk, ["checkout", "--force", "--detach", this.hub.tip(branch)]);
  }

  #share(branch, message) {
    git(this.desk, ["add", "--all"]);
    git(this.desk, ["commit", "--allow-empty", "-m", message]);
    return this.#push(branch);
  }

  #push(name) {
    const ref = name.startsWith("refs/") ? name : `refs/heads/${name}`;
    writeFiles(this.hub.bare, { [ref]: `${git(this.desk, ["rev-parse", "HEAD"])}\n` });
    this.hub.followBranches();
    return this.hub.tip(ref);
  }

  /** What actions/checkout leaves: one commit, and its own token in a file that git includes. */
  checkout(ref = "refs/heads/main", origin = `${this.hub.url}/acme/web.git`) {
    const key = `${ref} ${this.hub.tip(ref)}`;
    if (!CHECKOUTS.has(key)) {
      const fresh = scratch();
      const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
      git(fresh, ["init", "--template="]);
      git(fresh, ["fetch", "--depth=1", `file://${this.hub.bare}`, ref]);
      git(fresh, ["checkout", ...(branch ? ["-B", branch] : ["--detach"]), "FETCH_HEAD"]);
      CHECKOUTS.set(key, fresh);
    }
    const workspace = scratch();
    const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${TOKENS.readOnly}`)}`;
    cpSync(CHECKOUTS.get(key), workspace, { recursive: true });
    writeFiles(workspace, {
      ".git/credentials": `[http "${this.hub.url}/"]\nextraheader = ${header}\n`,
      ".git/config": `[remote "origin"]\nurl = ${origin}\n[include]\npath = credentials\n`,
    });
    return workspace;
  }

  /** Runs on `pull_request`, at the test merge. */
  check(pull, { repo = "acme/web", ...options } = {}) {
    this.switchTo(pull.base);
    git(this.desk, ["merge", "--no-ff", "--no-edit", this.hub.tip(pull.head)]);
    const ref = `refs/pull/${pull.number}/merge`;
    this.#push(ref);
    const pull_request = {
      number: pull.number,
      user: { login: pull.author },
      head: { ref: pull.head, sha: this.hub.tip(pull.head), repo: { full_name: repo } },
      base: { ref: pull.base, sha: this.hub.tip(pull.base) },
    };
    return this.run({ event: "pull_request", ref, payload: { pull_request }, ...options });
  }

  /**
   * Runs the Action in a fresh checkout. With `node` it starts the bundle, as the runner does.
   * Without, it runs the source in this process, where waiting takes no time.
   */
  async run({ event = "schedule", ref = "refs/heads/main", payload, node, ...options } = {}) {
    // A path is quicker, where the test is not about how git reaches GitHub.
    const overHttp = node || options.inputs?.token !== undefined || this.hub.watchesGit;
    const workspace = options.workspace ?? this.checkout(ref, overHttp ? undefined : this.hub.bare);
    options.prepare?.(workspace);
    const temp = scratch({
      "event.json": { repository: { default_branch: "main" }, ...payload },
      output: "",
      summary: "",
    });
    const inputs = {
      ...Object.fromEntries(Object.entries(DECLARED.inputs).map(([k, v]) => [k, v.default ?? ""])),
      token: TOKENS.workflow,
      ...options.inputs,
    };
    const env = {
      ...BARE_ENV,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, "event.json"),
      GITHUB_OUTPUT: join(temp, "output"),
      GITHUB_STEP_SUMMARY: join(temp, "summary"),
      GITHUB_REF: ref,
      GITHUB_REPOSITORY: "acme/web",
      GITHUB_RUN_ID: "7",
      GITHUB_WORKSPACE: workspace,
      GITHUB_SERVER_URL: this.hub.url,
      GITHUB_API_URL: `${this.hub.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${this.hub.url}/api/graphql`,
      RUNNER_TEMP: temp,
      BACKEND: this.backendUrl,
      ...options.env,
    };
    const {
      branches,
      requests: { length: before },
    } = this.hub;
    const result = await (node
      ? runBundle(node, env, inputs, options.main)
      : runSource(env, inputs));
    this.hub.followBranches();
    const writes = this.hub.requests
      .slice(before)
      .filter((request) => !/^GET |-pack|graphql/.test(request));
    if (this.hub.branches !== branches) writes.push("branch");
    return { ...result, workspace, writes };
  }

  async #serve(request, response) {
    const served = this.backend[request.url.split("?")[0]] ?? 404;
    const answer = typeof served === "function" ? await served(request) : served;
    if (typeof answer === "number") return response.writeHead(answer, { "Retry-After": 0 }).end();
    response.end(typeof answer === "string" ? answer : JSON.stringify(answer));
  }
}

async function runSource(env, inputs) {
  const result = { log: "", annotations: [], outputs: {}, summary: "", waits: [] };
  result.status = await run({
    env,
    input: (name) => String(inputs[name]).trim(),
    print: (text) => (result.log += `${text}\n`),
    annotate(annotation) {
      result.annotations.push(annotation);
      result.log += `${annotation.level}: ${annotation.message}\n`;
    },
    mask() {},
    setOutput: (name, value) => (result.outputs[name] = value),
    writeSummary: async (markdown) => void (result.summary += markdown),
    sleep: async (seconds) => void result.waits.push(seconds),
  });
  return result;
}

async function runBundle(node, env, inputs, main = join(DIST, "index.js")) {
  const variables = Object.entries(inputs).map(([k, v]) => [`INPUT_${k.toUpperCase()}`, v]);
  const child = spawn(node, [main], {
    cwd: env.GITHUB_WORKSPACE,
    env: { ...env, ...Object.fromEntries(variables) },
  });
  const [[status], ...streams] = await Promise.all([
    once(child, "close"),
    child.stdout.toArray(),
    child.stderr.toArray(),
  ]);
  const outputs = readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
  return {
    status,
    log: Buffer.concat(streams.flat()).toString(),
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
  };
}
