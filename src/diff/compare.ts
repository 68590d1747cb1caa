import { groupBy, own, sortBy } from "../collections.ts";
import type { ReportOptions } from "../config/options.ts";
import { labelOf, type Api, type Operation } from "../model/api.ts";
import type { Change, Level } from "../report/report.ts";
import { causeOf, changeOf } from "./change.ts";
import type { Finding } from "./finding.ts";
import { findingsIn } from "./graph.ts";
import { compareOperations } from "./operations.ts";
import { RULES } from "./rules.ts";

type CompareOptions = Pick<ReportOptions, "rules" | "accept"> & { readonly group?: string };

const WORST_FIRST: readonly Level[] = ["breaking", "warning", "safe"];

/** A finding with the operations that lead to it. */
type Sighting = readonly [Finding, readonly Operation[]];

/** What changed for a client of `before`: one entry for each cause, worst first. */
export function compareApis(before: Api, after: Api, options: CompareOptions): Change[] {
  const sightings = new Map<Finding, Operation[]>();
  for (const { operation, differences } of compareOperations(before, after)) {
    const outcomes = differences.flatMap((each) => ("site" in each ? each.outcomes : [each]));
    for (const finding of findingsIn(outcomes)) {
      const reached = sightings.get(finding);
      if (reached) reached.push(operation);
      else sightings.set(finding, [operation]);
    }
  }
  const changes = Array.from(groupBy(sightings, keyOf).values(), (group) => judge(group, options));
  return sortBy(
    changes,
    ({ level, location, id }) => `${WORST_FIRST.indexOf(level)} ${location}\0${id}`,
  );
}

/** An operation that comes, goes or is deprecated is a cause of its own. */
function keyOf([finding, [operation]]: Sighting): string {
  const standsAlone = operation && /(operation|webhook)-/.test(finding.rule);
  return `${causeOf(finding)}${standsAlone ? labelOf(operation) : ""}`;
}

/** One cause can be harmless in one direction and not in the other. The worse one speaks for it. */
function judge(
  sightings: readonly [Sighting, ...Sighting[]],
  { rules, accept, group }: CompareOptions,
): Change {
  const levelOf = ({ rule }: Finding): Level => own(rules, rule) ?? RULES[rule].level;
  const rank = ([finding]: Sighting): string =>
    [levelOf(finding), RULES[finding.rule].level]
      .map((level) => WORST_FIRST.indexOf(level))
      .join() + finding.rule;
  const [[worst] = sightings[0]] = sortBy(sightings, rank);
  const isHit = ([finding]: Sighting): boolean =>
    levelOf(finding) !== "safe" || RULES[finding.rule].level !== "safe";
  const hit = sightings.some(isHit) ? sightings.filter(isHit) : sightings;
  const change = changeOf(
    worst,
    levelOf(worst),
    hit.flatMap(([, operations]) => operations),
    group,
  );
  if (change.level === "safe" || !accept.includes(change.id)) return change;
  return {
    ...change,
    level: "safe",
    message: `${change.message.slice(0, -1)} (accepted in the config).`,
  };
}
