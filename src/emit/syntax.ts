// The one place where a spec's text becomes code. Objects are written a member a line: Prettier
// keeps that choice, so a committed file and a fresh one format alike under any config.
import { isObject, type Json } from "../json.ts";

/** What JSON leaves raw, yet ends a line, hides, or reorders the text around it. */
const INVISIBLE = /[\u007f-\u00a0\u1680\u2000-\u200f\u2028-\u202f\u205f-\u206f\u3000\ufeff]/g;

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A key in a type. Only ASCII goes unquoted, which is also Prettier's rule. */
export function propertyKey(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : stringLiteral(name);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function literalKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : propertyKey(name);
}

/** Members between braces. They bring their own `,` or `;`. */
export function braces(members: readonly string[]): string {
  return members.length > 0 ? `{\n${members.join("\n")}\n}` : "{}";
}

/** An object literal from keys and code. Entries with no code are left out. */
export function objectLiteral(entries: Iterable<readonly [string, string | undefined]>): string {
  return braces(
    [...entries].flatMap(([key, code]) => (code ? `${literalKey(key)}: ${code},` : [])),
  );
}

export function valueLiteral(value: Json | undefined): string {
  if (typeof value === "string") return stringLiteral(value);
  if (Array.isArray(value)) return `[${value.map(valueLiteral).join(", ")}]`;
  if (!isObject(value)) return JSON.stringify(value ?? null);
  return objectLiteral(Object.entries(value).map(([key, item]) => [key, valueLiteral(item)]));
}

/** A JSDoc comment and its line break; nothing if there is nothing to say. */
export function docComment(prose: string | undefined, tags: readonly string[] = []): string {
  if (!prose && tags.length === 0) return "";
  // An `@` that starts a word starts a JSDoc tag, and some of those steer the compiler.
  const text = prose?.replace(/(^|[\s*/])@(?=[a-z])/gi, "$1\\@");
  const lines = [...(text ? [text] : []), ...tags].flatMap((part) => commentLines(part));
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => (line ? ` * ${line}` : " *")).join("\n")}\n */\n`;
}

function commentLines(text: string): string[] {
  return text
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-)/g, "@\\")
    .replace(/\b(eslint|prettier)-(?=disable|enable|ignore)/g, "$1\\-")
    .split(/\r\n?|[\n\u0085\u2028\u2029]/)
    .map((line) =>
      line
        .replace(/[^\S ]/g, " ")
        .replace(/[\p{Cc}\p{Cs}\u200b\u202a-\u202e\u2066-\u2069]/gu, " ")
        .trimEnd(),
    );
}
