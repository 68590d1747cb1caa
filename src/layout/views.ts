import { groupBy, reachable } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import { annotate } from "../model/combine.ts";
import type { ObjectSchema, Property, Schema, Schemas, StringSchema } from "../model/schema.ts";
import { isMarked, variantsOf } from "../model/variants.ts";
import { mapChildren, refsOf, someSchema } from "../model/walk.ts";

export type Direction = "sent" | "received";

type ViewOptions = Pick<OutputOptions, "requiredByDefault" | "int64">;

const INT64_AS_TEXT: StringSchema = { kind: "string", format: "int64", patterns: ["^-?\\d+$"] };

/** A schema as it travels one way, with its refs renamed. */
export function viewOf(
  root: Schema,
  direction: Direction,
  schemas: Schemas,
  options: ViewOptions,
  rename: (key: string) => string,
): Schema {
  const absent = direction === "sent" ? "readOnly" : "writeOnly";
  const alwaysThere = direction === "received" && options.requiredByDefault;

  function visit(schema: Schema): Schema {
    if (schema.kind === "ref") return { ...schema, name: rename(schema.name) };
    if (schema.kind === "number" && schema.format === "int64" && options.int64 === "string") {
      const preset = typeof schema.default === "number" ? String(schema.default) : undefined;
      return { ...annotate(INT64_AS_TEXT, schema), default: preset, examples: undefined };
    }
    if (schema.kind !== "object") return mapChildren(schema, visit);
    const properties = schema.properties
      .filter((property) => !isMarked(property.schema, absent, schemas))
      .map((property) =>
        alwaysThere && !closesCycle(property.schema, schemas)
          ? { ...property, required: true }
          : property,
      );
    if (!alwaysThere && properties.length === schema.properties.length) {
      return mapChildren(schema, visit);
    }
    // Closed and emptied, it would print as a type that forbids its siblings' properties.
    const emptied = properties.length === 0 && schema.properties.length > 0;
    const additional =
      emptied && schema.additional?.kind === "never" ? undefined : schema.additional;
    return mapChildren({ ...schema, properties, additional }, visit);
  }

  return visit(root);
}

/** As `Category.parent` does. Were it always there, no value would end. */
function closesCycle(schema: Schema, schemas: Schemas): boolean {
  const objectsOf = (each: Schema): ObjectSchema[] =>
    (variantsOf(each, schemas) ?? []).filter((variant) => variant.kind === "object");
  const next = ({ properties }: ObjectSchema): ObjectSchema[] =>
    properties.flatMap((property) =>
      property.schema.kind === "ref" ? objectsOf(property.schema) : [],
    );
  return objectsOf(schema).some((start) => reachable(next(start), next).has(start));
}

/** The named schemas that are sent in another shape than they are received. */
export function twoSided(schemas: Schemas, options: ViewOptions): Set<string> {
  const differs = ({ schema, required }: Property): boolean =>
    (options.requiredByDefault && !required) ||
    isMarked(schema, "readOnly", schemas) !== isMarked(schema, "writeOnly", schemas);
  const direct = [...schemas].filter(([, root]) =>
    someSchema(root, (schema) => schema.kind === "object" && schema.properties.some(differs)),
  );
  const users = groupBy(
    [...schemas].flatMap(([user, schema]) =>
      Array.from(refsOf([schema]), (used) => ({ user, used })),
    ),
    ({ used }) => used,
  );
  return reachable(
    direct.map(([name]) => name),
    (name) => users.get(name)?.map(({ user }) => user) ?? [],
  );
}
