import type { Endpoint } from "../layout/layout.ts";
import { labelOf } from "../model/api.ts";
import type { Bound, Schema } from "../model/schema.ts";
import { soleChoiceOf } from "../model/variants.ts";
import { docComment } from "./syntax.ts";

export function schemaDocs(schema: Schema): string {
  // Of `T | null`, what is known about `T` is worth telling.
  const subject = (schema.kind === "union" && soleChoiceOf(schema)) || schema;
  const {
    docs = subject.docs,
    default: preset = subject.default,
    examples = subject.examples,
  } = schema;
  const tags = [
    ...constraintsOf(subject).flatMap(([tag, value]) =>
      value === undefined ? [] : `@${tag} ${value}`,
    ),
    ...(preset === undefined ? [] : [`@default ${JSON.stringify(preset)}`]),
    ...(examples ?? []).map((example) => `@example ${JSON.stringify(example)}`),
    ...(schema.deprecated || subject.deprecated ? ["@deprecated"] : []),
  ];
  return docComment(docs, tags);
}

/** What the type cannot say. With these, a tighter limit shows in its tag's commit. */
function constraintsOf(schema: Schema): [string, string | number | undefined][] {
  switch (schema.kind) {
    case "string":
      return [
        ["format", schema.format],
        ["minLength", schema.minLength],
        ["maxLength", schema.maxLength],
        // Beside a format, a pattern only spells the format out, at great length.
        ["pattern", schema.format ? undefined : schema.patterns[0]],
      ];
    case "number":
      return [
        ["format", schema.format],
        boundTag(schema.minimum, "minimum", "exclusiveMinimum"),
        boundTag(schema.maximum, "maximum", "exclusiveMaximum"),
        ["multipleOf", schema.multipleOf],
      ];
    case "array":
      return [
        ["minItems", schema.minItems],
        ["maxItems", schema.maxItems],
      ];
    default:
      return [];
  }
}

function boundTag(
  bound: Bound | undefined,
  tag: string,
  exclusive: string,
): [string, number | undefined] {
  const worthTelling = bound && Math.abs(bound.value) < Number.MAX_SAFE_INTEGER;
  return [bound?.exclusive ? exclusive : tag, worthTelling ? bound.value : undefined];
}

export function endpointDocs(endpoint: Endpoint, withRoute: boolean): string {
  const { summary, description, server, deprecated } = endpoint;
  const paragraphs = [
    summary && description?.startsWith(summary) ? undefined : summary,
    description,
    withRoute ? `\`${labelOf(endpoint)}\`` : undefined,
    server && `Served from ${server}: pass that as \`baseUrl\` in the options.`,
  ];
  return docComment(paragraphs.filter(Boolean).join("\n\n"), deprecated ? ["@deprecated"] : []);
}
