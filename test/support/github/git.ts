import { execFileSync, spawn } from "node:child_process";

/** An environment in which git knows nothing of this machine's settings. */
export const BARE_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  // Starting processes is most of what these tests cost.
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "maintenance.auto",
  GIT_CONFIG_VALUE_0: "false",
};

export function identity(role, name, email) {
  return { [`GIT_${role}_NAME`]: name, [`GIT_${role}_EMAIL`]: email };
}

const DEVELOPER = {
  ...identity("AUTHOR", "Developer", "developer@example.com"),
  ...identity("COMMITTER", "Developer", "developer@example.com"),
};

/** Runs git as a developer, and gives its output without the last line break. */
export function git(cwd, args, { input, env } = {}) {
  return execFileSync("git", args, {
    cwd,
    input,
    env: { ...BARE_ENV, ...DEVELOPER, ...env },
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  }).replace(/\n$/, "");
}

/** The same, with `undefined` for a failure. */
export function tryGit(cwd, args) {
  try {
    return git(cwd, args);
  } catch {
    return undefined;
  }
}

/** Answers one request of git's smart HTTP protocol, for the repositories under `root`. */
export async function httpBackend(root, request, body) {
  const [path, query = ""] = request.url.split("?");
  const backend = spawn("git", ["http-backend"], {
    stdio: ["pipe", "pipe", "ignore"],
    env: {
      ...BARE_ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: request.headers["git-protocol"],
      REMOTE_USER: "x-access-token",
      REQUEST_METHOD: request.method,
      PATH_INFO: path,
      QUERY_STRING: query,
      CONTENT_TYPE: request.headers["content-type"],
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
    },
  });
  backend.stdin.on("error", () => {}).end(body);
  const output = Buffer.concat(await backend.stdout.toArray());
  const end = output.indexOf("\r\n\r\n");
  const lines = output.subarray(0, end).toString().split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
  return { status: parseInt(Status), headers, body: output.subarray(end + 4) };
}
