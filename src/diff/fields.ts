import { annotate } from "../model/combine.ts";
import type { Schema } from "../model/schema.ts";
import { branchesOf } from "./branches.ts";
import type { Outcome } from "./graph.ts";
import { compareSchemas } from "./schemas.ts";
import { isText, note, type Site } from "./site.ts";
import { withoutNull } from "./surplus.ts";
import { kindsOf, soleShapeOf } from "./values.ts";
import { describeRetyping } from "./words.ts";

/** Compares what a parameter or a property holds. In text, one value is also a list of one. */
export function compareFieldValues(before: Schema, after: Schema, site: Site): Outcome[] {
  const { versions } = site;
  const list = site.direction === "request" && isText(site) && soleShapeOf(after, versions.after);
  const takesOne = list && list.kind === "array" && !list.prefix[0] && (list.minItems ?? 0) <= 1;
  if (!takesOne || kindsOf(before, versions.before).join() !== "scalar") {
    return compareSchemas(before, after, site);
  }
  // The same cause as where the schema is also sent as JSON, and the edit breaks.
  const cause = describeRetyping(
    withoutNull(branchesOf(before, versions.before) ?? []),
    withoutNull(branchesOf(after, versions.after) ?? []),
  );
  return [
    note(site, "type-widened", "now takes a list", cause),
    ...compareSchemas(before, annotate(list.items, { deprecated: after.deprecated }), site),
  ];
}
