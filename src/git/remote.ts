import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { messageOf, TagsyncError } from "../errors.ts";
import { backoff, retry, type Sleep } from "../retry.ts";
import type { Repository } from "./repository.ts";

/** Someone else moved the branch since it was read. */
export class BranchMovedError extends TagsyncError {
  override name = "BranchMovedError";

  constructor(branch: string) {
    super(`${branch} keeps moving while tagsync works on it. The next run will pick up from here.`);
  }
}

/** What to do about a refusal, by words that it contains. */
export type Advice = readonly (readonly [words: RegExp, advice: string])[];

/** No commit means no branch. */
interface Move {
  readonly from?: string;
  readonly to?: string;
}

const PASSING =
  /(error:|HTTP) (5\d\d|429)|internal server error|timed out|too slow|reset by peer|empty reply|early EOF|(failed to|could not) (connect|resolve)|unexpected disconnect/i;

/** The depths to try before the whole history is fetched. */
const DEPTHS = [50, 500];

/** The checkout's `origin`. Fetching from it adds objects, and moves no ref. */
export class Remote {
  readonly #repository: Repository;
  readonly #advice: Advice;
  readonly #sleep: Sleep;
  #shallowPath?: string;

  constructor(repository: Repository, advice: Advice, sleep: Sleep) {
    this.#repository = repository;
    this.#advice = advice;
    this.#sleep = sleep;
  }

  /** The commit that each branch is at now, if it exists. */
  async tips(...branches: string[]): Promise<(string | undefined)[]> {
    const refs = branches.map((branch) => `refs/heads/${branch}`);
    const listing = await this.#talk("read origin's branches", ["ls-remote", "origin", ...refs]);
    const lines = listing.split("\n").map((line) => line.split("\t"));
    return refs.map((ref) => lines.find(([, name]) => name === ref)?.[0]);
  }

  async fetch(commits: readonly string[]): Promise<void> {
    const missing: string[] = [];
    for (const commit of commits) {
      if (!(await this.#repository.resolve(commit))) missing.push(commit);
    }
    if (missing.length === 0) return;
    // A depth would make a full clone shallow.
    await this.#fetch(missing, (await this.#cutOff()).size > 0 ? ["--depth=1"] : []);
  }

  /** Fetches two commits, and every commit that is in the history of only one of them. */
  async fetchToFork(one: string, other: string): Promise<void> {
    await this.fetch([one, other]);
    for (const depth of [...DEPTHS.map((more) => `--deepen=${more}`), "--unshallow"]) {
      const cutOff = await this.#cutOff();
      const apart = await this.#repository.git(["rev-list", `${one}...${other}`]);
      if (!apart.split("\n").some((commit) => cutOff.has(commit))) return;
      await this.#fetch([one, other], [depth]);
    }
  }

  /** Moves a branch, provided that it is still at `from`. */
  async push(branch: string, { from, to }: Move): Promise<void> {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${from ?? ""}`;
    // The repository's hooks are for its developers' pushes.
    const args = ["push", "--no-verify", "--no-follow-tags", lease, "origin", `${to ?? ""}:${ref}`];
    await this.moveBy(branch, { from, to }, () =>
      this.#talk(`${to ? "push" : "delete"} ${branch}`, args),
    );
  }

  /** Runs `move`. If that fails, where the branch is now tells a lost race from a refusal. */
  async moveBy(branch: string, { from, to }: Move, move: () => Promise<unknown>): Promise<void> {
    try {
      await move();
    } catch (error) {
      const [tip] = await this.tips(branch);
      // It landed, and only its answer was lost.
      if (tip === to) return;
      throw tip === from ? error : new BranchMovedError(branch);
    }
  }

  async #fetch(commits: readonly string[], depth: readonly string[]): Promise<void> {
    const quietly = ["--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
    await this.#talk("fetch from origin", ["fetch", ...quietly, ...depth, "origin", ...commits]);
  }

  /** The commits whose parents a shallow clone lacks. */
  async #cutOff(): Promise<Set<string>> {
    this.#shallowPath ??= await this.#repository.git(["rev-parse", "--git-path", "shallow"]);
    const file = resolve(this.#repository.root, this.#shallowPath.trim());
    return new Set(existsSync(file) ? readFileSync(file, "utf8").match(/\w+/g) : []);
  }

  async #talk(purpose: string, args: string[]): Promise<string> {
    try {
      return await retry(
        () => this.#repository.git(args),
        (error, attempt) => (PASSING.test(messageOf(error)) ? backoff(attempt) : undefined),
        this.#sleep,
      );
    } catch (error) {
      const message = messageOf(error).trim();
      const advice = this.#advice.find(([words]) => words.test(message))?.[1] ?? "";
      throw new TagsyncError(`Could not ${purpose}. ${advice}`.trim() + `\n${message}`);
    }
  }
}
