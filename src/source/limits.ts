import { TagsyncError } from "../errors.ts";

/** Each is far above the largest public specs. docs/sources.md states them. */
export const LIMITS = {
  /** Of a spec with all its files, after decompression. */
  bytes: 100_000_000,
  depth: 200,
  values: 5_000_000,
  /** The values that YAML aliases may add to a file. */
  aliased: 1_000_000,
  files: 5_000,
} as const;

const count = (limit: number): string => limit.toLocaleString("en-US");

export function overLimit(limit: keyof typeof LIMITS, where: string): TagsyncError {
  const excess = {
    bytes: `is larger than ${LIMITS.bytes / 1e6} MB`,
    depth: `is nested more than ${LIMITS.depth} levels deep`,
    values: `holds more than ${count(LIMITS.values)} values`,
    aliased: `has YAML aliases that expand to more than ${count(LIMITS.aliased)} values`,
    files: `refers to more than ${count(LIMITS.files)} files`,
  }[limit];
  return new TagsyncError(
    `${where} ${excess}, which is tagsync's limit. Split the spec, or state what repeats once and use $ref.`,
  );
}
