import { posix } from "node:path";
import { mapValues, unique } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { messageOf, SpecUnavailableError, TagsyncError } from "../errors.ts";
import type { CommitKind } from "../plan/plan.ts";
import type { Check } from "../report/check.ts";
import { failsGate } from "../report/gate.ts";
import { readDisk } from "../store/disk.ts";
import { withLineFeeds } from "../store/hash.ts";
import { LOCK_PATH } from "../store/lock.ts";
import { workspaceOf } from "../store/paths.ts";
import { folderOfSnapshot, snapshotPath } from "../store/snapshot.ts";
import { openStored, type Stored } from "../store/stored.ts";
import { GENERATOR } from "../version.ts";
import { assess } from "./assess.ts";
import { fetchVersion } from "./fetch.ts";
import { fixCommand } from "./fix-command.ts";
import type { Io } from "../io.ts";
import { planUpdate } from "./update.ts";
import { storedVersion, type Version } from "./versions.ts";

export interface CheckContext extends Io {
  /** Compares with the snapshot alone. */
  readonly offline?: boolean;
  /** Set where secrets are known to be withheld, as from a fork. The address may be one of them. */
  readonly withoutSecrets?: boolean;
  /** The command that fixes the files, as the caller would type it. */
  readonly fix?: string;
}

/** Plans a sync of the files on disk, and judges them by what it would commit. */
export async function checkApi(config: ApiConfig, context: CheckContext): Promise<Check> {
  const { log } = context;
  const gate = config.failOn ?? "stale";
  const files = mapValues(readDisk(outDirectory(config)), withLineFeeds);
  const stored = openStored(files);
  const { version, notes, against } = await currentVersion(config, stored, context);
  const writer = stored.lock?.tagsync ?? GENERATOR;
  const byLock = writer !== GENERATOR;
  const { plan, comparison } = await planUpdate(config, files, version, {
    log,
    trustLock: byLock,
  });

  const writtenBy = (...kinds: CommitKind[]): string[] =>
    plan.commits
      .filter(({ kind }) => kinds.includes(kind))
      .flatMap(({ writes }) => [...writes.keys()]);
  const wrong = unique([
    ...plan.damaged,
    ...(byLock ? [] : writtenBy("generator")),
    ...damagedState(stored),
  ]).sort();
  const isBehind = comparison.changes.length > 0 || writtenBy("move", "shared", "tag").length > 0;
  const remarks = [
    byLock &&
      `tagsync ${writer} wrote these files and this is ${GENERATOR}, so they were judged by the lock.`,
    writtenBy("format").length > 0 && "The formatting differs from what Prettier would write.",
    writtenBy("docs").length > 0 && "Comments differ from the spec's descriptions.",
  ];

  const inOut = (path: string): string => posix.join(config.out, path);
  const drifted = gate === "stale" ? isBehind : failsGate(comparison.changes, gate);
  const root = workspaceOf(config.directory);
  return {
    failed: gate !== "never" && (drifted || wrong.length > 0),
    stale: isBehind || wrong.length > 0,
    against,
    tags: plan.tags,
    edited: wrong.filter((path) => files.has(path)).map(inOut),
    missing: wrong.filter((path) => !files.has(path)).map(inOut),
    notes: [...notes, ...remarks.filter((remark) => remark !== false)],
    fix: context.fix ?? fixCommand(config, {}),
    // With the API as it was, there is nothing for the compiler to find.
    report: await assess(config, files, isBehind ? plan.files : files, { log, root, comparison }),
  };
}

async function currentVersion(
  config: ApiConfig,
  stored: Stored,
  context: CheckContext,
): Promise<{ version: Version; notes: string[] } & Pick<Check, "against">> {
  if (context.offline) {
    if (stored.snapshot.size === 0) {
      throw new TagsyncError(
        `${config.out} has no snapshot to check against. Run "tagsync generate" first.`,
      );
    }
    return { version: storedVersion(stored, config), against: "snapshot", notes: [] };
  }
  try {
    return { version: await fetchVersion(config, context), against: "backend", notes: [] };
  } catch (error) {
    const reason = excuseFor(error, config, context);
    if (reason === undefined || stored.snapshot.size === 0) throw error;
    const notes = [`Checked against the snapshot, not the backend. ${reason}`];
    return { version: storedVersion(stored, config), against: "snapshot", notes };
  }
}

/** Why the spec is out of reach, if that is no fault of what is being checked. */
function excuseFor(error: unknown, { spec }: ApiConfig, context: CheckContext): string | undefined {
  if (context.withoutSecrets && (!spec || /status 40[13]\b/.test(messageOf(error)))) {
    return "This run has no access to the secrets that fetching the spec takes.";
  }
  return error instanceof SpecUnavailableError ? error.message : undefined;
}

/** The snapshots that are missing or not as locked, and the lock if it is missing or unreadable. */
function damagedState({ lock, snapshot, isIntact }: Stored): string[] {
  if (!lock) return [LOCK_PATH, ...(snapshot.size > 0 ? [] : [snapshotPath("")])];
  return [...lock.files.keys()].filter(
    (path) => folderOfSnapshot(path) !== undefined && !isIntact(path),
  );
}
