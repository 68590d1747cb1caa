import type { ApiConfig } from "../config/options.ts";
import type { Report } from "../report/report.ts";
import { reportOf } from "./assess.ts";
import { fetchSnapshot } from "./fetch.ts";
import type { Io } from "./io.ts";
import { compare } from "./versions.ts";

/** The report on two specs. It looks at no repository. */
export async function diffSpecs(
  old: string,
  next: string,
  config: ApiConfig,
  io: Io,
): Promise<Report> {
  const before = await fetchSnapshot({ ...config, spec: old }, io);
  const after = await fetchSnapshot({ ...config, spec: next }, io);
  return reportOf(config, compare(before, after, config));
}
