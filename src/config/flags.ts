import { TagsyncError } from "../errors.ts";
import { didYouMean } from "./nearest.ts";
import { EMITS, GATES, type Options } from "./options.ts";

/** Flags or the Action's inputs, as typed. An empty one counts as not given. */
export interface Flags {
  readonly spec?: string;
  readonly out?: string;
  readonly emit?: string;
  /** Each as `Name: value`. */
  readonly headers?: readonly string[];
  readonly failOn?: string;
  readonly allowEmpty?: boolean;
}

export function overridesOf({
  spec,
  out,
  emit,
  headers = [],
  failOn,
  allowEmpty,
}: Flags): Partial<Options> {
  const outputs = emit?.split(/[\s,]+/).filter(Boolean) ?? [];
  const lines = headers.filter((line) => line.trim() !== "");
  return {
    ...(spec && { spec }),
    ...(out && { out }),
    ...(outputs.length > 0 && { emit: outputs.map((name) => oneOf(EMITS, name, "emit")) }),
    ...(lines.length > 0 && { headers: Object.fromEntries(lines.map(parseHeader)) }),
    ...(failOn && { failOn: oneOf(GATES, failOn, "fail-on") }),
    ...(allowEmpty && { allowEmpty }),
  };
}

export function oneOf<T extends string>(known: readonly T[], value: string, flag: string): T {
  const found = known.find((each) => each === value);
  if (found) return found;
  throw new TagsyncError(
    `${flag} takes ${known.join(", ")}, not "${value}".${didYouMean(value, known)}`,
  );
}

function parseHeader(line: string, index: number): [string, string] {
  const [, name, value = ""] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s.exec(line) ?? [];
  // The line itself may be a bare secret, so it is not shown.
  if (!name) {
    throw new TagsyncError(
      `Header ${index + 1} for fetching the spec is not of the form "Name: value".`,
    );
  }
  return [name, value.trim()];
}
