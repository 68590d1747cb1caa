import { own } from "../../../collections.ts";
import type { NumberSchema, StringSchema } from "../../../model/schema.ts";
import type { Module } from "../module.ts";
import { patternOf } from "../patterns.ts";
import { isWideInteger } from "../shapes.ts";

const FORMATS = {
  byte: "z.base64()",
  date: "z.iso.date()",
  duration: "z.iso.duration()",
  email: "z.email()",
  hostname: "z.hostname()",
  ipv4: "z.ipv4()",
  ipv6: "z.ipv6()",
  uri: "z.url()",
  url: "z.url()",
  // `z.uuid()` would refuse the many ids whose version bits are not set.
  uuid: "z.guid()",
};
const HELPED_FORMATS = { "date-time": "dateTime", time: "time" };

export function stringSchema(schema: StringSchema, module: Module): string {
  const { format = "", minLength, maxLength, patterns } = schema;
  const helper = own(HELPED_FORMATS, format);
  return [
    helper ? `${module.helper(helper)}()` : (own(FORMATS, format) ?? "z.string()"),
    method("min", minLength),
    method("max", maxLength),
    ...patterns.map((pattern) => method("regex", patternOf(pattern)?.code)),
  ].join("");
}

export function numberSchema(schema: NumberSchema, module: Module): string {
  const { minimum, maximum, multipleOf } = schema;
  return [
    schema.integer ? integerSchema(schema, module) : "z.number()",
    method(minimum?.exclusive ? "gt" : "min", minimum?.value),
    method(maximum?.exclusive ? "lt" : "max", maximum?.value),
    method("multipleOf", multipleOf),
  ].join("");
}

function integerSchema(schema: NumberSchema, module: Module): string {
  if (schema.format === "int32") return "z.int32()";
  return isWideInteger(schema) ? `${module.helper("int64")}()` : "z.int()";
}

/** A call to chain, or nothing if there is no argument. */
export function method(name: string, argument: string | number | undefined): string {
  return argument === undefined ? "" : `.${name}(${argument})`;
}
