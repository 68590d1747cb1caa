import { overridesOf } from "../config/flags.ts";
import { loadConfig } from "../config/load.ts";
import type { ApiConfig } from "../config/options.ts";
import { outDirectory } from "../config/project-settings.ts";
import { explain } from "../errors.ts";
import { keyOf } from "../github/markers.ts";
import { escapeText } from "../text/markdown.ts";
import { quote } from "../text/quote.ts";
import { check } from "./check.ts";
import { readEvent } from "./event.ts";
import { readInputs } from "./inputs.ts";
import { openJob, type Job, type Target } from "./job.ts";
import { logOf, type ActionLog } from "./log.ts";
import { setOutputs, summaryOptions, type Outcome } from "./outcome.ts";
import type { Runner } from "./runner.ts";
import { sync } from "./sync.ts";

const CHECKED_EVENTS = ["pull_request", "merge_group"];

/** The whole Action. Gives the exit status: 1 if a gate failed, 2 if it could not do its job. */
export async function run(runner: Runner): Promise<number> {
  const log = logOf(runner);
  try {
    log.secret(runner.input("token"));
    const event = readEvent(runner.env);
    const inputs = readInputs(runner.input);
    const job = await openJob(runner, inputs, event, log);
    const { config, api, flags } = inputs;
    const configs = await loadConfig({
      cwd: job.directory,
      config,
      api,
      overrides: overridesOf(flags),
    });
    return await runEach(runner, job, targetsOf(job, configs), log);
  } catch (error) {
    log.annotate({ level: "error", message: explain(error) });
    return 2;
  }
}

/** One API's failure does not stop the others. */
async function runEach(
  runner: Runner,
  job: Job,
  targets: Target[],
  log: ActionLog,
): Promise<number> {
  const { mode } = job.inputs;
  const isCheck = mode === "auto" ? CHECKED_EVENTS.includes(job.event.name) : mode === "check";
  const several = targets.length > 1;
  const outcomes: Outcome[] = [];
  const summary: string[] = [];
  for (const target of targets) {
    const { name } = target.config;
    if (several) summary.push(`## ${escapeText(name)}`);
    try {
      const outcome = await (isCheck ? check : sync)(job, target);
      outcome.annotations.forEach(log.annotate);
      summary.push(outcome.summary(summaryOptions(targets.length)));
      outcomes.push(outcome);
    } catch (error) {
      const message = log.mask(explain(error));
      log.annotate({ level: "error", message: several ? `${name}: ${message}` : message });
      summary.push(`**Failed:** ${escapeText(message)}`);
    }
  }
  setOutputs(runner, outcomes, several);
  await runner.writeSummary(summary.join("\n\n"));
  if (outcomes.length < targets.length) return 2;
  return outcomes.some(({ failed }) => failed) ? 1 : 0;
}

function targetsOf({ inputs, event, repository, log }: Job, configs: ApiConfig[]): Target[] {
  const { api, cause } = event.dispatch ?? {};
  const named = configs.filter(({ name }) => name === api);
  // A job that is given its API syncs it regardless: this run may have displaced that API's own.
  const isForOther = api !== undefined && named.length === 0 && inputs.api !== undefined;
  if (api !== undefined && named.length === 0 && !isForOther) {
    log.warn(`The config has no API named ${quote(api)}, as the dispatch says, so all are synced.`);
  }
  return (named.length > 0 ? named : configs).map((config) => ({
    config,
    key: keyOf(repository.pathOf(config.directory), config.name),
    out: repository.pathOf(outDirectory(config)),
    branch:
      (configs.length === 1 && inputs.branch) || `${inputs.branch ?? "tagsync"}/${config.name}`,
    cause: isForOther ? undefined : cause,
  }));
}
