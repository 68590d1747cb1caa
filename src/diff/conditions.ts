import { intersectionOf } from "../model/combine.ts";
import type { Variant } from "../model/merge.ts";
import { STRING, UNKNOWN, type Schema } from "../model/schema.ts";
import { quote } from "../text/quote.ts";
import { conditionsOf, type Condition } from "./conditions-of.ts";
import type { Finding } from "./finding.ts";
import { Gap, type Outcome } from "./graph.ts";
import { limitChanged } from "./limits.ts";
import { compareSchemas } from "./schemas.ts";
import { note, within, type Site } from "./site.ts";

/** Compares keywords such as `not` and `if`. Mostly all that can be told is whether they differ. */
export function compareConditions(before: Variant, after: Variant, site: Site): Outcome[] {
  if (!before.opaque && !after.opaque) return [];
  const isOnKeys = ({ keyword }: Condition): boolean => keyword === "propertyNames";
  const keysOf = (shape: Variant): Schema =>
    intersectionOf([
      STRING,
      ...conditionsOf(shape)
        .filter(isOnKeys)
        .flatMap(({ schemas }) => schemas),
    ]);
  const [old = [], current = []] = [before, after].map((shape) =>
    conditionsOf(shape).filter((each) => !isOnKeys(each)),
  );

  const equivalent = (a: Condition, b: Condition): boolean =>
    a.outline === b.outline &&
    a.schemas.every((schema, index) => {
      const outcomes = compareSchemas(
        schema,
        b.schemas[index] ?? UNKNOWN,
        within(site, `(${a.keyword})`),
      );
      return site.versions.graph.gapOf(outcomes) === Gap.none;
    });
  const removed = old.filter((a) => !current.some((b) => equivalent(a, b)));
  const added = current.filter((b) => !old.some((a) => equivalent(a, b)));

  function describe(condition: Condition, isNew: boolean): Finding {
    const { keyword, names } = condition;
    if (names) {
      const [given, needed] = names.map(quote);
      const says = `${isNew ? "now" : "no longer"} requires ${needed} along with ${given}`;
      return limitChanged(isNew, says, site);
    }
    const ofKeyword = (each: Condition): boolean => each.keyword === keyword;
    const cause = JSON.stringify(
      [removed.filter(ofKeyword), added.filter(ofKeyword)],
      withoutProse,
    );
    if ((isNew ? removed : added).some(ofKeyword)) {
      return note(site, "condition-changed", `has a different ${quote(keyword)} condition`, cause);
    }
    const says = `${isNew ? "gained" : "lost"} a condition under ${quote(keyword)}`;
    return note(site, isNew ? "condition-added" : "condition-removed", says, cause);
  }

  return [
    ...removed.map((each) => describe(each, false)),
    ...added.map((each) => describe(each, true)),
    ...(before.kind === "object" || after.kind === "object"
      ? compareSchemas(keysOf(before), keysOf(after), within(site, "(keys)"))
      : []),
  ];
}

function withoutProse(key: string, value: unknown): unknown {
  return key === "docs" || key === "examples" ? undefined : value;
}
