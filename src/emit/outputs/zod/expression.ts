import type { Json } from "../../../json.ts";
import type {
  ArraySchema,
  ObjectSchema,
  Property,
  Schema,
  Schemas,
  UnionSchema,
} from "../../../model/schema.ts";
import { objectLiteral, stringLiteral } from "../../syntax.ts";
import { typeOf } from "../../types.ts";
import { conditionsOf, type Condition } from "../conditions.ts";
import type { Module } from "../module.ts";
import {
  isInherited,
  mergedVariants,
  otherKeys,
  splitLiterals,
  splitNull,
  tupleOf,
} from "../shapes.ts";
import { method, numberSchema, stringSchema } from "./scalars.ts";
import { membersByTag, needsExclusion } from "./unions.ts";

export interface Scope {
  readonly module: Module;
  readonly schemas: Schemas;
  /** Whether a type's schema is declared further down than this one. */
  readonly comesLater: (name: string) => boolean;
  /** Whether the type that Zod infers here is seen. It is not within a cast. */
  readonly inferred: boolean;
  /** How many merged intersections this lies within. */
  readonly merges: number;
}

/** Code for a Zod schema whose type is the one that the main output gives this schema. */
export function zodOf(schema: Schema, scope: Scope): string {
  if (scope.inferred && !isInferable(schema, scope.schemas)) {
    const inner = zodOf(schema, { ...scope, inferred: false });
    return `${scope.module.helper("typed")}<${typeOf(schema, scope.module)}>(${inner})`;
  }
  if (schema.kind === "intersection") {
    const members = mergedVariants(schema, scope.schemas, scope.merges);
    // The variants have the intersection's conditions.
    if (members) return zodOf({ kind: "union", members }, { ...scope, merges: scope.merges + 1 });
  }
  const refinements = conditionsOf(schema).map((each) => refinementOf(each, scope));
  return shapeOf(schema, scope) + refinements.join("");
}

/** Whether Zod gives the top level of this schema the same type as the main output does. */
export function isInferable(schema: Schema, schemas: Schemas): boolean {
  if (schema.kind === "intersection") {
    // The main output leaves out an empty object, which would bring an index signature.
    const isEmpty = (each: Schema): boolean => each.kind === "object" && !each.properties.length;
    return !schema.members.some(isEmpty) && !mergedVariants(schema, schemas, 0);
  }
  if (schema.kind === "enum") return schema.values.every((value) => typeof value !== "object");
  if (schema.kind === "array") return tupleOf(schema).elements.every(({ required }) => required);
  if (schema.kind !== "object") return true;
  const rest = schema.additional?.kind ?? "never";
  const oneKindOfKey = schema.properties.length === 0 || rest === "never" || rest === "unknown";
  return oneKindOfKey && isOrdinary(schema);
}

function isOrdinary({ patterns, properties }: ObjectSchema): boolean {
  return patterns.length === 0 && !properties.some(({ name }) => isInherited(name));
}

function shapeOf(schema: Schema, scope: Scope): string {
  switch (schema.kind) {
    case "ref": {
      const name = scope.module.sibling(schema.name, `${schema.name}Schema`);
      return scope.comesLater(schema.name) ? `z.lazy(() => ${name})` : name;
    }
    case "string":
      return stringSchema(schema, scope.module);
    case "number":
      return numberSchema(schema, scope.module);
    case "binary":
      return "z.instanceof(Blob)";
    case "enum":
      return enumSchema(schema.values, scope);
    case "array":
      return arraySchema(schema, scope);
    case "object":
      return objectSchema(schema, scope) + keyCountOf(schema, scope);
    case "union":
      return unionSchema(schema, scope);
    case "intersection":
      return schema.members
        .map((member) => zodOf(member, scope))
        .reduce((left, right) => `${left}.and(${right})`);
    default:
      return `z.${schema.kind}()`;
  }
}

function anyOf(options: readonly string[], combine = "z.union"): string {
  return options.length > 1 ? `${combine}([${options.join(", ")}])` : (options[0] ?? "z.never()");
}

