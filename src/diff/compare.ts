import { groupBy, own, sortBy } from "../collections.ts";
import type { ReportOptions } from "../config/options.ts";
import { labelOf, type Api, type Operation } from "../model/api.ts";
import { LEVELS } from "../report/gate.ts";
import type { Change, Level } from "../report/report.ts";
import { causeOf, changeOf, type Sighting } from "./change.ts";
import type { Finding } from "./finding.ts";
import { findingsIn } from "./graph.ts";
import { compareOperations } from "./operations.ts";
import { RULES } from "./rules.ts";

type CompareOptions = Pick<ReportOptions, "rules" | "accept"> & { readonly group?: string };

/** What changed for a client of `before`: one entry for each cause, worst first. */
export function compareApis(before: Api, after: Api, options: CompareOptions): Change[] {
  const reach = new Map<Finding, Operation[]>();
  for (const { operation, differences } of compareOperations(before, after)) {
    const outcomes = differences.flatMap((each) => ("site" in each ? each.outcomes : [each]));
    for (const finding of findingsIn(outcomes)) {
      const operations = reach.get(finding);
      if (operations) operations.push(operation);
      else reach.set(finding, [operation]);
    }
  }
  const sightings = Array.from(reach, ([finding, operations]) => ({ finding, operations }));
  const changes = Array.from(groupBy(sightings, keyOf).values(), (cause) => judge(cause, options));
  return sortBy(
    changes,
    ({ level, location, id }) => `${LEVELS.indexOf(level)} ${location}\0${id}`,
  );
}

/** An operation that comes, goes or is deprecated is a cause of its own. */
function keyOf({ finding, operations }: Sighting): string {
  const standsAlone = /(operation|webhook)-/.test(finding.rule);
  return causeOf(finding) + (standsAlone ? operations.map(labelOf).join() : "");
}

/** One edit can be harmless in one direction and not in the other. The worse one speaks for it. */
function judge(
  sightings: [Sighting<Finding>, ...Sighting<Finding>[]],
  { rules, accept, group }: CompareOptions,
): Change {
  const levelsOf = ({ rule }: Finding): [chosen: Level, usual: Level] => [
    own(rules, rule) ?? RULES[rule].level,
    RULES[rule].level,
  ];
  const [{ finding } = sightings[0]] = sortBy(sightings, (each) =>
    [...levelsOf(each.finding).map((level) => LEVELS.indexOf(level)), each.finding.rule].join(),
  );
  const harmful = sightings.filter((each) =>
    levelsOf(each.finding).some((level) => level !== "safe"),
  );
  const change = changeOf(
    finding,
    harmful.length > 0 ? harmful : sightings,
    levelsOf(finding)[0],
    group,
  );
  if (change.level === "safe" || !accept.includes(change.id)) return change;
  return {
    ...change,
    level: "safe",
    accepted: true,
    message: `${change.message.slice(0, -1)} (accepted in the config).`,
  };
}
