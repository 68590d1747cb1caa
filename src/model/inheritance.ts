import { groupBy, keyBy, reachable, uniqueBy } from "../collections.ts";
import { schemaRef } from "../document/refs.ts";
import { compareValues } from "../document/values.ts";
import { asArray, asObject, asString, entriesOf, type Json, type JsonObject } from "../json.ts";
import { baseKey } from "./api.ts";
import { mappedValues, refNameOf, requiring, valuesOf, type RawSchemas } from "./discriminators.ts";

/** A parent that stands for any of its heirs, which extend it with `allOf`. */
interface Family {
  readonly parent: string;
  /** Each with those among them that extend it in turn. */
  readonly heirs: ReadonlyMap<string, readonly string[]>;
  readonly property?: string;
  /** With the mappings of every level of the hierarchy that uses the same property. */
  readonly discriminator: JsonObject;
}

/**
 * OpenAPI uses one schema both for what children inherit and for "any of the children". This
 * splits it in two, which ends the cycle between them, and gives each child its own values.
 */
export function splitParents(named: RawSchemas): RawSchemas {
  const families = keyBy(findFamilies(named), ({ parent }) => parent);
  const keyOf = (name: string): string => (families.has(name) ? baseKey(name) : name);

  const split = new Map(named);
  for (const [name, value] of named) {
    const { oneOf, anyOf, discriminator, ...base } = asObject(value);
    if (!families.has(name) && !base.allOf) continue;
    const allOf = asArray(base.allOf).map((member) => {
      const parent = refNameOf(member) ?? "";
      const inherits = families.get(parent)?.heirs.has(name);
      return inherits ? { ...asObject(member), $ref: schemaRef(baseKey(parent)) } : member;
    });
    split.set(keyOf(name), { ...(families.has(name) ? base : asObject(value)), allOf });
  }

  const result = new Map(split);
  for (const family of families.values()) {
    const { parent, heirs, property, discriminator } = family;
    // A class that others extend is taken for abstract, unless the mapping names it.
    const isConcrete = (name: string): boolean =>
      mappedValues(name, discriminator).length > 0 ||
      heirs.get(name)?.length === 0 ||
      (!families.has(name) && entriesOf(discriminator.mapping).length === 0);

    for (const [heir, descendants] of heirs) {
      if (property === undefined) break;
      const values = [heir, ...descendants]
        .filter(isConcrete)
        .flatMap((name) => valuesOf(keyOf(name), discriminator, split));
      const own = requiring(
        property,
        uniqueBy(values, (each) => JSON.stringify(each)).sort(compareValues),
      );
      const node = asObject(result.get(keyOf(heir)));
      result.set(keyOf(heir), { ...node, allOf: [...asArray(node.allOf), own] });
    }
    const concrete = [parent, ...heirs.keys()].filter(isConcrete);
    // An heir with no heirs in this family may head another, and then stands for all of that one.
    const members = concrete.map((name) => (heirs.get(name)?.length === 0 ? name : keyOf(name)));
    result.set(parent, unionFor(family, asObject(named.get(parent)), members));
  }
  return result;
}

function unionFor(family: Family, node: JsonObject, concrete: readonly string[]): JsonObject {
  const { parent, heirs, property, discriminator } = family;
  const base = { $ref: schemaRef(baseKey(parent)) };
  const listed = membersOf(node).map((member) => (refNameOf(member) === parent ? base : member));
  const strangers = listed.some((member) => member !== base && !heirs.has(refNameOf(member) ?? ""));
  const found = [
    ...concrete.map((name) => ({ $ref: schemaRef(name) })),
    ...(asArray(node.type).includes("null") ? [{ type: "null" }] : []),
  ];
  return {
    title: node.title,
    description: node.description,
    deprecated: node.deprecated,
    allOf: strangers ? [base] : undefined,
    [node.oneOf ? "oneOf" : "anyOf"]: listed.length > 0 ? listed : found,
    discriminator: property === undefined ? undefined : discriminator,
  };
}

function findFamilies(named: RawSchemas): Family[] {
  const nodeOf = (name: string): JsonObject => asObject(named.get(name));
  const ownDiscriminator = (name: string): JsonObject => asObject(nodeOf(name).discriminator);
  const parentsOf = (name: string): string[] =>
    asArray(nodeOf(name).allOf).flatMap((each) => refNameOf(each) ?? []);
  const links = [...named.keys()].flatMap((child) =>
    parentsOf(child).map((parent) => ({ parent, child })),
  );
  const linksByParent = groupBy(links, ({ parent }) => parent);

  return [...linksByParent.keys()].sort().flatMap((parent) => {
    const listed = membersOf(nodeOf(parent)).flatMap((member) => refNameOf(member) ?? []);
    if (!nodeOf(parent).discriminator && listed.length === 0) return [];
    const property = asString(ownDiscriminator(parent).propertyName);
    const agrees = (name: string): boolean =>
      (ownDiscriminator(name).propertyName ?? property) === property;
    const childrenOf = (name: string): string[] =>
      agrees(name) ? (linksByParent.get(name)?.map(({ child }) => child) ?? []) : [];
    const descendantsOf = (name: string): string[] =>
      [...reachable(childrenOf(name), childrenOf)].filter((each) => each !== name).sort();

    const levels = [...reachable([parent], parentsOf), ...descendantsOf(parent)].filter(agrees);
    const mapping = Object.fromEntries(
      levels.flatMap((name) => entriesOf(ownDiscriminator(name).mapping)),
    );
    const discriminator = { propertyName: property, mapping };
    // A schema that extends a union without being among its members means the whole union.
    const isMember = (name: string): boolean =>
      listed.length === 0 || listed.includes(name) || mappedValues(name, discriminator).length > 0;
    const heirs = descendantsOf(parent)
      .map((name) => [name, descendantsOf(name)] as const)
      .filter(([name, descendants]) => [name, ...descendants].some(isMember));
    return heirs.length > 0 ? [{ parent, heirs: new Map(heirs), property, discriminator }] : [];
  });
}

function membersOf(node: JsonObject): Json[] {
  return asArray(node.oneOf ?? node.anyOf);
}
