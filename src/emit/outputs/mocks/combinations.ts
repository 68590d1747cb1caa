import { isObject } from "../../../json.ts";
import type {
  IntersectionSchema,
  ObjectSchema,
  Property,
  Schema,
  UnionSchema,
} from "../../../model/schema.ts";
import { variantsOf } from "../../../model/variants.ts";
import { braces, literalKey, valueLiteral } from "../../syntax.ts";
import { soleObject, splitNull } from "../shapes.ts";
import { objectCandidates } from "./objects.ts";
import { first, type Place, type Sample, type Search } from "./sample.ts";
import { rivalsOf, type Judge } from "./satisfies.ts";

/** The rounds in which each member of a `oneOf` may try to match no other. */
const ROUNDS_BEFORE_SPOILING = 20;
const SPOILERS = [null, false, 0];

/** Each member's best value, then each one's next. `null` is the least telling, so it goes last. */
export function* unionCandidates(
  union: UnionSchema,
  place: Place,
  search: Search,
  matches: Judge,
): Generator<Sample, void> {
  const { choices } = splitNull(union.members);
  const members = [...choices, ...union.members.filter(({ kind }) => kind === "null")];
  let streams = members.map((member) => search.samples(member, place));
  for (let round = 0; streams.length > 0; round++) {
    const alive = [];
    for (const stream of streams) {
      const { value: sample } = stream.next();
      if (!sample) continue;
      alive.push(stream);
      yield sample;
    }
    streams = alive;
    if (!union.exclusive || round > ROUNDS_BEFORE_SPOILING) continue;
    if (round < ROUNDS_BEFORE_SPOILING && streams.length > 0) continue;
    for (const member of choices) yield* spoilt(member, union, place, search, matches);
  }
}

/** Where members overlap, a value can still match just one: it gives the others' keys wrong values. */
function* spoilt(
  member: Schema,
  union: UnionSchema,
  place: Place,
  search: Search,
  matches: Judge,
): Generator<Sample, void> {
  const sample = first(search.samples(member, place));
  if (!sample || !isObject(sample.value)) return;
  let { value } = sample;
  const added: string[] = [];
  for (const rival of union.members.filter((each) => each !== member)) {
    if (!rivalsOf(value, union, matches).includes(rival)) continue;
    const choices = (soleObject(rival, search.schemas)?.properties ?? [])
      .filter(({ name }) => !Object.hasOwn(value, name))
      .flatMap(({ name }) =>
        SPOILERS.map((wrong) => ({ name, wrong, next: { ...value, [name]: wrong } })),
      );
    const found = choices.find(({ next }) => !matches(next, rival) && matches(next, member));
    if (!found) return;
    value = found.next;
    added.push(`${literalKey(found.name)}: ${valueLiteral(found.wrong)},`);
  }
  if (added.length === 0) return;
  yield {
    ...sample,
    value,
    typed: false,
    code: (mockOf) => braces([`...${sample.code(mockOf)},`, ...added]),
  };
}

export function* intersectionCandidates(
  schema: IntersectionSchema,
  place: Place,
  search: Search,
): Generator<Sample, void> {
  const types = schema.members.flatMap((member) => (member.kind === "ref" ? member.name : []));
  const inner = { ...place, within: [...place.within, ...types] };
  const merged = soleObject(schema, search.schemas);
  const extended = merged && extension(schema, merged, inner, search);
  if (extended) yield extended;
  const variants = variantsOf(schema, search.schemas) ?? schema.members;
  // The compiler's `&` knows less than a merge does, except between plain values.
  const plain = schema.members.every((member) =>
    variantsOf(member, search.schemas)?.every(({ kind }) => !/object|array|binary/.test(kind)),
  );
  for (const sample of search.samples({ kind: "union", members: variants }, inner)) {
    yield plain ? sample : { ...sample, typed: false };
  }
}

/** The parents' mocks, spread, and what the child adds. A parent's change then stays in the parent. */
function extension(
  schema: IntersectionSchema,
  merged: ObjectSchema,
  place: Place,
  search: Search,
): Sample | undefined {
  const parts = schema.members.map((member) => soleObject(member, search.schemas));
  const parents = schema.members.flatMap((member, index) => {
    const sample = member.kind === "ref" ? search.mockOf(member.name) : undefined;
    const object = parts[index];
    return sample && object && isObject(sample.value) ? [{ sample, object }] : [];
  });
  const isInherited = ({ name, schema, required }: Property): boolean =>
    parents.some(({ object }) =>
      object.properties.some(
        (each) => each.name === name && each.schema === schema && each.required === required,
      ),
    );
  const inherited = merged.properties.filter(isInherited);
  const bases = parents.map(({ sample }) => sample);
  const sample = first(
    objectCandidates(merged, place, search, {
      bases,
      inherited: inherited.map(({ name }) => name),
    }),
  );
  // The compiler sees only the parents' types, in which a property may be wider or optional.
  const plain = parts.every(
    (part) => part?.properties.length && !part.additional && !part.patterns.length,
  );
  const isSettled = (property: Property): boolean =>
    inherited.includes(property) ||
    property.required ||
    !parents.some(({ object }) => object.properties.some(({ name }) => name === property.name));
  return (
    sample && { ...sample, typed: sample.typed && plain && merged.properties.every(isSettled) }
  );
}
