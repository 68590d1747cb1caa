import { unique } from "../collections.ts";
import { siteOfLoner } from "./blame.ts";
import type { Branch } from "./branches.ts";
import { foldChoice } from "./choices.ts";
import { compareConditions } from "./conditions.ts";
import { compareFormatOfLiterals } from "./formats.ts";
import { valueFindings, variantFindings } from "./gains.ts";
import type { Outcome } from "./graph.ts";
import { matchBranches } from "./matching.ts";
import { findOverlaps } from "./overlap.ts";
import { respell } from "./respell.ts";
import { compareBranches } from "./schemas.ts";
import { note, orient, type Site } from "./site.ts";
import { isOpen, surplusOf, withoutNull, type Surplus } from "./surplus.ts";
import { holds, kindOfValue, literalsOf } from "./values.ts";
import { describeRetyping } from "./words.ts";

/** Compares two lists of variants: listed values one by one, and other shapes in pairs. */
export function compareAlternatives(
  old: readonly Branch[],
  current: readonly Branch[],
  site: Site,
): Outcome[] {
  const shortcut = compareSoleShapes(old, current, site);
  if (shortcut) return [shortcut];
  const folded = foldChoice(old, current, site);
  if (folded) return [folded.finding, ...compareAlternatives(folded.before, folded.after, site)];

  const { before, after, retyped } = respell(old, current, site);
  const [sources, targets] = orient(site, before, after);
  const { counterparts, covered, lost, spare } = matchBranches(
    sources.filter(isOpen),
    targets.filter(isOpen),
    site,
  );
  const [oldAlone, newAlone] = orient(site, lost, spare);
  const [removed, added] = [surplusOf(before, oldAlone, after), surplusOf(after, newAlone, before)];

  const way = retyped
    ? orient(site, "widened" as const, "narrowed" as const)[0]
    : retypingOf(before, removed, added);
  const newType = added.variants[0] ?? withoutNull(after)[0];
  const types = way
    ? [
        note(
          siteOfLoner(newType?.trail ?? [], before, site),
          `type-${way}`,
          describeRetyping(withoutNull(old), withoutNull(current)),
        ),
      ]
    : [];
  const variants =
    way && !retyped
      ? []
      : [
          ...variantFindings(removed, after, "removed", site),
          ...variantFindings(added, before, "added", site),
        ];
  return [
    ...types,
    ...variants,
    ...valueFindings(removed, after, "removed", site),
    ...valueFindings(added, before, "added", site),
    ...counterparts.map(({ comparison }) => comparison),
    ...sources.flatMap((source) => compareAroundLiterals(source, targets, site)),
    ...findOverlaps(sources, targets, [...counterparts, ...covered], site),
  ];
}

/** Most schemas on the way to a change are one object or array, nullable in both or neither. */
function compareSoleShapes(
  old: readonly Branch[],
  current: readonly Branch[],
  site: Site,
): Outcome | undefined {
  if (old.length !== current.length) return undefined;
  const [[a, ...restA], [b, ...restB]] = [withoutNull(old), withoutNull(current)];
  if (!a || !b || restA.length + restB.length > 0 || a.shape.kind !== b.shape.kind) {
    return undefined;
  }
  return a.shape.kind === "object" || a.shape.kind === "array"
    ? compareBranches(a, b, site)
    : undefined;
}

/**
 * While some variant stays, the others merely come and go. When none does, the type has changed. So
 * it has when a plain scalar gains another type: unlike a union's, its clients never look first.
 */
function retypingOf(
  before: readonly Branch[],
  removed: Surplus,
  added: Surplus,
): "narrowed" | "widened" | "changed" | undefined {
  const isAny = ({ shape }: Branch): boolean => shape.kind === "unknown";
  if (removed.variants.some(isAny)) return "narrowed";
  if (added.variants.some(isAny)) return "widened";
  const scalar = scalarTypeOf(before);
  if (scalar && removed.variants.length === 0) {
    return added.variants.some((each) => scalarTypeOf([each]) !== scalar) ? "widened" : undefined;
  }
  const stays = withoutNull(before).some(
    (each) => each.shape.kind !== "null" && !removed.variants.includes(each),
  );
  if (stays || removed.variants.length + added.variants.length === 0) return undefined;
  if (added.variants.length === 0) return "narrowed";
  return removed.variants.length === 0 ? "widened" : "changed";
}

/** `string`, `number` or `boolean`, where that is all there is besides null. */
function scalarTypeOf(branches: readonly Branch[]): string | undefined {
  const rest = withoutNull(branches);
  if (rest.length > 1 && rest.some(isOpen)) return undefined;
  const kinds = rest.flatMap(({ shape }) => literalsOf(shape)?.map(kindOfValue) ?? shape.kind);
  return ["string", "number", "boolean"].find((type) => unique(kinds).join() === type);
}

/** A listed value that fits a variant's shape must still pass its format and its conditions. */
function compareAroundLiterals(source: Branch, targets: readonly Branch[], site: Site): Outcome[] {
  const asksMore = ({ shape }: Branch): boolean =>
    !!shape.opaque || ("format" in shape && !!shape.format);
  if (!targets.some(asksMore)) return [];
  const homes = (literalsOf(source.shape) ?? []).flatMap((value) => {
    const fitting = targets.filter(({ shape }) => holds(shape, value));
    return fitting.every(asksMore) ? fitting.slice(0, 1) : [];
  });
  return unique(homes).flatMap((target) => [
    ...compareConditions(...orient(site, source.shape, target.shape), site),
    ...compareFormatOfLiterals(source.shape, target.shape, site),
  ]);
}
