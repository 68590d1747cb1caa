import type { Branch, Part } from "./branches.ts";
import type { InVariant, Place } from "./finding.ts";
import { at, type Site, type Versions } from "./site.ts";

// Where the cause of a difference is written decides which findings are one change.

export function inSchema(site: Site, schema: string): Site {
  const isThere = site.place.schema === schema && site.place.steps.length === 0;
  return at(site, { schema, steps: [], inVariant: isThere ? site.place.inVariant : undefined });
}

/** Whether these are one named schema in the two versions, under the same name or a new one. */
export function isSameName({ before, after }: Versions, old?: string, current?: string): boolean {
  if (old === undefined || current === undefined) return false;
  return old === current || (!after.has(old) && !before.has(current));
}

/** The named schema that holds the whole of both branches, if there is one. */
export function siteOfBranches(
  before: Branch,
  after: Branch,
  use: Site,
  inVariant?: InVariant,
): Site {
  const [old, current] = [before.trail[0], after.trail[0]];
  const shared = isSameName(use.versions, old, current)
    ? current
    : after.trail.find((name) => before.trail.includes(name));
  const site = shared === undefined ? use : inSchema(use, shared);
  // A variant that is a named schema is told by its place.
  if (!inVariant || (shared !== undefined && shared === inVariant.branch.label)) return site;
  return at(site, { ...site.place, inVariant });
}

/** The innermost of these names through which the other version passes too. */
export function siteOfLoner(names: readonly string[], others: readonly Branch[], site: Site): Site {
  const shared = names.find((name) => others.some((other) => namesOf(other).includes(name)));
  return shared === undefined ? site : inSchema(site, shared);
}

export function namesOf({ trail, parts }: Branch): string[] {
  return [...parts.flatMap(({ owner }) => owner ?? []), ...trail];
}

/**
 * Of the parts that have a say in something, the first that says it differently in the other
 * version. An inherited property is thus blamed on the base, unless the base itself was swapped.
 */
export function siteOfParts(
  before: readonly Part[],
  after: readonly Part[],
  agree: (before: Part, after: Part) => boolean,
  branches: readonly [Branch, Branch],
  site: Site,
): Site {
  const culprits = [
    ...after.filter((part) => !before.some((old) => agree(old, part))),
    ...before.filter((old) => !after.some((part) => agree(old, part))),
  ];
  const owners = culprits.flatMap(({ owner }) => owner ?? []);
  const shared = owners.find((owner) =>
    branches.every(({ parts }) => parts.some((part) => part.owner === owner)),
  );
  if (shared !== undefined) return inSchema(site, shared);
  const [owner] = owners;
  if (owner === undefined || isTopOfSchema(site.place)) return site;
  // Following one swapped schema into the next would make a path of every walk through the API.
  return site.place.borrowed ? inSchema(site, owner) : at(site, { ...site.place, borrowed: true });
}

function isTopOfSchema({ schema, steps }: Place): boolean {
  return schema !== undefined && steps.length === 0;
}