function enumSchema(values: readonly Json[], scope: Scope): string {
  const { primitives, structured } = splitLiterals(values);
  const list = primitives.length > 1 ? `[${primitives.join(", ")}]` : primitives[0];
  const isEnum = values.length > 1 && values.every((value) => typeof value === "string");
  const literals = list ? [`z.${isEnum ? "enum" : "literal"}(${list})`] : [];
  return anyOf([...literals, ...structured.map((each) => zodOf(each, scope))]);
}

function unionSchema(schema: UnionSchema, scope: Scope): string {
  const { choices, nullable } = splitNull(schema.members);
  const { discriminator: key, exclusive } = schema;
  const suffix = nullable ? ".nullable()" : "";
  const tagged =
    key !== undefined && choices.length > 1 && membersByTag(choices, key, scope.schemas);
  if (tagged) {
    const members = objectLiteral([...tagged].map(([tag, each]) => [tag, zodOf(each, scope)]));
    return `${scope.module.helper("discriminated")}(${stringLiteral(key)}, ${members})${suffix}`;
  }
  const options = choices.map((member) => zodOf(member, scope));
  const xor = exclusive && needsExclusion(choices, scope.schemas);
  return anyOf(options, xor ? "z.xor" : "z.union") + suffix;
}

function memberSchema({ schema, required }: Omit<Property, "name">, scope: Scope): string {
  return zodOf(schema, scope) + (required ? "" : ".optional()");
}

function arraySchema(schema: ArraySchema, scope: Scope): string {
  const { prefix, items, minItems, maxItems } = schema;
  const unique = schema.unique ? refine(scope.module.helper("distinct"), "uniqueItems") : "";
  if (prefix.length === 0) {
    return `z.array(${zodOf(items, scope)})${method("min", minItems)}${method("max", maxItems)}${unique}`;
  }
  const { elements, rest } = tupleOf(schema);
  const open = rest.kind !== "never";
  return [
    `z.tuple([${elements.map((element) => memberSchema(element, scope)).join(", ")}])`,
    open ? method("rest", zodOf(rest, scope)) : "",
    minItems ? method("check", `z.minLength(${minItems})`) : "",
    open && maxItems !== undefined ? method("check", `z.maxLength(${maxItems})`) : "",
    unique,
  ].join("");
}

function objectSchema(schema: ObjectSchema, scope: Scope): string {
  const { matching, rest } = otherKeys(schema);
  const shape = objectLiteral(
    schema.properties.map((each) => [each.name, memberSchema(each, scope)]),
  );
  if (!isOrdinary(schema)) {
    const patterns = matching.map((each) => `[${each.code}, ${zodOf(each.schema, scope)}]`);
    const last = patterns.length > 0 ? `, [${patterns.join(", ")}]` : "";
    return `${scope.module.helper("keyed")}(${shape}, ${zodOf(rest, scope)}${last})`;
  }
  if (schema.properties.length === 0) return `z.record(z.string(), ${zodOf(rest, scope)})`;
  const object = `${scope.module.helper("object")}(${shape})`;
  if (!schema.additional) return object;
  return object + (rest.kind === "never" ? ".strict()" : method("catchall", zodOf(rest, scope)));
}

function keyCountOf(
  { minProperties: min, maxProperties: max }: ObjectSchema,
  scope: Scope,
): string {
  if (min === undefined && max === undefined) return "";
  const keywords = [min !== undefined && "minProperties", max !== undefined && "maxProperties"];
  const check = `${scope.module.helper("keyCount")}(${range(min ?? 0, max)})`;
  return refine(check, keywords.filter(Boolean).join(" or "));
}

function refinementOf(condition: Condition, scope: Scope): string {
  const of = (schema: Schema): string => zodOf(schema, { ...scope, inferred: false });
  const by = (helper: string, ...args: string[]): string =>
    refine(`${scope.module.helper(helper)}(${args.join(", ")})`, condition.keyword);
  switch (condition.kind) {
    case "if":
      return by("when", of(condition.test), of(condition.pass), of(condition.fail));
    case "contains":
      return by("contains", of(condition.item), range(condition.min, condition.max));
    case "keys":
      return by("keysMatch", of(condition.key));
    case "unread":
      return "";
  }
}

function range(min: number, max = Infinity): string {
  return max === Infinity ? `${min}` : `${min}, ${max}`;
}

function refine(check: string, keyword: string): string {
  return `.refine(${check}, ${stringLiteral(`Invalid input: breaks ${keyword}`)})`;
}
