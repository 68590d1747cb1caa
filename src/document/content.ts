import {
  asObject,
  asString,
  entriesOf,
  isObject,
  keysOf,
  type Json,
  type JsonObject,
} from "../json.ts";
import { defaultExplode, defaultStyle, STYLES } from "../model/serialization.ts";
import { defined, flag, nonEmpty, type Context, type Node } from "./context.ts";
import { child, dereference } from "./refs.ts";
import { normaliseSchema } from "./schema.ts";

export function normaliseContent(content: Node, context: Context): JsonObject | undefined {
  const entries = keysOf(content.value).map((mediaType) => {
    const node = child(content, mediaType);
    const media = dereference(node, context.resolve, context.warn) ?? {
      ...node,
      value: {},
    };
    const schema = {
      value: withExamples(media.value, context),
      pointer: `${media.pointer}/schema`,
    };
    const { itemSchema, encoding } = media.value;
    const normalised = defined({
      schema: schema.value === undefined ? undefined : normaliseSchema(schema, context),
      itemSchema:
        itemSchema === undefined ? undefined : normaliseSchema(child(media, "itemSchema"), context),
      encoding: encoding ? encodingOf(encoding) : undefined,
    });
    return [mediaType.trim(), normalised] as const;
  });
  return nonEmpty(Object.fromEntries(entries));
}

/** The schema of a parameter or a media type, with the examples that stand beside it. */
export function withExamples(holder: JsonObject, context: Context): Json | undefined {
  const { schema, example, examples } = holder;
  if (!context.examples || !isObject(schema) || (example ?? examples) === undefined) return schema;
  const followed = entriesOf(examples).map(([name, value]) => [
    name,
    dereference({ value, pointer: "" }, context.resolve, () => {})?.value,
  ]);
  return { ...schema, example, examples: Object.fromEntries(followed) as JsonObject };
}

/** A parameter's or a form field's style, less what is the default anyway. */
export function styleOf(holder: JsonObject, place: string): JsonObject {
  const written = holder["x-style"] ?? holder.style;
  const style = STYLES.find((known) => known === written) ?? defaultStyle(place);
  const { explode } = holder;
  return defined({
    // OpenAPI 3 has no name for Swagger's `tsv`.
    [style === "tabDelimited" ? "x-style" : "style"]:
      style === defaultStyle(place) ? undefined : style,
    explode:
      typeof explode === "boolean" && explode !== defaultExplode(style) ? explode : undefined,
    allowReserved: flag(holder.allowReserved),
  });
}

function encodingOf(encoding: Json | undefined): JsonObject | undefined {
  const entries = entriesOf(encoding).flatMap(([name, value]) => {
    const field = asObject(value);
    const stated = defined({
      contentType: asString(field.contentType),
      // Spelling out the default still says something here: an object is spread, not sent as JSON.
      style: field.style === "form" || field.explode === true ? "form" : undefined,
      ...styleOf(field, "query"),
    });
    return nonEmpty(stated) ? [[name, stated] as const] : [];
  });
  return nonEmpty(Object.fromEntries(entries));
}
