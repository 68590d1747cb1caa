import type { Serialization, Style } from "../model/api.ts";
import type { Schema } from "../model/schema.ts";
import { essenceOf } from "../model/serialization.ts";
import { quote } from "../text/quote.ts";
import type { Finding } from "./finding.ts";
import { orient, type Site } from "./site.ts";
import { kindsOf, type Kind } from "./values.ts";

/** A parameter, a header or a field of a form. */
export interface Written extends Serialization {
  readonly name: string;
  readonly schema: Schema;
}

const DELIMITERS: Partial<Record<Style, string>> = {
  spaceDelimited: "%20",
  pipeDelimited: "|",
  tabDelimited: "%09",
};

/** Styles differ only where they write a value that is in use differently. */
export function compareSerialization(before: Written, after: Written, site: Site): Finding[] {
  const { place, versions } = site;
  const [source, target] = orient(site, before, after);
  const [was, is] = [styleOf(before), styleOf(after)];
  const [scope] = orient(site, versions.before, versions.after);
  const separator = place.section === "cookie" ? "; " : "&";
  for (const kind of was === is ? [] : kindsOf(source.schema, scope)) {
    const old = sampleOf({ ...before, name: after.name }, kind, separator);
    const current = sampleOf(after, kind, separator);
    if (old === current) continue;
    const says = `is now written as ${quote(current)} instead of ${quote(old)}`;
    const cause = `is now written as ${is} instead of ${was}`;
    return [{ rule: "serialization-changed", place, says, cause }];
  }
  if (!source.allowReserved || target.allowReserved) return [];
  const says = `${after.allowReserved ? "now" : "no longer"} allows unescaped reserved characters`;
  return [{ rule: "serialization-changed", place, says }];
}

function styleOf({ style, explode, mediaType }: Serialization): string {
  return mediaType ? `\`${mediaType}\`` : `\`${style}\`${explode ? " (exploded)" : ""}`;
}

/** How `1`, `[1, 2]` or `{ x: 1, y: 2 }` is written, or else the media type. */
function sampleOf(written: Written, kind: Kind, separator: string): string {
  const { name, style, explode, mediaType } = written;
  const essence = mediaType && essenceOf(mediaType);
  if (essence && (kind !== "scalar" || essence !== "text/plain")) return essence;

  const values = { scalar: ["1"], array: ["1", "2"], object: ["x", "1", "y", "2"] }[kind];
  const unnamed = kind === "object" ? ["x=1", "y=2"] : values;
  const named = kind === "object" ? unnamed : values.map((value) => `${name}=${value}`);
  const joined = values.join(DELIMITERS[style] ?? ",");
  if (style === "simple") return explode ? unnamed.join(",") : joined;
  if (style === "label") return `.${explode ? unnamed.join(".") : joined}`;
  if (style === "matrix") return explode ? `;${named.join(";")}` : `;${name}=${joined}`;
  if (style === "deepObject" && kind !== "scalar") {
    const [first, second] = kind === "object" ? ["x", "y"] : ["0", "1"];
    return `${name}[${first}]=1${separator}${name}[${second}]=2`;
  }
  return explode ? named.join(separator) : `${name}=${joined}`;
}
