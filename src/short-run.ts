import { setFlagsFromString } from "node:v8";

/**
 * For a process that is ours and over in seconds. Inlining makes V8's optimiser slow, and so short
 * a run never earns that time back: without it, work on a large spec takes a fifth less. Call it
 * after the imports, as Node compiles its own modules anew under other flags.
 */
export function tuneForShortRun(): void {
  setFlagsFromString("--no-turbo-inlining");
}
