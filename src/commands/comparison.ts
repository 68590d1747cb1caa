import { haveSameEntries, unique } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { compareApis } from "../diff/compare.ts";
import type { Api } from "../model/api.ts";
import { LEVELS } from "../report/gate.ts";
import type { Change } from "../report/report.ts";
import { beforeAnything, emptied, type Version } from "./versions.ts";

/** Two versions, and what changed between them. */
export interface Comparison {
  readonly old: Version;
  readonly next: Version;
  /** Each group before and after, where one that is absent counts as empty. */
  readonly groups: readonly { readonly group?: string; readonly from: Api; readonly to: Api }[];
  readonly changes: readonly Change[];
}

export function compare(old: Version, next: Version, config: ApiConfig): Comparison {
  const after = next.apis();
  const before = old.apis(after);
  const groups = unique([...before.keys(), ...after.keys()]).flatMap((folder) => {
    const [from, to] = [before.get(folder), after.get(folder)];
    const known = from ?? to;
    if (!known) return [];
    return { group: folder || undefined, from: from ?? emptied(known), to: to ?? emptied(known) };
  });
  const changes = groups
    .flatMap(({ from, to, group }) => compareApis(from, to, { ...config, group }))
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  return { old, next, groups, changes };
}

/** The same for what was stored, which may be nothing. Equal snapshots give one version for both. */
export function compareStored(stored: Version, next: Version, config: ApiConfig): Comparison {
  if (haveSameEntries(stored.snapshot(), next.snapshot())) {
    return { old: next, next, groups: [], changes: [] };
  }
  return compare(stored.snapshot().size > 0 ? stored : beforeAnything(next, config), next, config);
}
