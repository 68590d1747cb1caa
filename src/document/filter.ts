import type { DocumentOptions, Filter } from "../config/options.ts";
import { kebabCase } from "../text/names.ts";

export interface Candidate {
  readonly path: string;
  readonly tag?: string;
}

export function isWanted(operation: Candidate, { include, exclude }: DocumentOptions): boolean {
  return (!include || matches(operation, include)) && !(exclude && matches(operation, exclude));
}

/** A sentence for each pattern that matches none of the operations, as after a typo. */
export function unusedFilters(
  operations: readonly Candidate[],
  options: DocumentOptions,
): string[] {
  return (["include", "exclude"] as const).flatMap((option) =>
    (["tags", "paths"] as const).flatMap((list) =>
      (options[option]?.[list] ?? [])
        .filter((glob) => !operations.some((each) => matches(each, { [list]: [glob] })))
        .map((glob) => `"${option}.${list}" has "${glob}", which matches nothing.`),
    ),
  );
}

/** A tag is also known by its file's name, which is how commits and checks speak of it. */
function matches({ path, tag = "common" }: Candidate, { tags = [], paths = [] }: Filter): boolean {
  return (
    tags.some((glob) => fits(tag, glob) || fits(kebabCase(tag), glob)) ||
    paths.some((glob) => fits(path, glob))
  );
}

/** `*` stays within a segment; `**` crosses them, and `/admin/**` includes `/admin` itself. */
function fits(text: string, glob: string): boolean {
  const source = glob.replace(/\/\*\*$|\*\*|\*|[\\^$.|?+()[\]{}]/g, (token) => {
    if (token === "/**") return "(/.*)?";
    return token === "**" ? ".*" : token === "*" ? "[^/]*" : `\\${token}`;
  });
  return new RegExp(`^${source}$`, "s").test(text);
}
