import { posix } from "node:path";
import { groupBy, unique } from "../collections.ts";
import type { Endpoint, TypeDeclaration } from "../layout/layout.ts";
import { labelOf } from "../model/api.ts";
import type { Change } from "../report/report.ts";
import { count } from "../report/words.ts";
import type { Stored } from "../store/stored.ts";
import { quote } from "../text/quote.ts";
import { GENERATOR } from "../version.ts";
import { differenceOf, moveOf, type Difference } from "./difference.ts";
import { list, type Description } from "./message.ts";
import { belongsTo, tagsUsing } from "./reach.ts";
import type { Step } from "./steps.ts";
import { few, summariesOf } from "./summary.ts";
import type { Writes } from "./writes.ts";

type Named = Endpoint | TypeDeclaration;
type Describe = (writes: Writes) => Description;

const nameOf = ({ name }: Named): string => name;

/** Commits that are about the files, and not about the API. */
export function describeUpkeep(
  { lock, code }: Stored,
  prettier: string,
): Record<"format" | "repair" | "generator", Describe> {
  const upgraded = lock !== undefined && lock.tagsync !== GENERATOR;
  return {
    format: () => ({
      kind: "format",
      summaries: [`reformat with Prettier ${prettier}`],
      body: ["Only the layout differs. The syntax tree is unchanged."],
    }),
    repair: (writes) => ({
      kind: "repair",
      summaries: [`restore ${count(writes.size, "generated file")}`],
      body: [list("Edited, reverted or deleted since the last sync", [...writes.keys()])],
    }),
    generator: (writes) =>
      code.size === 0 && !lock
        ? { kind: "generator", summaries: ["set up the generated client"], body: [] }
        : {
            kind: "generator",
            summaries: [
              upgraded
                ? `regenerate with tagsync ${GENERATOR}`
                : "regenerate under the current config",
            ],
            body: [
              "The API itself is as it was.",
              list(
                "Files added",
                [...writes.keys()].filter((path) => !code.has(path)),
              ),
              list(
                "Files removed",
                [...writes.keys()].filter((path) => writes.get(path) === null),
              ),
            ],
          },
  };
}

/** Describes a series' steps in order. A change that no step has told of goes to the state commit. */
export function stepDescriber(changes: readonly Change[]): {
  step(step: Step): Description;
  state(): Description;
} {
  const untold = new Set(changes);
  return {
    step(step) {
      const difference = differenceOf(step.from, step.to);
      if (step.kind === "move") return describeMove(difference);
      if (step.kind === "docs") return describeDocs(difference);
      const own = changes.filter(belongsTo(step, difference));
      own.forEach((change) => untold.delete(change));
      return describeContent(step, difference, own);
    },
    state: () => ({
      kind: "state",
      summaries: [
        untold.size > 0
          ? `record ${count(untold.size, "API change")} in the snapshot`
          : "update the snapshot and the lock",
      ],
      breaking: [...untold].some(({ level }) => level === "breaking"),
      body:
        untold.size > 0
          ? ["These changes alter no generated code.", ...changeLists([...untold])]
          : [],
    }),
  };
}

function describeMove({ endpoints, types }: Difference): Description {
  const moves = [...endpoints.changed, ...types.changed].flatMap((pair) => {
    const move = moveOf(pair);
    return move ? [{ ...move, name: pair.old.name }] : [];
  });
  const targets = unique(moves.map(({ to }) => to));
  const where = targets.length === 1 ? `to ${targets.join("")}` : "between files";
  const routes = groupBy(moves, ({ from, to }) => `From ${from} to ${to}`);
  const namesOf = (some: typeof moves): string[] => some.map(({ name }) => name);
  return {
    kind: "move",
    summaries: [
      `move ${few(namesOf(moves), "declaration")} ${where}`,
      `move ${count(moves.length, "declaration")} ${where}`,
    ],
    body: Array.from(routes, ([title, group]) => list(title, namesOf(group))),
  };
}

function describeDocs({ endpoints, types }: Difference): Description {
  const names = [...endpoints.changed, ...types.changed].map(({ next }) => next.name);
  return {
    kind: "docs",
    summaries: [`update the comments of ${few(names, "declaration")}`, "update comments"],
    body: [list("Only comments differ, in", names)],
  };
}

function describeContent(
  step: Step,
  difference: Difference,
  changes: readonly Change[],
): Description {
  const { endpoints, types } = difference;
  const route = (endpoint: Endpoint): string => `${endpoint.name}: ${quote(labelOf(endpoint))}`;
  const renamed = endpoints.changed
    .filter(({ old, next }) => old.name !== next.name)
    .map(({ old, next }) => `${old.name} to ${next.name}`);
  const changedTypes = types.changed.map(({ next }) => next);
  const changed = [...endpoints.changed.map(({ next }) => next), ...changedTypes];
  const body = [
    ...changeLists(changes.filter(({ rule }) => rule !== "operation-added")),
    list("Functions added", endpoints.added.map(route)),
    list("Functions removed", endpoints.removed.map(nameOf)),
    list("Functions renamed", renamed),
    list("Types added", types.added.map(nameOf)),
    list("Types removed", types.removed.map(nameOf)),
    list("Declarations changed", changed.map(nameOf)),
    list("Tags reached", step.tag ? [] : tagsUsing(step.to, changedTypes)),
  ];
  return {
    kind: step.kind,
    tag: step.tag && posix.join(step.tag.folder, step.tag.home),
    summaries: summariesOf(step, difference, changes),
    breaking: changes.some(({ level }) => level === "breaking"),
    dropsExports: renamed.length + endpoints.removed.length + types.removed.length > 0,
    body: body.some(Boolean)
      ? body
      : ["Names that tagsync derives change, to keep clear of the API's own."],
  };
}

function changeLists(changes: readonly Change[]): string[] {
  return Object.entries({ breaking: "Breaking", warning: "Warnings", safe: "Safe" }).map(
    ([level, title]) =>
      list(
        title,
        changes.filter((change) => change.level === level).map(({ message }) => message),
      ),
  );
}
