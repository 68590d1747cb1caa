import { isSchemaRef, schemaNameOf } from "../document/refs.ts";
import { areEqual, type Json } from "../json.ts";
import { changedAmong } from "./changed.ts";
import type { RawSchemas } from "./discriminators.ts";

/** What means the same in two documents: it is written alike, and so is all that it refers to. */
export interface Common {
  readonly hasSchema: (name: string) => boolean;
  readonly hasNode: (a: Json | undefined, b: Json | undefined) => boolean;
}

export function commonTo(first: RawSchemas, second: RawSchemas): Common {
  const changed = changedAmong(first, (node, name, follow) =>
    areAlike(node, second.get(name), follow),
  );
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
