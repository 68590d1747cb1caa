import { intersectionOf } from "../../../model/combine.ts";
import type { ArraySchema, Schema } from "../../../model/schema.ts";
import { conditionsOf } from "../conditions.ts";
import {
  composed,
  isGenerous,
  isWorthAdding,
  type Place,
  type Sample,
  type Search,
} from "./sample.ts";
import { identityOf } from "./satisfies.ts";

const LONGEST = 1000;

/** Lists that may suit: with one item where the schema allows it, then with none, then others. */
export function* arrayCandidates(
  schema: ArraySchema,
  place: Place,
  search: Search,
): Generator<Sample, void> {
  const { prefix, minItems = 0, maxItems = Infinity } = schema;
  const wanted = conditionsOf(schema).flatMap((each) =>
    each.kind === "contains" ? Array<Schema>(Math.min(each.min, LONGEST)).fill(each.item) : [],
  );
  const least = Math.min(
    Math.max(minItems, wanted.length > 0 ? prefix.length + wanted.length : 0),
    LONGEST,
  );
  const usual = isGenerous(place) ? Math.max(least, Math.min(maxItems, prefix.length || 1)) : least;

  const streams = new Map<Schema, Iterator<Sample, void>>();
  const latest = new Map<Schema, Sample>();
  /** Another value for the item each time, as long as there is one. */
  function next(item: Schema, index: number, seen: ReadonlySet<unknown>): Sample | undefined {
    const extra = wanted[index - prefix.length];
    const key = extra ?? item;
    const stream =
      streams.get(key) ?? search.samples(extra ? intersectionOf([item, extra]) : item, place);
    streams.set(key, stream);
    for (let step = stream.next(); !step.done; step = stream.next()) {
      latest.set(key, step.value);
      if (!schema.unique || !seen.has(identityOf(step.value.value))) break;
    }
    return latest.get(key);
  }

  function listOf(length: number): Sample[] {
    const items: Sample[] = [];
    const seen = new Set<unknown>();
    for (let index = 0; index < length; index++) {
      const repeats = !schema.unique && index > prefix.length + wanted.length;
      const item = repeats ? items.at(-1) : next(prefix[index] ?? schema.items, index, seen);
      if (!item || (index >= least && !isWorthAdding(item))) break;
      if (schema.unique) seen.add(identityOf(item.value));
      items.push(item);
    }
    return items;
  }

  const items = listOf(usual);
  if (items.length < Math.min(minItems, LONGEST)) return;
  yield sampleOf(items);
  if (items.length > least) yield sampleOf(items.slice(0, least));
  for (let round = 0; items.length > 0; round++) yield sampleOf(listOf(usual + (round % 2)));
}

function sampleOf(items: readonly Sample[]): Sample {
  return composed(
    items,
    items.map(({ value }) => value),
    (mockOf) => `[${items.map(({ code }) => code(mockOf)).join(", ")}]`,
  );
}
