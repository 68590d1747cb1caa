import type { StringSchema } from "../../../model/schema.ts";
import { wordsOf } from "../../../text/names.ts";
import { patternOf } from "../patterns.ts";
import { formatOf } from "./formats.ts";
import { textMatching } from "./from-pattern.ts";
import { digestOf, seedOf, type Place } from "./sample.ts";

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
  const { minLength = 0, maxLength = Infinity } = schema;
  const least = Math.min(minLength, LONGEST);
  const patterns = schema.patterns.flatMap((source) => patternOf(source) ?? []);
  const stated = formatOf(schema.format);
  const words = wordsOf(place.name).join(" ").toLowerCase() || "text";
  const word = words.replace(/[^a-z\d]+/g, "-").replace(/^-|-$/g, "") || "text";
  const format = stated ?? formatOf(FORMAT_HINTS.find(([hint]) => hint.test(words))?.[1]);
  const seed = seedOf(place.path);
  const fitted = (text: string, end = ""): string =>
    [...text.padEnd(least - end.length, "x")]
      .slice(0, Math.max(0, maxLength - end.length))
      .join("") + end;

  for (let n = 0; ; n++) {
    const made = format?.make({ n, word, hex: digestOf(`${place.path} ${n}`) }) ?? [];
    yield* stated || patterns.length === 0
      ? made
      : made.filter(({ length }) => length <= LONGEST_GUESS);
    if (n === 0 && format?.sized && least > 0) yield format.sized(least);

    if (!stated) {
      const isId =
        /\bid$/.test(words) || /^u?int\d+$|^(decimal|snowflake)$/.test(schema.format ?? "");
      const hinted = VALUE_HINTS.find(([hint]) => hint.test(words))?.[1];
      const guess = isId
        ? fitted(`${1 + ((seed + n) % 9999)}`)
        : n > 0
          ? fitted(words, ` ${n + 1}`)
          : fitted(hinted ?? words);
      if (patterns.length === 0 || guess.length <= LONGEST_GUESS) yield guess;
      if (patterns.length === 0) yield fitted("", n.toString(36));
    }
    const length = Math.min(maxLength, n % 2 === 0 ? Math.max(least, USUAL_LENGTH) : least);
    const texts = patterns.map((pattern) => textMatching(pattern, length, seed, n >> 1));
    yield* texts;
    // A pattern need not be anchored, and there may be several.
    if (texts.length > 0)
      yield* [texts.join("").padEnd(least, "a"), texts.toReversed().join("").padStart(least, "a")];
  }
}
