import { TagsyncError } from "../errors.ts";
import {
  asObject,
  asString,
  entriesOf,
  isObject,
  pointerTo,
  type Json,
  type JsonObject,
} from "../json.ts";
import { KEYWORDS } from "./schema.ts";

const SCHEMAS = "#/components/schemas";
const OWN_REF = /^#($|\/(?!x-files\/))/;

/** A spec as it is; a bare `components.schemas` fragment or a JSON Schema, wrapped in one. */
export function wrappedInSpec(data: JsonObject | boolean, rootName: string): JsonObject {
  if (typeof data === "boolean") return { components: { schemas: { [rootName]: data } } };
  const { "x-files": files, ...document } = data;
  if (document.openapi ?? document.swagger ?? asObject(document.components).schemas) return data;

  const keys = Object.keys(document);
  const inner = keys.length === 1 && isObject(document.schemas) ? "schemas" : undefined;
  if (inner ?? keys.some((key) => !KEYWORDS.has(key) && !key.startsWith("x-"))) {
    const schemas = inner ? asObject(document.schemas) : document;
    if (Object.values(schemas).every((value) => isObject(value) || typeof value === "boolean")) {
      return wrap(schemas, files, (ref) =>
        ref.replace(/^#(\/components)?(\/schemas|\/definitions)?(?=\/)/, SCHEMAS),
      );
    }
  }
  if (keys.length > 0 && !keys.some((key) => KEYWORDS.has(key))) {
    throw new TagsyncError("This is not a spec, a map of schemas or a JSON Schema.");
  }

  const { $defs, definitions, ...root } = document;
  const defined = { ...asObject(definitions), ...asObject($defs) };
  let name = asString(root.title) ?? rootName;
  while (Object.hasOwn(defined, name)) name += "Root";
  const onlyDefines =
    Object.keys(defined).length > 0 &&
    Object.keys(root).every((key) => /^(\$(schema|id|comment)|title|description)$/.test(key));
  return wrap(onlyDefines ? defined : { ...defined, [name]: root }, files, (ref) => {
    const hoisted = ref.replace(/^#\/(\$defs|definitions|components\/schemas)(?=\/)/, SCHEMAS);
    return hoisted.startsWith(SCHEMAS)
      ? hoisted
      : pointerTo(SCHEMAS, name.replaceAll("%", "%25")) + ref.slice(1);
  });
}

function wrap(
  schemas: JsonObject,
  files: Json | undefined,
  repoint: (ref: string) => string,
): JsonObject {
  const visit = (value: Json, key: string): Json => {
    if (key === "$ref" && typeof value === "string" && OWN_REF.test(value)) return repoint(value);
    // An enum's values are data, whatever they look like.
    if (Array.isArray(value)) return key === "enum" ? value : value.map((item) => visit(item, ""));
    if (!isObject(value)) return value;
    return Object.fromEntries(entriesOf(value).map(([name, item]) => [name, visit(item, name)]));
  };
  return asObject(visit({ components: { schemas }, "x-files": files }, ""));
}
