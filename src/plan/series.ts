import { keyBy, mapValues } from "../collections.ts";
import type { ApiConfig, DocumentOptions } from "../config/options.ts";
import { createRenderer } from "../emit/render.ts";
import type { EmitOptions, SourceFile } from "../emit/unit.ts";
import type { Formatter } from "../format/formatter.ts";
import type { Project } from "../layout/layout.ts";
import type { Change } from "../report/report.ts";
import type { Snapshot } from "../store/snapshot.ts";
import type { Stored } from "../store/stored.ts";
import { baselineOf, type Recall } from "./baseline.ts";
import { describeUpkeep, stepDescriber } from "./describe.ts";
import { commitOf, type Description } from "./message.ts";
import type { Files, Plan, PlannedCommit } from "./plan.ts";
import { isCurrent, reusable, settingsOf, stateFiles, type Reused } from "./seal.ts";
import { tagsChanged } from "./reach.ts";
import { stepsBetween } from "./steps.ts";
import {
  isSettled,
  refuseForeignFiles,
  storedState,
  writesBetween,
  type Writes,
} from "./writes.ts";

export interface SeriesInputs {
  readonly config: ApiConfig;
  readonly stored: Stored;
  /** The stored snapshot and the new one, both under today's config. */
  readonly old: Project;
  readonly next: Project;
  readonly snapshot: Snapshot;
  readonly changes: readonly Change[];
  readonly options: DocumentOptions & EmitOptions;
  readonly formatter: Formatter;
  /** Whether a file that the lock vouches for may go unformatted. */
  readonly trustLock: boolean;
  readonly recall?: Recall;
}

export interface Series extends Plan {
  /** The tags whose operations or types change, as in `PlannedCommit.tag`. */
  readonly tags: readonly string[];
  /** The files that someone edited, deleted or brought back. */
  readonly damaged: readonly string[];
  readonly warnings: readonly string[];
}

/** The commits from the stored files to the new snapshot's. */
export async function planSeries(inputs: SeriesInputs): Promise<Series> {
  const { config, stored, options, formatter, trustLock } = inputs;
  const render = createRenderer(options);
  const start = render(inputs.old);
  const steps = stepsBetween(inputs.old, inputs.next, config).map((step) => ({
    step,
    ...render(step.to),
  }));
  const end = steps.at(-1) ?? start;

  const settings = settingsOf(options);
  const reused = trustLock
    ? await reusable(start.files, stored, formatter, await isCurrent(stored, settings, formatter))
    : new Map<SourceFile, Reused>();
  const all = [start, ...steps].flatMap(({ files }) => files);
  const texts = await formatEach(all, reused, formatter);
  const filesOf = (sources: readonly SourceFile[]): Files =>
    new Map(sources.map((file) => [file.path, texts.get(file) ?? ""]));
  const expected = filesOf(start.files);
  const sources = keyBy(start.files, ({ path }) => path);
  const { formatted, repaired, damaged } = await baselineOf({ ...inputs, sources, expected });

  const commits: PlannedCommit[] = [];
  let current = stored.code;
  function advance(
    to: Files,
    describe: (writes: Writes) => Description,
    writes = writesBetween(current, to),
  ): void {
    if (writes.size > 0) commits.push(commitOf(describe(writes), writes, config));
    current = to;
  }
  const upkeep = describeUpkeep(stored, formatter.version);
  const describer = stepDescriber(inputs.changes);
  // A change of `endOfLine` is formatting, so here alone line ends count.
  advance(formatted, upkeep.format, writesBetween(current, formatted, Object.is));
  advance(repaired, upkeep.repair);
  advance(expected, upkeep.generator);
  for (const { step, files } of steps) advance(filesOf(files), () => describer.step(step));

  const code = mapValues(
    keyBy(end.files, (file) => file),
    (file) => texts.get(file) ?? "",
  );
  const state = await stateFiles(code, inputs.snapshot, settings, formatter, reused);
  const files = new Map([...current, ...state]);
  const isQuiet = commits.length === 0 && isSettled(current, state, stored);
  current = storedState(stored);
  if (!isQuiet) advance(state, () => describer.state());
  refuseForeignFiles(
    commits.flatMap(({ writes }) => [...writes.keys()]),
    stored,
    config.out,
  );
  const tags = tagsChanged(
    steps.map(({ step }) => step),
    inputs.changes,
  );
  return { commits, files, tags, damaged, warnings: end.warnings() };
}

async function formatEach(
  files: readonly SourceFile[],
  reused: ReadonlyMap<SourceFile, Reused>,
  formatter: Formatter,
): Promise<Map<SourceFile, string>> {
  const texts = mapValues(reused, ({ text }) => text);
  const rest = files.filter((file) => !reused.has(file));
  const changing = new Set(rest.map(({ path }) => path));
  for (const [file, text] of texts) if (changing.has(file.path)) await formatter.learn(file, text);
  return new Map([...texts, ...(await formatter.format(rest))]);
}
