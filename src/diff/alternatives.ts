import { groupBy, uniqueBy } from "../collections.ts";
import type { Json } from "../json.ts";
import { namesOf, siteOfLoner } from "./blame.ts";
import type { Branch } from "./branches.ts";
import { compareConditions } from "./conditions.ts";
import type { Finding } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import { matchBranches } from "./matching.ts";
import { findOverlaps } from "./overlap.ts";
import { respell } from "./respell.ts";
import { compareFormatOfLiterals } from "./formats.ts";
import { note, orient, type Site } from "./site.ts";
import { holds, kindOfValue, literalsOf } from "./values.ts";
import { describeType, list, nameOf, quoteValue, the } from "./words.ts";

/** What one version allows and the other does not. */
interface Surplus {
  /** Whole variants. */
  readonly variants: readonly Branch[];
  /** Open types of which the other version lists some values. */
  readonly unlisted: readonly Branch[];
  readonly values: readonly Literal[];
  readonly nulls: readonly Branch[];
}

interface Literal {
  readonly value: Json;
  readonly branch: Branch;
}

/** Compares two lists of variants: listed values one by one, and other shapes in pairs. */
export function compareAlternatives(
  written: readonly Branch[],
  rewritten: readonly Branch[],
  site: Site,
): Outcome[] {
  const { before, after, retyped } = respell(written, rewritten, site);
  const [sources, targets] = orient(site, before, after);
  const { links, lost, spare } = matchBranches(
    sources.filter(isOpen),
    targets.filter(isOpen),
    site,
  );
  const [oldAlone, newAlone] = orient(site, lost, spare);
  const [removed, added] = [surplusOf(before, oldAlone, after), surplusOf(after, newAlone, before)];

  const change = `changed from ${describeType(withoutNull(written), rewritten)} to ${describeType(withoutNull(rewritten), written)}`;
  const isAny = ({ shape }: Branch): boolean => shape.kind === "unknown";
  const survives = withoutNull(before).length > removed.variants.length;
  const whole = siteOfLoner(withoutNull(after)[0]?.trail ?? [], before, site);
  const types: Finding[] = [];
  if (removed.variants.some(isAny)) types.push(note(whole, "type-narrowed", change));
  else if (added.variants.some(isAny)) types.push(note(whole, "type-widened", change));
  else if (survives) {
    types.push(
      ...variantFindings(removed, after, "removed", site),
      ...variantFindings(added, before, "added", site),
    );
  } else if (removed.variants.length + added.variants.length > 0) {
    const fact =
      added.variants.length === 0
        ? "narrowed"
        : removed.variants.length === 0
          ? "widened"
          : "changed";
    types.push(note(whole, `type-${fact}`, change));
  }
  if (retyped)
    types.push(
      note(whole, orient(site, "type-widened", "type-narrowed")[0] as "type-widened", change),
    );

  return [
    ...types,
    ...valueFindings(removed, after, "removed", site),
    ...valueFindings(added, before, "added", site),
    ...links.flatMap(({ comparison, shared }) => (shared ? [] : [comparison])),
    ...sources.flatMap((source) => compareAroundLiterals(source, targets, site)),
    ...findOverlaps(sources, targets, links, site),
  ];
}

function isOpen({ shape }: Branch): boolean {
  return !literalsOf(shape);
}

/** Null is reported by itself, unless it is all there is. */
function withoutNull(branches: readonly Branch[]): readonly Branch[] {
  const rest = branches.filter(({ shape }) => shape.kind !== "null");
  return rest.length > 0 ? rest : branches;
}

