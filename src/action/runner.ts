import type { Annotation as Finding } from "../report/annotations.ts";
import type { Sleep } from "../retry.ts";

export type Annotation = Pick<Finding, "level" | "message"> & Partial<Finding>;

/** All that the Action takes from the job it runs in, and gives to it. */
export interface Runner {
  readonly env: NodeJS.ProcessEnv;
  /** Trimmed; empty if it is not set. */
  readonly input: (name: string) => string;
  readonly print: (text: string) => void;
  readonly annotate: (annotation: Annotation) => void;
  readonly mask: (secret: string) => void;
  readonly setOutput: (name: string, value: string) => void;
  readonly writeSummary: (markdown: string) => Promise<void>;
  readonly sleep: Sleep;
}
