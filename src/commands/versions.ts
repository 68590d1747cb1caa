import { mapValues, unique } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { emitOptionsOf } from "../config/project-settings.ts";
import { compareApis } from "../diff/compare.ts";
import { normalise } from "../document/normalise.ts";
import { TagsyncError } from "../errors.ts";
import { asObject, entriesOf } from "../json.ts";
import type { Project } from "../layout/layout.ts";
import { projectOf } from "../layout/project.ts";
import type { Api } from "../model/api.ts";
import { readApi } from "../model/read.ts";
import { isSealed, settingsOf } from "../plan/seal.ts";
import { LEVELS } from "../report/gate.ts";
import type { Change } from "../report/report.ts";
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

/** Reads nothing until it is asked: a run that finds no change has no need to. */
export function versionOf(snapshot: Snapshot, config: ApiConfig): Version {
  let apis: Version["apis"] | undefined;
  let project: Project | undefined;
  return {
    snapshot,
    get apis() {
      return (apis ??= mapValues(snapshot, (text, folder) => readApi(parseSnapshot(text, folder))));
    },
    get project() {
      return (project ??= projectOf(this.apis, config));
    },
  };
}

/** The stored snapshot as today's tagsync and config would have written it. */
export function upToDate(stored: Stored, config: ApiConfig): Snapshot {
  const sealed = isSealed(stored.lock, settingsOf(emitOptionsOf(config, stored.code)));
  return mapValues(stored.snapshot, (text, folder) =>
    sealed && stored.isIntact(snapshotPath(folder))
      ? text
      : printSnapshot(normalise(parseSnapshot(text, folder), config).document),
  );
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
  if (old === next) return [];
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
