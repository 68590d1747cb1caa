import { keyBy, unique } from "../collections.ts";
import { unitPath } from "../emit/unit.ts";
import {
  EMPTY_LAYOUT,
  type Endpoint,
  type Project,
  type TypeDeclaration,
} from "../layout/layout.ts";
import { routeOf } from "../model/api.ts";

export interface Pair<T> {
  readonly folder: string;
  readonly old: T;
  readonly next: T;
}

export interface Delta<T> {
  readonly added: T[];
  readonly removed: T[];
  /** Those that are not the very same object. */
  readonly changed: Pair<T>[];
}

export interface Difference {
  readonly endpoints: Delta<Endpoint>;
  readonly types: Delta<TypeDeclaration>;
}

/** Which declarations came, went and changed. An endpoint is known by its route. */
export function differenceOf(from: Project, to: Project): Difference {
  const endpoints: Delta<Endpoint> = { added: [], removed: [], changed: [] };
  const types: Delta<TypeDeclaration> = { added: [], removed: [], changed: [] };
  for (const folder of unique([...from.layouts.keys(), ...to.layouts.keys()])) {
    const [old = EMPTY_LAYOUT, next = EMPTY_LAYOUT] = [
      from.layouts.get(folder),
      to.layouts.get(folder),
    ];
    if (old === next) continue;
    const earlier = new Set(old.endpoints);
    const kept = new Set(next.endpoints.filter((each) => earlier.has(each)));
    const byRoute = (list: readonly Endpoint[]): Map<string, Endpoint> =>
      keyBy(
        list.filter((each) => !kept.has(each)),
        routeOf,
      );
    collect(endpoints, folder, byRoute(old.endpoints), byRoute(next.endpoints));
    collect(types, folder, old.types, next.types);
  }
  return { endpoints, types };
}

function collect<T>(
  delta: Delta<T>,
  folder: string,
  from: ReadonlyMap<string, T>,
  to: ReadonlyMap<string, T>,
): void {
  for (const [key, old] of from) if (!to.has(key)) delta.removed.push(old);
  for (const [key, next] of to) {
    const old = from.get(key);
    if (!old) delta.added.push(next);
    else if (old !== next) delta.changed.push({ folder, old, next });
  }
}

/** The files that a declaration leaves and enters, if it moves. */
export function moveOf({
  folder,
  old,
  next,
}: Pair<Endpoint | TypeDeclaration>): { from: string; to: string } | undefined {
  return old.home === next.home
    ? undefined
    : { from: unitPath(folder, old.home), to: unitPath(folder, next.home) };
}
