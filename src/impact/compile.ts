import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { uniqueBy } from "../collections.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { Files } from "../plan/plan.ts";
import { blindSpotOf, omissionsOf, projectsToCompile, type Run } from "./coverage.ts";
import { mirror } from "./mirror.ts";
import { withEdits } from "./sources.ts";
import {
  checkingFilesOf,
  findCompiler,
  quoteError,
  runCompiler,
  type Compilation,
  type Diagnostic,
} from "./tsc.ts";
import type { Workspace } from "./workspace.ts";

export interface Outcome {
  /** Whether every project that depends on the generated code was checked. */
  readonly compiled: boolean;
  /** Why not; or, if they were, which files they leave out. */
  readonly notCompiled?: string;
  readonly errors: readonly Diagnostic[];
}

interface Versions {
  readonly before: Files;
  readonly after: Files;
}

/**
 * The errors that the repository has with the new generated files and not with the old. `users`
 * are the files that are known to use them, and so must be checked.
 */
export async function findNewErrors(
  workspace: Workspace,
  versions: Versions,
  users: readonly string[],
  log: Log,
): Promise<Outcome> {
  const { runs, failures } = await compileProjects(workspace, versions, log);
  const all = runs.flatMap((run) => newErrorsOf(run, workspace.generated));
  // Projects that share a file may word its error differently.
  const byPlace = uniqueBy(all, ({ file, line, column }) => `${file}:${line}:${column}`);
  const errors = uniqueBy(byPlace, ({ file, line, message }) => `${file}:${line}:${message}`);
  const failure = failures[0] ?? blindSpotOf(runs, workspace);
  const notCompiled = failure ?? omissionsOf(runs, users, workspace);
  return { compiled: failure === undefined, ...(notCompiled && { notCompiled }), errors };
}

async function compileProjects(
  workspace: Workspace,
  versions: Versions,
  log: Log,
): Promise<{ runs: Run[]; failures: string[] }> {
  const { root, sources, generated, deleted, packages, dependents } = workspace;
  const runs: Run[] = [];
  const failures: string[] = [];
  const fail = (error: unknown): void => {
    failures.push(error instanceof TagsyncError ? error.message : quoteError(messageOf(error)));
  };

  const hasVue = [...dependents].some((file) => file.endsWith(".vue"));
  const tsconfigs = projectsToCompile(workspace);
  if (tsconfigs.length === 0) failures.push("no `tsconfig.json` includes the generated code.");
  const projects = tsconfigs.flatMap((tsconfig) => {
    try {
      return [{ tsconfig, compiler: findCompiler(root, tsconfig, hasVue) }];
    } catch (error) {
      fail(error);
      return [];
    }
  });
  if (projects.length === 0) return { runs, failures };

  const prepared = withEdits(sources, [
    ...packages.map(
      ({ folder, manifest }) =>
        [posix.join(folder, "package.json"), JSON.stringify(manifest)] as const,
    ),
    ...projects.flatMap(({ tsconfig, compiler }) => checkingFilesOf(tsconfig, compiler, root)),
  ]);
  const gone = new Set([...deleted, ...generated.keys()]);

  await inTemporaryFolder(async (temporary) => {
    const [before = "", after = ""] = (["before", "after"] as const).map((side) => {
      const texts = Array.from(
        generated,
        ([path, under]) => [path, versions[side].get(under) ?? null] as const,
      );
      // Folders of one length, so that the compiler cuts long paths in messages alike.
      return mirror(root, join(temporary, side.charAt(0)), withEdits(prepared, texts), gone);
    });
    for (const { tsconfig, compiler } of projects) {
      log.info(`Compiling ${tsconfig.path} with the old and the new generated code`);
      const run = (top: string): Promise<Compilation> =>
        runCompiler(compiler, tsconfig, { root, top });
      const [old, fresh] = await Promise.allSettled([run(before), run(after)]);
      if (old.status === "rejected") fail(old.reason);
      else if (fresh.status === "rejected") fail(fresh.reason);
      else runs.push({ tsconfig, before: old.value, after: fresh.value });
    }
  }).catch(fail);
  return { runs, failures };
}

async function inTemporaryFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tagsync-compile-")));
  try {
    await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/**
 * The repository's own files are the same on both sides, so an error is known by its place: its
 * words change with the types. In a generated file it is the places that move.
 */
function newErrorsOf({ before, after }: Run, generated: Workspace["generated"]): Diagnostic[] {
  const keyOf = ({ file, line, column, message }: Diagnostic): string =>
    generated.has(file) ? `${file}:${message}` : `${file}:${line}:${column}`;
  const known = new Set(before.diagnostics.map(keyOf));
  return after.diagnostics.filter((error) => !known.has(keyOf(error)));
}
