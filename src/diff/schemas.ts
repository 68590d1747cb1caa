import { specName } from "../model/api.ts";
import type { Schema } from "../model/schema.ts";
import { compareAlternatives } from "./alternatives.ts";
import { compareAnnotations } from "./annotations.ts";
import { compareArrays } from "./arrays.ts";
import { inSchema, isSameName, siteOfBranches, siteOfParts } from "./blame.ts";
import { branchesOf, isObjectBranch, keyOf, type Branch, type Part } from "./branches.ts";
import { compareConditions } from "./conditions.ts";
import { placeKey, type InVariant } from "./finding.ts";
import type { Comparison, Outcome } from "./graph.ts";
import { compareObjects } from "./objects.ts";
import { compareNumbers, compareStrings } from "./scalars.ts";
import { note, type Site } from "./site.ts";
import { describeRetyping } from "./words.ts";

/** Deeper than this, a place no longer tells comparisons apart: cycles can be walked out of step. */
const DEEPEST_PLACE = 16;

/** The one schema comparison. The site's direction decides what each difference amounts to. */
export function compareSchemas(before: Schema, after: Schema, use: Site): Outcome[] {
  const { versions } = use;
  if (versions.same(before, after)) return [];
  const isNamed =
    before.kind === "ref" &&
    after.kind === "ref" &&
    !(before.opaque ?? after.opaque) &&
    isSameName(versions, before.name, after.name);
  const site = isNamed ? inSchema(use, specName(after.name)) : use;
  const key = keyAt(site, "schemas", keyOf(before), keyOf(after));
  const values = versions.graph.compare(key, () => {
    const [old, current] = [branchesOf(before, versions.before), branchesOf(after, versions.after)];
    if (old && current) return compareAlternatives(old, current, site);
    const says = "changed, and has too many combinations to compare";
    return [{ rule: "schema-too-complex", place: site.place, says }];
  });
  return [values, ...compareAnnotations(before, after, use)];
}

/** Compares two variants of one kind, or one of any kind with one that allows everything. */
export function compareBranches(
  before: Branch,
  after: Branch,
  use: Site,
  inVariant?: InVariant,
): Comparison {
  const site = siteOfBranches(before, after, use, inVariant);
  const { graph, same } = site.versions;
  return graph.compare(keyAt(site, "branches", before.key, after.key), () => {
    if (same(before.shape, after.shape)) return [];
    const agree = (a: Part, b: Part): boolean => same(a.shape, b.shape);
    const whole = siteOfParts(before.parts, after.parts, agree, [before, after], site);
    const conditions = compareConditions(before.shape, after.shape, whole);
    return [...compareShapes(before, after, site, whole), ...conditions];
  });
}

/** An object blames each property on its own part. Other shapes are blamed as a `whole`. */
function compareShapes(before: Branch, after: Branch, site: Site, whole: Site): Outcome[] {
  if (isObjectBranch(before) && isObjectBranch(after)) return compareObjects(before, after, site);
  const [a, b] = [before.shape, after.shape];
  if (a.kind === "array" && b.kind === "array") return compareArrays(a, b, whole);
  if (a.kind === "string" && b.kind === "string") return compareStrings(a, b, whole);
  if (a.kind === "number" && b.kind === "number") return compareNumbers(a, b, whole);
  if (a.kind === b.kind) return [];
  const fact = a.kind === "unknown" ? "type-narrowed" : "type-widened";
  return [note(site, fact, describeRetyping([before], [after]))];
}

function keyAt({ direction, medium, place }: Site, ...rest: string[]): string {
  const where =
    place.steps.length > DEEPEST_PLACE ? [] : [placeKey(place), place.inVariant?.branch.key];
  return [direction, medium, place.inWebhook, ...where, ...rest].join("\n");
}
