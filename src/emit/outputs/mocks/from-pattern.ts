import type { AST } from "@eslint-community/regexpp";
import type { Pattern } from "../patterns.ts";

const KINDS = ["abcdefghijklmnopqrstuvwxyz", "0123456789", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SIGNS = "_-.!@#$%&*+=?:/,;^~ ()[]{}<>|'\"`\\\t\n";
const LONGEST_TEXT = 1_000_000;
const MOST_STEPS = 20_000;
/** Past this many, the rest of a repetition copies its last piece. */
const MOST_VARIED = 200;
/** The attempts that keep to letters and digits where they can. */
const PLAIN_ATTEMPTS = 3;

/**
 * A text that probably matches, and is `length` long if the pattern can stretch that far. Each
 * attempt chooses differently. Lookarounds are left to chance, so the caller checks the result.
 */
export function textMatching(
  pattern: Pattern,
  length: number,
  seed: number,
  attempt: number,
): string {
  const shortest = write(pattern, 0, seed, attempt);
  return shortest.length < length
    ? write(pattern, length - shortest.length, seed, attempt)
    : shortest;
}

function write({ tree, regExp }: Pattern, spare: number, seed: number, attempt: number): string {
  let state = (seed + attempt * 0x9e3779b9) >>> 0;
  let steps = 0;
  const groups = new Map<AST.Node, string>();

  function pick<T>(items: ArrayLike<T>): T | undefined {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  }

  function choose(alternatives: readonly AST.Alternative[]): string {
    const chosen = attempt === 0 ? alternatives[0] : pick(alternatives);
    return chosen?.elements.map(visit).join("") ?? "";
  }

  function repeat({ element, min, max }: AST.Quantifier): string {
    let text = "";
    for (let count = 0; count < max && (count < min || spare > 0); count++) {
      if (steps++ > MOST_STEPS || text.length > LONGEST_TEXT) break;
      const before = spare;
      const more = visit(element);
      if (count >= min) spare = before - Math.max(1, more.length);
      const copies = count >= MOST_VARIED && count < min ? min - count : 1;
      if (copies * more.length > LONGEST_TEXT) break;
      text += more.repeat(copies);
      count += copies - 1;
    }
    return text;
  }

  function visit(node: AST.Element): string {
    switch (node.type) {
      case "Character":
        return String.fromCodePoint(node.value);
      case "Quantifier":
        return repeat(node);
      case "Group":
      case "CapturingGroup":
        groups.set(node, choose(node.alternatives));
        return groups.get(node) ?? "";
      case "Backreference":
        return groups.get([node.resolved].flat()[0] ?? node) ?? "";
      case "Assertion":
        return "";
      default: {
        const kinds = charactersOf(node, regExp.flags);
        const plain = kinds.slice(0, 2).filter((kind) => /^[a-z\d]/i.test(kind[0] ?? ""));
        const options = attempt < PLAIN_ATTEMPTS && plain.length > 0 ? plain.flat() : pick(kinds);
        return pick(options ?? []) ?? "";
      }
    }
  }

  return choose(tree.alternatives);
}

const known = new WeakMap<AST.Node, string[][]>();

/** Some of the characters in a class, by kind: small letters, digits, capitals and signs. */
function charactersOf(node: AST.Node, flags: string): string[][] {
  let kinds = known.get(node);
  if (!kinds) {
    const member = new RegExp(`^${node.raw}$`, flags);
    kinds = [...KINDS, SIGNS]
      .map((kind) => [...kind].filter((character) => member.test(character)))
      .filter((kind) => kind.length > 0);
    known.set(node, (kinds = kinds.length > 0 ? kinds : [beyondAscii(member)]));
  }
  return kinds;
}

function beyondAscii(member: RegExp): string[] {
  const found: string[] = [];
  for (let point = 0; point < 0x20000 && found.length < 8; point++) {
    if (member.test(String.fromCodePoint(point))) found.push(String.fromCodePoint(point));
  }
  return found;
}
