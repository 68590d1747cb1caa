import type { NumberSchema } from "../../../model/schema.ts";
import { hintOf, seedOf, type Place } from "./sample.ts";

/** Numbers that may suit, without end: a plausible one, then its neighbours on either side. */
export function* numberCandidates(schema: NumberSchema, place: Place): Generator<number> {
  const { integer, multipleOf, minimum, maximum } = schema;
  const [low, high] = [minimum?.value ?? -Infinity, maximum?.value ?? Infinity];
  const narrow = !integer && high > low && high - low <= 2;
  const fine = integer && multipleOf !== undefined && Number.isInteger(1 / multipleOf);
  const step = (fine ? 1 : multipleOf) ?? (narrow ? (high - low) / 4 : 1);
  const wanted = narrow
    ? (low + high) / 2
    : Math.min(high, Math.max(low, plausible(schema, place)));
  const start = integer || multipleOf ? Math.ceil(wanted / step) * step : wanted;
  const tidy = (value: number): number =>
    Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));

  yield tidy(start);
  // Far from zero, a small step is lost in rounding.
  const stride = Math.max(step, Math.abs(start) * Number.EPSILON);
  for (let n = 1; ; n++) {
    yield* [tidy(start + n * stride), tidy(start - n * stride)];
    // A `oneOf` may want an integer, or anything but one.
    if (!integer && !multipleOf) yield tidy(start + stride / (n + 1));
  }
}

function plausible({ integer, format }: NumberSchema, place: Place): number {
  const [words, seed] = [hintOf(place), seedOf(place.path)];
  if (/\b(id|pk)$/.test(words)) return 1 + (seed % 999);
  if (/\byear$/.test(words)) return 2024;
  if (format === "unix-time" || /\btimestamp$|\w at$/.test(words)) return 1_705_311_000;
  if (/\b(offset|skip|index)$/.test(words)) return 0;
  // A mocked list has one item.
  if (/\b(count|total|pages?|elements)$/.test(words)) return 1;
  return 1 + (seed % 99) + (integer ? 0 : 0.5);
}
