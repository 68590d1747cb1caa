import { posix } from "node:path";
import type { Comparison } from "../commands/comparison.ts";
import { planUpdate } from "../commands/update.ts";
import type { Version } from "../commands/versions.ts";
import { CATCH_UP, startingAt, type Branch } from "../git/branch.ts";
import { changesBetween, commitMerge, tryMerge } from "../git/merge.ts";
import type { Files, PlannedCommit } from "../plan/plan.ts";
import { someOf } from "../report/words.ts";
import { digestOf } from "../store/hash.ts";
import { quote } from "../text/quote.ts";
import { digestOfGenerated, digestOfSnapshot, generatedIn } from "./generated.ts";
import type { Job, Target } from "./job.ts";
import type { Survey } from "./survey.ts";

/** What the pull request would hold, and what its branch lacks of that. */
export interface Proposal extends Route {
  /** Whether the base is behind the backend. */
  readonly stale: boolean;
  /** The same for as long as the API change is. */
  readonly change: string;
  /** What the base has under `out`. */
  readonly before: Files;
  /** Of the base with the backend, and so of the whole pull request. */
  readonly comparison: Comparison;
  readonly tags: readonly string[];
}

interface Route {
  /** The commit that `commits` go on. */
  readonly parent: string;
  readonly commits: readonly PlannedCommit[];
  /** The generated files after them. */
  readonly after: Files;
  /** Of the commits of tagsync's that the branch keeps. */
  readonly kept: readonly string[];
  /** What people changed on the branch, by path in the repository. */
  readonly edits?: ReadonlyMap<string, string | null>;
  /** What they need to do there. */
  readonly note?: string;
}

/** What a compiler reads. */
const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro|json)$/;

export async function proposalOf(
  job: Job,
  target: Target,
  { base, branch }: Survey,
  next: Version,
): Promise<Proposal> {
  const { repository, log } = job;
  const read = (commit: string | undefined) => repository.readFiles(commit, target.out);
  const updateOf = (stored: Files) => planUpdate(target.config, stored, next, { log, repository });

  const before = await read(base.tip);
  const { plan, comparison } = await updateOf(before);
  const stale = plan.commits.length > 0;
  const common = {
    stale,
    before,
    comparison,
    tags: plan.tags,
    change: changeOf(before, plan.files),
  };
  const commits = startingAt(base.tip, plan.commits);
  const rebuilt = { ...common, parent: base.tip, commits, after: plan.files, kept: [] };
  if (!branch || !(branch.hasPeople || (branch.isFresh && stale))) return rebuilt;

  const [onBranch, atFork] = await Promise.all([
    read(branch.tip),
    branch.fork === base.tip ? before : read(branch.fork),
  ]);
  const { plan: top } = await updateOf(onBranch);
  // Then the branch no longer merges, or merges into a mixture of two states.
  const baseMoved = digestOfGenerated(atFork) !== digestOfGenerated(before);
  const onTop = {
    ...common,
    parent: branch.tip,
    commits: top.commits,
    after: top.files,
    kept: branch.subjects,
  };
  if (!branch.hasPeople) return baseMoved || top.commits.length > 0 ? rebuilt : onTop;

  const ours = generatedIn(onBranch);
  const paths = [before, atFork, onBranch].flatMap((files) => [...generatedIn(files).keys()]);
  const generated = new Map(paths.map((path) => [path, ours.get(path) ?? null]));
  return { ...onTop, ...(await withPeople(job, target, { base, branch, baseMoved, generated })) };
}

interface Shared {
  readonly base: Survey["base"];
  readonly branch: Branch;
  readonly baseMoved: boolean;
  /** The branch's text for every path that is, or was, generated on either side. */
  readonly generated: PlannedCommit["writes"];
}

/** A branch with people's commits cannot be rebuilt, so it catches up with the base by a merge. */
async function withPeople(
  { repository, inputs }: Job,
  { out, config }: Target,
  { base, branch, baseMoved, generated }: Shared,
): Promise<Pick<Route, "parent" | "edits" | "note">> {
  const isTheirs = (path: string) => !generated.has(posix.relative(`/${out}`, `/${path}`));
  const merge = await tryMerge(repository, branch.tip, base.tip);
  const conflicts = merge?.conflicts.filter(isTheirs) ?? [];
  const clean = conflicts.length === 0 ? merge : undefined;
  const edits = await changesBetween(
    repository,
    clean ? { from: base.tip, to: clean.tree } : { from: branch.fork ?? base.tip, to: branch.tip },
    (path) => isTheirs(path) && SOURCE.test(path),
  );

  if (baseMoved && clean && !inputs.signCommits) {
    const message = `chore(${config.name}): merge the base branch\n\nIts generated files have changed. This branch's are newer, and stay.\n\nTagsync-Kind: ${CATCH_UP}\n`;
    const parents = [branch.tip, base.tip];
    return {
      edits,
      parent: await commitMerge(repository, clean, parents, { out, message, writes: generated }),
    };
  }
  if (!baseMoved && conflicts.length === 0) return { edits, parent: branch.tip };
  const where = conflicts.length > 0 ? someOf(conflicts) : "the generated files";
  const note = `This branch conflicts with ${quote(base.name)} in ${where}, and needs it merged in. Take either side of a generated file: the next run puts it right.`;
  return { edits, note, parent: branch.tip };
}

/** A new formatter or tagsync does not make an API change that was declined a new one. */
function changeOf(before: Files, after: Files): string {
  const snapshots = [before, after].map(digestOfSnapshot);
  return digestOf(
    snapshots[0] === snapshots[1] ? [before, after].map(digestOfGenerated) : snapshots,
  );
}
