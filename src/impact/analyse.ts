import { compareText, groupBy, unique } from "../collections.ts";
import type { Log } from "../log.ts";
import type { Change, Impact } from "../report/report.ts";
import { quote } from "../text/quote.ts";
import { catalogueOf, type Catalogue } from "./catalogue.ts";
import { causeFinder } from "./causes.ts";
import { findNewErrors, type Outcome } from "./compile.ts";
import type { Findings, ImpactInput } from "./index.ts";
import { findMentions, type Mention } from "./mentions.ts";
import { readWorkspace } from "./workspace.ts";

const TURNED_OFF: Outcome = {
  compiled: false,
  notCompiled: "`compile` is turned off.",
  errors: [],
};

export async function analyse(input: ImpactInput, log: Log): Promise<Findings> {
  const { before, after, changes, compile, edits = new Map<string, string>() } = input;
  const workspace = await readWorkspace(input, [before.files, after.files], edits);
  const catalogue = catalogueOf(before.project(), after.project(), changes);
  const mentions = findMentions(workspace, catalogue);
  const { errors, ...outcome } = compile
    ? await findNewErrors(workspace, { before: before.files, after: after.files }, log)
    : TURNED_OFF;

  const causesOf = causeFinder(changes, catalogue, mentions);
  const broken = errors.map((error): Impact => {
    const { file, line, message } = error;
    const sourceLine = workspace.sources.get(file)?.split("\n")[line - 1] ?? "";
    const changes = idsOf(causesOf(error, sourceLine));
    return { kind: "error", file, line, changes, message: gistOf(message) };
  });
  const impact = [...inOrder(broken), ...inOrder(usesOf(mentions, catalogue))];
  return { ...outcome, searched: true, impact };
}

/** One for each line and name that a change reaches, unless the change is safe. */
function usesOf(mentions: readonly Mention[], catalogue: Catalogue): Impact[] {
  const all = mentions.filter(({ isImport }) => !isImport);
  const operations = all.filter(({ meaning }) => meaning.operation !== undefined);
  // Where a repository sends its requests by its own means, its types are all there is to go by.
  const used = operations.length > 0 ? operations : all;
  const byPlace = groupBy(
    used,
    ({ file, line, meaning }) => `${file}:${line}:${meaning.name ?? meaning.operation}`,
  );
  return [...byPlace.values()].flatMap((same) => {
    const [{ file, line, meaning }] = same;
    const subjects = same.flatMap((each) => each.meaning.contents?.() ?? [each.meaning]);
    const changes = idsOf(
      subjects.flatMap(catalogue.changesOf).filter(({ level }) => level !== "safe"),
    );
    const message = `uses ${quote(meaning.name ?? meaning.operation ?? "")}`;
    return changes.length > 0 ? [{ kind: "use", file, line, changes, message }] : [];
  });
}

/** The compiler's first line says what failed, and its last says why. */
function gistOf(message: string): string {
  const [first, ...steps] = message.split(/\n */);
  return [first, ...steps.slice(-1)].join(" ");
}

function idsOf(changes: readonly Change[]): string[] {
  return unique(changes.map(({ id }) => id)).sort();
}

function inOrder(impact: Impact[]): Impact[] {
  return impact.sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}
