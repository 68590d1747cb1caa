import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { drain, loadPrettier, type Job, type Queue } from "./engine.ts";

/** A thread must load Prettier and warm up, which pays only for this many characters. */
const WORTH_A_THREAD = 300_000;
const MOST_THREADS = 4;

/** Formats on this thread and, where there is enough to do, on others beside it. */
export async function formatAll(
  entry: string | undefined,
  jobs: readonly Job[],
): Promise<string[]> {
  const size = jobs.reduce((sum, { text }) => sum + text.length, 0);
  // A loaded plugin cannot be sent to a thread.
  const portable = jobs.every(({ options }) => !options.plugins?.length);
  const threads = portable
    ? Math.min(availableParallelism(), MOST_THREADS, size / WORTH_A_THREAD)
    : 1;
  const queue = { entry, jobs, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const helpers = Array.from({ length: Math.floor(threads) - 1 }, () => drainOnThread(queue));
  const results = new Map(
    (await Promise.all([drain(queue), ...helpers])).flatMap((each) => [...each]),
  );

  const engine = await loadPrettier(entry);
  return Promise.all(
    jobs.map(
      async ({ text, options }, index) => results.get(index) ?? engine.format(text, options),
    ),
  );
}

/** A thread that fails gives nothing, and its jobs are done again where an error can be shown. */
function drainOnThread(queue: Queue): Promise<Map<number, string>> {
  return new Promise((resolve) => {
    const worker = new Worker(new URL("./format-worker.js", import.meta.url), {
      workerData: queue,
    });
    worker.once("message", resolve).once("error", () => resolve(new Map()));
  });
}
