import { groupBy, keyBy, unique } from "../collections.ts";
import { layoutOf } from "../layout/lay-out.ts";
import {
  SHARED,
  type Endpoint,
  type Home,
  type Layout,
  type TypeDeclaration,
} from "../layout/layout.ts";
import { place } from "../layout/placement.ts";
import { routeOf } from "../model/api.ts";
import { withProseOf } from "./prose.ts";
import { isSame } from "./same.ts";

/** The layouts between an old and a new one, in order. In each, every ref has its type. */
export interface Stages {
  /** The old declarations, each in a file that suits both its old and its new users. */
  readonly moved: Layout;
  readonly documented: Layout;
  /** Shared types added and changed. Those that go are still there, for the tags that use them. */
  readonly shared: Layout;
  /** One tag after another brought up to date. */
  readonly tags: readonly (readonly [Home, Layout])[];
  /** The shared types that nothing needs any more, gone. */
  readonly pruned: Layout;
  /** The new layout: each declaration in its own file again. */
  readonly tidied: Layout;
}

type Declaration = TypeDeclaration | Endpoint;

const nameOf = ({ name }: Declaration): string => name;

/** What does not change stays the very same object throughout, which spares rendering it again. */
export function stagesBetween(old: Layout, next: Layout, prose: ReadonlySet<string>): Stages {
  const byName = keyBy(next.endpoints, nameOf);
  const byRoute = keyBy(next.endpoints, routeOf);
  // By name first: two functions of one name must never meet, so the old goes where the new will be.
  const successorOf = (endpoint: Endpoint): Endpoint | undefined =>
    byName.get(endpoint.name) ?? byRoute.get(routeOf(endpoint));
  const endpoints = old.endpoints.map((each) => at(each, successorOf(each)?.home));
  const oldTypes = [...old.types.values()];
  const homes = place([...oldTypes, ...next.types.values()], [...endpoints, ...next.endpoints]);
  const moved = layoutOf(
    oldTypes.map((type) => at(type, homes.get(type.name))),
    endpoints,
    old.reserved,
  );

  const documented = layoutOf(
    Array.from(moved.types.values(), (type) => withProseOf(type, next.types.get(type.name), prose)),
    moved.endpoints.map((each) => withProseOf(each, successorOf(each), prose)),
    old.reserved,
  );

  const earlier = keyBy(documented.endpoints, nameOf);
  const newTypes = Array.from(next.types.values(), (type) =>
    reuse(at(type, homes.get(type.name)), documented.types),
  );
  const newEndpoints = next.endpoints.map((each) => reuse(each, earlier));
  const inFlux = [...homes].filter(([name]) => old.types.has(name) !== next.types.has(name));
  const reserved = inFlux.length > 0 ? new Map(inFlux) : old.reserved;

  const sharedTypes = newTypes.filter(({ home }) => home === SHARED);
  let current = layoutOf(
    keyBy([...documented.types.values(), ...sharedTypes], nameOf).values(),
    documented.endpoints,
    reserved,
  );
  const shared = current;

  const before = groupBy([...shared.types.values(), ...shared.endpoints], ({ home }) => home);
  const after = groupBy([...newTypes, ...newEndpoints], ({ home }) => home);
  const tags = unique([...before.keys(), ...after.keys()])
    .filter((home) => home !== SHARED && !isSame(before.get(home), after.get(home)))
    .sort()
    .map((home) => {
      const replace = <T extends Declaration>(from: Iterable<T>, by: readonly T[]): T[] => [
        ...[...from].filter((each) => each.home !== home),
        ...by.filter((each) => each.home === home),
      ];
      current = layoutOf(
        replace(current.types.values(), newTypes),
        replace(current.endpoints, newEndpoints),
        reserved,
      );
      return [home, current] as const;
    });

  const pruned = layoutOf(newTypes, newEndpoints, old.reserved);
  const tidied = layoutOf(
    newTypes.map((type) => at(type, next.types.get(type.name)?.home)),
    newEndpoints,
    old.reserved,
  );
  return { moved, documented, shared, tags, pruned, tidied };
}

function at<T extends Declaration>(declaration: T, home: Home = declaration.home): T {
  return home === declaration.home ? declaration : { ...declaration, home };
}

function reuse<T extends Declaration>(declaration: T, earlier: ReadonlyMap<string, T>): T {
  const twin = earlier.get(declaration.name);
  return twin && isSame(twin, declaration) ? twin : declaration;
}
