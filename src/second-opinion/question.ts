import type { BodyPair } from "../diff/contents.ts";
import { orient } from "../diff/site.ts";
import type { JsonObject } from "../json.ts";
import { withoutRetypedFields } from "./forms.ts";
import { translate } from "./translate.ts";

/** Two documents of one operation each. They hold no `$ref`, which openapi-diff would fetch. */
export interface Question {
  readonly before: JsonObject;
  readonly after: JsonObject;
}

/** `none` stands for a timeout or an error. */
export type Answer = "alarm" | "silence" | "none";

/** Undefined if the body is too large to be worth asking about. */
export function questionOf(pair: BodyPair): Question | undefined {
  const { site } = pair;
  const translated = translate(...orient(site, ...withoutRetypedFields(pair)), site);
  if (!translated) return undefined;
  const documentOf = (schema: JsonObject): JsonObject => {
    const body = { description: "", content: { "application/json": { schema } } };
    const post =
      site.direction === "request"
        ? { requestBody: body, responses: { 204: { description: "" } } }
        : { responses: { 200: body } };
    return { openapi: "3.0.3", info: { title: "", version: "" }, paths: { "/": { post } } };
  };
  const [old, current] = orient(site, ...translated);
  return { before: documentOf(old), after: documentOf(current) };
}
