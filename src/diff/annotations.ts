import { reachable } from "../collections.ts";
import type { Json } from "../json.ts";
import { specName } from "../model/api.ts";
import { UNKNOWN, type Schema, type Schemas } from "../model/schema.ts";
import { inSchema } from "./blame.ts";
import type { Finding } from "./finding.ts";
import { sameValue } from "./sameness.ts";
import type { Site } from "./site.ts";
import { insteadOf, quoteValue } from "./words.ts";

/** A schema, and the named schema that it is written in. */
interface Source {
  readonly schema: Schema;
  readonly owner?: string;
}

/** Compares what changes no value but is worth telling: defaults and deprecation. */
export function compareAnnotations(before: Schema, after: Schema, use: Site): Finding[] {
  const { versions } = use;
  const [old, current] = [sourcesOf(before, versions.before), sourcesOf(after, versions.after)];
  return (["default", "deprecated"] as const).flatMap((key): Finding[] => {
    const speaks = ({ schema }: Source): boolean => schema[key] !== undefined;
    const [a, b] = [old.find(speaks), current.find(speaks)];
    const [was, is] = [a?.schema[key], b?.schema[key]];
    if (sameValue(was, is)) return [];
    const owner = (b ?? a)?.owner;
    const isShared = [old, current].every((each) => each.some((source) => source.owner === owner));
    const { place } = owner !== undefined && isShared ? inSchema(use, owner) : use;
    if (key === "deprecated") {
      const says = `is ${is ? "now" : "no longer"} deprecated`;
      return [{ rule: "deprecation-changed", place, says }];
    }
    const cause = JSON.stringify({ was, is });
    return [{ rule: "default-changed", place, says: describeDefault(was, is), cause }];
  });
}

function describeDefault(was: Json | undefined, is: Json | undefined): string {
  const old = was === undefined ? undefined : quoteValue(was);
  return is === undefined
    ? `no longer defaults to ${old}`
    : `now defaults to ${quoteValue(is)}${insteadOf(old)}`;
}

/** The schemas whose annotations hold for this one, nearest first. */
function sourcesOf(root: Schema, schemas: Schemas): Source[] {
  if (root.kind !== "ref" && !("members" in root)) return [{ schema: root }];
  const owners = new Map<Schema, string | undefined>();
  const all = reachable([root as Schema], (schema) => {
    const next = inheritedBy(schema, schemas);
    const owner = schema.kind === "ref" ? specName(schema.name) : owners.get(schema);
    for (const each of next) owners.set(each, owner);
    return next;
  });
  return Array.from(all, (schema) => ({ schema, owner: owners.get(schema) }));
}

function inheritedBy(schema: Schema, schemas: Schemas): Schema[] {
  if (schema.kind === "ref") return [schemas.get(schema.name) ?? UNKNOWN];
  const members = "members" in schema ? schema.members.filter(({ kind }) => kind !== "null") : [];
  return schema.kind === "intersection" || members.length === 1 ? members : [];
}
