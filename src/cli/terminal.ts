import type { Log } from "../log.ts";
import { printable, printableLine } from "../text/terminal.ts";

/** In seconds. */
const LONG_RUN = 2;

/** Whether to colour what goes to a stream. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}

/** Standard error, with secrets masked. On a terminal, each step of progress replaces the last. */
export class Terminal implements Log {
  readonly #secrets: string[] = [];
  readonly #rewrites = wantsColor(process.stderr) && process.stderr.isTTY && !process.env.CI;
  #showsProgress = false;
  #pending: NodeJS.Timeout | undefined;

  secret(value: string): void {
    if (value) this.#secrets.push(value);
  }

  info(message: string): void {
    this.#write(`${printableLine(this.#mask(message))}\n`);
  }

  progress(message: string): void {
    if (!this.#rewrites) {
      // A script has no use for the steps of a run that is over in a moment. Where people read, a
      // step is told at once, since busy work keeps a timer from firing.
      const isRead = process.env.CI || process.stderr.isTTY;
      clearTimeout(this.#pending);
      const wait = (LONG_RUN - process.uptime()) * 1000;
      if (isRead || wait <= 0) this.info(message);
      else this.#pending = setTimeout(() => this.info(message), wait).unref();
      return;
    }
    this.#write(
      `\x1b[2m${printableLine(this.#mask(message)).slice(0, (process.stderr.columns || 80) - 2)}…\x1b[22m`,
    );
    this.#showsProgress = true;
  }

  warn(message: string): void {
    this.#write(`${this.#label("warning", 33)} ${printableLine(this.#mask(message))}\n`);
  }

  error(message: string): void {
    this.#write(`${this.#label("error", 31)} ${printable(this.#mask(message))}\n`);
  }

  /** Writes to standard output. */
  result(text: string): void {
    this.#write("");
    process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
  }

  #write(text: string): void {
    clearTimeout(this.#pending);
    process.stderr.write(this.#showsProgress ? `\r\x1b[K${text}` : text);
    this.#showsProgress = false;
  }

  #label(word: string, color: number): string {
    return wantsColor(process.stderr) ? `\x1b[${color}m${word}:\x1b[39m` : `${word}:`;
  }

  #mask(text: string): string {
    return this.#secrets.reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
  }
}
