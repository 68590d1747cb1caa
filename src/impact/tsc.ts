import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import { TagsyncError } from "../errors.ts";
import { asObject, asString } from "../json.ts";
import { pathFrom } from "../store/paths.ts";
import { quote } from "../text/quote.ts";
import { packageFoldersFrom } from "./mirror.ts";
import { parseLoosely } from "./sources.ts";
import type { Tsconfig } from "./tsconfigs.ts";

export interface Diagnostic {
  /** In the repository. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** `TS2339: Property ...`, and a line for each step of the compiler's reasoning. */
  readonly message: string;
  /** The specifier, if the error is that the compiler cannot find a module. */
  readonly missingModule?: string;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** The repository's files that were part of it. */
  readonly files: ReadonlySet<string>;
}

export interface Compiler {
  readonly script: string;
  /** Of TypeScript. */
  readonly major: number;
}

const MINUTES = 10;
const DIAGNOSTIC = /^(\S.*?)\((\d+),(\d+)\): error (TS\d+: .*(?:\n {2}.*)*)/gm;
const MISSING_MODULE = /^TS(?:2307|2792): [^']*'([^']+)'/;

/**
 * After an error of syntax or of options, tsc checks no types, and so finds nothing new. A file
 * with a type error of ours tells that from a clean run.
 */
const CANARY = "tagsync-canary.ts";

/** The compiler is the repository's code, so it sees none of our secrets. */
const PASSED_ON = /^(?:PATH|NODE_OPTIONS|HOME|SYSTEMROOT|TMPDIR|TE?MP)$/i;

/** The one installed for a project. tagsync brings none of its own, which would judge otherwise. */
export function findCompiler(root: string, tsconfig: Tsconfig, hasVue: boolean): Compiler {
  const folders = packageFoldersFrom(dirname(join(root, tsconfig.path)));
  const installed = (name: string): Compiler | undefined => {
    const path = folders.map((at) => join(at, name, "package.json")).find(existsSync);
    if (path === undefined) return undefined;
    const { bin, version } = parseLoosely(readFileSync(path, "utf8"));
    const script = asString(asObject(bin).tsc ?? Object.values(asObject(bin))[0] ?? bin) ?? "";
    return { script: join(dirname(path), script), major: parseInt(asString(version) ?? "") };
  };
  const typescript = installed("typescript") ?? installed("@typescript/native-preview");
  if (!typescript) {
    throw new TagsyncError(
      `TypeScript is not installed for ${quote(tsconfig.path)}. Install the repository's dependencies before tagsync runs.`,
    );
  }
  // vue-tsc patches the compiler's JavaScript, which TypeScript 7 does not have.
  const vue = hasVue && typescript.major < 7 ? installed("vue-tsc") : undefined;
  return { ...typescript, script: (vue ?? typescript).script };
}

/**
 * The files that make a project check and write nothing. References are not inherited, so other
 * projects are read from their sources and need no build.
 */
export function checkingFilesOf(
  { path, config }: Tsconfig,
  { major }: Compiler,
  root: string,
): [string, string][] {
  const folder = dirname(join(root, path));
  const { composite, declaration = composite } = config.compilerOptions ?? {};
  const named = (config.files ?? []).map((file) => pathFrom(folder, resolve(folder, file)));
  const checking = {
    extends: `./${posix.basename(path)}`,
    files: [...named, CANARY],
    include: (config.files ?? config.include) ? undefined : ["**/*"],
    compilerOptions: {
      noEmit: true,
      composite: false,
      incremental: false,
      emitDeclarationOnly: false,
      tsBuildInfoFile: null,
      generateTrace: null,
      declaration,
      rootDir: "/",
      ignoreDeprecations: major === 5 || major === 6 ? `${major}.0` : undefined,
    },
  };
  return [
    [checkingPathOf(path), JSON.stringify(checking)],
    [posix.join(posix.dirname(path), CANARY), 'export const canary: number = "";\n'],
  ];
}

/** Checks one project in the mirror at `top`. Rejects, with the reason, unless types were checked. */
export async function runCompiler(
  compiler: Compiler,
  tsconfig: Tsconfig,
  { root, top }: { root: string; top: string },
): Promise<Compilation> {
  const project = checkingPathOf(tsconfig.path);
  const { stdout, stderr } = await run(
    [compiler.script, "-p", `./${project}`, "--pretty", "false", "--listFiles"],
    top,
  );
  const inRepository = (path: string): string => {
    const absolute = resolve(top, path);
    return pathFrom(absolute.startsWith(top) ? top : root, absolute);
  };
  // The mirror's place differs from run to run, and the report must not.
  const tidy = (text: string): string =>
    [top, root]
      .reduce((rest, place) => rest.replaceAll(`${place.replaceAll("\\", "/")}/`, ""), text)
      .replaceAll(project, tsconfig.path);

  const all = Array.from(
    stdout.matchAll(DIAGNOSTIC),
    ([, file = "", line, column, message = ""]) => ({
      file: inRepository(file),
      line: Number(line),
      column: Number(column),
      message: tidy(message),
      missingModule: MISSING_MODULE.exec(message)?.[1],
    }),
  );
  const isCanary = ({ file }: Diagnostic): boolean => posix.basename(file) === CANARY;
  if (!all.some((each) => isCanary(each) && each.message.startsWith("TS2322"))) {
    const first = /^.*error TS\d+.*/m.exec(stdout) ?? /^(?:\w*|fatal )error\b.*/im.exec(stderr);
    const reason = first ? `: ${quoteError(tidy(first[0]))}` : "";
    throw new TagsyncError(`the compiler checked no types in ${quote(tsconfig.path)}${reason}.`);
  }
  return {
    diagnostics: all.filter((each) => !isCanary(each)),
    files: new Set(stdout.split("\n").filter(isAbsolute).map(inRepository)),
  };
}

/** Without its full stop, since it ends a sentence of ours. */
export function quoteError(message: string): string {
  return quote(message.trimEnd().replace(/\.$/, ""));
}

function checkingPathOf(path: string): string {
  return path.replace(/\.json$/, ".tagsync.json");
}

function run(args: string[], cwd: string): Promise<{ stdout: string; stderr: string }> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => PASSED_ON.test(key)),
  );
  const options = { cwd, env, maxBuffer: Infinity, timeout: MINUTES * 60_000 };
  return new Promise((done, fail) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      if (error?.killed) {
        fail(new TagsyncError(`the compiler took over ${MINUTES} minutes.`));
      } else if (error?.signal) {
        fail(new TagsyncError(`the compiler died (${error.signal}), perhaps for want of memory.`));
      } else {
        done({ stdout: stdout.replaceAll("\r\n", "\n"), stderr });
      }
    });
  });
}