function surplusOf(
  own: readonly Branch[],
  unpaired: readonly Branch[],
  others: readonly Branch[],
): Surplus {
  const otherValues = others.flatMap(({ shape }) => literalsOf(shape) ?? []);
  const listedKinds = new Set(otherValues.map(kindOfValue));
  const listed = new Set(otherValues.map((value) => JSON.stringify(value)));
  const open = others.filter(isOpen);
  const isKnownKind = (value: Json): boolean =>
    listedKinds.has(kindOfValue(value)) ||
    open.some(({ shape }) => shape.kind === kindOfValue(value));

  const strays = own.flatMap((branch) =>
    (literalsOf(branch.shape) ?? [])
      .filter(
        (value) =>
          !listed.has(JSON.stringify(value)) && !open.some(({ shape }) => holds(shape, value)),
      )
      .map((value) => ({ value, branch })),
  );
  const nulls = strays.filter(({ value }) => value === null).map(({ branch }) => branch);
  const onlyNull = withoutNull(own).every(({ shape }) => shape.kind === "null");
  const foreign = own.filter(
    (branch) =>
      strays.some((stray) => stray.branch === branch) &&
      (onlyNull || !nulls.includes(branch)) &&
      !literalsOf(branch.shape)?.some(isKnownKind),
  );
  const isListed = ({ shape }: Branch): boolean =>
    listedKinds.has(shape.kind) && !open.some((other) => other.shape.kind === shape.kind);
  const uncovered = unpaired.filter(
    ({ shape }) =>
      shape.kind === "unknown" ||
      !open.some((other) => other.shape.kind === "unknown" && !other.shape.opaque),
  );
  return {
    variants: [...uncovered.filter((each) => !isListed(each)), ...foreign],
    unlisted: uncovered.filter(isListed),
    values: strays.filter(({ value, branch }) => value !== null && !foreign.includes(branch)),
    nulls: onlyNull ? [] : nulls,
  };
}

type Way = "added" | "removed";

function variantFindings(
  { variants }: Surplus,
  others: readonly Branch[],
  way: Way,
  site: Site,
): Finding[] {
  const placed = variants.map((branch) => ({
    branch,
    site: siteOfLoner(branch.trail, others, site),
  }));
  return Array.from(groupBy(placed, (each) => each.site.place.schema).values(), (group) => {
    const names = uniqueBy(
      group.map(({ branch }) => nameOf(branch)),
      String,
    ).sort();
    const says = `${way === "added" ? "gained" : "lost"} ${the("variant", names)}`;
    return note(group[0].site, `variant-${way}`, says, `${way} variants ${names.join()}`);
  });
}

function valueFindings(
  surplus: Surplus,
  others: readonly Branch[],
  way: Way,
  site: Site,
): Finding[] {
  const siteOf = (branch: Branch): Site => siteOfLoner(namesOf(branch), others, site);
  const gained = way === "added";
  const byBranch = groupBy(surplus.values, ({ branch }) => siteOf(branch).place.schema);
  return [
    ...surplus.nulls.map((branch) =>
      note(siteOf(branch), `null-${way}`, gained ? "can now be null" : "can no longer be null"),
    ),
    ...surplus.unlisted.map((branch) => {
      const values = others
        .flatMap(({ shape }) => literalsOf(shape) ?? [])
        .filter((value) => kindOfValue(value) === branch.shape.kind);
      const says = `is ${gained ? "no longer" : "now"} limited to ${list(values.map(quoteValue), "or")}`;
      return note(
        siteOf(branch),
        gained ? "enum-removed" : "enum-added",
        says,
        `${way} list ${JSON.stringify(values)}`,
      );
    }),
    ...Array.from(byBranch.values(), (group) => {
      const values = uniqueBy(
        group.map(({ value }) => value),
        (value) => JSON.stringify(value),
      );
      const says = `${gained ? "gained" : "lost"} ${the("value", values.map(quoteValue))}`;
      return note(
        siteOf(group[0].branch),
        `enum-value-${way}`,
        says,
        `${way} values ${JSON.stringify(values)}`,
      );
    }),
  ];
}

/** A listed value that fits a variant's shape must still pass its format and its conditions. */
function compareAroundLiterals(source: Branch, targets: readonly Branch[], site: Site): Outcome[] {
  if (!targets.some(({ shape }) => shape.opaque ?? "format" in shape)) return [];
  const homes = (literalsOf(source.shape) ?? []).flatMap((value) => {
    const fitting = targets.filter(({ shape }) => holds(shape, value));
    return (
      fitting.find(({ shape }) => !shape.opaque && !("format" in shape && shape.format)) ??
      fitting[0] ??
      []
    );
  });
  return uniqueBy(homes, ({ key }) => key).flatMap((target) => [
    ...compareConditions(...orient(site, source.shape, target.shape), site),
    ...compareFormatOfLiterals(source.shape, target.shape, site),
  ]);
}
