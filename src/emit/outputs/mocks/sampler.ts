import { UNKNOWN, type Schema } from "../../../model/schema.ts";
import { refsOf } from "../../../model/walk.ts";
import type { Group } from "../../unit.ts";
import { dependenciesFirst, perLayout } from "../graph.ts";
import { first, type Sample } from "./sample.ts";
import { createJudges } from "./satisfies.ts";
import { createSearch } from "./search.ts";

interface Sampler {
  /** A declared type's value. Undefined if it can have none. */
  readonly ofType: (name: string) => Sample | undefined;
  /** A value for a schema that is not declared. `name` seeds it. */
  readonly sample: (schema: Schema, name: string) => Sample | undefined;
}

/** A value depends on its own schema and on those that it reaches, and on nothing else. */
export const samplerOf = perLayout(({ schemas }: Group): Sampler => {
  const judges = createJudges(schemas);
  const made = new Map<string, Sample>();

  function callOf(type: string): Sample | undefined {
    const sample = made.get(type);
    return sample && { ...sample, typed: true, code: (mockOf) => `${mockOf(type)}()` };
  }

  function search(schema: Schema, name: string): Sample | undefined {
    const { samples } = createSearch(schemas, judges, callOf);
    return first(samples(schema, { path: name, name, within: [] }));
  }

  // Types that refer to each other are made in rounds, each from those of earlier rounds. What
  // cannot be had yet is left out where it may be, which is how recursion ends.
  const prepare = dependenciesFirst(schemas, (names) => {
    let waiting = names;
    while (waiting.length > 0) {
      const found = waiting.flatMap((name) => {
        const sample = search(schemas.get(name) ?? UNKNOWN, name);
        return sample ? [{ name, sample }] : [];
      });
      if (found.length === 0) return;
      const sound = found.filter(({ sample }) => !sample.flaw);
      for (const { name, sample } of sound.length > 0 ? sound : found) made.set(name, sample);
      waiting = waiting.filter((name) => !made.has(name));
    }
  });

  return {
    ofType(name) {
      prepare(name);
      return made.get(name);
    },
    sample(schema, name) {
      for (const type of refsOf([schema])) prepare(type);
      return search(schema, name);
    },
  };
});
