import type { Json } from "../../../json.ts";
import { intersectionOf } from "../../../model/combine.ts";
import {
  NULL,
  objectOf,
  STRING,
  UNKNOWN,
  type Schema,
  type Schemas,
} from "../../../model/schema.ts";
import { conditionsOf } from "../conditions.ts";
import { arrayCandidates } from "./arrays.ts";
import { intersectionCandidates, unionCandidates } from "./combinations.ts";
import { numberCandidates } from "./numbers.ts";
import { objectCandidates } from "./objects.ts";
import { FILE, first, literal, text, type Place, type Sample, type Search } from "./sample.ts";
import type { Judge } from "./satisfies.ts";
import { stringCandidates } from "./strings.ts";

/** Counts, not time, bound the search, so that its outcome is the same on any machine. */
const MOST_MISSES = 400;
const MOST_STEPS = 30_000;
const DEEPEST = 12;

const ANY_VALUE: Schema = {
  kind: "union",
  members: [STRING, { kind: "number", integer: true }, { kind: "boolean" }, objectOf([]), NULL],
};

/** A search for one mock. Candidates are only likely to suit: every one is judged. */
export function createSearch(
  schemas: Schemas,
  judges: { satisfies: Judge; matches: Judge },
  mockOf: Search["mockOf"],
): Search {
  const search = { schemas, samples, mockOf };
  let steps = 0;

  function* samples(schema: Schema, place: Place): Generator<Sample, void> {
    if (place.within.length > DEEPEST) return;
    // A default of `null` only says that there is none.
    const presets = [...(schema.examples ?? []), schema.default ?? null].filter(
      (each) => each !== null,
    );
    const fitting = presets.filter((preset) => judges.satisfies(preset, schema));
    yield* fitting.map(literal);

    let [found, misses] = [fitting.length > 0, 0];
    let fallback: Sample | undefined;
    for (const candidate of candidatesOf(schema, place)) {
      if (!candidate.flaw && judges.satisfies(candidate.value, schema)) {
        [found, misses] = [true, 0];
        yield candidate;
      }
      fallback ??= candidate;
      if (misses++ > MOST_MISSES || steps++ > MOST_STEPS) break;
    }
    if (!found && fallback) yield { ...fallback, flaw: fallback.flaw ?? place.path };
  }

  /** A condition is hard to meet by chance, so after the usual value come those of its branches. */
  function* candidatesOf(schema: Schema, place: Place): Generator<Sample, void> {
    const plain = shapeCandidates(schema, place);
    const branches = conditionsOf(schema).filter((each) => each.kind === "if");
    if (branches.length > 0) {
      const usual = plain.next();
      if (!usual.done) yield usual.value;
    }
    const bare = { ...schema, opaque: undefined };
    const inner = { ...place, within: [...place.within, ""] };
    for (const { test, pass, fail } of branches) {
      for (const demands of [[test, pass], [fail]]) {
        const sample = first(samples(intersectionOf([bare, ...demands]), inner));
        if (sample) yield { ...sample, typed: false };
      }
    }
    yield* plain;
  }

  function* shapeCandidates(schema: Schema, place: Place): Generator<Sample, void, void> {
    switch (schema.kind) {
      case "never":
        return;
      case "unknown":
        return yield* samples(ANY_VALUE, place);
      case "null":
        return yield literal(null);
      case "boolean":
        return yield* literals([true, false]);
      case "enum":
        return yield* literals(schema.values);
      case "number":
        return yield* literals(numberCandidates(schema, place));
      case "string":
        for (const value of stringCandidates(schema, place)) yield text(value);
        return;
      case "binary":
        return yield { value: FILE, code: () => 'new Blob(["file"])', size: 1, typed: true };
      case "array":
        return yield* arrayCandidates(schema, place, search);
      case "object":
        return yield* objectCandidates(schema, place, search);
      case "union":
        return yield* unionCandidates(schema, place, search, judges.matches);
      case "intersection":
        return yield* intersectionCandidates(schema, place, search);
      case "ref":
        return yield* refCandidates(schema.name, place);
    }
  }

  /** A call of the type's mock; where that will not do, other values, written out. */
  function* refCandidates(type: string, place: Place): Generator<Sample, void> {
    const mock = mockOf(type);
    if (!mock) return;
    yield mock;
    if (mock.flaw) return;
    yield* samples(schemas.get(type) ?? UNKNOWN, { ...place, within: [...place.within, type] });
  }

  return search;
}

function* literals(values: Iterable<Json>): Generator<Sample, void> {
  for (const value of values) yield literal(value);
}
