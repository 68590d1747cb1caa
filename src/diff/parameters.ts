import type { Parameter, Serialization } from "../model/api.ts";
import { annotate } from "../model/combine.ts";
import type { Schema, Schemas } from "../model/schema.ts";
import { essenceOf } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { quote } from "../text/quote.ts";
import type { Finding, Section } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import type { Pairing } from "./pairing.ts";
import type { Direction, RuleId } from "./rules.ts";
import { compareSchemas } from "./schemas.ts";
import { at, note, orient, type Site } from "./site.ts";

type Event = "added" | "addedRequired" | "removed" | "removedRequired" | "required" | "optional";

const RULE_OF: Record<Direction, Record<Event, RuleId>> = {
  request: {
    added: "parameter-added",
    addedRequired: "required-parameter-added",
    removed: "parameter-removed",
    removedRequired: "parameter-removed",
    required: "parameter-became-required",
    optional: "parameter-became-optional",
  },
  response: {
    added: "response-header-added",
    addedRequired: "response-header-added",
    removed: "response-optional-header-removed",
    removedRequired: "response-header-removed",
    required: "response-header-became-required",
    optional: "response-header-became-optional",
  },
};

export function wireName({ in: location, name }: Parameter): string {
  return `${location} ${location === "header" ? name.toLowerCase() : name}`;
}

/** Compares an operation's parameters or, given their section, a response's headers. */
export function compareParameters(
  { kept, removed, added }: Pairing<Parameter>,
  site: Site,
  section?: Section,
): Outcome[] {
  const siteOf = (parameter: Parameter): Site =>
    at(
      { ...site, asText: !parameter.mediaType },
      { ...site.place, section: section ?? parameter.in, steps: [`.${parameter.name}`] },
    );
  const tell = (parameter: Parameter, event: Event, says: string): Finding => ({
    rule: RULE_OF[site.direction][event],
    place: siteOf(parameter).place,
    says,
  });
  return [
    ...removed.map((each) =>
      tell(each, each.required ? "removedRequired" : "removed", "was removed"),
    ),
    ...added.map((each) =>
      each.required
        ? tell(each, "addedRequired", "is new, and required")
        : tell(each, "added", "is new, and optional"),
    ),
    ...kept.flatMap(([before, after]) => {
      const need = after.required ? "required" : "optional";
      return [
        ...(before.required === after.required ? [] : [tell(after, need, `is now ${need}`)]),
        ...compareSerialization(before, after, siteOf(after)),
        ...compareValues(before, after, siteOf(after)),
      ];
    }),
  ];
}

function compareValues(before: Parameter, after: Parameter, site: Site): Outcome[] {
  const { versions } = site;
  if (
    site.direction === "request" &&
    site.asText &&
    kindsOf(before.schema, versions.before).join() === "scalar"
  ) {
    const [list, other] =
      variantsOf(after.schema, versions.after)?.filter(({ kind }) => kind !== "null") ?? [];
    // One value is written just like a list of one.
    if (list?.kind === "array" && !other && list.prefix.length === 0 && (list.minItems ?? 0) <= 1) {
      const item = annotate(list.items, { deprecated: after.schema.deprecated });
      return [
        note(site, "type-widened", "now takes a list"),
        ...compareSchemas(before.schema, item, site),
      ];
    }
  }
  return compareSchemas(before.schema, after.schema, site);
}

type Written = Serialization & { readonly schema: Schema };

/** Styles differ only where they write a value that is in use differently. */
export function compareSerialization(before: Written, after: Written, site: Site): Finding[] {
  const [source, target] = orient(site, before, after);
  const losesReserved = source.allowReserved && !target.allowReserved;
  if (describe(before) === describe(after) && !losesReserved) return [];
  const [scope] = orient(site, site.versions.before, site.versions.after);
  const differs = kindsOf(source.schema, scope).some(
    (kind) => spelling(before, kind) !== spelling(after, kind),
  );
  if (!differs && !losesReserved) return [];
  const says = differs
    ? `is now written as ${describe(after)} instead of ${describe(before)}`
    : `${after.allowReserved ? "now" : "no longer"} allows unescaped reserved characters`;
  return [{ rule: "serialization-changed", place: site.place, says }];
}

type Kind = "scalar" | "array" | "object";

function kindsOf(schema: Schema, schemas: Schemas): Kind[] {
  const kinds = (variantsOf(schema, schemas) ?? [{ kind: "unknown" }]).flatMap(
    ({ kind }): Kind[] => {
      if (kind === "unknown") return ["scalar", "array", "object"];
      return [kind === "array" || kind === "object" ? kind : "scalar"];
    },
  );
  return [...new Set(kinds)];
}

function spelling({ style, explode, mediaType }: Serialization, kind: Kind): string {
  if (mediaType)
    return kind === "scalar" && essenceOf(mediaType) === "text/plain"
      ? "plain"
      : essenceOf(mediaType);
  const isPrefixed = style === "label" || style === "matrix";
  if (kind === "scalar") return isPrefixed ? style : "plain";
  if (style === "deepObject" || (style === "simple" && kind === "array")) return style;
  // Exploded values each get their own `name=`, so the delimiter is never written.
  return explode && !isPrefixed && style !== "simple" ? "repeated" : `${style} ${explode}`;
}

function describe({ style, explode, mediaType }: Serialization): string {
  return mediaType ? quote(mediaType) : `${quote(style)}${explode ? " (exploded)" : ""}`;
}
