import { intersectionOf } from "../../../model/combine.ts";
import { STRING, type ObjectSchema, type Schema } from "../../../model/schema.ts";
import { braces, literalKey } from "../../syntax.ts";
import { conditionsOf } from "../conditions.ts";
import { isInherited } from "../shapes.ts";
import {
  below,
  composed,
  isGenerous,
  isWorthAdding,
  type Place,
  type Sample,
  type Search,
} from "./sample.ts";
import { schemasAt } from "./satisfies.ts";

const MOST_KEYS = 1000;
/** With this few optional properties, it is worth leaving out each in turn. */
const FEW = 10;

interface Field {
  readonly name: string;
  readonly required: boolean;
  readonly sample: Sample;
  /** The other values that it could have. */
  readonly others: Iterator<Sample, void>;
}

/**
 * Objects that may suit: with every property, then with fewer, then with other values. `bases` are
 * mocks to spread first, which bring the `inherited` properties.
 */
export function* objectCandidates(
  schema: ObjectSchema,
  place: Place,
  search: Search,
  { bases = [], inherited = [] }: { bases?: readonly Sample[]; inherited?: readonly string[] } = {},
): Generator<Sample, void> {
  const fields: Field[] = [];
  for (const { name, required } of schema.properties) {
    if (inherited.includes(name) || (!required && !isGenerous(place))) continue;
    const field = fieldOf(name, required, schema, place, search);
    if (field) fields.push(field);
    else if (required) return;
  }
  const { minProperties = 0, maxProperties = Infinity } = schema;
  const isMap = schema.properties.length === 0 && (schema.additional ?? schema.patterns[0]);
  const missing = Math.max(
    minProperties - fields.length - inherited.length,
    isMap && isGenerous(place) ? 1 : 0,
  );
  fields.push(...unnamedFields(Math.min(missing, MOST_KEYS), schema, place, search));

  const required = fields.filter((field) => field.required);
  const optional = fields.filter((field) => !field.required);
  const objectWith = (chosen: readonly Field[], change?: Field): Sample =>
    sampleOf(
      fields
        .filter((field) => field.required || chosen.includes(field))
        .map((field) => (field.name === change?.name ? change : field)),
      schema,
      bases,
    );
  const most = optional.slice(0, Math.max(0, maxProperties - required.length));
  yield objectWith(most);
  if (required.some(({ sample }) => sample.flaw)) return;

  function* withOtherValues(): Generator<Sample, boolean> {
    let found = false;
    for (const field of [...required, ...most]) {
      const { value: sample } = field.others.next();
      if (sample) yield objectWith(most, { ...field, sample });
      found ||= !!sample;
    }
    return found;
  }
  if (optional.length > 1 && optional.length <= FEW) {
    for (const field of optional) yield objectWith(optional.filter((each) => each !== field));
  }
  if (optional.length > 0) yield objectWith([]);
  if (optional.length > 2) for (const field of optional) yield objectWith([field]);
  while (yield* withOtherValues());
}

function fieldOf(
  name: string,
  required: boolean,
  schema: ObjectSchema,
  place: Place,
  search: Search,
): Field | undefined {
  const all = schemasAt(name, schema);
  const others = search.samples(
    all.length > 1 ? intersectionOf(all) : (all[0] ?? STRING),
    below(place, name),
  );
  const { value: sample } = others.next();
  return sample && (required || isWorthAdding(sample))
    ? { name, required, sample, others }
    : undefined;
}

/** Entries of a map, with keys that its patterns and `propertyNames` allow. */
function unnamedFields(count: number, schema: ObjectSchema, place: Place, search: Search): Field[] {
  const rules = conditionsOf(schema).flatMap((each) => (each.kind === "keys" ? each.key : []));
  const kinds: Schema[] = [
    ...schema.patterns.map(({ pattern }) => ({ ...STRING, patterns: [pattern] })),
    STRING,
  ];
  const fields = new Map<string, Field>();
  for (const kind of count > 0 ? kinds : []) {
    for (const { value: key } of search.samples(
      intersectionOf([kind, ...rules]),
      below(place, "key"),
    )) {
      if (typeof key !== "string" || schema.properties.some(({ name }) => name === key)) continue;
      const field = fieldOf(key, false, schema, place, search);
      if (!field) break;
      if (fields.set(key, field).size >= count) return [...fields.values()];
    }
  }
  return [...fields.values()];
}

function sampleOf(
  fields: readonly Field[],
  schema: ObjectSchema,
  bases: readonly Sample[],
): Sample {
  const { properties } = schema;
  const sample = composed(
    [...bases, ...fields.map((field) => field.sample)],
    Object.fromEntries([
      ...bases.flatMap(({ value }) => Object.entries(value as Record<string, unknown>)),
      ...fields.map(({ name, sample }) => [name, sample.value] as const),
    ]),
    (mockOf) =>
      braces([
        ...bases.map(({ code }) => `...${code(mockOf)},`),
        ...fields.map(({ name, sample }) => `${literalKey(name)}: ${sample.code(mockOf)},`),
      ]),
  );
  const named =
    properties.length === 0 ||
    fields.every((field) => properties.some(({ name }) => name === field.name));
  const plain =
    named && schema.patterns.length === 0 && !properties.some(({ name }) => isInherited(name));
  return plain ? sample : { ...sample, typed: false };
}
