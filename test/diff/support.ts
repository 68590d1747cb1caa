import { compareApis } from "../../src/diff/compare.ts";
import { apiOf, json, ok, spec } from "../support/specs.ts";

export function diff(before, after, options = {}) {
  return compareApis(apiOf(before), apiOf(after), { rules: {}, accept: [], ...options });
}

export const verdictOf = (changes) => changes[0]?.level ?? "safe";
export const rulesOf = (changes) => changes.map(({ rule }) => rule);

export const post = (operation, schemas, rest) =>
  spec({ "/a": { post: operation } }, schemas, rest);
export const sending = (schema, schemas) => post({ requestBody: json(schema) }, schemas);
export const receiving = (schema, schemas) => post({ responses: ok(schema) }, schemas);
