import { createHash } from "node:crypto";
import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { labelOf, type Operation } from "../model/api.ts";
import type { Change, Level } from "../report/report.ts";
import { placeKey, type Finding, type Place } from "./finding.ts";
import { subjectOf } from "./subject.ts";
import { nameOf, the } from "./words.ts";

/** A finding, under any rule, with the operations that lead to it. */
export interface Sighting<F = Omit<Finding, "rule"> & { readonly rule: string }> {
  readonly finding: F;
  readonly operations: readonly Operation[];
}

/** The same for every use of one edit, in either direction. */
export function causeOf({ place, says, cause = says, sweeping }: Sighting["finding"]): string {
  return sweeping ? cause : `${placeKey(place)} ${cause}`;
}

/** One change for the sightings of one cause, in the words of `finding`. */
export function changeOf(
  finding: Sighting["finding"],
  sightings: readonly Sighting[],
  level: Level,
  group?: string,
): Change {
  const { rule, says } = finding;
  const reached = sightings.flatMap(({ operations }) => operations);
  const places = sortBy(
    Array.from(groupBy(sightings, (each) => placeKey(each.finding.place)).values(), (here) => ({
      place: here[0].finding.place,
      labels: labelsOf(here.flatMap(({ operations }) => operations)),
    })),
    ({ place }) => placeKey(place),
  );
  const [{ place, labels } = { place: finding.place, labels: [] }, ...others] = places;
  // Accepting an edit to one operation must not accept the same edit to another.
  const where = places.map((each) => [placeKey(each.place), each.place.schema ?? each.labels]);
  const digest = createHash("sha256")
    .update(JSON.stringify([group, causeOf(finding), where]))
    .digest("hex");
  const more = `${others.length} other value${others.length > 1 ? "s" : ""}`;
  const seenAt = sightings.map((each) => each.finding.place);
  const inWebhook = seenAt.every((each) => each.inWebhook);
  const subject = subjectOf({ ...place, inWebhook }, labels);
  const scope = others.length > 0 ? `, like ${more},` : variantsIn(seenAt);
  const isInOneSchema = others.every((each) => each.place.schema === place.schema);
  return {
    id: `${rule}-${digest.slice(0, 8)}`,
    rule,
    level,
    operations: labelsOf(reached),
    tags: unique(reached.map(({ tag }) => tag ?? "common")).sort(),
    location: locationOf(place, labels),
    message: `${subject}${scope} ${says}.`,
    ...(place.schema !== undefined && isInOneSchema && { schema: place.schema }),
    ...(group !== undefined && { group }),
  };
}

function labelsOf(operations: readonly Operation[]): string[] {
  return unique(operations).map(labelOf).sort();
}

function locationOf(
  { schema, section, callback, steps }: Place,
  labels: readonly string[],
): string {
  if (schema !== undefined) return schema + steps.join("");
  const words = [
    labels.length === 1 ? labels[0] : undefined,
    callback === undefined ? undefined : `callback.${callback}`,
    section === "operation" ? undefined : section + steps.join(""),
  ];
  return words.filter((word) => word !== undefined).join(" ") || `${labels.length} operations`;
}

/** Names the variants of a union in which a cause lies, unless it lies in all. */
function variantsIn(places: readonly Place[]): string {
  const variants = places.flatMap(({ inVariant }) => inVariant ?? []);
  if (variants.length < places.length) return "";
  const branches = uniqueBy(variants, ({ branch }) => branch.key).map(({ branch }) => branch);
  if (variants.some(({ among }) => branches.length >= among)) return "";
  return ` (in ${the("variant", unique(branches.map(nameOf)).sort())})`;
}
