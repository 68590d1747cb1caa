import { groupBy } from "../collections.ts";
import type { Json } from "../json.ts";
import type { Variant } from "../model/merge.ts";
import type { Schemas } from "../model/schema.ts";
import { siteOfLoner } from "./blame.ts";
import { areRivals, type Branch } from "./branches.ts";
import { areDisjoint } from "./disjoint.ts";
import type { Finding } from "./finding.ts";
import { Gap } from "./graph.ts";
import type { Link } from "./matching.ts";
import { pairwise } from "./sameness.ts";
import { note, orient, type Site } from "./site.ts";
import { isOpen } from "./surplus.ts";
import { holds, literalsOf } from "./values.ts";
import { nameOf } from "./words.ts";

type Rivals = readonly [Branch, Branch];

/** A `oneOf` refuses a value that two members allow, so widening one member can narrow the whole. */
export function findOverlaps(
  sources: readonly Branch[],
  targets: readonly Branch[],
  links: readonly Link[],
  site: Site,
): Finding[] {
  const exclusive = targets.filter(({ picks }) => picks.size > 0);
  if (exclusive.length < 2) return [];
  const rivals =
    rivalsOverValue(sources, targets) ?? rivalsOverShape(exclusive.filter(isOpen), links, site);
  if (!rivals) return [];
  const [a, b] = rivals;
  const both = `both ${nameOf(a)} and ${nameOf(b)}`;
  const whose = site.direction === "request" ? "its" : "the old";
  const says = `may now have values that match ${both}, which ${whose} \`oneOf\` refuses`;
  const unions = a.trail.filter((name) => b.trail.includes(name));
  return [note(siteOfLoner(unions, sources, site), "variants-overlap", says)];
}

/** For listed values the question has an exact answer. */
function rivalsOverValue(
  sources: readonly Branch[],
  targets: readonly Branch[],
): Rivals | undefined {
  const homesOf = (value: Json, branches: readonly Branch[]): Branch[] =>
    branches.filter(({ shape }) => holds(shape, value));
  const hasSoleHome = (homes: readonly Branch[]): boolean =>
    homes.some((home) => !homes.some((other) => areRivals(home, other)));
  for (const value of new Set(
    [...sources, ...targets].flatMap(({ shape }) => literalsOf(shape) ?? []),
  )) {
    const homes = homesOf(value, targets);
    const [a] = homes;
    const b = a && homes.find((other) => areRivals(a, other));
    if (b && !hasSoleHome(homes) && hasSoleHome(homesOf(value, sources))) return [a, b];
  }
  return undefined;
}

function rivalsOverShape(
  targets: readonly Branch[],
  links: readonly Link[],
  site: Site,
): Rivals | undefined {
  const { before, after, graph } = site.versions;
  const [sourceScope, targetScope] = orient(site, before, after);
  const linksTo = groupBy(links, ({ target }) => target);

  function isNewOverlap(a: Branch, b: Branch): boolean {
    const [xs = [], ys = []] = [linksTo.get(a), linksTo.get(b)];
    const [[x], [y]] = [xs, ys];
    if (!x && !y) return false;
    if (!x || !y || xs.length + ys.length > 2 || !areRivals(x.source, y.source)) {
      return (
        overlap(a.shape, b.shape, targetScope) &&
        (site.direction === "request" || !differInKeys(a.shape, b.shape))
      );
    }
    // A variant with a finding of its own needs no second one.
    const gap = graph.gapOf([x.comparison, y.comparison]);
    if (gap === Gap.none || gap === Gap.unsafe) return false;
    if (keepsOwnParts(x, y, site) && keepsOwnParts(y, x, site)) return false;
    if (differInKeys(a.shape, b.shape) || !overlap(a.shape, b.shape, targetScope)) return false;
    if (!overlap(x.source.shape, y.source.shape, sourceScope)) return true;
    // Where received objects overlap in both versions, clients never could rely on the `oneOf`.
    return gap === Gap.safe && (site.direction === "request" || a.shape.kind !== "object");
  }

  for (const [index, a] of targets.entries()) {
    const b = targets.slice(index + 1).find((each) => areRivals(a, each) && isNewOverlap(a, each));
    if (b) return [a, b];
  }
  return undefined;
}

/** Whether only what the variant shares with its rival has changed, which cannot blur the two. */
function keepsOwnParts(link: Link, rival: Link, site: Site): boolean {
  const [old = [], current = []] = orient(site, "source" as const, "target" as const).map((end) =>
    link[end].parts.filter(({ shape }) => !rival[end].parts.some((other) => other.shape === shape)),
  );
  return pairwise(old, current, (a, b) => site.versions.same(a.shape, b.shape));
}

function overlap(a: Variant, b: Variant, schemas: Schemas): boolean {
  return !areDisjoint(a, b, [schemas, schemas]);
}

/** Each requires a property that the other does not declare: only undeclared keys can match both. */
function differInKeys(a: Variant, b: Variant): boolean {
  const needsOwn = (own: Variant, other: Variant): boolean =>
    own.kind === "object" &&
    other.kind === "object" &&
    own.properties.some(
      ({ name, required }) => required && !other.properties.some((each) => each.name === name),
    );
  return needsOwn(a, b) && needsOwn(b, a);
}
