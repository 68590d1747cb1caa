import { overridesOf } from "../config/flags.ts";
import { loadConfig, loadOneConfig, type ConfigRequest } from "../config/load.ts";
import type { ApiConfig } from "../config/options.ts";
import { explain } from "../errors.ts";
import { tuneForShortRun } from "../short-run.ts";
import type { CliFlags } from "./flags.ts";
import {
  presentCheck,
  presentGenerate,
  presentReport,
  presentSync,
  type Presentation,
} from "./present.ts";
import type { Terminal } from "./terminal.ts";

// Each command loads its own code, so that none pays for another's at start-up.

/** The exit status: fine, the gate failed, or the job could not be done. */
export type Status = 0 | 1 | 2;

interface Outcome {
  readonly presentation: Presentation;
  readonly failed: boolean;
}

const { env } = process;

export async function generate(flags: CliFlags, log: Terminal): Promise<Status> {
  const { generateApi } = await import("../commands/generate.ts");
  return forEach(await loadConfig(requestOf(flags)), flags, log, async (config) => ({
    presentation: presentGenerate(await generateApi(config, { log, env })),
    failed: false,
  }));
}

export async function sync(flags: CliFlags, log: Terminal): Promise<Status> {
  const { syncApi } = await import("../commands/sync.ts");
  const request = requestOf(flags);
  const dryRun = flags.dryRun === true;
  return forEach(await loadConfig(request), flags, log, async (config) => {
    const result = await syncApi(config, { log, env, dryRun, gate: request.overrides?.failOn });
    return { presentation: presentSync(result, dryRun), failed: result.failed };
  });
}

export async function check(flags: CliFlags, log: Terminal): Promise<Status> {
  const { checkApi } = await import("../commands/check.ts");
  const { fixCommand } = await import("../commands/fix-command.ts");
  return forEach(await loadConfig(requestOf(flags)), flags, log, async (config) => {
    const result = await checkApi(config, {
      log,
      env,
      offline: flags.offline,
      fix: fixCommand(config, flags),
    });
    return { presentation: presentCheck(result), failed: result.failed };
  });
}

export async function diff(
  old: string,
  next: string,
  flags: CliFlags,
  log: Terminal,
): Promise<Status> {
  const { diffSpecs } = await import("../commands/diff.ts");
  const request = requestOf(flags);
  return forEach([await loadOneConfig(request)], flags, log, async (config) => {
    const result = await diffSpecs(old, next, config, {
      log,
      env,
      gate: request.overrides?.failOn,
    });
    return { presentation: presentReport(result), failed: result.failed };
  });
}

export async function types(
  file: string | undefined,
  flags: CliFlags,
  log: Terminal,
): Promise<Status> {
  const { printTypes } = await import("../commands/types.ts");
  const config = await loadOneConfig(requestOf(flags));
  log.result(await printTypes(file ?? config.spec ?? "-", config, { log, env }));
  return 0;
}

export async function init(
  spec: string | undefined,
  flags: CliFlags,
  log: Terminal,
): Promise<Status> {
  const { initProject } = await import("../commands/init.ts");
  const { written, kept, remaining } = await initProject(
    requestOf({ ...flags, spec: spec ?? flags.spec }),
    { log, env },
  );
  const lines = [
    ...written.map((path) => `Wrote ${path}`),
    ...kept.map((path) => `Kept ${path}, which exists`),
    "\nWhat remains:",
    ...remaining.map((step, index) => `${index + 1}. ${step}`),
  ];
  log.result(lines.join("\n"));
  return 0;
}

function requestOf({ config, api, header, ...flags }: CliFlags): ConfigRequest {
  return { cwd: process.cwd(), config, api, overrides: overridesOf({ ...flags, headers: header }) };
}

/** One API that fails does not stop the others. Several give a list in JSON. */
async function forEach(
  configs: readonly ApiConfig[],
  { format = "text" }: CliFlags,
  log: Terminal,
  work: (config: ApiConfig) => Promise<Outcome>,
): Promise<Status> {
  tuneForShortRun();
  const several = configs.length > 1;
  const values: unknown[] = [];
  let status: Status = 0;
  for (const config of configs) {
    try {
      const { presentation, failed } = await work(config);
      if (format === "json") values.push(presentation.json());
      else if (several) log.result(`# ${config.name}\n\n${presentation[format]().trimEnd()}\n\n`);
      else log.result(presentation[format]());
      if (failed && status === 0) status = 1;
    } catch (error) {
      log.error((several ? `${config.name}: ` : "") + explain(error));
      status = 2;
    }
  }
  if (values.length > 0) log.result(JSON.stringify(several ? values : values[0], null, 2));
  return status;
}
