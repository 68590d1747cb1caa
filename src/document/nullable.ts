import { unique } from "../collections.ts";
import { asArray, asObject, asStrings, isObject, type Json, type JsonObject } from "../json.ts";
import { flag } from "./context.ts";
import { inOrder } from "./members.ts";
import { enumOf } from "./values.ts";

const COMBINERS = ["allOf", "oneOf", "anyOf"];

/** Whether a schema allows null in one of the ways that came before OpenAPI 3.1. */
export function isNullable(node: JsonObject): boolean {
  if (saysNullable(node)) return true;
  return isCombined(node) && COMBINERS.some((key) => asArray(node[key]).some(onlySaysNullable));
}

function isCombined({ allOf, oneOf, anyOf }: JsonObject): boolean {
  return (allOf ?? oneOf ?? anyOf) !== undefined;
}

function saysNullable(node: JsonObject): boolean {
  return flag(node.nullable ?? node["x-nullable"]) === true;
}

function onlySaysNullable(member: Json): boolean {
  return (
    isObject(member) &&
    saysNullable(member) &&
    Object.keys(member).every((key) => /^(x-.*|nullable|description|title)$/.test(key))
  );
}

/** A normalised shape, with null allowed as OpenAPI 3.1 writes it. */
export function orNull(written: JsonObject): JsonObject {
  const shape = isCombined(written) ? withoutEmptyMembers(written) : written;
  if (shape.type !== undefined && !shape.$ref && !isCombined(shape)) return withNullType(shape);

  const nothing = { type: "null" };
  const keys = Object.keys(shape);
  if (keys.length === 0) return shape;
  const [only] = keys.filter((key) => key !== "discriminator").length === 1 ? keys : [];
  if (only === "anyOf" || only === "oneOf") {
    return { ...shape, [only]: inOrder([...asArray(shape[only]), nothing]) };
  }
  const [lone, other] = only === "allOf" ? asArray(shape.allOf) : [];
  return { anyOf: inOrder([lone && !other ? lone : shape, nothing]) };
}

function withNullType(shape: JsonObject): JsonObject {
  const stated = typeof shape.type === "string" ? [shape.type] : asStrings(shape.type);
  const types = unique([...stated, "null"]).sort();
  const values = shape.enum && enumOf({ ...shape, enum: [...asArray(shape.enum), null] }, types);
  return Object.assign({}, shape, { type: types.length > 1 ? types : "null" }, values);
}

/** A member that only said `nullable` is empty by now, and must not let every value in. */
function withoutEmptyMembers(shape: JsonObject): JsonObject {
  const result = { ...shape };
  for (const key of COMBINERS) {
    const members = asArray(shape[key]).filter((member) =>
      Object.keys(asObject(member)).some((name) => name !== "description" && name !== "title"),
    );
    if (members.length > 0) result[key] = members;
    else delete result[key];
  }
  return result;
}
