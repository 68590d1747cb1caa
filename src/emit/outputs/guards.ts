import type { Json } from "../../json.ts";
import type { ArraySchema, ObjectSchema, Property, Schema } from "../../model/schema.ts";
import { objectLiteral } from "../syntax.ts";
import { exportAll, type Output, type Unit } from "../unit.ts";
import helpers from "./helpers/guards.ts?raw";
import { createModule, deprecation, type Module } from "./module.ts";
import { prefixed } from "./names.ts";
import { mergedVariants, otherKeys, splitLiterals, splitNull, tupleOf } from "./shapes.ts";

/** `isPet(value): value is Pet`. A guard checks the shape; bounds and formats are for Zod. */
export const guardsOutput: Output = {
  entry: (group, file) => [exportAll(group, file, "guards")],
  unit(unit, file) {
    const module = createModule(unit, file, "guards", helpers);
    const blocks = unit.types.map(({ name, schema }) => {
      const guard = prefixed("is", name, unit.layout);
      const check = checkOf(schema, { unit, module, merges: 0 });
      return `${deprecation(schema)}export function ${guard}(value: unknown): value is ${module.ref(name)} {
return ${check}(value);
}`;
    });
    return module.finish(blocks);
  },
};

interface Scope {
  readonly unit: Unit;
  readonly module: Module;
  /** How many merged intersections this lies within. */
  readonly merges: number;
}

/** Code for a function from a value to whether it has this shape. */
function checkOf(schema: Schema, scope: Scope): string {
  const { unit, module } = scope;
  switch (schema.kind) {
    case "ref":
      return module.sibling(schema.name, prefixed("is", schema.name, unit.layout));
    case "unknown":
      return module.helper("present");
    case "never":
      return call("nothing", [], scope);
    case "null":
      return enumCheck([null], scope);
    case "binary":
      return module.helper("blob");
    case "number":
      return module.helper(schema.integer ? "integer" : "number");
    case "enum":
      return enumCheck(schema.values, scope);
    case "array":
      return arrayCheck(schema, scope);
    case "object":
      return objectCheck(schema, scope);
    case "union":
      return unionCheck(schema.members, scope);
    case "intersection": {
      const variants = mergedVariants(schema, unit.schemas, scope.merges);
      if (variants) return unionCheck(variants, { ...scope, merges: scope.merges + 1 });
      // What is written in place comes last, and holds a discriminator if there is one.
      const checks = schema.members.toReversed().map((member) => checkOf(member, scope));
      return call("allOf", checks, scope);
    }
    default:
      return module.helper(schema.kind);
  }
}

function call(helper: string, args: readonly string[], { module }: Scope): string {
  return `${module.helper(helper)}(${args.join(", ")})`;
}

function anyOf(checks: readonly string[], scope: Scope): string {
  return checks.length === 1 ? checks.join("") : call("anyOf", checks, scope);
}

function unionCheck(members: readonly Schema[], scope: Scope): string {
  const { choices, nullable } = splitNull(members);
  const check = anyOf(
    choices.map((member) => checkOf(member, scope)),
    scope,
  );
  return nullable ? call("nullable", [check], scope) : check;
}

function enumCheck(values: readonly Json[], scope: Scope): string {
  const { primitives, structured } = splitLiterals(values);
  const literals = primitives.length > 0 ? [call("literal", primitives, scope)] : [];
  return anyOf([...literals, ...structured.map((each) => checkOf(each, scope))], scope);
}

function arrayCheck(schema: ArraySchema, scope: Scope): string {
  if (schema.prefix.length === 0) return call("array", [checkOf(schema.items, scope)], scope);
  const { elements, rest } = tupleOf(schema);
  const checks = elements.map((element) => memberCheck(element, scope));
  return call("tuple", [`[${checks.join(", ")}]`, checkOf(rest, scope)], scope);
}

function memberCheck({ schema, required }: Omit<Property, "name">, scope: Scope): string {
  const check = checkOf(schema, scope);
  return required ? check : call("optional", [check], scope);
}

function objectCheck(schema: ObjectSchema, scope: Scope): string {
  // Constants first: the wrong member of a recursive union is then left before its children.
  const isTag = (each: Property): boolean => each.required && each.schema.kind === "enum";
  const properties = schema.properties
    .toSorted((a, b) => Number(isTag(b)) - Number(isTag(a)))
    .map((each) => [each.name, memberCheck(each, scope)] as const);
  const { matching, rest } = otherKeys(schema);
  const patterns = matching.map((each) => `[${each.code}, ${checkOf(each.schema, scope)}]`);
  const args = [objectLiteral(properties)];
  if (rest.kind !== "unknown" || patterns.length > 0) args.push(checkOf(rest, scope));
  if (patterns.length > 0) args.push(`[${patterns.join(", ")}]`);
  return call("object", args, scope);
}
