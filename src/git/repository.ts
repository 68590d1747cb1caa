import { simpleGit, type SimpleGit } from "simple-git";
import { keyBy } from "../collections.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import type { Files } from "../plan/plan.ts";
import { textIn } from "../store/bytes.ts";
import { hashOf } from "../store/hash.ts";
import { isInside, pathFrom, realPathOf } from "../store/paths.ts";
import { isLayoutPath } from "../store/stored.ts";

export interface GitOptions {
  /** Passed through the environment, so that a credential is in neither argv nor a file. */
  readonly config?: readonly (readonly [key: string, value: string])[];
  readonly env?: NodeJS.ProcessEnv;
}

export interface TreeEntry {
  readonly mode: string;
  readonly id: string;
  readonly path: string;
}

/** In milliseconds. Long enough to type a signing key's passphrase. */
const LONGEST_SILENCE = 600_000;

const TREE_ENTRY = /(\d+) \w+ (\w+)\t([^\0]*)\0/g;

export class Repository {
  /** The top of the working tree, absolute. */
  readonly root: string;
  /** Where git keeps the state of this working tree, absolute. */
  readonly gitFolder: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #listings = new Map<string, TreeEntry[]>();

  private constructor(root: string, gitFolder: string, env: NodeJS.ProcessEnv) {
    this.root = root;
    this.gitFolder = gitFolder;
    this.#env = env;
  }

  static async open(directory: string, options: GitOptions = {}): Promise<Repository> {
    const env = environmentOf(options);
    try {
      const args = ["rev-parse", "--show-toplevel", "--absolute-git-dir"];
      const [root = "", gitFolder = ""] = (await clientFor(directory, env).raw(args)).split("\n");
      return new Repository(realPathOf(root), gitFolder, env);
    } catch (error) {
      throw new TagsyncError(
        `This needs a git repository, and ${directory} is not usable as one.\n${messageOf(error).trim()}`,
      );
    }
  }

  /** Runs git and gives its output. Any exit status but 0 throws. */
  git(args: readonly string[], input?: string | Buffer, env?: NodeJS.ProcessEnv): Promise<string> {
    const command = args.find((arg) => /^[a-z-]{3,}$/.test(arg));
    return attempt(command, () =>
      clientFor(this.root, { ...this.#env, ...env }, input).raw([...args]),
    );
  }

  /** The commit that a revision names, if there is one. */
  async resolve(revision: string): Promise<string | undefined> {
    const answer = await this.git(["cat-file", "--batch-check"], `${revision}^{commit}\n`);
    return /^(\w+) commit /.exec(answer)?.[1];
  }

  /** A path as git writes it: from the top, with `/`, and empty for the top itself. */
  pathOf(absolute: string): string {
    const real = realPathOf(absolute);
    if (isInside(real, this.root)) return pathFrom(this.root, real);
    throw new TagsyncError(`${absolute} is outside the repository at ${this.root}.`);
  }

  /** What the commit with this id has under a folder, with paths from that folder. */
  async list(commit: string, folder: string): Promise<readonly TreeEntry[]> {
    const key = `${commit}:${folder}`;
    let entries = this.#listings.get(key);
    if (!entries) {
      const listing = await this.git([
        "ls-tree",
        "-rz",
        "--full-tree",
        commit,
        "--",
        folder || ".",
      ]);
      entries = Array.from(listing.matchAll(TREE_ENTRY), ([, mode = "", id = "", path = ""]) => ({
        mode,
        id,
        path: path.slice(folder ? folder.length + 1 : 0),
      }));
      this.#listings.set(key, entries);
    }
    return entries;
  }

  /** The files of a commit under `out` that tagsync may have written. `likely` texts are not read again. */
  async readFiles(
    commit: string | undefined,
    out: string,
    likely: Iterable<string> = [],
  ): Promise<Files> {
    const entries = commit === undefined ? [] : await this.list(commit, out);
    const wanted = entries.filter(({ mode, path }) => mode.startsWith("100") && isLayoutPath(path));
    // A hash does not show line ends, and what is committed may have others.
    const texts = keyBy(
      [...likely].filter((text) => !text.includes("\r")),
      hashOf,
    );
    const unknown = wanted.map(({ id }) => id).filter((id) => !texts.has(id));
    (await this.readBlobs(unknown)).forEach((text, index) =>
      texts.set(unknown[index] ?? "", text ?? ""),
    );
    return new Map(wanted.map(({ path, id }) => [path, texts.get(id) ?? ""]));
  }

  /** Each blob's text, or nothing where the repository lacks it. */
  async readBlobs(ids: readonly string[]): Promise<(string | undefined)[]> {
    if (ids.length === 0) return [];
    const output = await attempt<Buffer>("cat-file", () =>
      clientFor(this.root, this.#env, `${ids.join("\n")}\n`).binaryCatFile(["--batch"]),
    );
    // Each answer is a line, `ID TYPE SIZE` or `ID missing`, and then any content and a line feed.
    let at = 0;
    return ids.map(() => {
      const start = output.indexOf("\n", at) + 1;
      const [, type, size] = output.toString("latin1", at, start - 1).split(" ");
      at = size === undefined ? start : start + Number(size) + 1;
      return type === "blob" ? textIn(output.subarray(start, at - 1)) : undefined;
    });
  }
}

function clientFor(
  baseDir: string,
  env: NodeJS.ProcessEnv,
  input: string | Buffer = "",
): SimpleGit {
  return simpleGit({
    baseDir,
    // The environment is the user's own, and their git should behave as it does for them.
    allowEnvironment: Object.keys(env),
    allowConfig: ["*"],
    // An empty string would leave standard input open.
    input: () => (typeof input === "string" ? Buffer.from(input) : input),
    // By default it stops reading soon after git exits, which can cut long output short.
    completion: { onClose: true, onExit: false },
    timeout: { block: LONGEST_SILENCE },
    // By default a failure that prints nothing passes for a success.
    errors: (error, { exitCode, stdErr }) =>
      exitCode === 0
        ? undefined
        : (error ?? Buffer.concat([...stdErr, Buffer.from(`exit status ${exitCode}`)])),
  }).env(env);
}

async function attempt<T>(command: string | undefined, run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    throw new TagsyncError(`git ${command} failed: ${messageOf(error).trim()}`);
  }
}

function environmentOf({ env = process.env, config = [] }: GitOptions): NodeJS.ProcessEnv {
  // simple-git cannot be told to pass this one on.
  const { GIT_CONFIG_PARAMETERS, ...inherited } = env;
  const first = Number(env.GIT_CONFIG_COUNT ?? 0) || 0;
  const result: NodeJS.ProcessEnv = { ...inherited, GIT_LITERAL_PATHSPECS: "1", LC_ALL: "C" };
  config.forEach(([key, value], index) => {
    result[`GIT_CONFIG_KEY_${first + index}`] = key;
    result[`GIT_CONFIG_VALUE_${first + index}`] = value;
    result.GIT_CONFIG_COUNT = String(first + index + 1);
  });
  return result;
}
