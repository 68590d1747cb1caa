import { reachable } from "../collections.ts";
import { specName } from "../model/api.ts";
import { UNKNOWN, type Schema, type Schemas } from "../model/schema.ts";
import { compareAlternatives } from "./alternatives.ts";
import { inSchema, isSameName, siteOfBranches, siteOfParts } from "./blame.ts";
import { branchesOf, keyOf, type Branch } from "./branches.ts";
import { compareConditions } from "./conditions.ts";
import { placeKey, type Finding } from "./finding.ts";
import type { Comparison, Outcome } from "./graph.ts";
import { compareArrays } from "./arrays.ts";
import { compareObjects } from "./objects.ts";
import { sameValue } from "./sameness.ts";
import { compareNumbers, compareStrings } from "./scalars.ts";
import { note, type Site } from "./site.ts";
import { describeRetyping, quoteValue } from "./words.ts";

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
export function compareBranches(before: Branch, after: Branch, use: Site): Comparison {
  const site = siteOfBranches(before, after, use);
  const { graph, same } = site.versions;
  return graph.compare(keyAt(site, "branches", before.key, after.key), () => {
    if (same(before.shape, after.shape)) return [];
    const [a, b] = [before.shape, after.shape];
    const whole = siteOfParts(
      before.parts,
      after.parts,
      (x, y) => same(x.shape, y.shape),
      [before, after],
      site,
    );
    const conditions = compareConditions(a, b, whole);
    if (a.kind === "object" && b.kind === "object") {
      return [
        ...compareObjects({ ...before, shape: a }, { ...after, shape: b }, site),
        ...conditions,
      ];
    }
    if (a.kind === "array" && b.kind === "array")
      return [...compareArrays(a, b, whole), ...conditions];
    if (a.kind === "string" && b.kind === "string")
      return [...compareStrings(a, b, whole), ...conditions];
    if (a.kind === "number" && b.kind === "number")
      return [...compareNumbers(a, b, whole), ...conditions];
    if (a.kind === b.kind) return conditions;
    const says = describeRetyping([before], [after]);
    return [
      note(site, a.kind === "unknown" ? "type-narrowed" : "type-widened", says),
      ...conditions,
    ];
  });
}

function keyAt({ direction, asText, place }: Site, ...rest: string[]): string {
  const where = place.steps.length > DEEPEST_PLACE ? "" : placeKey(place);
  return [direction, asText, where, ...rest].join("\n");
}

function compareAnnotations(before: Schema, after: Schema, use: Site): Finding[] {
  const { versions } = use;
  return (["default", "deprecated"] as const).flatMap((key): Finding[] => {
    const [old, current] = [sourcesOf(before, versions.before), sourcesOf(after, versions.after)];
    const [a, b] = [old, current].map((each) =>
      each.find(({ schema }) => schema[key] !== undefined),
    );
    const [was, is] = [a?.schema[key], b?.schema[key]];
    if (sameValue(was, is)) return [];
    const owner = (b ?? a)?.owner;
    const isShared = [old, current].every((each) => each.some((source) => source.owner === owner));
    const { place } = owner !== undefined && isShared ? inSchema(use, owner) : use;
    if (key === "deprecated") {
      return [
        { rule: "deprecation-changed", place, says: `is ${is ? "now" : "no longer"} deprecated` },
      ];
    }
    const says =
      is === undefined
        ? `no longer defaults to ${quoteValue(was ?? null)}`
        : `now defaults to ${quoteValue(is)}${
            was === undefined ? "" : ` instead of ${quoteValue(was)}`
          }`;
    return [{ rule: "default-changed", place, says, cause: JSON.stringify({ was, is }) }];
  });
}

/** The schemas whose annotations hold for this one, nearest first. */
function sourcesOf(root: Schema, schemas: Schemas): { schema: Schema; owner?: string }[] {
  const owners = new Map<Schema, string | undefined>();
  const all = reachable([root], (schema) => {
    const members = "members" in schema ? schema.members.filter(({ kind }) => kind !== "null") : [];
    const next =
      schema.kind === "ref"
        ? [schemas.get(schema.name) ?? UNKNOWN]
        : schema.kind === "intersection" || members.length === 1
          ? members
          : [];
    for (const each of next) {
      owners.set(each, schema.kind === "ref" ? specName(schema.name) : owners.get(schema));
    }
    return next;
  });
  return Array.from(all, (schema) => ({ schema, owner: owners.get(schema) }));
}
