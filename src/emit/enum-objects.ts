import type { TypeDeclaration } from "../layout/layout.ts";
import { soleChoiceOf } from "../model/variants.ts";
import { pascalCase, settleNames } from "../text/names.ts";
import { objectLiteral, valueLiteral } from "./syntax.ts";

/** An enum's values as an object of the same name. Nothing for any other type. */
export function enumObject({ name, schema }: TypeDeclaration): string[] {
  const only = schema.kind === "union" ? soleChoiceOf(schema) : schema;
  if (only?.kind !== "enum" || only.values.some((value) => typeof value === "object")) return [];
  const members = only.values.map((value, index) => ({
    value,
    text: typeof value === "string" ? value : JSON.stringify(value),
    given: only.names?.[index],
  }));
  const keys = settleNames(
    members,
    ({ text, given, value }) => {
      const word = /^\p{L}/u.test(text)
        ? pascalCase(/\p{Ll}/u.test(text) ? text : text.toLowerCase())
        : text;
      return [given ?? word, text, JSON.stringify(value)];
    },
    ({ text }, key) => text === key,
  );
  const entries = members.map(
    (member) => [keys.get(member) ?? member.text, valueLiteral(member.value)] as const,
  );
  return [`export const ${name} = ${objectLiteral(entries)} as const;`];
}
