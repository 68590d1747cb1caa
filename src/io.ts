import type { Log } from "./log.ts";

/** What a command takes from the process around it. */
export interface Io {
  readonly log: Log;
  readonly env: NodeJS.ProcessEnv;
}
