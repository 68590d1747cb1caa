import type { OutputOptions } from "../config/options.ts";
import type { Operation } from "../model/api.ts";
import { kebabCase, settleNames, shortHash } from "../text/names.ts";

const UNTAGGED = "common";
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;
/** In characters of up to three bytes, well within a file system's 255. */
const LONGEST_STEM = 60;
const NOT_MEANINGFUL = /^(api|apis|rest|v\d[\w.]*|\d[\d.-]*)$|\{/i;

/** The tag, or the part of the path, by which an operation is filed. */
export function groupingOf({ tag, path }: Operation, { groupBy }: OutputOptions): string {
  if (groupBy === "tag") return tag ?? UNTAGGED;
  return (
    path
      .split(/[?#]/, 1)
      .join("")
      .split("/")
      .find((segment) => segment && !NOT_MEANINGFUL.test(segment)) ?? UNTAGGED
  );
}

/** A name for a file or a folder that every system takes, and that differs in more than case. */
export function fileStems(
  names: Iterable<string>,
  unusable: readonly string[] = [],
): Map<string, string> {
  return settleNames(
    [...new Set(names)].sort(),
    (name) => {
      const whole = kebabCase(name);
      const stem = whole.slice(0, LONGEST_STEM).replace(/-$/, "");
      const hashed = `${stem || "tag"}-${shortHash(name)}`;
      if (stem === "" || stem !== whole) return [hashed];
      return [WINDOWS_DEVICE.test(stem) || unusable.includes(stem) ? `${stem}-api` : stem, hashed];
    },
    (name, stem) => name === stem,
  );
}
