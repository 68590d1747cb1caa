import { randomUUID } from "node:crypto";
import { isAbsolute, relative, sep } from "node:path";
import { simpleGit } from "simple-git";
import { keyBy } from "../collections.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import type { Files } from "../plan/plan.ts";
import { hashOf } from "../store/hash.ts";
import { realPathOf } from "../store/paths.ts";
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

export class Repository {
  /** The top of the working tree, absolute. */
  readonly root: string;
  readonly #env: NodeJS.ProcessEnv;

  private constructor(root: string, env: NodeJS.ProcessEnv) {
    this.root = root;
    this.#env = env;
  }

  static async open(directory: string, options: GitOptions = {}): Promise<Repository> {
    const env = environmentOf(options);
    try {
      const root = await new Repository(directory, env).git(["rev-parse", "--show-toplevel"]);
      return new Repository(realPathOf(root.trim()), env);
    } catch (error) {
      throw new TagsyncError(
        `This needs a git repository, and ${directory} is not usable as one.\n${messageOf(error)}`,
      );
    }
  }

  /** Runs git and gives its output. Any exit status but 0 throws. */
  async git(args: readonly string[], input?: string, env?: NodeJS.ProcessEnv): Promise<string> {
    const all = { ...this.#env, ...env };
    try {
      return await simpleGit({
        baseDir: this.root,
        // The environment is the user's own, and their git should behave as it does for them.
        allowEnvironment: Object.keys(all),
        allowConfig: ["*"],
        // An empty string would leave standard input open.
        input: () => Buffer.from(input ?? ""),
        // By default it stops reading soon after git exits, which can cut long output short.
        completion: { onClose: true, onExit: false },
        timeout: { block: LONGEST_SILENCE },
        // By default a failure that prints nothing passes for a success.
        errors: (error, { exitCode, stdErr }) =>
          exitCode === 0
            ? undefined
            : (error ?? Buffer.concat([...stdErr, Buffer.from(`exit status ${exitCode}`)])),
      })
        .env(all)
        .raw([...args]);
    } catch (error) {
      throw new TagsyncError(
        `git ${args.find((arg) => /^[a-z-]{3,}$/.test(arg))} failed: ${messageOf(error).trim()}`,
      );
    }
  }

  /** The commit that a revision names, if there is one. */
  async resolve(revision: string): Promise<string | undefined> {
    const answer = await this.git(["cat-file", "--batch-check"], `${revision}^{commit}\n`);
    return /^(\w+) commit /.exec(answer)?.[1];
  }

  /** A path as git writes it: from the top, with `/`, and empty for the top itself. */
  pathOf(absolute: string): string {
    const path = relative(this.root, realPathOf(absolute));
    if (path.split(sep)[0] === ".." || isAbsolute(path)) {
      throw new TagsyncError(`${absolute} is outside the repository at ${this.root}.`);
    }
    return path.split(sep).join("/");
  }

  /** What a commit has under a folder, with paths from that folder. */
  async list(commit: string, folder: string): Promise<TreeEntry[]> {
    const listing = await this.git([
      "ls-tree",
      "-r",
      "-z",
      "--full-tree",
      commit,
      "--",
      folder || ".",
    ]);
    return listing.split("\0").flatMap((line) => {
      const [, mode = "", id = "", path] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
      return path === undefined
        ? []
        : [{ mode, id, path: path.slice(folder ? folder.length + 1 : 0) }];
    });
  }

  /** The files of a commit under `out` that tagsync may have written. `likely` texts are not read again. */
  async readFiles(
    commit: string | undefined,
    out: string,
    likely: Iterable<string> = [],
  ): Promise<Files> {
    const entries = commit === undefined ? [] : await this.list(commit, out);
    const wanted = entries.filter(({ mode, path }) => mode.startsWith("100") && isLayoutPath(path));
    const texts = keyBy(likely, hashOf);
    const unknown = wanted.map(({ id }) => id).filter((id) => !texts.has(id));
    (await this.readBlobs(unknown)).forEach((text, index) =>
      texts.set(unknown[index] ?? "", text ?? ""),
    );
    return new Map(wanted.map(({ path, id }) => [path, texts.get(id) ?? ""]));
  }

  /** Each blob's text, or nothing where the repository lacks it. */
  async readBlobs(ids: readonly string[]): Promise<(string | undefined)[]> {
    if (ids.length === 0) return [];
    // The output arrives decoded, so a marker between blobs serves where byte counts would not.
    const marker = randomUUID();
    const sizes = (await this.git(["cat-file", "--batch-check"], `${ids.join("\n")}\n`)).split(
      "\n",
    );
    const present = ids.filter((_, index) => sizes[index]?.includes(" blob "));
    if (present.length === 0) return ids.map(() => undefined);
    const output = await this.git(["cat-file", `--batch=${marker}`], `${present.join("\n")}\n`);
    const texts = output.split(`${marker}\n`).slice(1);
    const found = new Map(present.map((id, index) => [id, texts[index]?.slice(0, -1)]));
    return ids.map((id) => found.get(id));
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
