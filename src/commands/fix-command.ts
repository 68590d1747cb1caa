import type { ApiConfig } from "../config/options.ts";
import { packageManagerOf } from "../config/package-manager.ts";

interface Given {
  readonly spec?: string;
  readonly out?: string;
  readonly emit?: string;
  readonly config?: string;
}

/** The command that regenerates an API's files, with the flags that the check was given. */
export function fixCommand(
  { name, directory }: ApiConfig,
  { spec, out, emit, config }: Given,
): string {
  // An address with a password or a token in it is not repeated.
  const source = spec && /\/\/[^/]*@|\?(?!group=[^&]*$)/.test(spec) ? "SPEC" : spec;
  const flags = Object.entries({
    config,
    api: name === "api" ? undefined : name,
    spec: source,
    out,
    emit,
  });
  const words = flags.flatMap(([flag, value]) => (value ? [`--${flag}`, forShell(value)] : []));
  return [packageManagerOf(directory).run, "tagsync", "generate", ...words].join(" ");
}

export function forShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
