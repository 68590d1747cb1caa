import { createHash } from "node:crypto";
import { groupBy } from "../collections.ts";

// Characters beyond the basic plane are left out: compilers disagree on which are letters.
const IDENTIFIER = /^(?!.*[\u{10000}-\u{10ffff}])[\p{L}_$][\p{L}\p{Mn}\p{Mc}\p{Nd}_$]*$/u;
const NOT_IN_A_WORD = /(?:[^\p{L}\p{Mn}\p{Mc}\p{Nd}]|[\u{10000}-\u{10ffff}\u2e2f])+/u;
const CASE_BOUNDARY = /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

const ASCII_BOUNDARY = /[^A-Za-z\d]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/;

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text) && !text.includes("\u2e2f");
}

export function wordsOf(text: string): string[] {
  // The same, at a fraction of the cost of Unicode's classes.
  if (/^[ -~]*$/.test(text)) return text.split(ASCII_BOUNDARY).filter((word) => word !== "");
  return text
    .normalize("NFC")
    .split(NOT_IN_A_WORD)
    .flatMap((part) => part.split(CASE_BOUNDARY))
    .filter((word) => word !== "");
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function pascalCase(text: string): string {
  return wordsOf(text).map(capitalize).join("");
}

export function camelCase(text: string): string {
  const [first = "", ...rest] = wordsOf(text);
  return first.toLowerCase() + rest.map(capitalize).join("");
}

export function kebabCase(text: string): string {
  return wordsOf(text).join("-").toLowerCase();
}

/** `GET /pets/{id}/toys` gives `getPetsByIdToys`. */
export function nameFromRoute(method: string, path: string): string {
  return method.toLowerCase().replace(/\W/g, "") + pascalCase(path.replaceAll("{", " by "));
}

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 6);
}

/**
 * Gives each item a name of its own. `candidates` lists an item's names from best to a last one
 * that no other item can have. Items that want one name all take their next, but for one that
 * `owns` it, so neither order nor a counter ever decides.
 */
export function settleNames<T>(
  items: Iterable<T>,
  candidates: (item: T) => Iterable<string>,
  owns: (item: T, name: string) => boolean,
): Map<T, string> {
  const settled = new Map<T, string>();
  const taken = new Set<string>();
  let waiting = Array.from(items, (item) => ({
    item,
    names: candidates(item)[Symbol.iterator](),
    wanted: "",
    isExhausted: false,
  }));
  while (waiting.length > 0) {
    for (const each of waiting) {
      const next = each.names.next();
      each.wanted = next.done ? `${each.wanted}_` : next.value;
      each.isExhausted = next.done === true;
    }
    const claims = groupBy(waiting, ({ wanted }) => wanted);
    for (const [name, rivals] of claims) {
      if (taken.has(name)) continue;
      const entitled = rivals.length > 1 ? rivals.filter(({ item }) => owns(item, name)) : rivals;
      const exhausted = rivals.every(({ isExhausted }) => isExhausted);
      const winner = entitled.length === 1 ? entitled[0] : exhausted ? rivals[0] : undefined;
      if (!winner) continue;
      settled.set(winner.item, name);
      taken.add(name);
    }
    waiting = waiting.filter(({ item }) => !settled.has(item));
  }
  return settled;
}
