import type { ApiConfig, Gate } from "../config/options.ts";
import { failsGate } from "../report/gate.ts";
import { reportOf } from "./assess.ts";
import { compare } from "./comparison.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "../io.ts";
import type { DiffResult } from "./results.ts";

/** The report on two specs. It looks at no repository. */
export async function diffSpecs(
  old: string,
  next: string,
  config: ApiConfig,
  { gate = "breaking", ...io }: Io & { readonly gate?: Gate },
): Promise<DiffResult> {
  const before = await fetchVersion({ ...config, spec: old }, io);
  const after = await fetchVersion({ ...config, spec: next }, io);
  io.log.progress?.("Comparing the specs");
  const report = await reportOf(config, compare(before, after, config));
  return { ...report, failed: failsGate(report.changes, gate) };
}
