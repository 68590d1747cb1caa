import { mapValues } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { emitOptionsOf } from "../config/project-settings.ts";
import { normalise } from "../document/normalise.ts";
import { TagsyncError } from "../errors.ts";
import { keysOf, type JsonObject } from "../json.ts";
import type { Project } from "../layout/layout.ts";
import { projectOf } from "../layout/project.ts";
import { lazy } from "../lazy.ts";
import type { Api } from "../model/api.ts";
import { readApi } from "../model/read.ts";
import { isSealed, settingsOf } from "../plan/seal.ts";
import { parseSnapshot, printSnapshot, snapshotPath, type Snapshot } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";

/**
 * An API at one time, in each of its forms. None is made until it is asked for: a run that finds no
 * change needs only the snapshot, and `diff` all but that.
 */
export interface Version {
  readonly snapshot: () => Snapshot;
  /** By folder. What it has in common with `like` is shared, if it has not been read yet. */
  readonly apis: (like?: Apis) => Apis;
  readonly project: () => Project;
}

type Apis = ReadonlyMap<string, Api>;
/** Normalised, by folder. */
type Documents = ReadonlyMap<string, JsonObject>;

export function versionOf(documents: Documents, config: ApiConfig): Version {
  const snapshot = lazy(() => mapValues(documents, printSnapshot));
  return { snapshot, ...readLazily(() => documents, config) };
}

/** The stored snapshot as today's tagsync and config would have written it. */
export function storedVersion(stored: Stored, config: ApiConfig): Version {
  const parse = (): Documents => mapValues(stored.snapshot, parseSnapshot);
  const isCurrent =
    isSealed(stored.lock, settingsOf(emitOptionsOf(config, stored.code))) &&
    [...stored.snapshot.keys()].map(snapshotPath).every(stored.isIntact);
  if (isCurrent) return { snapshot: () => stored.snapshot, ...readLazily(parse, config) };
  const documents = mapValues(parse(), (each) => normalise(each, config).document);
  return versionOf(documents, config);
}

function readLazily(documents: () => Documents, config: ApiConfig): Omit<Version, "snapshot"> {
  let read: Apis | undefined;
  const apis = (like?: Apis): Apis =>
    (read ??= mapValues(documents(), (each, folder) => readApi(each, like?.get(folder))));
  return { apis, project: lazy(() => projectOf(apis(), config)) };
}

/** What a first run starts from: the new version with nothing in it yet. */
export function beforeAnything(next: Version, config: ApiConfig): Version {
  const apis = mapValues(next.apis(), emptied);
  const project = lazy(() => projectOf(apis, config));
  return { snapshot: () => new Map(), apis: () => apis, project };
}

export function emptied(api: Api): Api {
  return { ...api, operations: [], webhooks: [], schemas: new Map() };
}

/** A backend that is starting up, or that hides its routes from this caller, serves an empty spec. */
export function refuseEmptied(before: Snapshot, next: Version, { allowEmpty }: ApiConfig): void {
  for (const [folder, { operations }] of next.apis()) {
    const text = before.get(folder);
    if (allowEmpty || operations.length > 0 || text === undefined) continue;
    if (keysOf(parseSnapshot(text, folder).paths).length === 0) continue;
    throw new TagsyncError(
      `The spec${folder && ` of the group "${folder}"`} suddenly has no operations, so nothing was changed. If that is right, pass --allow-empty or set "allowEmpty" in the config.`,
    );
  }
}
