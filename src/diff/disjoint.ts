import { admits, merge, type Variant } from "../model/merge.ts";
import type { ObjectSchema, Schema, Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";
import { holds, kindOfValue, literalsOf, valuesOfProperty } from "./values.ts";

/** The named schemas that the first and the second shape refer to. */
type Scopes = readonly [Schemas, Schemas];

/** Whether it is plain that no value fits both. It looks at most `depth` levels down. */
export function areDisjoint(a: Variant, b: Variant, scopes: Scopes, depth = 2): boolean {
  if (a.kind === "unknown" || b.kind === "unknown") return false;
  const [left, right] = [literalsOf(a), literalsOf(b)];
  if (left && right) return !left.some((value) => holds(b, value));
  if (left ?? right) {
    const open = left ? b : a;
    return !(left ?? right)?.some((each) => kindOfValue(each) === open.kind && admits(open, each));
  }
  if (a.kind !== b.kind) return ![a, b].every(({ kind }) => kind === "string" || kind === "binary");

  const childrenDisjoint = (x: Schema, y: Schema): boolean => {
    const [xs, ys] = depth > 0 ? [variantsOf(x, scopes[0]), variantsOf(y, scopes[1])] : [];
    if (!xs || !ys) return false;
    return xs.every((p) => ys.every((q) => areDisjoint(p, q, scopes, depth - 1)));
  };
  if (a.kind === "object" && b.kind === "object") {
    return (
      refusesRequired(a, b, childrenDisjoint) ||
      refusesRequired(b, a, (y, x) => childrenDisjoint(x, y))
    );
  }
  if (a.kind === "array" && b.kind === "array" && (a.minItems ?? b.minItems)) {
    if (childrenDisjoint(a.prefix[0] ?? a.items, b.prefix[0] ?? b.items)) return true;
  }
  return isEmpty(merge(a, b));
}

/** Whether a property with listed values tells these two objects apart. */
export function haveOtherTags(a: Variant, b: Variant, scopes: Scopes): boolean {
  if (a.kind !== "object" || b.kind !== "object") return false;
  return a.properties.some(({ name, required }) => {
    const own = valuesOfProperty(a, name, scopes[0]);
    const others = own.length > 0 ? valuesOfProperty(b, name, scopes[1]) : [];
    if (others.length === 0 || own.some((value) => others.includes(value))) return false;
    return required || b.properties.some((each) => each.name === name && each.required);
  });
}

/** Whether `other` refuses every value of a property that `shape` requires. */
function refusesRequired(
  shape: ObjectSchema,
  other: ObjectSchema,
  disjoint: (own: Schema, others: Schema) => boolean,
): boolean {
  const extra = other.patterns.length === 0 ? other.additional : undefined;
  return shape.properties.some(({ name, schema, required }) => {
    if (!required) return false;
    const counterpart = other.properties.find((each) => each.name === name)?.schema ?? extra;
    return counterpart !== undefined && disjoint(schema, counterpart);
  });
}

function isEmpty(shape: Variant): boolean {
  if (shape.kind === "string") return (shape.minLength ?? 0) > (shape.maxLength ?? Infinity);
  if (shape.kind === "array") return (shape.minItems ?? 0) > (shape.maxItems ?? Infinity);
  if (shape.kind !== "number" || !shape.minimum || !shape.maximum) return false;
  const { minimum: low, maximum: high } = shape;
  return low.exclusive || high.exclusive ? low.value >= high.value : low.value > high.value;
}
