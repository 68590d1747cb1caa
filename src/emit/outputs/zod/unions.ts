import { unique } from "../../../collections.ts";
import type { Json } from "../../../json.ts";
import { admits, type Variant } from "../../../model/merge.ts";
import type { Schema, Schemas } from "../../../model/schema.ts";
import { variantsOf } from "../../../model/variants.ts";
import { isInherited } from "../shapes.ts";

/** The member for each of a discriminator's values, if those are strings that tell all apart. */
export function membersByTag(
  members: readonly Schema[],
  key: string,
  schemas: Schemas,
): Map<string, Schema> | undefined {
  const found = new Map<string, Schema>();
  for (const member of members) {
    const lists = variantsOf(member, schemas)?.map((each) => constantsAt(key, each, schemas));
    if (!lists?.length || lists.includes(undefined)) return undefined;
    for (const tag of unique(lists.flat())) {
      if (typeof tag !== "string" || found.has(tag)) return undefined;
      found.set(tag, member);
    }
  }
  return isInherited(key) || found.size === 0 ? undefined : found;
}

/** The values that a required property can have, if they are listed. */
function constantsAt(key: string, variant: Variant, schemas: Schemas): Json[] | undefined {
  const property = variant.kind === "object" && variant.properties.find(({ name }) => name === key);
  const values = property && property.required && variantsOf(property.schema, schemas);
  if (!values || !values.every((each) => each.kind === "enum")) return undefined;
  return values.flatMap((each) => each.values);
}

/** Whether a `oneOf` needs more than a union: its members overlap, and seem meant not to. */
export function needsExclusion(members: readonly Schema[], schemas: Schemas): boolean {
  const lists = members.map((member) => variantsOf(member, schemas) ?? []);
  // Such a member matches the others' values too, so that every real value would be refused.
  const takesAnyObject = (variant: Variant): boolean =>
    variant.kind === "object" &&
    variant.additional?.kind !== "never" &&
    !variant.properties.some(({ required }) => required);
  if (lists.flat().some(takesAnyObject)) return false;
  return lists.some((list, index) =>
    lists.slice(0, index).some((other) => list.some((a) => other.some((b) => mayOverlap(a, b)))),
  );

  function mayOverlap(a: Variant, b: Variant): boolean {
    if (a.kind === "enum") return a.values.some((value) => admits(b, value));
    if (b.kind === "enum") return mayOverlap(b, a);
    if (a.kind !== "object" || b.kind !== "object") {
      return a.kind === b.kind || a.kind === "unknown" || b.kind === "unknown";
    }
    return a.properties.every(({ name }) => {
      const [left, right] = [constantsAt(name, a, schemas), constantsAt(name, b, schemas)];
      return (
        !left || !right || left.some((each) => typeof each === "object" || right.includes(each))
      );
    });
  }
}
