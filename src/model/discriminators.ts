import { own, reachable } from "../collections.ts";
import { schemaNameOf } from "../document/refs.ts";
import { asArray, asObject, asString, entriesOf, type Json, type JsonObject } from "../json.ts";
import { specName } from "./api.ts";

/** The snapshot's named schemas, before they are read. */
export type RawSchemas = ReadonlyMap<string, Json>;

/** The members of a union, each made to require its own values of the discriminator. */
export function narrowMembers(
  members: Json[],
  discriminator: JsonObject,
  named: RawSchemas,
): Json[] {
  const property = asString(discriminator.propertyName);
  if (property === undefined) return members;
  return members.map((member) => {
    const name = refNameOf(member);
    if (name === undefined) return member;
    return { allOf: [member, requiring(property, valuesOf(name, discriminator, named))] };
  });
}

/** A schema that requires the property, with one of these values if any are known. */
export function requiring(property: string, values: readonly Json[]): JsonObject {
  const properties =
    values.length > 0 ? { [property]: { enum: [...values], "x-tags": true } } : undefined;
  return { required: [property], properties };
}

/** The discriminator's values that mean this schema: its mapping's, else its own, else its name. */
export function valuesOf(name: string, discriminator: JsonObject, named: RawSchemas): Json[] {
  const property = asString(discriminator.propertyName) ?? "";
  const node = asObject(named.get(name));
  const parts = partsOf(node, named);
  const declarations = parts.flatMap((part) => {
    const declaration = own(asObject(part.properties), property);
    return declaration === undefined ? [] : partsOf(asObject(declaration), named);
  });
  const allowed = declarations
    .flatMap((each) => (each.enum ? [asArray(each.enum)] : []))
    .reduce<Json[] | undefined>(
      (kept, values) => kept?.filter((each) => values.includes(each)) ?? values,
      undefined,
    );

  const mapped = mappedValues(name, discriminator);
  // A member that is a union itself leaves the telling apart to its own members.
  if (mapped.length === 0 && parts.some((part) => part.oneOf ?? part.anyOf)) return [];
  const keys =
    mapped.length > 0 ? mapped : [asString(node["x-discriminator-value"]) ?? specName(name)];
  if (allowed) {
    const meant = allowed.filter((value) =>
      keys.includes(asString(value) ?? JSON.stringify(value)),
    );
    return meant.length > 0 ? meant : allowed;
  }
  // A mapping's keys are text, whatever the property's type.
  const literal = declarations.some(
    ({ type }) => type === "integer" || type === "number" || type === "boolean",
  );
  if (!literal) return keys;
  return keys
    .filter((key) => /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(key))
    .map((key) => JSON.parse(key) as Json);
}

/** Backends list a class beside its subclasses in a `oneOf`, and mean any of them. */
export function listsParentAndChild(members: readonly Json[], named: RawSchemas): boolean {
  const listed = new Set(members.map(refNameOf));
  return members.some((member) => {
    const [, own, ...inherited] =
      refNameOf(member) === undefined ? [] : partsOf(asObject(member), named);
    return own?.allOf && inherited.some((part) => listed.has(specName(refNameOf(part) ?? "")));
  });
}

export function mappedValues(name: string, discriminator: JsonObject): string[] {
  return entriesOf(discriminator.mapping)
    .filter(([, $ref]) => specName(refNameOf({ $ref }) ?? "") === specName(name))
    .map(([value]) => value);
}

export function refNameOf(node: Json): string | undefined {
  const ref = asString(asObject(node).$ref);
  return ref === undefined ? undefined : schemaNameOf(ref);
}

/** The schema and all that it takes in through `$ref` and `allOf`. */
function partsOf(node: JsonObject, named: RawSchemas): JsonObject[] {
  const parts = reachable([node], (part) => {
    const name = refNameOf(part);
    return [...asArray(part.allOf), ...(name === undefined ? [] : [named.get(name)])].map(asObject);
  });
  return [...parts];
}
