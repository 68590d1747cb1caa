import type { ArraySchema } from "../model/schema.ts";
import type { Outcome } from "./graph.ts";
import { ceilingOf, compareLimits, countLimit, limitChanged, type Limit } from "./limits.ts";
import { compareSchemas } from "./schemas.ts";
import { orient, withinArray, type Site } from "./site.ts";

export function compareArrays(before: ArraySchema, after: ArraySchema, site: Site): Outcome[] {
  const least = ({ minItems }: ArraySchema): Limit => countLimit(minItems, minItems ?? 0);
  const most = (array: ArraySchema): Limit => {
    const count = capacityOf(array);
    return countLimit(Number.isFinite(count) ? count : undefined, count);
  };
  const outcomes: Outcome[] = [
    ...compareLimits("minimum item count", least(before), least(after), site),
    ...compareLimits("maximum item count", most(before), most(after), site),
  ];
  const [source] = orient(site, before, after);
  if (before.unique !== after.unique && capacityOf(source) > 1) {
    const says = after.unique ? "can no longer have duplicates" : "can now have duplicates";
    outcomes.push(limitChanged(after.unique === true, says, site));
  }

  // Positions that only one version has are a matter of the count.
  const capacity = Math.min(capacityOf(before), capacityOf(after));
  const fixed = Math.max(before.prefix.length, after.prefix.length);
  for (let index = 0; index <= fixed && index < capacity; index++) {
    const [old, current] = [
      before.prefix[index] ?? before.items,
      after.prefix[index] ?? after.items,
    ];
    outcomes.push(
      ...compareSchemas(old, current, withinArray(site, index < fixed ? `[${index}]` : "[]")),
    );
  }
  return outcomes;
}

export function capacityOf({ maxItems, items, prefix }: ArraySchema): number {
  const most = ceilingOf(maxItems) ?? Infinity;
  return items.kind === "never" ? Math.min(most, prefix.length) : most;
}
