import { UNKNOWN, type Schemas } from "../../model/schema.ts";
import { refsOf } from "../../model/walk.ts";

/**
 * Calls `visit` once for each group of types that refer to one another, after all that the group
 * refers to (Tarjan's algorithm). The function it returns does so for what one type reaches.
 */
export function dependenciesFirst(
  schemas: Schemas,
  visit: (names: readonly string[], recursive: boolean) => void,
): (name: string) => void {
  const positions = new Map<string, number>();
  const stack: string[] = [];

  /** Returns the lowest position on the stack that the type reaches. */
  function walk(name: string): number {
    const known = positions.get(name);
    if (known !== undefined) return known;
    const position = stack.push(name) - 1;
    positions.set(name, position);
    let lowest = Infinity;
    for (const other of refsOf([schemas.get(name) ?? UNKNOWN])) {
      lowest = Math.min(lowest, walk(other));
    }
    if (lowest < position) return lowest;
    const group = stack.splice(position);
    for (const member of group) positions.set(member, Infinity);
    visit(group, lowest === position);
    return Infinity;
  }

  return walk;
}

/** Computes something once for all the units of a layout. */
export function perLayout<Group extends { readonly schemas: Schemas }, T>(
  compute: (group: Group) => T,
): (group: Group) => T {
  const known = new WeakMap<Schemas, T>();
  return (group) => {
    const value = known.get(group.schemas) ?? compute(group);
    known.set(group.schemas, value);
    return value;
  };
}
