import type { DocumentOptions, Filter } from "../config/options.ts";

interface Candidate {
  readonly path: string;
  readonly tag?: string;
}

export function isWanted(operation: Candidate, { include, exclude }: DocumentOptions): boolean {
  return (!include || matches(operation, include)) && !(exclude && matches(operation, exclude));
}

function matches({ path, tag = "common" }: Candidate, { tags = [], paths = [] }: Filter): boolean {
  return tags.some((glob) => fits(tag, glob)) || paths.some((glob) => fits(path, glob));
}

/** `*` stays within a segment; `**` crosses them, and `/admin/**` includes `/admin` itself. */
function fits(text: string, glob: string): boolean {
  const source = glob.replace(/\/\*\*$|\*\*|\*|[\\^$.|?+()[\]{}]/g, (token) => {
    if (token === "/**") return "(/.*)?";
    return token === "**" ? ".*" : token === "*" ? "[^/]*" : `\\${token}`;
  });
  return new RegExp(`^${source}$`, "s").test(text);
}
