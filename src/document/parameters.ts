import { keyBy, sortBy, wordSet } from "../collections.ts";
import { asArray, asObject, asString, isObject, keysOf, type JsonObject } from "../json.ts";
import { placeholdersOf } from "../model/api.ts";
import { normaliseContent, styleOf, withExamples } from "./content.ts";
import { defined, flag, nonEmpty, prose, type Context, type Node } from "./context.ts";
import { child, dereference, type Located } from "./refs.ts";
import { normaliseSchema } from "./schema.ts";
import { upgradeParameter } from "./swagger.ts";

const LOCATIONS = wordSet("path query header cookie querystring");
const BODY_LOCATIONS = wordSet("body formData");

/** The parameters of a path item and its operation, refs followed, the operation's winning. */
export function effectiveParameters(
  lists: readonly Node[],
  context: Context,
): Located<JsonObject>[] {
  const all = lists.flatMap((list) =>
    asArray(list.value).flatMap(
      (_, index) => dereference(child(list, index), context.resolve, context.warn) ?? [],
    ),
  );
  const byName = keyBy(all, ({ value }) => keyOf(value));
  return [...byName.keys()].sort().map((key) => byName.get(key) as Located<JsonObject>);
}

function keyOf(parameter: JsonObject): string {
  const name = asString(parameter.name) ?? "";
  return `${asString(parameter.in)} ${parameter.in === "header" ? name.toLowerCase() : name}`;
}

export function normaliseParameters(
  parameters: readonly Located<JsonObject>[],
  path: string,
  operationPointer: string,
  context: Context,
): JsonObject[] | undefined {
  const placeholders = placeholdersOf(path);
  const undeclared = new Set(placeholders);
  const result: JsonObject[] = [];
  for (const { value, pointer } of parameters) {
    const place = asString(value.in) ?? "";
    const name = typeof value.name === "number" ? String(value.name) : asString(value.name);
    if (BODY_LOCATIONS.has(place)) continue;
    // The body's and the response's media types say these, as OpenAPI prescribes.
    if (place === "header" && /^(accept|content-type)$/i.test(name ?? "")) continue;
    if (!name || !LOCATIONS.has(place)) {
      context.warn(pointer, 'a parameter needs a "name" and a known "in"; this one is ignored');
    } else if (place === "path" && !undeclared.delete(name)) {
      context.warn(
        pointer,
        `the path has no ${JSON.stringify(`{${name}}`)}; the parameter is ignored`,
      );
    } else {
      result.push(
        context.once(value, () => ({
          name,
          in: place,
          ...normaliseParameter({ value, pointer }, place, context),
        })),
      );
    }
  }
  for (const name of undeclared) {
    const message = `the path parameter ${JSON.stringify(name)} is not declared; read as a string`;
    context.warn(operationPointer, message);
    result.push({ name, in: "path", required: true, schema: { type: "string" } });
  }
  return nonEmpty(sortBy(result, keyOf));
}

export function normaliseHeaders(headers: Node, context: Context): JsonObject | undefined {
  if (headers.value === undefined) return undefined;
  const entries = keysOf(headers.value).flatMap((name) => {
    const header = dereference(child(headers, name), context.resolve, context.warn);
    if (!header || name.toLowerCase() === "content-type") return [];
    // No generated code shows a response header's prose.
    const { description, ...rest } = normaliseParameter(header, "header", context);
    return [[name, rest] as const];
  });
  return nonEmpty(Object.fromEntries(entries));
}

function normaliseParameter(
  located: Located<JsonObject>,
  place: string,
  context: Context,
): JsonObject {
  const inPlace = context.swagger || (located.value.type !== undefined && !located.value.schema);
  const value = inPlace ? upgradeParameter(located.value) : located.value;
  const common = {
    description: prose(value.description),
    deprecated: flag(value.deprecated),
    required: place === "path" || flag(value.required),
  };
  if (isObject(value.content) && value.schema === undefined) {
    return defined({ ...common, content: normaliseContent(child(located, "content"), context) });
  }
  const pointer = inPlace ? located.pointer : `${located.pointer}/schema`;
  const schema = normaliseSchema(
    { value: withExamples(value, context), pointer },
    context,
    asString(value.name),
  );
  const { explode, ...style } = styleOf(value, place);
  const scalar = /^(string|number|integer|boolean)$/.test(asString(asObject(schema).type) ?? "");
  return defined({ ...common, ...style, explode: scalar ? undefined : explode, schema });
}
