import { groupBy } from "../collections.ts";
import { isObjectBranch, type Branch } from "./branches.ts";
import { haveOtherTags } from "./disjoint.ts";
import type { InVariant } from "./finding.ts";
import { Gap, type Comparison } from "./graph.ts";
import { Likeness, likenessOf } from "./likeness.ts";
import { compareBranches } from "./schemas.ts";
import { orient, type Site } from "./site.ts";

/** A variant whose values must stay allowed, and a variant that may allow them. */
export interface Link {
  readonly source: Branch;
  readonly target: Branch;
  readonly comparison: Comparison;
  readonly likeness: number;
}

interface Matching {
  /** One variant in two versions. */
  readonly counterparts: readonly Link[];
  /** Sources that have no counterpart, or an unsafe one, and that another target covers. */
  readonly covered: readonly Link[];
  readonly lost: readonly Branch[];
  /** Targets that stand for no source. */
  readonly spare: readonly Branch[];
}

/** Each candidate costs a comparison. Few are needed where a name points to one. */
const MOST_CANDIDATES = { named: 3, unnamed: 32 };

/** Pairs variants by meaning where they are equal, and by resemblance where they are not. */
export function matchBranches(
  sources: readonly Branch[],
  targets: readonly Branch[],
  site: Site,
): Matching {
  const areSole = (source: Branch, target: Branch): boolean =>
    isSole(source, sources) && isSole(target, targets);
  const variantOf = variantsAmong(...orient(site, sources, targets));
  const candidates = sources.flatMap((source) =>
    candidatesFor(source, targets, areSole, site).map(({ target, likeness }): Link => {
      const [old, current] = orient(site, source, target);
      const comparison = compareBranches(old, current, site, variantOf(old, current));
      return { source, target, likeness, comparison };
    }),
  );
  // With nothing to choose, there is no need to look again each time a gap rises.
  if (candidates.length === 1 && sources.length === 1 && targets.length === 1) {
    return { counterparts: candidates, covered: [], lost: [], spare: [] };
  }

  const gapOf = ({ comparison }: Link): number => site.versions.graph.gapOf([comparison]);
  const covers = (link: Link): boolean =>
    gapOf(link) <= Gap.safe && (site.direction === "request" || declaresAll(link));
  const [lost, spare] = [new Set(sources), new Set(targets)];
  const pairs: Link[] = [];
  function pair(accepts: (link: Link) => boolean): void {
    for (const link of candidates) {
      if (!lost.has(link.source) || !spare.has(link.target) || !accepts(link)) continue;
      pairs.push(link);
      lost.delete(link.source);
      spare.delete(link.target);
    }
  }
  candidates.sort((a, b) => b.likeness - a.likeness || gapOf(a) - gapOf(b));
  pair((link) => gapOf(link) === Gap.none);
  pair((link) => link.likeness >= Likeness.related && link.target.shape.kind !== "unknown");
  pair(covers);
  pair(({ source, target }) => {
    if (source.shape.kind !== "object" || areSole(source, target)) return true;
    return (
      (source.label ?? target.label) === undefined && isSole(source, lost) && isSole(target, spare)
    );
  });

  // A variant that is listed twice is not a new one.
  for (const link of candidates) if (gapOf(link) === Gap.none) spare.delete(link.target);

  const doubtful = new Set([
    ...lost,
    ...pairs.filter((link) => gapOf(link) > Gap.safe).map(({ source }) => source),
  ]);
  const covering = groupBy(
    candidates.filter((link) => doubtful.has(link.source) && covers(link)),
    ({ source }) => source,
  );
  return {
    counterparts: pairs.filter(({ source }) => !covering.has(source)),
    covered: Array.from(covering.values(), ([link]) => link),
    lost: [...lost].filter((source) => !covering.has(source)),
    spare: [...spare],
  };
}

/** Where there are several objects, a finding must say which it is about. */
function variantsAmong(
  before: readonly Branch[],
  after: readonly Branch[],
): (old: Branch, current: Branch) => InVariant | undefined {
  const [were, are] = [before.filter(isObjectBranch), after.filter(isObjectBranch)];
  const among = Math.max(2, Math.min(were.length, are.length));
  return (old, current) => {
    const [branch, fellows] = are.length > 1 ? [current, are] : [old, were];
    if (fellows.length < 2 || !isObjectBranch(branch)) return undefined;
    const isAmbiguous = fellows.some(
      (each) => each !== branch && (each.label === old.label || each.label === current.label),
    );
    return { branch: isAmbiguous ? { ...branch, label: undefined } : branch, fellows, among };
  };
}

function candidatesFor(
  source: Branch,
  targets: readonly Branch[],
  areSole: (source: Branch, target: Branch) => boolean,
  site: Site,
): Pick<Link, "target" | "likeness">[] {
  const { same, before, after } = site.versions;
  const twins = targets.filter((target) => same(...orient(site, source.shape, target.shape)));
  if (twins.length > 0) {
    return twins.map((target) => ({
      target,
      likeness: Likeness.namesake + likenessOf(source, target),
    }));
  }

  const alike = targets
    .filter(({ shape }) => shape.kind === source.shape.kind || shape.kind === "unknown")
    .map((target) => ({ target, likeness: likenessOf(source, target) }));
  const fitsTags = ({ shape }: Branch): boolean =>
    !haveOtherTags(source.shape, shape, orient(site, before, after));
  // Clients go by the tag, so the variant that has it now outranks one that has the name.
  const hasHeir = alike.some((each) => each.likeness >= Likeness.sameTag && fitsTags(each.target));
  const ranked = alike
    .filter(
      ({ target, likeness }) =>
        (likeness >= Likeness.namesake && !hasHeir) || areSole(source, target) || fitsTags(target),
    )
    .sort((a, b) => b.likeness - a.likeness);
  const isNamed = (ranked[0]?.likeness ?? 0) >= Likeness.namesake;
  return ranked.slice(0, MOST_CANDIDATES[isNamed ? "named" : "unnamed"]);
}

/** An open object covers any that has more properties, yet a client will not know what it got. */
function declaresAll({ source: { shape: a }, target: { shape: b } }: Link): boolean {
  if (a.kind !== "object") return true;
  const declared = b.kind === "object" ? b.properties : [];
  return a.properties.every(({ name }) => declared.some((each) => each.name === name));
}

function isSole(branch: Branch, all: Iterable<Branch>): boolean {
  for (const other of all) {
    if (other !== branch && other.shape.kind === branch.shape.kind) return false;
  }
  return true;
}
