import { unique } from "../collections.ts";
import type { Content, Serialization } from "../model/api.ts";
import type { Schema, Schemas } from "../model/schema.ts";
import { essenceOf, mediaKind } from "../model/serialization.ts";
import { variantsOf } from "../model/variants.ts";
import { stepOf, type Finding } from "./finding.ts";
import { covers } from "./media-types.ts";
import { compareSerialization, type Written } from "./serialization.ts";
import { orient, within, type Site } from "./site.ts";
import { kindsOf, soleShapeOf } from "./values.ts";

const FORM: Serialization = { style: "form", explode: true, allowReserved: false };
const ANY_FILE = "application/octet-stream";

/** Whether it is a form in which all but objects are text. An encoding can ask for JSON instead. */
export function isTextForm(content: Content, schemas: Schemas): boolean {
  const kind = mediaKind(content.mediaType);
  if (kind !== "form" && kind !== "multipart") return false;
  return [...content.encoding].every(([name, encoding]) => {
    const schema = isJson(encoding) ? schemaOfField(content, name, schemas) : undefined;
    return !schema || kindsOf(schema, schemas).join() === "object";
  });
}

export function compareEncodings(before: Content, after: Content, site: Site): Finding[] {
  const { versions } = site;
  return unique([...before.encoding.keys(), ...after.encoding.keys()]).flatMap((name) => {
    const old = fieldOf(before, name, versions.before, after);
    const current = fieldOf(after, name, versions.after, before);
    if (!old || !current || isAllowedBy(...orient(site, old, current))) return [];
    return compareSerialization(old, current, within(site, stepOf(name)));
  });
}

/** A part's `contentType` is a list of those that are allowed. Without one, any text is. */
function isAllowedBy(source: Serialization, target: Serialization): boolean {
  if (!source.mediaType) return false;
  if (!target.mediaType) return !isJson(source);
  const allowed = target.mediaType.split(",").map(essenceOf);
  const allows = (type: string): boolean =>
    allowed.some((range) => range === ANY_FILE || range === essenceOf(type) || covers(range, type));
  return source.mediaType.split(",").every(allows);
}

/** A field with its defaults filled in, so that spelling one out is no change. */
function fieldOf(
  form: Content,
  name: string,
  schemas: Schemas,
  other: Content,
): Written | undefined {
  const schema = schemaOfField(form, name, schemas);
  if (!schema) return undefined;
  const stated = form.encoding.get(name);
  const shape = soleShapeOf(schema, schemas);
  const part = shape?.kind === "array" ? soleShapeOf(shape.items, schemas) : shape;
  const field = { ...(stated ?? FORM), name, schema };
  if (part?.kind === "binary") return { ...field, mediaType: field.mediaType ?? ANY_FILE };
  if (part?.kind !== "object") {
    const isPlain = essenceOf(field.mediaType ?? "") === "text/plain";
    return isPlain ? { ...field, mediaType: undefined } : field;
  }
  // In a URL-encoded form, OpenAPI gives an object two defaults: JSON, and the exploded style.
  const impliesJson = mediaKind(form.mediaType) === "multipart" || isJson(other.encoding.get(name));
  return !stated && impliesJson ? { ...field, mediaType: "application/json" } : field;
}

function schemaOfField({ schema }: Content, name: string, schemas: Schemas): Schema | undefined {
  return (variantsOf(schema, schemas) ?? [])
    .flatMap((each) => (each.kind === "object" ? each.properties : []))
    .find((each) => each.name === name)?.schema;
}

function isJson(encoding: Serialization | undefined): boolean {
  return encoding?.mediaType?.split(",").some((each) => mediaKind(each) === "json") ?? false;
}
