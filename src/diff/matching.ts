import type { Variant } from "../model/merge.ts";
import type { Schema, Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import type { Branch } from "./branches.ts";
import { areDisjoint } from "./disjoint.ts";
import { Gap, type Comparison } from "./graph.ts";
import { compareBranches } from "./schemas.ts";
import { orient, type Site } from "./site.ts";
import { tagsOf } from "./values.ts";

/** A variant whose values must stay allowed, and the variant that is to allow them. */
export interface Link {
  readonly source: Branch;
  readonly target: Branch;
  readonly comparison: Comparison;
  readonly likeness: number;
  /** The target is another source's counterpart, and covers this one besides. */
  readonly shared?: boolean;
}

interface Matching {
  readonly links: readonly Link[];
  /** Sources that no target stands for. */
  readonly lost: readonly Branch[];
  readonly spare: readonly Branch[];
}

const NAMESAKE = 4;
const SAME_TAG = 2;
/** Variants with less in common are two things, not one thing changed. */
const RELATED = 1 / 3;
/** Each candidate costs a comparison. Few are needed where a name or a tag points to one. */
const MOST_CANDIDATES = { known: 3, unknown: 32 };

/** Finds each source's counterpart by meaning first, and by resemblance where none covers it. */
export function matchBranches(
  sources: readonly Branch[],
  targets: readonly Branch[],
  site: Site,
): Matching {
  const candidates = sources.flatMap((source) => candidatesFor(source, sources, targets, site));
  const [only] = candidates;
  // With nothing to choose, there is no need to look again each time the gap rises.
  if (only && sources.length === 1 && targets.length === 1)
    return { links: [only], lost: [], spare: [] };

  const gapOf = ({ comparison }: Link): number => site.versions.graph.gapOf([comparison]);
  const [lost, spare] = [new Set(sources), new Set(targets)];
  const links: Link[] = [];
  const take = (link: Link): void => {
    links.push({ ...link, shared: !spare.has(link.target) });
    lost.delete(link.source);
    spare.delete(link.target);
  };
  const isFree = ({ source, target }: Link): boolean => lost.has(source) && spare.has(target);

  const ranked = candidates.toSorted((a, b) => gapOf(a) - gapOf(b) || b.likeness - a.likeness);
  const covering = ranked.filter(
    (link) => gapOf(link) <= Gap.safe && isUnderstood(link, site, sources),
  );
  for (const link of covering) if (isFree(link)) take(link);
  for (const link of covering) {
    if (lost.has(link.source) && (site.direction === "request" || declaresAll(link))) take(link);
  }
  for (const link of candidates.toSorted((a, b) => b.likeness - a.likeness)) {
    if (isFree(link) && isSameThing(link, [...lost], [...spare], sources, targets)) take(link);
  }
  return { links, lost: [...lost], spare: [...spare] };
}

function candidatesFor(
  source: Branch,
  sources: readonly Branch[],
  targets: readonly Branch[],
  site: Site,
): Link[] {
  const { same, before, after } = site.versions;
  const linkTo = ({ target, likeness }: Pick<Link, "target" | "likeness">): Link => ({
    source,
    target,
    likeness,
    comparison: compareBranches(...orient(site, source, target), site),
  });
  const twin = targets.find((target) => same(...orient(site, source.shape, target.shape)));
  if (twin) return [linkTo({ target: twin, likeness: Infinity })];

  const ranked = targets
    .filter(({ shape }) => shape.kind === source.shape.kind || shape.kind === "unknown")
    .filter(
      (target) =>
        areNamesakes(source, target) ||
        (isSole(source, sources) && isSole(target, targets)) ||
        !haveOtherTags(source.shape, target.shape, orient(site, before, after)),
    )
    .map((target) => ({ target, likeness: likenessOf(source, target) }))
    .sort((a, b) => b.likeness - a.likeness);
  const isKnown = (ranked[0]?.likeness ?? 0) >= NAMESAKE;
  return ranked.slice(0, MOST_CANDIDATES[isKnown ? "known" : "unknown"]).map(linkTo);
}

/** Whether a property that tells variants apart says that these are not the same one. */
function haveOtherTags(a: Variant, b: Variant, scopes: Parameters<typeof areDisjoint>[2]): boolean {
  if (a.kind !== "object" || b.kind !== "object") return false;
  const tagsOnly = (shape: typeof a, scope: (typeof scopes)[0]): Variant => ({
    kind: "object",
    patterns: [],
    properties: shape.properties
      .filter(({ schema }) => isListed(schema, scope))
      .map((each) => ({ ...each, required: true })),
  });
  return (
    areDisjoint(tagsOnly(a, scopes[0]), tagsOnly(b, scopes[1]), scopes, 1) &&
    areDisjoint(a, b, scopes, 1)
  );
}

function isListed(schema: Schema, schemas: Schemas): boolean {
  return variantsOf(schema, schemas)?.every(({ kind }) => kind === "enum") ?? false;
}

/**
 * An open object with nothing required covers any other. That does not make it the counterpart of
 * a received variant that it has nothing in common with.
 */
function isUnderstood(link: Link, { direction }: Site, sources: readonly Branch[]): boolean {
  return (
    direction === "request" ||
    link.likeness >= RELATED ||
    isSole(link.source, sources) ||
    declaresAll(link)
  );
}

function declaresAll({ source: { shape: a }, target: { shape: b } }: Link): boolean {
  if (a.kind !== "object") return true;
  const declared = b.kind === "object" ? b.properties : [];
  return a.properties.every(({ name }) => declared.some((each) => each.name === name));
}

function isSameThing(
  { source, target, likeness }: Link,
  lost: readonly Branch[],
  spare: readonly Branch[],
  sources: readonly Branch[],
  targets: readonly Branch[],
): boolean {
  if (source.shape.kind !== "object" || likeness >= RELATED) return true;
  const areNamed = source.label !== undefined && target.label !== undefined;
  return areNamed
    ? isSole(source, sources) && isSole(target, targets)
    : isSole(source, lost) && isSole(target, spare);
}

function isSole(branch: Branch, all: readonly Branch[]): boolean {
  return all.every((other) => other === branch || other.shape.kind !== branch.shape.kind);
}

function areNamesakes(a: Branch, b: Branch): boolean {
  return a.label !== undefined && a.label === b.label;
}

function likenessOf(a: Branch, b: Branch): number {
  const [left, right] = [traitsOf(a.shape), traitsOf(b.shape)];
  const shared = [...left].filter((trait) => right.has(trait)).length;
  const tags = [a, b].flatMap(({ shape }) => (shape.kind === "object" ? tagsOf(shape) : []));
  return (
    (areNamesakes(a, b) ? NAMESAKE : 0) +
    (new Set(tags).size < tags.length ? SAME_TAG : 0) +
    shared / (left.size + right.size - shared || 1)
  );
}

function traitsOf(shape: Variant): Set<string> {
  const typeOf = (schema: Schema): string => (schema.kind === "ref" ? schema.name : schema.kind);
  if (shape.kind === "array") return new Set([typeOf(shape.items)]);
  if (shape.kind !== "object") return new Set("format" in shape ? [shape.format ?? ""] : []);
  return new Set(
    shape.properties.flatMap(({ name, schema }) => [name, `${name}\n${typeOf(schema)}`]),
  );
}
