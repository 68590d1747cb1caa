import { compareText, unique } from "../collections.ts";
import { lazy } from "../lazy.ts";
import type { Log } from "../log.ts";
import type { Impact } from "../report/report.ts";
import { catalogueOf, type Catalogue } from "./catalogue.ts";
import { causeFinder, type Causes } from "./causes.ts";
import { findNewErrors, type Outcome } from "./compile.ts";
import type { Findings, ImpactInput } from "./index.ts";
import type { Mention } from "./mentions.ts";
import type { Diagnostic } from "./tsc.ts";
import { usesOf } from "./uses.ts";
import { readWorkspace, type Workspace } from "./workspace.ts";

const TURNED_OFF: Outcome = {
  compiled: false,
  notCompiled: "`compile` is turned off.",
  errors: [],
};

export async function analyse(input: ImpactInput, log: Log): Promise<Findings> {
  const { before, after, changes, compile, edits = new Map<string, string>() } = input;
  const workspace = await readWorkspace(input, [before.files, after.files], edits);
  const catalogue = lazy(() => catalogueOf(before.project(), after.project(), input));
  const hasRisks = changes.some(({ level }) => level !== "safe");
  const mentions = compile || hasRisks ? await search(workspace, catalogue) : [];
  const users = unique(mentions.map(({ file }) => file));
  const { errors, ...outcome } = compile
    ? await findNewErrors(workspace, { before: before.files, after: after.files }, users, log)
    : TURNED_OFF;

  const finder = lazy(() => causeFinder(input, catalogue(), mentions, workspace));
  const broken = errors.map((error) => impactOf(error, finder()(error)));
  const uses = hasRisks && users.length > 0 ? usesOf(mentions, catalogue(), workspace.sources) : [];
  return { ...outcome, searched: true, impact: [...inOrder(broken), ...inOrder(uses)] };
}

/** The parser and the catalogue are dear, and of no use until a file imports the generated code. */
async function search(workspace: Workspace, catalogue: () => Catalogue): Promise<Mention[]> {
  if (workspace.dependents.size === workspace.generated.size) return [];
  const { findMentions } = await import("./mentions.ts");
  return findMentions(workspace, catalogue());
}

function impactOf({ file, line, message }: Diagnostic, { changes, renames }: Causes): Impact {
  return {
    kind: "error",
    file,
    line,
    changes: unique(changes.map(({ id }) => id)).sort(),
    ...(renames.length > 0 && { renames: unique(renames.map(({ from }) => from)).sort() }),
    message: gistOf(message),
  };
}

/** The compiler's first line says what failed, and its last says why. */
function gistOf(message: string): string {
  const [first, ...steps] = message.split(/\n */);
  return [first, ...steps.slice(-1)].join(" ");
}

function inOrder(impact: Impact[]): Impact[] {
  return impact.sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}
