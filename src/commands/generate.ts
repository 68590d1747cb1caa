import { mapValues } from "../collections.ts";
import type { ApiConfig } from "../config/options.ts";
import { emitOptionsOf, outDirectory } from "../config/project-settings.ts";
import { createRenderer } from "../emit/render.ts";
import { Formatter } from "../format/formatter.ts";
import { refuseOtherPrettier } from "../plan/baseline.ts";
import { reusable, settingsOf, stateFiles } from "../plan/seal.ts";
import { isSettled, refuseForeignFiles, storedState, writesBetween } from "../plan/writes.ts";
import { readDisk, writeDisk } from "../store/disk.ts";
import { openStored } from "../store/stored.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "../io.ts";
import type { GenerateResult } from "./results.ts";
import { unusedOptions } from "./unused-options.ts";
import { refuseEmptied } from "./versions.ts";

/** Writes the files as the last commit of a sync would leave them. */
export async function generateApi(config: ApiConfig, io: Io): Promise<GenerateResult> {
  const out = outDirectory(config);
  const stored = openStored(readDisk(out));
  const version = await fetchVersion(config, io);
  refuseEmptied(stored.snapshot, version, config);
  const options = emitOptionsOf(config, stored.code);
  const { files, warnings } = createRenderer(options)(version.project());

  const formatter = await Formatter.open(out);
  await refuseOtherPrettier(stored, formatter);
  const reused = await reusable(files, stored, formatter);
  const rest = files.filter((file) => !reused.has(file));
  if (rest.length > 0) io.log.progress?.(`Formatting with Prettier ${formatter.version}`);
  const code = new Map([
    ...mapValues(reused, ({ text }) => text),
    ...(await formatter.format(rest)),
  ]);
  for (const warning of [...unusedOptions(config, version.project()), ...warnings()]) {
    io.log.warn(warning);
  }
  const texts = new Map(Array.from(code, ([{ path }, text]) => [path, text]));
  const state = await stateFiles(code, version.snapshot(), settingsOf(options), formatter, reused);

  const writes = writesBetween(stored.code, texts, Object.is);
  if (writes.size > 0 || !isSettled(texts, state, stored)) {
    for (const [path, text] of writesBetween(storedState(stored), state)) writes.set(path, text);
  }
  refuseForeignFiles(writes.keys(), stored, config.out);
  writeDisk(out, writes, stored.all);
  const paths = [...writes.keys()].sort();
  return {
    api: config.name,
    out: config.out,
    written: paths.filter((path) => writes.get(path) !== null),
    deleted: paths.filter((path) => writes.get(path) === null),
  };
}
