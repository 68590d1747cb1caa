import { annotate, intersectionOf, unionOf } from "./combine.ts";
import { NEVER, UNKNOWN, type Schema, type Schemas } from "./schema.ts";

/**
 * Drops each ref that leads back to itself without passing an object or an array. It adds no
 * values and takes none away, and TypeScript refuses it.
 */
export function cutEmptyCycles(schemas: Schemas): Schemas {
  const done = new Map<string, Schema>();
  const open = new Set<string>();

  function visit(name: string): Schema {
    let schema = done.get(name);
    if (!schema) {
      open.add(name);
      done.set(name, (schema = cut(schemas.get(name) ?? UNKNOWN, UNKNOWN)));
      open.delete(name);
    }
    return schema;
  }

  function cut(schema: Schema, neutral: Schema): Schema {
    if (schema.kind === "ref") {
      if (open.has(schema.name)) return annotate(neutral, schema);
      visit(schema.name);
    }
    if (schema.kind !== "union" && schema.kind !== "intersection") return schema;
    const isUnion = schema.kind === "union";
    const members = schema.members.map((member) => cut(member, isUnion ? NEVER : UNKNOWN));
    if (members.every((member, index) => member === schema.members[index])) return schema;
    return annotate(isUnion ? unionOf(members) : intersectionOf(members), schema);
  }

  return new Map([...schemas.keys()].sort().map((name) => [name, visit(name)]));
}
