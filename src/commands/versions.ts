import { mapValues, unique } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { compareApis } from "../diff/compare.ts";
import { normalise } from "../document/normalise.ts";
import { TagsyncError } from "../errors.ts";
import { asObject, entriesOf } from "../json.ts";
import type { Project } from "../layout/layout.ts";
import { projectOf } from "../layout/project.ts";
import type { Api } from "../model/api.ts";
import { readApi } from "../model/read.ts";
import { normaliserId } from "../plan/seal.ts";
import { LEVELS } from "../report/gate.ts";
import type { Change } from "../report/report.ts";
import { hashOf } from "../store/hash.ts";
import { parseSnapshot, printSnapshot, snapshotPath, type Snapshot } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";

/** An API at one time, read and laid out. */
export interface Version {
  readonly snapshot: Snapshot;
  /** By folder. */
  readonly apis: ReadonlyMap<string, Api>;
  readonly project: Project;
}

/** Two versions, and what changed between them. */
export interface Comparison {
  readonly old: Version;
  readonly next: Version;
  readonly changes: readonly Change[];
}

export function versionOf(snapshot: Snapshot, config: ApiConfig): Version {
  const apis = mapValues(snapshot, (text, folder) => readApi(parseSnapshot(text, folder)));
  return { snapshot, apis, project: projectOf(apis, config) };
}

/** The stored snapshot as today's tagsync and config would have written it. */
export function upToDate(
  { snapshot, lock }: Pick<Stored, "snapshot" | "lock">,
  config: ApiConfig,
): Snapshot {
  return mapValues(snapshot, (text, folder) => {
    if (lock?.files.get(snapshotPath(folder))?.source === normaliserId(config, hashOf(text)))
      return text;
    return printSnapshot(normalise(parseSnapshot(text, folder), config).document);
  });
}

/** With no old snapshot, the old version is the new one with nothing in it yet. */
export function compare(before: Snapshot, after: Snapshot, config: ApiConfig): Comparison {
  const next = versionOf(after, config);
  if (
    before.size === after.size &&
    [...after].every(([folder, text]) => before.get(folder) === text)
  ) {
    return { old: next, next, changes: [] };
  }
  const blank = mapValues(next.apis, emptied);
  const old =
    before.size > 0
      ? versionOf(before, config)
      : { snapshot: before, apis: blank, project: projectOf(blank, config) };
  const changes = changedGroups({ old, next }).flatMap(({ from, to, group }) =>
    compareApis(from, to, { ...config, group }),
  );
  return {
    old,
    next,
    changes: changes.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level)),
  };
}

/** Each group that differs, before and after. One that is absent counts as empty. */
export function changedGroups({
  old,
  next,
}: Pick<Comparison, "old" | "next">): { group?: string; from: Api; to: Api }[] {
  return unique([...old.apis.keys(), ...next.apis.keys()]).flatMap((folder) => {
    const [from, to] = [old.apis.get(folder), next.apis.get(folder)];
    const known = from ?? to;
    if (!known || old.snapshot.get(folder) === next.snapshot.get(folder)) return [];
    return { group: folder || undefined, from: from ?? emptied(known), to: to ?? emptied(known) };
  });
}

function emptied(api: Api): Api {
  return { ...api, operations: [], webhooks: [], schemas: new Map() };
}

/** A backend that is starting up, or that hides its routes from this caller, serves an empty spec. */
export function refuseEmptied(
  before: Snapshot,
  { apis }: Version,
  { allowEmpty }: ApiConfig,
): void {
  for (const [folder, { operations }] of apis) {
    const text = before.get(folder);
    if (allowEmpty || operations.length > 0 || text === undefined) continue;
    if (entriesOf(asObject(parseSnapshot(text, folder).paths)).length === 0) continue;
    throw new TagsyncError(
      `The spec${folder && ` of the group "${folder}"`} suddenly has no operations, so nothing was changed. If that is right, pass --allow-empty or set "allowEmpty" in the config.`,
    );
  }
}
