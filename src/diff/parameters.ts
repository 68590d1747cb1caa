import type { Parameter } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { compareFieldValues } from "./fields.ts";
import { stepOf, type Finding, type Section } from "./finding.ts";
import type { Outcome } from "./graph.ts";
import type { Pairing } from "./pairing.ts";
import type { Direction, RuleId } from "./rules.ts";
import { compareSerialization } from "./serialization.ts";
import type { Site } from "./site.ts";

/** A parameter, or a property of an object parameter that is written as if it were one. */
export interface Field extends Parameter {
  /** The object that requires it as soon as any of its properties is sent. */
  readonly requiredWith?: string;
}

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

export function wireName({ in: location, name }: Pick<Parameter, "in" | "name">): string {
  return `${location} ${location === "header" ? name.toLowerCase() : name}`;
}

/** Compares an operation's parameters or, given their section, a response's headers. */
export function compareParameters(
  { kept, removed, added }: Pairing<Field>,
  site: Site,
  section?: Section,
): Outcome[] {
  const siteOf = (field: Field): Site => ({
    ...site,
    medium: field.mediaType ? "json" : "text",
    place: { ...site.place, section: section ?? field.in, steps: [stepOf(field.name)] },
  });
  return [
    ...removed.map((each) => removal(each, siteOf(each))),
    ...added.map((each) => addition(each, siteOf(each))),
    ...kept.flatMap(([before, after]) => {
      const here = siteOf(after);
      return [
        ...compareNeeds(before, after, here),
        ...compareSerialization(before, after, here),
        ...compareFieldValues(before.schema, after.schema, here),
      ];
    }),
  ];
}

function removal({ required }: Field, site: Site): Finding {
  const cause = "was removed";
  if (required) return tell(site, "removedRequired", cause);
  const says = site.direction === "response" ? "was optional and is now removed" : cause;
  return { ...tell(site, "removed", says), cause };
}

function addition(field: Field, site: Site): Finding {
  const event = strictnessOf(field) > 0 ? "addedRequired" : "added";
  return tell(site, event, `is new, and ${needOf(field)}`);
}

function compareNeeds(before: Field, after: Field, site: Site): Finding[] {
  const rise = strictnessOf(after) - strictnessOf(before);
  if (rise === 0) return [];
  return [tell(site, rise > 0 ? "required" : "optional", `is now ${needOf(after)}`)];
}

function strictnessOf({ required, requiredWith }: Field): number {
  if (required) return 2;
  return requiredWith === undefined ? 0 : 1;
}

function needOf({ required, requiredWith }: Field): string {
  if (required) return "required";
  return requiredWith === undefined
    ? "optional"
    : `required along with the rest of ${quote(requiredWith)}`;
}

function tell({ direction, place }: Site, event: Event, says: string): Finding {
  return { rule: RULE_OF[direction][event], place, says };
}
