import { groupBy, reachable } from "../collections.ts";

/**
 * The names of the schemas that were edited, and of all that lead to one. `isAlike` judges a schema
 * on its own, and passes each name that it refers to through `follow`, which takes it on trust.
 */
export function changedAmong<T>(
  schemas: ReadonlyMap<string, T>,
  isAlike: (schema: T, name: string, follow: (used: string) => boolean) => boolean,
): Set<string> {
  const edited: string[] = [];
  const uses: { user: string; used: string }[] = [];
  for (const [user, schema] of schemas) {
    if (!isAlike(schema, user, (used) => uses.push({ user, used }) > 0)) edited.push(user);
  }
  const users = groupBy(uses, ({ used }) => used);
  return reachable(edited, (name) => users.get(name)?.map(({ user }) => user) ?? []);
}
