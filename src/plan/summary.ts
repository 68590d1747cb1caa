import { groupBy, unique } from "../collections.ts";
import type { Change, Rename } from "../report/report.ts";
import { count } from "../report/words.ts";
import type { Difference } from "./difference.ts";
import { renamedAmong } from "./renames.ts";
import { isSame } from "./same.ts";
import type { Step } from "./steps.ts";

interface Clause {
  readonly verb: string;
  readonly names: readonly string[];
  readonly noun: string;
  /** How a single one reads, where its name alone would not do. */
  readonly alone?: string;
}

/** What a shared or a tag commit does, from the most telling way to say it to the shortest. */
export function summariesOf(
  step: Step,
  difference: Difference,
  changes: readonly Change[],
): [string, ...string[]] {
  const clauses = clausesOf(difference, step.tag ? "type" : "shared type").filter(
    ({ names }) => names.length > 0,
  );
  const client = isSame(step.from.client, step.to.client) ? [] : ["update the client"];
  const say = (chosen: readonly Clause[], what: (clause: Clause) => string): string => {
    const parts = Array.from(
      groupBy(chosen, ({ verb }) => verb),
      ([verb, alike]) => `${verb} ${alike.map(what).join(" and ")}`,
    );
    return [...parts, ...client].join(", ");
  };
  const named = ({ names, noun }: Clause): string => few(names, noun);
  const spelledOut = (clause: Clause): string =>
    (clause.names.length === 1 && clause.alone) || named(clause);
  const counted = ({ names, noun }: Clause): string => count(names.length, noun);
  const routes = clauses.filter(({ verb, noun }) => verb !== "change" && noun === "operation");
  const onlyEdits = client.length === 0 && clauses.every(({ verb }) => verb === "change");
  const total = clauses.reduce((sum, { names }) => sum + names.length, 0);
  const [first = "update the exports", ...rest] = [
    onlyEdits && propertySummary(changes),
    say(clauses, spelledOut),
    say(clauses, named),
    say(clauses, counted),
    routes.length > 0 && routes.length < clauses.length && `${say(routes, named)}, and more`,
    total > 0 && `update ${count(total, "declaration")}`,
  ].filter((summary): summary is string => Boolean(summary));
  return [first, ...rest];
}

function clausesOf({ endpoints, types }: Difference, typeNoun: string): Clause[] {
  const gone = new Set(endpoints.removed.map(({ name }) => name));
  const rerouted = endpoints.added.map(({ name }) => name).filter((name) => gone.has(name));
  const renamedTypes = renamedAmong(types);
  const taken = new Set(renamedTypes.flatMap(({ from, to }) => [from, to]));
  // An operation's own types come and go with it, and need no word.
  function comings(verb: string, key: "added" | "removed"): Clause {
    if (endpoints[key].length > 0) {
      const names = endpoints[key].map(({ name }) => name);
      return { verb, names: names.filter((name) => !rerouted.includes(name)), noun: "operation" };
    }
    const names = types[key].map(({ name }) => name).filter((name) => !taken.has(name));
    return { verb, names, noun: typeNoun, alone: `type ${names[0]}` };
  }
  const renamed = endpoints.changed.filter(({ old, next }) => old.name !== next.name);
  const operations = endpoints.changed.filter((pair) => !renamed.includes(pair));
  // An input type changes with its other side.
  const ownTypes = types.changed.filter(
    ({ next }) =>
      next.role !== "input" ||
      !types.changed.some(
        (other) => other.next.role === "schema" && other.next.source === next.source,
      ),
  );
  return [
    comings("add", "added"),
    comings("remove", "removed"),
    { verb: "reroute", names: rerouted, noun: "operation" },
    renaming(
      renamed.map(({ old, next }) => ({ from: old.name, to: next.name })),
      "function",
    ),
    renaming(renamedTypes, typeNoun),
    { verb: "change", names: operations.map(({ next }) => next.name), noun: "operation" },
    { verb: "change", names: ownTypes.map(({ next }) => next.name), noun: typeNoun },
  ];
}

function renaming(renames: readonly Rename[], noun: string): Clause {
  const alone = renames.map(({ from, to }) => `${from} to ${to}`)[0];
  return { verb: "rename", names: renames.map(({ from }) => from), noun, alone };
}

/** `remove Pet.age`, where properties of named types that come and go are the whole story. */
function propertySummary(changes: readonly Change[]): string | undefined {
  const clauses = changes.map(({ rule, location }) => {
    const [, event] = /property-(added|removed|refused)$/.exec(rule) ?? [];
    return event && /^\w+(\.\w+)+$/.test(location)
      ? `${event === "added" ? "add" : "remove"} ${location}`
      : undefined;
  });
  return clauses.includes(undefined) ? undefined : unique(clauses).join(", ");
}

/** One thing by its name, and more by their number. */
export function few(names: readonly string[], noun: string): string {
  return names.length === 1 ? names.join("") : count(names.length, noun);
}
