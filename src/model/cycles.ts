import { reachable } from "../collections.ts";
import { annotate, intersectionOf, unionOf } from "./combine.ts";
import { isVariant } from "./merge.ts";
import { UNKNOWN, type Schema, type Schemas } from "./schema.ts";

const COMBINE = { union: unionOf, intersection: intersectionOf };
type Combination = keyof typeof COMBINE;

/**
 * Replaces each ref that leads back to itself without passing an object or an array, which
 * TypeScript refuses, by the shapes that lie on the way.
 */
export function cutEmptyCycles(schemas: Schemas): Schemas {
  const done = new Map<string, Schema>();
  const open = new Set<string>();

  function visit(name: string): Schema {
    let schema = done.get(name);
    if (!schema) {
      open.add(name);
      done.set(name, (schema = cut(schemas.get(name) ?? UNKNOWN, "intersection")));
      open.delete(name);
    }
    return schema;
  }

  function cut(schema: Schema, within: Combination): Schema {
    if (schema.kind === "ref") {
      if (open.has(schema.name)) return annotate(shapesBehind(schema, within), schema);
      visit(schema.name);
    }
    if (schema.kind !== "union" && schema.kind !== "intersection") return schema;
    const members = schema.members.map((member) => cut(member, schema.kind));
    if (members.every((member, index) => member === schema.members[index])) return schema;
    return annotate(COMBINE[schema.kind](members), schema);
  }

  function shapesBehind(start: Schema, kind: Combination): Schema {
    const met = reachable([start], (schema) => {
      if (schema.kind === "ref") return [schemas.get(schema.name) ?? UNKNOWN];
      return schema.kind === kind ? schema.members : [];
    });
    return COMBINE[kind]([...met].filter(isVariant));
  }

  return new Map([...schemas.keys()].sort().map((name) => [name, visit(name)]));
}
