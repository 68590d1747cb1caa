import { groupBy, reachable } from "../collections.ts";
import type { Schema } from "../model/schema.ts";
import { refsOf, schemasOf } from "../model/walk.ts";
import { SHARED, type Endpoint, type Home, type TypeDeclaration } from "./layout.ts";

/**
 * Where each type belongs: with the one tag that reaches it, else in the shared file, along with
 * all that it refers to. A name may be declared more than once, as it is before and after a change;
 * it then gets a home that suits every version.
 */
export function place(
  types: readonly TypeDeclaration[],
  endpoints: readonly Endpoint[],
): Map<string, Home> {
  const versions = groupBy(types, ({ name }) => name);
  const edges = new Map(
    Array.from(versions, ([name, each]) => [name, refsOf(each.map(({ schema }) => schema))]),
  );
  // Only the input type may be in use, and its other side is best found next to it.
  const received = groupBy(
    types.filter(({ role }) => role === "schema"),
    ({ source }) => source,
  );
  for (const { name, source } of types.filter(({ role }) => role === "input")) {
    for (const other of received.get(source) ?? []) edges.get(name)?.add(other.name);
  }
  const next = (name: string): Iterable<string> => edges.get(name) ?? [];

  const roots = [
    ...endpoints.map((endpoint) => ({ home: endpoint.home, names: [...typesUsedBy(endpoint)] })),
    ...types
      .filter(({ role }) => role === "payload")
      .map(({ home, name }) => ({ home, names: [name] })),
  ];
  const homes = new Map<string, Home>();
  for (const [home, uses] of groupBy(roots, (root) => root.home)) {
    for (const name of reachable(
      uses.flatMap(({ names }) => names),
      next,
    )) {
      homes.set(name, homes.has(name) ? SHARED : home);
    }
  }
  const unused = [...versions.keys()].filter((name) => !homes.has(name));
  for (const name of reachable(unused, next)) homes.set(name, SHARED);
  return homes;
}

function typesUsedBy(endpoint: Endpoint): Set<string> {
  const result: Schema[] = endpoint.result ? [endpoint.result] : [];
  return refsOf([...schemasOf(endpoint), ...result]);
}
