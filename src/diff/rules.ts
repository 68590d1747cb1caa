import type { Level } from "../report/report.ts";

interface Rule {
  readonly level: Level;
  readonly meaning: string;
}

const breaking = (meaning: string): Rule => ({ level: "breaking", meaning });
const warning = (meaning: string): Rule => ({ level: "warning", meaning });
const safe = (meaning: string): Rule => ({ level: "safe", meaning });

/**
 * Every rule and its level. `request-` rules judge what a client sends and `response-` rules what
 * it receives, so a webhook's payload falls under `response-`.
 */
// prettier-ignore
export const RULES = {
  "operation-added": safe("An operation is new."),
  "operation-removed": breaking("An operation is gone."),
  "operation-deprecated": safe("An operation is now deprecated."),
  "deprecated-operation-removed": warning("An operation, webhook or callback that was deprecated is gone."),
  "webhook-added": safe("A webhook or callback is new."),
  "webhook-removed": breaking("A webhook or callback is gone."),
  "webhook-moved": breaking("A webhook or callback comes with another method, or goes to another URL."),
  "base-path-changed": breaking("Operations are served from another address."),
  "base-path-moved": safe("A prefix moved between the base path and the paths; the addresses are the same."),
  "deprecation-changed": safe("A parameter, property or schema is now deprecated, or something no longer is."),
  "default-changed": safe("A default value is new, gone or different."),
  "schema-too-complex": warning("A changed schema has too many combinations to compare."),

  "security-added": breaking("Anonymous calls are refused."),
  "security-changed": breaking("Credentials that were enough are refused."),
  "security-unclear": warning("A scheme gave way to another kind that may send the same `Authorization` header."),
  "security-scope-added": breaking("The same credentials need another scope."),
  "security-flow-removed": breaking("An OAuth flow is gone."),
  "security-relaxed": safe("Other or fewer credentials will do as well."),
  "webhook-security-added": safe("A webhook or callback comes with more credentials, or in fewer ways."),
  "webhook-security-changed": breaking("A webhook or callback may come without the credentials that its receivers check."),

  "parameter-added": safe("An optional parameter is new."),
  "required-parameter-added": breaking("A required parameter is new."),
  "parameter-removed": warning("A parameter is gone; the server may ignore or refuse it."),
  "parameter-became-required": breaking("A parameter must now be sent."),
  "parameter-became-optional": safe("A parameter may now be left out."),
  "serialization-changed": breaking("A parameter, header or form field is written another way."),

  "response-header-added": safe("A header is new."),
  "response-header-removed": breaking("A required header is gone."),
  "response-optional-header-removed": warning("An optional header is gone."),
  "response-header-became-required": safe("A header is now always there."),
  "response-header-became-optional": breaking("A header may now be missing."),

  "success-status-added": warning("An operation can succeed with a status that clients do not know."),
  "success-status-changed": breaking("A success status gave way to another, or to none."),
  "status-added": safe("A status is newly documented."),
  "status-removed": safe("A status is no longer documented."),

  "media-type-added": safe("A body comes in one more media type."),
  "media-type-removed": breaking("A body no longer comes in a media type."),
  "media-type-unclear": warning("A wildcard leaves open whether the media type in use still works."),

  "request-body-added": safe("An optional body is new."),
  "request-body-removed": warning("A body is gone; the server may ignore or refuse it."),
  "request-body-became-required": breaking("A body must now be sent."),
  "request-body-became-optional": safe("A body may now be left out."),
  "response-body-added": safe("A body is new."),
  "response-body-removed": breaking("A body is gone."),
  "response-body-became-required": safe("A webhook's body is now always there."),
  "response-body-became-optional": breaking("A webhook's body may now be missing."),

  "request-type-changed": breaking("A value has another type."),
  "request-type-narrowed": breaking("A type takes fewer values, as from number to integer."),
  "request-type-widened": safe("A type takes more values."),
  "response-type-changed": breaking("A value has another type."),
  "response-type-narrowed": safe("A type has fewer values."),
  "response-type-widened": breaking("A type has more values, as from integer to number, or string to string or number."),

  "request-null-added": safe("Null is now accepted."),
  "request-null-removed": breaking("Null is refused."),
  "response-null-added": breaking("A value may now be null."),
  "response-null-removed": safe("A value is never null."),

  "request-enum-added": breaking("Only listed values are accepted."),
  "request-enum-removed": safe("Values are no longer limited to a list."),
  "request-enum-value-added": safe("An enum accepts more values."),
  "request-enum-value-removed": breaking("An enum refuses values that it accepted."),
  "response-enum-added": safe("Values are now limited to a list."),
  "response-enum-removed": warning("Values are no longer limited to a list."),
  "response-enum-value-added": warning("An enum has values that clients do not know."),
  "response-enum-value-removed": safe("An enum has fewer values."),

  "request-variant-added": safe("A union accepts one more variant."),
  "request-variant-removed": breaking("A union refuses a variant that it accepted."),
  "request-variants-overlap": warning("A value may now match two variants of a `oneOf`, which refuses it."),
  "response-variant-added": warning("A union has a variant that clients do not know."),
  "response-variant-removed": safe("A union has one variant fewer."),
  "response-variants-overlap": warning("A value may match two variants of the old `oneOf`, which refused it."),

  "request-limit-tightened": breaking("A bound on size, range, step or uniqueness is new or stricter."),
  "request-limit-relaxed": safe("A bound is looser or gone."),
  "response-limit-tightened": safe("A bound is new or stricter."),
  "response-limit-relaxed": breaking("A bound that clients could rely on is looser or gone."),

  "request-pattern-added": breaking("A string must now match a pattern."),
  "request-pattern-removed": safe("A string need no longer match a pattern."),
  "request-pattern-changed": warning("A pattern is different, or spells out a format; it may refuse more."),
  "response-pattern-added": safe("A string now matches a pattern."),
  "response-pattern-removed": breaking("A string may no longer match its pattern."),
  "response-pattern-changed": warning("A pattern is different, or left to a format; it may allow more."),

  "request-format-changed": breaking("A standard format gave way to another."),
  "request-format-narrowed": breaking("A standard format is new or stricter."),
  "request-format-widened": safe("A format is looser or gone."),
  "request-format-unclear": warning("A format changed, and the spec cannot tell to what effect."),
  "response-format-changed": breaking("A standard format gave way to another."),
  "response-format-narrowed": safe("A format is new or stricter."),
  "response-format-widened": breaking("A standard format is looser or gone."),
  "response-format-unclear": warning("A format changed, and the spec cannot tell to what effect."),

  "request-property-added": safe("An optional property is new."),
  "request-required-property-added": breaking("A required property is new."),
  "request-property-removed": warning("A property is gone from an open object, or is now read-only."),
  "request-property-refused": breaking("A property is gone from a closed object."),
  "request-property-became-required": breaking("A property must now be sent."),
  "request-property-became-optional": safe("A property may now be left out."),
  "response-property-added": safe("A property is new."),
  "response-property-unexpected": warning("A required property is new in an object that was closed."),
  "response-property-removed": breaking("A required property is gone, or is now write-only."),
  "response-optional-property-removed": warning("An optional property is gone, or is now write-only."),
  "response-property-became-required": safe("A property is now always there."),
  "response-property-became-optional": breaking("A property may now be missing."),

  "request-object-closed": breaking("Undeclared properties are refused."),
  "request-object-opened": safe("Undeclared properties are accepted."),
  "response-object-closed": safe("An object has no undeclared properties."),
  "response-object-opened": warning("An object may now have undeclared properties."),

  "request-condition-added": warning("A condition such as `not`, `if` or `contains` is new."),
  "request-condition-removed": safe("A condition is gone."),
  "request-condition-changed": warning("A condition is different."),
  "response-condition-added": safe("A condition such as `not`, `if` or `contains` is new."),
  "response-condition-removed": warning("A condition is gone."),
  "response-condition-changed": warning("A condition is different."),
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

/** `request` is what the client sends, which may only widen; `response` may only narrow. */
export type Direction = "request" | "response";

type RulesOf<D extends Direction, Id = RuleId> = Id extends `${D}-${infer Rest}` ? Rest : never;

/** A difference that has a rule in each direction. */
export type Fact = RulesOf<"request"> & RulesOf<"response">;
