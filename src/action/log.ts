import { silentLog, type Log } from "../log.ts";
import { secretsFor } from "../source/secrets.ts";
import { printable } from "../text/terminal.ts";
import type { Annotation, Runner } from "./runner.ts";

export interface ActionLog extends Log {
  readonly annotate: (annotation: Annotation) => void;
  readonly mask: (text: string) => string;
}

/** Nothing that passes through it shows a secret or issues a workflow command. */
export function logOf(runner: Runner): ActionLog {
  const secrets = secretsFor({ ...silentLog, secret: runner.mask });
  const mask = (text: string) => secrets.mask(text);
  const annotate = (annotation: Annotation) =>
    runner.annotate({ ...annotation, message: printable(mask(annotation.message)) });
  // A sync can plan twice, or start again, and would repeat itself.
  const warned = new Set<string>();
  return {
    annotate,
    mask,
    secret: (value) => secrets.add(value),
    info: (message) => runner.print(printable(mask(message))),
    warn(message) {
      if (!warned.has(message)) annotate({ level: "warning", message });
      warned.add(message);
    },
  };
}
