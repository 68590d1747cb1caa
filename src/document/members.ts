import { sortBy, uniqueBy } from "../collections.ts";
import { asObject, isObject, type Json } from "../json.ts";

/** The members of `allOf`, `oneOf` or `anyOf` by what they mean: neither position nor prose decides. */
export function inOrder(members: Json[] | undefined): Json[] | undefined {
  if (members === undefined || members.length < 2) return members;
  const written = members.map((member) => ({ member, text: JSON.stringify(member) }));
  return sortBy(
    uniqueBy(written, ({ text }) => text),
    ({ member, text }) => `${asObject(member).$ref ? 0 : 1}${meaningOf(member)}\0${text}`,
  ).map(({ member }) => member);
}

function meaningOf(member: Json): string {
  return JSON.stringify(member, (key, value: unknown) => (isProse(key, value) ? undefined : value));
}

function isProse(key: string, value: unknown): boolean {
  if (key === "examples") return Array.isArray(value);
  return (key === "title" || key === "description") && !isObject(value);
}
