import { unique } from "../collections.ts";
import { asArray, asString } from "../json.ts";
import { count, someOf } from "../report/words.ts";
import { quote } from "../text/quote.ts";
import { SCRIPT_FILE } from "./components.ts";
import type { Compilation } from "./tsc.ts";
import type { Tsconfig } from "./tsconfigs.ts";
import type { Workspace } from "./workspace.ts";

/** One project, checked with the old generated files and with the new. */
export interface Run {
  readonly tsconfig: Tsconfig;
  readonly before: Compilation;
  readonly after: Compilation;
}

/**
 * Every project that includes a file that depends on the generated code, the files' owners first.
 * Another may have stricter options, or use a global type from that file with no import.
 */
export function projectsToCompile(workspace: Workspace): Tsconfig[] {
  const { tsconfigs, dependents, graph } = workspace;
  const files = [...dependents];
  const namesInTypes = ({ path, config }: Tsconfig): boolean =>
    asArray(config.compilerOptions?.types).some((specifier) =>
      dependents.has(graph.resolve(asString(specifier) ?? "", path) ?? ""),
    );
  const others = tsconfigs.projects.filter(
    (each) => files.some(each.includes) || namesInTypes(each),
  );
  return unique([...ownersOf(workspace), ...others]);
}

/**
 * Behind an import that the compiler never resolves all is `any`, and no change can fail. Only
 * owners are held to this: a monorepo's top tsconfig includes apps whose aliases it does not know.
 */
export function blindSpotOf(runs: readonly Run[], workspace: Workspace): string | undefined {
  const owners = ownersOf(workspace);
  for (const { tsconfig, before, after } of runs) {
    if (!owners.has(tsconfig)) continue;
    const stillThere = new Set(after.diagnostics.map(({ file, message }) => file + message));
    for (const { file, message, missingModule } of before.diagnostics) {
      if (missingModule === undefined || !stillThere.has(file + message)) continue;
      const target = workspace.graph.resolve(missingModule, file) ?? "";
      if (workspace.dependents.has(target) && /\.[cm]?tsx?$/.test(target)) {
        return `the compiler cannot find ${quote(missingModule)}, by which ${quote(file)} uses the API.`;
      }
    }
  }
  return undefined;
}

/**
 * Names what no run checked: `users`, which name something generated, the files that import it,
 * and components however far from it, since that is where a wrapper's results are read.
 */
export function omissionsOf(
  runs: readonly Run[],
  users: readonly string[],
  { generated, dependents, graph }: Workspace,
): string | undefined {
  const importers = [...generated.keys()].flatMap(graph.importersOf);
  const components = [...dependents].filter((file) => !SCRIPT_FILE.test(file));
  const missed = unique([...users, ...importers, ...components])
    .filter((file) => !runs.some(({ after }) => after.files.has(file)))
    .sort();
  if (missed.length === 0) return undefined;
  return `the compiler leaves out ${count(missed.length, "file")} using the API: ${someOf(missed)}.`;
}

function ownersOf({ dependents, tsconfigs }: Workspace): Set<Tsconfig> {
  return new Set([...dependents].flatMap((file) => tsconfigs.ownerOf(file) ?? []));
}
