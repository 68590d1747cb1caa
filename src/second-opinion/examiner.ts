import { Worker } from "node:worker_threads";
import type { Answer, Question } from "./question.ts";

const HEAP_MB = 512;

/** Runs openapi-diff in a worker: it works synchronously, and only ending the worker stops it. */
export class Examiner {
  readonly #entry: URL;
  #worker?: Worker;

  constructor(entry: URL) {
    this.#entry = entry;
  }

  async ask(question: Question, milliseconds: number): Promise<Answer> {
    const worker = (this.#worker ??= this.#start());
    const answer = await new Promise<Answer | undefined>((resolve) => {
      const finish = (result?: Answer): void => {
        clearTimeout(timer);
        worker.off("message", finish).off("exit", giveUp);
        resolve(result);
      };
      const giveUp = (): void => finish();
      const timer = setTimeout(giveUp, milliseconds);
      worker.on("message", finish).on("exit", giveUp).postMessage(question);
    });
    if (answer === undefined) await this.stop();
    return answer ?? "none";
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(this.#entry, {
      // With this heuristic on, it misses narrowings in unions of closed objects.
      env: { JSON_SCHEMA_DIFF_APPLY_ABSORPTION_IN_CARTESIAN_PRODUCT: "false" },
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      execArgv: [],
    });
    // An error is followed by `exit`, which is what counts.
    return worker.on("error", () => {});
  }
}
