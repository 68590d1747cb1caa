import { sortBy, uniqueBy } from "../collections.ts";
import type { DocumentOptions } from "../config/options.ts";
import { asArray, asObject, asString, type Json, type JsonObject } from "../json.ts";
import { labelOf } from "../model/api.ts";
import { defined, nonEmpty, type Context } from "./context.ts";
import { isWanted, type Candidate } from "./filter.ts";
import { withStableIds } from "./operation-ids.ts";
import { callablePath, findOperations, normaliseOperation, pathItemsOf } from "./operation.ts";
import { child, refResolver, type Located } from "./refs.ts";
import { declaredSchemas, nameByPointer } from "./schema-names.ts";
import { normaliseSchema } from "./schema.ts";
import { normaliseSecuritySchemes } from "./security-schemes.ts";
import { basePathOf } from "./servers.ts";

/** Something wrong in one place of a spec, which tagsync worked around. */
export interface Flaw {
  readonly pointer: string;
  readonly message: string;
}

export interface Normalised {
  readonly document: JsonObject;
  readonly flaws: readonly Flaw[];
  /** Every operation and webhook, before the filters. */
  readonly candidates: readonly Candidate[];
}

/**
 * Any spec as the snapshot holds it: one OpenAPI document whose text depends on the API's meaning
 * alone. Its only refs are to `components.schemas`. Normalising it again changes nothing.
 */
export function normalise(spec: JsonObject, options: DocumentOptions): Normalised {
  const resolve = refResolver(spec);
  const declared = declaredSchemas(spec, resolve);
  const names = new Map(Array.from(declared, ([name, { pointer }]) => [pointer, name]));
  const first = pass(spec, options, declared, names);
  if (first.unnamed.size === 0) return first;
  // A name must be clear of all others, so undeclared schemas are named once all are known.
  const found = nameByPointer(spec, first.unnamed, declared);
  return pass(spec, options, declared, new Map([...names, ...found]));
}

function pass(
  spec: JsonObject,
  options: DocumentOptions,
  declared: ReadonlyMap<string, Located>,
  names: ReadonlyMap<string, string>,
): Normalised & { unnamed: ReadonlySet<string> } {
  const flaws: Flaw[] = [];
  const unnamed = new Set<string>();
  const wanted = new Map<string, Located>(options.include || options.exclude ? [] : declared);
  const done = new Map<JsonObject, JsonObject>();
  const context: Context = {
    document: spec,
    swagger: spec.swagger !== undefined,
    examples: options.examples,
    resolve: refResolver(spec),
    warn(pointer, message) {
      // Swagger has no `content`: that step comes from reading it as OpenAPI 3.
      const place = context.swagger ? pointer.replace(/\/content\/[^/]*~1[^/]*/, "") : pointer;
      flaws.push({ pointer: place, message });
    },
    once(part, normalise) {
      const result = done.get(part) ?? normalise();
      done.set(part, result);
      return result;
    },
    nameSchema(reached) {
      const target = aliasedBy(reached) ?? reached;
      const name = names.get(target.pointer) ?? target.pointer;
      if (!names.has(target.pointer)) unnamed.add(name);
      wanted.set(name, target);
      return name;
    },
  };

  /** The schema in another file that a declared entry lent its name to. */
  function aliasedBy({ value, pointer }: Located): Located | undefined {
    if (names.has(pointer) || Object.keys(asObject(value)).length !== 1) return undefined;
    const target = context.resolve(asString(asObject(value).$ref) ?? "#");
    return target && names.has(target.pointer) ? target : undefined;
  }

  const root = { value: spec, pointer: "#" };
  const operations = uniqueBy(
    findOperations(child(root, "paths"), context).map((each) => ({
      ...each,
      path: callablePath(each.path),
    })),
    labelOf,
  );
  const hooks = findOperations(child(root, spec.webhooks ? "webhooks" : "x-webhooks"), context);
  const passes = (each: Candidate): boolean => isWanted(each, options);
  const paths = pathItemsOf(withStableIds(operations.filter(passes), context.warn), (each) =>
    normaliseOperation(each, "operation", context),
  );
  const webhooks = pathItemsOf(hooks.filter(passes), (each) =>
    normaliseOperation(each, "webhook", context),
  );
  const components = defined({
    schemas: normaliseSchemas(wanted, declared, context),
    securitySchemes: normaliseSecuritySchemes(context),
  });
  const url = options.baseUrl?.replace(/\/+$/, "") ?? basePathOf(spec);
  const document = defined({
    openapi: "3.2.0",
    info: { title: "tagsync snapshot", version: "0" },
    servers: [{ url: url || "/" }],
    paths,
    webhooks: nonEmpty(webhooks),
    components: nonEmpty(components),
  });
  const distinct = uniqueBy(flaws, ({ pointer, message }) => pointer + message);
  return {
    document,
    flaws: sortBy(distinct, ({ pointer }) => pointer),
    candidates: [...operations, ...hooks],
    unnamed,
  };
}

/** `wanted` grows while it is read, until it holds all that the schemas in it need. */
function normaliseSchemas(
  wanted: Map<string, Located>,
  declared: ReadonlyMap<string, Located>,
  context: Context,
): JsonObject | undefined {
  const schemas = new Map<string, Json>();
  const polymorphic = new Set<string>();
  for (const [name, located] of wanted) {
    schemas.set(name, normaliseSchema(located, context, name));
    // Nothing refers to a discriminator's children, yet they are what the parent's users receive.
    if (
      !asObject(located.value).discriminator &&
      !parentsOf(located).some((each) => polymorphic.has(each))
    ) {
      continue;
    }
    polymorphic.add(located.pointer);
    for (const [other, candidate] of declared) {
      if (!wanted.has(other) && parentsOf(candidate).includes(located.pointer)) {
        wanted.set(other, candidate);
      }
    }
  }
  return nonEmpty(Object.fromEntries(sortBy(schemas, ([name]) => name)));

  function parentsOf({ value }: Located): string[] {
    return asArray(asObject(value).allOf).flatMap((member) => {
      const ref = asString(asObject(member).$ref);
      return (ref && context.resolve(ref)?.pointer) || [];
    });
  }
}
