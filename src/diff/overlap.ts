import type { Variant } from "../model/merge.ts";
import type { Schemas } from "../model/schema.ts";
import { siteOfLoner } from "./blame.ts";
import { areRivals, type Branch } from "./branches.ts";
import { areDisjoint } from "./disjoint.ts";
import type { Finding } from "./finding.ts";
import { Gap } from "./graph.ts";
import type { Link } from "./matching.ts";
import { note, orient, type Site } from "./site.ts";
import { holds, literalsOf } from "./values.ts";
import { nameOf } from "./words.ts";

/** A `oneOf` refuses a value that two members allow, so widening one member can narrow the whole. */
export function findOverlaps(
  sources: readonly Branch[],
  targets: readonly Branch[],
  links: readonly Link[],
  site: Site,
): Finding[] {
  const { before, after, graph } = site.versions;
  const [sourceScope, targetScope] = orient(site, before, after);
  const linksTo = (target: Branch): Link[] => links.filter((link) => link.target === target);

  function isNewOverlap(a: Branch, b: Branch): boolean {
    const values = literalsOf(a.shape) ?? literalsOf(b.shape);
    if (values) {
      return values.some((value) => {
        const homes = sources.filter(({ shape }) => holds(shape, value));
        const wasAllowed = homes.some((home) => !homes.some((other) => areRivals(home, other)));
        return wasAllowed && holds(a.shape, value) && holds(b.shape, value);
      });
    }
    const [[x, ...moreX], [y, ...moreY]] = [linksTo(a), linksTo(b)];
    if ((!x && !y) || !overlap(a.shape, b.shape, targetScope)) return false;
    const wereRivals = x && y && moreX.length + moreY.length === 0 && areRivals(x.source, y.source);
    if (!wereRivals) return site.direction === "request" || !differInKeys(a.shape, b.shape);
    if (differInKeys(a.shape, b.shape)) return false;
    // A variant with a finding of its own needs no second one.
    const gap = graph.gapOf([x.comparison, y.comparison]);
    return (
      gap === Gap.safe || (gap < Gap.safe && !overlap(x.source.shape, y.source.shape, sourceScope))
    );
  }

  const exclusive = targets.filter(({ picks }) => picks.size > 0);
  for (const [index, a] of exclusive.entries()) {
    const b = exclusive
      .slice(index + 1)
      .find((each) => areRivals(a, each) && isNewOverlap(a, each));
    if (!b) continue;
    const says = `may now have values that match both ${nameOf(a)} and ${nameOf(b)}, which ${site.direction === "request" ? "its" : "the old"} \`oneOf\` refuses`;
    const union = a.trail.filter((name) => b.trail.includes(name));
    return [note(siteOfLoner(union, sources, site), "variants-overlap", says)];
  }
  return [];
}

function overlap(a: Variant, b: Variant, schemas: Schemas): boolean {
  return !areDisjoint(a, b, [schemas, schemas]);
}

/** Each requires a property that the other does not declare, so only undeclared keys could match both. */
function differInKeys(a: Variant, b: Variant): boolean {
  const needsOwn = (own: Variant, other: Variant): boolean =>
    own.kind === "object" &&
    other.kind === "object" &&
    own.properties.some(
      ({ name, required }) => required && !other.properties.some((each) => each.name === name),
    );
  return needsOwn(a, b) && needsOwn(b, a);
}
