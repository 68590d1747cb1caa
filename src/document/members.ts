import { compareText, uniqueBy } from "../collections.ts";
import { asObject, isObject, type Json } from "../json.ts";
import { lazy } from "../lazy.ts";

/** The members of `allOf`, `oneOf` or `anyOf` by what they mean: neither position nor prose decides. */
export function inOrder(members: Json[] | undefined): Json[] | undefined {
  if (members === undefined || members.length < 2) return members;
  const written = members.map((member) => ({
    member,
    isRef: asObject(member).$ref !== undefined,
    text: JSON.stringify(member),
    meaning: lazy(() => meaningOf(member)),
  }));
  return uniqueBy(written, ({ text }) => text)
    .sort(
      (a, b) =>
        Number(b.isRef) - Number(a.isRef) ||
        compareText(a.meaning(), b.meaning()) ||
        compareText(a.text, b.text),
    )
    .map(({ member }) => member);
}

function meaningOf(member: Json): string {
  return JSON.stringify(member, (key, value: unknown) => (isProse(key, value) ? undefined : value));
}

function isProse(key: string, value: unknown): boolean {
  if (key === "examples") return Array.isArray(value);
  return (key === "title" || key === "description") && !isObject(value);
}
