import { unique } from "../collections.ts";
import type { Content, Serialization } from "../model/api.ts";
import type { Schemas } from "../model/schema.ts";
import { essenceOf, mediaKind } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { stepOf, type Finding } from "./finding.ts";
import { covers } from "./media-types.ts";
import { compareSerialization, type Written } from "./serialization.ts";
import { orient, within, type Site } from "./site.ts";
import { kindsOf } from "./values.ts";

const FORM: Serialization = { style: "form", explode: true, allowReserved: false };

/** Whether it is a form in which all but objects are text. An encoding can ask for JSON instead. */
export function isTextForm(content: Content, schemas: Schemas): boolean {
  const kind = mediaKind(content.mediaType);
  if (kind !== "form" && kind !== "multipart") return false;
  return [...content.encoding].every(([name, { mediaType }]) => {
    const isJson = mediaType?.split(",").some((each) => mediaKind(each) === "json");
    const field = isJson ? fieldOf(content, name, schemas) : undefined;
    return !field || kindsOf(field.schema, schemas).join() === "object";
  });
}

export function compareEncodings(before: Content, after: Content, site: Site): Finding[] {
  return unique([...before.encoding.keys(), ...after.encoding.keys()]).flatMap((name) => {
    const [old, current] = [
      fieldOf(before, name, site.versions.before),
      fieldOf(after, name, site.versions.after),
    ];
    if (!old || !current) return [];
    const [source, target] = orient(site, old, current);
    // A part's `contentType` is a list of those that are allowed.
    const allowed = target.mediaType?.split(",");
    const isAllowed = source.mediaType
      ?.split(",")
      .every(
        (each) =>
          !allowed ||
          allowed.some((range) => essenceOf(range) === essenceOf(each) || covers(range, each)),
      );
    return isAllowed ? [] : compareSerialization(old, current, within(site, stepOf(name)));
  });
}

function fieldOf(content: Content, name: string, schemas: Schemas): Written | undefined {
  const variants = variantsOf(content.schema, schemas) ?? [];
  const field = variants
    .flatMap((each) => (each.kind === "object" ? each.properties : []))
    .find((each) => each.name === name);
  return field && { ...(content.encoding.get(name) ?? FORM), name, schema: field.schema };
}
