import type { ApiConfig } from "../config/options.ts";
import type { Report } from "../report/report.ts";
import { reportOf } from "./assess.ts";
import { compare } from "./comparison.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "./io.ts";

/** The report on two specs. It looks at no repository. */
export async function diffSpecs(
  old: string,
  next: string,
  config: ApiConfig,
  io: Io,
): Promise<Report> {
  const before = await fetchVersion({ ...config, spec: old }, io);
  const after = await fetchVersion({ ...config, spec: next }, io);
  return reportOf(config, compare(before, after, config));
}
