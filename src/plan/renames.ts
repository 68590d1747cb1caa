import { groupBy } from "../collections.ts";
import { exportsOf } from "../layout/identifiers.ts";
import { EMPTY_LAYOUT, SHARED, type Project, type TypeDeclaration } from "../layout/layout.ts";
import type { Rename } from "../report/report.ts";
import { differenceOf, moveOf, type Delta } from "./difference.ts";
import { PROSE } from "./prose.ts";

/** The exports that code must import under another name, or from another file. */
export function renamesBetween(from: Project, to: Project): Rename[] {
  const { endpoints, types } = differenceOf(from, to);
  const ofEndpoints = endpoints.changed.flatMap((pair): Rename[] => {
    const old = exportsOf(pair.old, from.layouts.get(pair.folder) ?? EMPTY_LAYOUT);
    const next = exportsOf(pair.next, to.layouts.get(pair.folder) ?? EMPTY_LAYOUT);
    const moved = moveOf(pair);
    // A function's types follow its name without saying.
    if (moved || old.function !== next.function) {
      return [{ from: old.function, to: next.function, ...(moved && { moved }) }];
    }
    return (["params", "response", "error"] as const)
      .filter((key) => old[key] !== next[key])
      .map((key) => ({ from: old[key], to: next[key] }));
  });

  // A tag's file re-exports the shared one, so a move there breaks no import.
  const moves = types.changed
    .filter(
      ({ old, next }) =>
        old.home !== next.home && next.home !== SHARED && old.source === next.source,
    )
    .map((pair) => ({ from: pair.old.name, to: pair.next.name, moved: moveOf(pair) }));

  return [...ofEndpoints, ...renamedAmong(types), ...moves];
}

/** The types that only have another name: they come from the same schema, or have its shape. */
export function renamedAmong(types: Delta<TypeDeclaration>): Rename[] {
  const displaced = types.changed.filter(({ old, next }) => old.source !== next.source);
  const gone = [...types.removed, ...displaced.map(({ old }) => old)];
  const come = [...types.added, ...displaced.map(({ next }) => next)];
  const bySource = matches(gone, come, ({ role, source }) => `${role} ${source}`);
  const named = new Set(bySource.flatMap((rename) => [rename.from, rename.to]));
  const isLeft = ({ name }: TypeDeclaration): boolean => !named.has(name);
  const byShape = matches(types.removed.filter(isLeft), types.added.filter(isLeft), shapeOf);
  return [...bySource, ...byShape];
}

/** Pairs where exactly one type that went and one that came share a key. */
function matches(
  gone: TypeDeclaration[],
  come: TypeDeclaration[],
  key: (type: TypeDeclaration) => string,
): Rename[] {
  if (gone.length === 0) return [];
  const candidates = groupBy(come, key);
  return [...groupBy(gone, key)].flatMap(([id, [old, rival]]) => {
    const [next, other] = candidates.get(id) ?? [];
    return next && !rival && !other ? [{ from: old.name, to: next.name }] : [];
  });
}

function shapeOf({ name, role, schema }: TypeDeclaration): string {
  const shape = JSON.stringify(schema, (key, value: unknown) =>
    PROSE.has(key) || value === name ? undefined : value,
  );
  return role + shape;
}
