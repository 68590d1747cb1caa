import { wordSet } from "../collections.ts";

/**
 * What a value in a spec is, which says how to read its keys: as keywords, as names that the
 * author chose, or not at all. A property may be called `example`, and an example may hold `$ref`.
 */
export type Position = "keywords" | "names" | "examples" | "example" | "literal" | "ignored";

const NAMES = wordSet(`
  $defs additionalOperations callbacks content definitions dependencies dependentSchemas encoding
  headers links mediaTypes parameters pathItems paths patternProperties properties requestBodies
  responses schemas securityDefinitions securitySchemes variables webhooks x-webhooks`);
const LITERALS = wordSet("const default enum");
const IGNORED = wordSet("description example externalDocs info summary");

/** The position of what is under `key`. A number is an index into an array. */
export function positionUnder(position: Position, key: string | number): Position {
  switch (position) {
    case "keywords":
      if (typeof key === "number") return "keywords";
      if (NAMES.has(key)) return "names";
      if (LITERALS.has(key)) return "literal";
      if (key === "examples") return "examples";
      return IGNORED.has(key) || key.startsWith("x-") ? "ignored" : "keywords";
    case "names":
      return "keywords";
    case "examples":
      // A schema lists bare examples, and Swagger 2.0 keys them by media type.
      return typeof key === "number" || key.includes("/") ? "ignored" : "example";
    case "literal":
      return "literal";
    default:
      return "ignored";
  }
}
