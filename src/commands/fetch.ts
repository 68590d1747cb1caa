import { sortBy } from "../collections.ts";
import { EMITS, type ApiConfig } from "../config/options.ts";
import { unusedFilters } from "../document/filter.ts";
import { normalise, type Flaw } from "../document/normalise.ts";
import { TagsyncError } from "../errors.ts";
import { fileStems } from "../layout/stems.ts";
import type { Log } from "../log.ts";
import { loadSpecs } from "../source/load.ts";
import type { Io } from "../io.ts";
import { versionOf, type Version } from "./versions.ts";

/** Names that a group's folder would share with something else under `out`. */
const TAKEN = ["tags", "index", "client", "shared", "node-modules", ...EMITS];
const MOST_FLAWS_SHOWN = 20;

/** The API as the backend has it now. */
export async function fetchVersion(config: ApiConfig, io: Io): Promise<Version> {
  io.log.progress?.("Reading the spec");
  const specs = await loadSpecs(config, io);
  const folders = fileStems(specs.map(({ group }) => group).filter(Boolean), TAKEN);
  const groups = specs.map(({ group, location, document }) => ({
    folder: folders.get(group) ?? "",
    location,
    ...normalise(document, config),
  }));
  for (const { flaws, location } of groups) reportFlaws(flaws, location, config, io.log);
  const candidates = groups.flatMap((group) => group.candidates);
  for (const warning of unusedFilters(candidates, config)) io.log.warn(warning);
  const sorted = sortBy(groups, ({ folder }) => folder);
  return versionOf(new Map(sorted.map(({ folder, document }) => [folder, document])), config);
}

export function reportFlaws(
  flaws: readonly Flaw[],
  location: string,
  { strict }: ApiConfig,
  log: Log,
): void {
  const lines = flaws
    .slice(0, MOST_FLAWS_SHOWN)
    .map(({ pointer, message }) => `${pointer}: ${message}`);
  if (flaws.length > lines.length) {
    lines.push(`${flaws.length - lines.length} more flaws in the spec are not shown`);
  }
  if (strict && flaws.length > 0) {
    throw new TagsyncError(
      `${location} has flaws, which "strict" forbids. Mend them, or patch them with an overlay.\n${lines.join("\n")}`,
    );
  }
  for (const line of lines) log.warn(line);
}
