import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const RUNS = Number(process.env.BENCH_RUNS ?? 5);

export const work = mkdtempSync(join(tmpdir(), "tagsync-bench-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

export const emptyFolder = () => mkdtempSync(join(work, "run-"));

/** Runs one Node process to its end, and gives its seconds and megabytes. */
export function node(cwd, args) {
  const env = { ...process.env, PEAK_FILE: join(work, "peak") };
  const preload = ["--require", join(import.meta.dirname, "peak-memory.cjs")];
  const start = performance.now();
  const { status, stderr, stdout } = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}${stdout.slice(0, 2000)}`);
  return { seconds, megabytes: Number(readFileSync(env.PEAK_FILE, "utf8")) / 1024 };
}

/**
 * Medians for each case. A case has `steps`, run one after the other in the folder that `prepare`
 * gives. The cases take turns, so that a slow minute falls on all alike.
 */
export function measure(cases) {
  const samples = Object.entries(cases).map(([name, each]) => ({ name, ...each, runs: [] }));
  for (let round = 1; round <= RUNS; round++) {
    for (const { name, steps, prepare = emptyFolder, runs } of samples) {
      console.error(`${round}/${RUNS} ${name}`);
      const cwd = prepare();
      const parts = steps.map((args) => node(cwd, args));
      runs.push({
        seconds: parts.reduce((sum, { seconds }) => sum + seconds, 0),
        megabytes: Math.max(...parts.map(({ megabytes }) => megabytes)),
      });
    }
  }
  const median = (runs, key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1];
  return Object.fromEntries(
    samples.map(({ name, runs }) => [
      name,
      { seconds: median(runs, "seconds"), megabytes: median(runs, "megabytes") },
    ]),
  );
}
