import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { unique, uniqueBy } from "../collections.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { Files } from "../plan/plan.ts";
import { count, someOf } from "../report/words.ts";
import { quote } from "../text/quote.ts";
import { dependentsOf } from "./imports.ts";
import { mirror } from "./mirror.ts";
import { withEdits } from "./sources.ts";
import {
  checkingFilesOf,
  findCompiler,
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

interface Versions<T> {
  readonly before: T;
  readonly after: T;
}

/** The errors that the repository has with the new generated files and not with the old. */
export async function findNewErrors(
  workspace: Workspace,
  versions: Versions<Files>,
  log: Log,
): Promise<Outcome> {
  const { generated, graph } = workspace;
  const dependents = dependentsOf(generated.keys(), graph);
  const { runs, failures } = await compileProjects(workspace, dependents, versions, log);
  const errors = uniqueBy(
    runs.flatMap((run) => newErrorsOf(run, generated)),
    ({ file, line, message }) => `${file}:${line}:${message}`,
  );
  const failure =
    failures[0] ?? runs.map((run) => blindSpotOf(run, workspace, dependents)).find(Boolean);
  if (failure !== undefined) return { compiled: false, notCompiled: failure, errors };

  const users = unique([...generated.keys()].flatMap(graph.importersOf)).sort();
  const missed = users.filter(
    (file) => !generated.has(file) && !runs.some(({ after }) => after.files.has(file)),
  );
  if (missed.length === 0) return { compiled: true, errors };
  const notCompiled = `the compiler leaves out ${count(missed.length, "file")} using the API: ${someOf(missed)}.`;
  return { compiled: true, notCompiled, errors };
}

async function compileProjects(
  workspace: Workspace,
  dependents: ReadonlySet<string>,
  versions: Versions<Files>,
  log: Log,
): Promise<{ runs: Versions<Compilation>[]; failures: string[] }> {
  const { root, sources, generated, deleted, tsconfigs, packages } = workspace;
  const runs: Versions<Compilation>[] = [];
  const failures: string[] = [];
  const fail = (error: unknown) =>
    failures.push(error instanceof TagsyncError ? error.message : quote(messageOf(error)));

  const hasVue = [...dependents].some((file) => file.endsWith(".vue"));
  const owners = unique([...dependents].flatMap((file) => tsconfigs.ownerOf(file) ?? []));
  if (owners.length === 0) failures.push("no `tsconfig.json` includes the generated code.");
  const projects = owners.flatMap((tsconfig) => {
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
      const run = (top: string) => runCompiler(compiler, tsconfig, { root, top });
      const [old, fresh] = await Promise.allSettled([run(before), run(after)]);
      if (old.status === "rejected") fail(old.reason);
      else if (fresh.status === "rejected") fail(fresh.reason);
      else runs.push({ before: old.value, after: fresh.value });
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
function newErrorsOf(
  { before, after }: Versions<Compilation>,
  generated: Workspace["generated"],
): Diagnostic[] {
  const keyOf = ({ file, line, column, message }: Diagnostic) =>
    generated.has(file) ? `${file}:${message}` : `${file}:${line}:${column}`;
  const known = new Set(before.diagnostics.map(keyOf));
  return after.diagnostics.filter((error) => !known.has(keyOf(error)));
}

/** Behind an import that the compiler never resolves all is `any`, and no change can fail. */
function blindSpotOf(
  { before, after }: Versions<Compilation>,
  { graph }: Workspace,
  dependents: ReadonlySet<string>,
): string | undefined {
  const stillThere = new Set(after.diagnostics.map(({ file, message }) => file + message));
  for (const { file, message } of before.diagnostics) {
    const [, specifier] = /^TS2307: [^']*'([^']+)'/.exec(message) ?? [];
    if (specifier === undefined || !stillThere.has(file + message)) continue;
    const target = graph.resolve(specifier, file);
    if (target !== undefined && dependents.has(target) && /\.[cm]?tsx?$/.test(target)) {
      return `the compiler cannot find ${quote(specifier)}, by which ${quote(file)} uses the API.`;
    }
  }
  return undefined;
}
