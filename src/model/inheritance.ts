import { groupBy, reachable, uniqueBy } from "../collections.ts";
import { schemaRef } from "../document/refs.ts";
import { compareValues } from "../document/values.ts";
import { asArray, asObject, asString, entriesOf, type Json, type JsonObject } from "../json.ts";
import { baseKey } from "./api.ts";
import { mappedValues, refNameOf, requiring, valuesOf, type RawSchemas } from "./discriminators.ts";

/** A parent that stands for any of its children, which extend it with `allOf`. */
interface Family {
  readonly parent: string;
  /** Its descendants that take part. */
  readonly heirs: ReadonlySet<string>;
}

/**
 * OpenAPI uses one schema both for what children inherit and for "any of the children". This
 * splits it in two, which ends the cycle between them, and gives each child its own values.
 */
export function splitParents(named: RawSchemas): RawSchemas {
  const links = [...named].flatMap(([name, node]) =>
    parentsOf(node).map((parent) => ({ name, parent })),
  );
  const children = groupBy(links, ({ parent }) => parent);
  const descendantsOf = (name: string): Set<string> => {
    const direct = (each: string): string[] => children.get(each)?.map((link) => link.name) ?? [];
    return reachable(direct(name), direct);
  };

  const families = [...named].flatMap(([parent, value]): Family[] => {
    const node = asObject(value);
    const listed = membersOf(node).flatMap((member) => refNameOf(member) ?? []);
    if (!node.discriminator && listed.length === 0) return [];
    // A schema that extends a union without being among its members means the whole union.
    const isMember = (name: string): boolean =>
      listed.includes(name) || mappedValues(name, asObject(node.discriminator)).length > 0;
    const heirs = [...descendantsOf(parent)].filter(
      (name) =>
        name !== parent && (listed.length === 0 || [name, ...descendantsOf(name)].some(isMember)),
    );
    return heirs.length > 0 ? [{ parent, heirs: new Set(heirs.sort()) }] : [];
  });
  if (families.length === 0) return named;

  const result = new Map(named);
  const parents = new Set(families.map(({ parent }) => parent));
  const keyOf = (name: string): string => (parents.has(name) ? baseKey(name) : name);
  for (const parent of parents) {
    const { oneOf, anyOf, discriminator, ...base } = asObject(named.get(parent));
    result.set(baseKey(parent), base);
  }
  for (const heir of new Set(families.flatMap(({ heirs }) => [...heirs]))) {
    const node = asObject(result.get(keyOf(heir)));
    const inherits = (name?: string): name is string =>
      families.some(({ parent, heirs }) => parent === name && heirs.has(heir));
    const allOf = asArray(node.allOf).map((member) => {
      const name = refNameOf(member);
      return inherits(name) ? { ...asObject(member), $ref: schemaRef(baseKey(name)) } : member;
    });
    result.set(keyOf(heir), { ...node, allOf });
  }

  const untagged = new Map(result);
  const isConcrete = (name: string): boolean =>
    !children.has(name) ||
    families.some(({ parent }) => mappedValues(name, discriminatorOf(parent)).length > 0) ||
    // With no mapping to go by, a class between parent and leaves may be sent as itself.
    families.some(
      ({ parent, heirs }) =>
        heirs.has(name) && !parents.has(name) && !discriminatorOf(parent).mapping,
    );

  function discriminatorOf(name: string): JsonObject {
    return asObject(asObject(named.get(name)).discriminator);
  }

  /** One discriminator for all the levels of a hierarchy that use the same property. */
  function jointDiscriminator({ parent }: Family): JsonObject {
    const { propertyName } = discriminatorOf(parent);
    const related = families.filter(
      (other) =>
        discriminatorOf(other.parent).propertyName === propertyName &&
        (other.parent === parent ||
          other.heirs.has(parent) ||
          descendantsOf(parent).has(other.parent)),
    );
    const mapping = related.flatMap((other) => entriesOf(discriminatorOf(other.parent).mapping));
    return { propertyName, mapping: Object.fromEntries(mapping) };
  }

  for (const family of families) {
    const { parent, heirs } = family;
    const node = asObject(named.get(parent));
    const discriminator = jointDiscriminator(family);
    const property = asString(discriminator.propertyName);
    const ownValues = (name: string): Json[] =>
      isConcrete(name) ? valuesOf(keyOf(name), discriminator, untagged) : [];

    for (const heir of heirs) {
      if (property === undefined) break;
      const values = uniqueBy([heir, ...descendantsOf(heir)].flatMap(ownValues), (value) =>
        JSON.stringify(value),
      );
      const tagged = asObject(result.get(keyOf(heir)));
      const allOf = [...asArray(tagged.allOf), requiring(property, values.sort(compareValues))];
      result.set(keyOf(heir), { ...tagged, allOf });
    }

    const listed = membersOf(node);
    const members =
      listed.length > 0
        ? listed.map((member) =>
            refNameOf(member) === parent ? { $ref: schemaRef(baseKey(parent)) } : member,
          )
        : [parent, ...heirs].filter(isConcrete).map((name) => ({ $ref: schemaRef(keyOf(name)) }));
    const strangers = listed.some(
      (member) => ![parent, ...heirs].includes(refNameOf(member) ?? ""),
    );
    const { title, description, deprecated } = node;
    const nullable = listed.length === 0 && asArray(node.type).includes("null");
    result.set(parent, {
      title,
      description,
      deprecated,
      allOf: strangers ? [{ $ref: schemaRef(baseKey(parent)) }] : undefined,
      [node.anyOf && !node.oneOf ? "anyOf" : "oneOf"]: nullable
        ? [...members, { type: "null" }]
        : members,
      discriminator: property === undefined ? undefined : discriminator,
    });
  }
  return result;
}

function parentsOf(node: Json): string[] {
  return asArray(asObject(node).allOf).flatMap((member) => refNameOf(member) ?? []);
}

function membersOf(node: JsonObject): Json[] {
  return asArray(node.oneOf ?? node.anyOf);
}
