import { groupBy, reachable } from "../collections.ts";
import { isSchemaRef, schemaNameOf } from "../document/refs.ts";
import { areEqual, type Json } from "../json.ts";
import type { RawSchemas } from "./discriminators.ts";

/** What means the same in two documents: it is written alike, and so is all that it refers to. */
export interface Common {
  readonly hasSchema: (name: string) => boolean;
  readonly hasNode: (a: Json | undefined, b: Json | undefined) => boolean;
}

export function commonTo(first: RawSchemas, second: RawSchemas): Common {
  const edited: string[] = [];
  const uses: { user: string; used: string }[] = [];
  for (const [user, node] of first) {
    const record = (used: string): boolean => uses.push({ user, used }) > 0;
    if (!areAlike(node, second.get(user), record)) edited.push(user);
  }
  const users = groupBy(uses, ({ used }) => used);
  const changed = reachable(edited, (name) => users.get(name)?.map(({ user }) => user) ?? []);
  const hasSchema = (name: string): boolean => !changed.has(name);
  return { hasSchema, hasNode: (a, b) => areAlike(a, b, hasSchema) };
}

/** `trusts` is asked about every text that looks like a ref, which covers a discriminator's too. */
function areAlike(
  a: Json | undefined,
  b: Json | undefined,
  trusts: (name: string) => boolean,
): boolean {
  return areEqual(a, b, (text) => !isSchemaRef(text) || trusts(schemaNameOf(text)));
}
