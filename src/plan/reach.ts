import { posix } from "node:path";
import { groupBy, mapValues, unique } from "../collections.ts";
import type { RuleId } from "../diff/rules.ts";
import type { Project, TypeDeclaration } from "../layout/layout.ts";
import { labelOf } from "../model/api.ts";
import { reachableRefs, schemasOf } from "../model/walk.ts";
import type { Change } from "../report/report.ts";
import { differenceOf, type Delta, type Difference } from "./difference.ts";
import { isSame } from "./same.ts";
import type { Step } from "./steps.ts";

/** What an edit to a security scheme can cause, with no operation edited. */
const SCHEME_RULES = new Set<string>([
  "security-changed",
  "security-unclear",
  "webhook-security-changed",
] satisfies RuleId[]);

/** A change belongs where its schema changes or, if it lies in none, where its operation does. */
export function belongsTo(
  { from, to, tag }: Step,
  { endpoints, types }: Difference,
): (change: Change) => boolean {
  // A shared type that comes or goes changes nothing until a tag takes it up or lets it go.
  const own = tag ? touched(types) : types.changed.map(({ next }) => next);
  const schemas = new Set(own.map(({ source }) => source));
  // A webhook has no function, and shows only as its payload's type.
  const webhooks = own.filter(({ role }) => role === "payload").map(({ source }) => source);
  const operations = new Set([...touched(endpoints).map(labelOf), ...webhooks]);
  const lasting = mapValues(from.layouts, (layout, folder) => {
    const kept = [...layout.types.values()].filter(({ name }) =>
      to.layouts.get(folder)?.types.has(name),
    );
    return new Set(kept.map(({ source }) => source));
  });
  const movesBase = from.client.baseUrl !== to.client.baseUrl;
  const changesSchemes = !isSame(from.client.securitySchemes, to.client.securitySchemes);
  return ({ rule, schema, group = "", operations: reached }) => {
    if (rule.startsWith("base-path") && movesBase) return true;
    if (SCHEME_RULES.has(rule) && changesSchemes) return true;
    if (tag && group !== tag.folder) return false;
    if (schema !== undefined && schemas.has(schema)) return true;
    return !lasting.get(group)?.has(schema ?? "") && reached.some((label) => operations.has(label));
  };
}

function touched<T>({ added, removed, changed }: Delta<T>): T[] {
  return [...added, ...removed, ...changed.flatMap(({ old, next }) => [old, next])];
}

/** The tags whose operations reach one of these declarations of the project. */
export function tagsUsing({ layouts }: Project, types: readonly TypeDeclaration[]): string[] {
  if (types.length === 0) return [];
  return [...layouts].flatMap(([folder, layout]) => {
    const schemas = mapValues(layout.types, ({ schema }) => schema);
    const here = types.filter((type) => layout.types.get(type.name) === type);
    return [...groupBy(layout.endpoints, ({ home }) => home)]
      .filter(([, endpoints]) => {
        const used = reachableRefs(endpoints.flatMap(schemasOf), schemas);
        return here.some(({ name }) => used.has(name));
      })
      .map(([home]) => posix.join(folder, home))
      .sort();
  });
}

/** The tags that change: in their own code, through a shared type, by a move, or on the wire alone. */
export function tagsChanged(steps: readonly Step[], changes: readonly Change[]): string[] {
  const reached = new Set(
    changes.flatMap(({ group = "", operations }) => operations.map((label) => `${group} ${label}`)),
  );
  const onTheWire = [...(steps.at(-1)?.to.layouts ?? [])].flatMap(([folder, { endpoints }]) =>
    endpoints
      .filter((each) => reached.has(`${folder} ${labelOf(each)}`))
      .map(({ home }) => posix.join(folder, home)),
  );
  const tags = steps.flatMap(({ kind, tag, from, to }) => {
    if (tag) return posix.join(tag.folder, tag.home);
    const { endpoints, types } = differenceOf(from, to);
    const changedTypes = types.changed.map(({ next }) => next);
    if (kind === "shared") return tagsUsing(to, changedTypes);
    if (kind === "docs") return [];
    return endpoints.changed.flatMap(({ folder, old, next }) =>
      [old, next].map(({ home }) => posix.join(folder, home)),
    );
  });
  return unique([...tags, ...onTheWire]).sort();
}
