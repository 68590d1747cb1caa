import { groupBy, unique, uniqueBy } from "../collections.ts";
import { namesOf, siteOfLoner } from "./blame.ts";
import type { Branch } from "./branches.ts";
import type { Finding } from "./finding.ts";
import { note, type Site } from "./site.ts";
import type { Surplus } from "./surplus.ts";
import { kindOfValue, literalsOf } from "./values.ts";
import { nameOf, quoteValue, the } from "./words.ts";

// What a schema gained or lost, as findings. `others` are the variants of the other version.

type Way = "added" | "removed";

const VERB = { added: "gained", removed: "lost" } as const;

export function variantFindings(
  { variants }: Surplus,
  others: readonly Branch[],
  way: Way,
  site: Site,
): Finding[] {
  const siteOf = ({ trail }: Branch): Site => siteOfLoner(trail, others, site);
  return Array.from(
    groupBy(variants, (branch) => siteOf(branch).place.schema).values(),
    (group) => {
      const names = unique(group.map(nameOf)).sort();
      return note(
        siteOf(group[0]),
        `variant-${way}`,
        `${VERB[way]} ${the("variant", names)}`,
        `${way} variants ${names.join()}`,
      );
    },
  );
}

export function valueFindings(
  surplus: Surplus,
  others: readonly Branch[],
  way: Way,
  site: Site,
): Finding[] {
  const siteOf = (branch: Branch): Site => siteOfLoner(namesOf(branch), others, site);
  const gained = way === "added";
  const nulls = surplus.nulls.map((branch) =>
    note(siteOf(branch), `null-${way}`, `can ${gained ? "now" : "no longer"} be null`),
  );
  const lists = surplus.unlisted.map((branch) => {
    const values = others
      .flatMap(({ shape }) => literalsOf(shape) ?? [])
      .filter((value) => kindOfValue(value) === branch.shape.kind);
    const limit = the("value", values.map(quoteValue));
    const says = `is ${gained ? "no longer" : "now"} limited to ${limit}`;
    return note(
      siteOf(branch),
      gained ? "enum-removed" : "enum-added",
      says,
      `${way} list ${JSON.stringify(values)}`,
    );
  });
  const values = Array.from(
    groupBy(surplus.values, ({ branch }) => siteOf(branch).place.schema).values(),
    (group) => {
      const distinct = uniqueBy(
        group.map(({ value }) => value),
        (value) => JSON.stringify(value),
      );
      const says = `${VERB[way]} ${the("value", distinct.map(quoteValue))}`;
      return note(
        siteOf(group[0].branch),
        `enum-value-${way}`,
        says,
        `${way} values ${JSON.stringify(distinct)}`,
      );
    },
  );
  return [...nulls, ...lists, ...values];
}
