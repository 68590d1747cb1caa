import type { StringSchema } from "../../../model/schema.ts";
import { patternOf } from "../patterns.ts";
import { formatOf } from "./formats.ts";
import { textMatching } from "./from-pattern.ts";
import { digestOf, hintOf, seedOf, type Place } from "./sample.ts";

const LONGEST = 10_000;
/** A careless pattern takes time that doubles with each character of a text that it refuses. */
const LONGEST_GUESS = 22;
const USUAL_LENGTH = 8;

/** What a property's name suggests, by its last words: a format, or else a value. */
const FORMAT_HINTS: readonly [RegExp, string][] = [
  [/\be ?mail( address)?$/, "email"],
  [/\b(url|uri|href|link|website|homepage)$/, "uri"],
  [/\b(uuid|guid)$/, "uuid"],
  [/(\w at|\b(timestamp|datetime|created|updated|modified))$/, "date-time"],
  [/\b(date|birthday)$/, "date"],
  [/\b(host|hostname|domain)$/, "hostname"],
  [/\bip( address)?$/, "ipv4"],
];
const VALUE_HINTS: readonly [RegExp, string][] = [
  [/\b(phone|mobile)( number)?$/, "+12025550123"],
  [/\bcurrency( code)?$/, "USD"],
  [/\bcountry( code)?$/, "US"],
  [/\b(lang|language|locale)( code)?$/, "en"],
  [/\btime ?zone$/, "UTC"],
  [/\bcolou?r$/, "#336699"],
  [/\bversion$/, "1.0.0"],
  [/\b(mime|content|media) type$/, "text/plain"],
];

/** Texts that may suit, without end. The first are the most plausible. */
export function* stringCandidates(schema: StringSchema, place: Place): Generator<string> {
  const patterns = schema.patterns.flatMap((source) => patternOf(source) ?? []);
  const stated = formatOf(schema.format);
  const words = hintOf(place) || "text";
  const word = words.replace(/[^a-z\d]+/g, "-").replace(/^-|-$/g, "") || "text";
  const format = stated ?? formatOf(FORMAT_HINTS.find(([hint]) => hint.test(words))?.[1]);
  const [least, most] = [Math.min(schema.minLength ?? 0, LONGEST), schema.maxLength ?? Infinity];
  const seed = seedOf(place.path);

  for (let n = 0; ; n++) {
    const guesses = format?.make({ n, word, hex: digestOf(`${place.path} ${n}`) }) ?? [];
    if (n === 0 && format?.sized && least > 0) guesses.push(format.sized(least));
    if (!stated) guesses.push(fitted(plainText(schema, words, seed, n), least, most));
    if (!stated && patterns.length === 0) guesses.push(n.toString(36).padStart(least, "x"));
    yield* guesses.filter(
      ({ length }) => stated ?? (patterns.length === 0 || length <= LONGEST_GUESS),
    );
    if (patterns.length === 0) continue;

    const length = Math.min(most, n % 2 === 0 ? Math.max(least, USUAL_LENGTH) : least);
    const texts = patterns.map((pattern) => textMatching(pattern, length, seed, n >> 1));
    yield* texts;
    // A pattern need not be anchored, and there may be several.
    yield texts.join("").padEnd(least, "a");
    yield texts.toReversed().join("").padStart(least, "a");
  }
}

function plainText({ format = "" }: StringSchema, words: string, seed: number, n: number): string {
  const isNumeric = /\bid$/.test(words) || /^(u?int\d+|decimal|snowflake)$/.test(format);
  if (isNumeric) return `${1 + ((seed + n) % 9999)}`;
  if (n > 0) return `${words} ${n + 1}`;
  return VALUE_HINTS.find(([hint]) => hint.test(words))?.[1] ?? words;
}

function fitted(text: string, least: number, most: number): string {
  return [...text.padEnd(least, "x")].slice(0, Math.max(0, most)).join("");
}
