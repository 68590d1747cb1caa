import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { SourceOptions } from "../config/options.ts";
import { TagsyncError } from "../errors.ts";
import { asObject, type JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import { parseData } from "./parse.ts";
import type { RawSpec } from "./source.ts";

type Options = SourceOptions & { directory: string };
type Io = { log: Log; env: NodeJS.ProcessEnv };

export async function loadSpecs(options: Options, io: Io): Promise<RawSpec[]> {
  if (!options.spec) throw new TagsyncError("No spec is given. Pass --spec.");
  const document = asObject(await loadDocument(options.spec, options, io));
  return [{ group: "", location: options.spec, document }];
}

export async function loadDocument(
  source: string,
  options: Options,
  io: Io,
): Promise<JsonObject | boolean> {
  io.log.info(`Reading ${source}`);
  const path = localSpecPath({ ...options, spec: source });
  const bytes = path
    ? await readFile(path)
    : new Uint8Array(await (await fetch(source, { headers: options.headers })).arrayBuffer());
  return asObject(await parseData(bytes, source));
}

export function localSpecPath({ spec, directory }: Options): string | undefined {
  return !spec || /^https?:/.test(spec) ? undefined : resolve(directory, spec);
}
