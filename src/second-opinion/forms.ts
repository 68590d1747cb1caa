import { unique } from "../collections.ts";
import type { BodyPair } from "../diff/contents.ts";
import { typesOf } from "../diff/values.ts";
import { unionOf } from "../model/combine.ts";
import { UNKNOWN, type Schema, type Schemas } from "../model/schema.ts";
import { variantsOf } from "../model/variants.ts";

/** openapi-diff reads a form as JSON, where `7` is not `"7"`. So retyped fields are blanked. */
export function withoutRetypedFields({ before, after, site }: BodyPair): [Schema, Schema] {
  if (site.medium !== "form") return [before, after];
  const { versions } = site;
  const [old, current] = [
    typesOfFields(before, versions.before),
    typesOfFields(after, versions.after),
  ];
  const isRetyped = (name: string): boolean =>
    old.has(name) && current.has(name) && old.get(name) !== current.get(name);
  if (![...old.keys()].some(isRetyped)) return [before, after];

  const blank = (form: Schema, schemas: Schemas): Schema =>
    unionOf(
      (variantsOf(form, schemas) ?? []).map((shape) => {
        if (shape.kind !== "object") return shape;
        const properties = shape.properties.map((each) =>
          isRetyped(each.name) ? { ...each, schema: UNKNOWN } : each,
        );
        return { ...shape, properties };
      }),
    );
  return [blank(before, versions.before), blank(after, versions.after)];
}

function typesOfFields(form: Schema, schemas: Schemas): Map<string, string> {
  const shapesOf = (schema: Schema) => variantsOf(schema, schemas) ?? [];
  const fields = shapesOf(form).flatMap((shape) =>
    shape.kind === "object" ? shape.properties : [],
  );
  const types = new Map<string, string>();
  for (const { name, schema } of fields) {
    const own = shapesOf(schema).flatMap((shape) =>
      shape.kind === "array"
        ? `[${shapesOf(shape.items).flatMap(typesOf).join()}]`
        : typesOf(shape),
    );
    types.set(name, `${types.get(name) ?? ""} ${unique(own).sort().join()}`);
  }
  return types;
}
