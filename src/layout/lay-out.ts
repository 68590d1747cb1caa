import { groupBy, keyBy, sortBy } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import { labelOf, type Api, type Operation } from "../model/api.ts";
import { annotate } from "../model/combine.ts";
import { mapSchemas } from "../model/walk.ts";
import { capitalize, pascalCase } from "../text/names.ts";
import { declareSchemas } from "./declarations.ts";
import { isTypeName, nameOperations } from "./identifiers.ts";
import { SHARED, type Endpoint, type Home, type Layout, type TypeDeclaration } from "./layout.ts";
import { place } from "./placement.ts";
import { signatureOf } from "./signature.ts";
import { fileStems, groupingOf } from "./stems.ts";

interface Extras {
  /** See `Endpoint.prefix`. */
  readonly prefix?: string;
  /** Declares input types even where no request needs them. */
  readonly allInputs?: boolean;
}

/** Turns an API into declarations, each with a name and a file. */
export function layOut(api: Api, options: OutputOptions, extras: Extras = {}): Layout {
  const { types, declare, view } = declareSchemas(api, options, extras.allInputs === true);
  const stems = fileStems(
    [...api.operations, ...api.webhooks].map((each) => groupingOf(each, options)),
  );
  const homeOf = (operation: Operation): Home =>
    stems.get(groupingOf(operation, options)) ?? SHARED;

  const names = nameOperations(api.operations, options);
  const viewed = api.operations.map((operation) => ({
    ...mapSchemas(
      operation,
      (schema) => view(schema, "sent"),
      (schema) => view(schema, "received"),
    ),
    callbacks: [],
    name: names.get(operation) ?? "",
    home: homeOf(operation),
    prefix: extras.prefix ?? "",
  }));

  const hooks = [
    ...api.webhooks.map((hook) => ({ hook, home: homeOf(hook), title: pascalCase(hook.path) })),
    ...api.operations.flatMap((operation) =>
      operation.callbacks.map(({ name, operation: hook }) => ({
        hook,
        home: homeOf(operation),
        title: capitalize(names.get(operation) ?? "") + pascalCase(name),
      })),
    ),
  ];
  const namesakes = groupBy(hooks, ({ title }) => title);
  for (const { hook, home, title } of hooks) {
    const [content] = hook.body?.contents ?? [];
    if (!content) continue;
    const own =
      namesakes.get(title)?.length === 1 ? title : title + pascalCase(hook.method.toLowerCase());
    const stem = isTypeName(own) ? own : `Webhook${own}`;
    const docs = hook.summary ?? hook.description;
    const schema = annotate(view(content.schema, "received"), { docs });
    declare([`${stem}Payload`, `${stem}WebhookBody`], {
      home,
      schema,
      role: "payload",
      source: labelOf(hook),
    });
  }

  const declared = types();
  const schemas = new Map(declared.map(({ name, schema }) => [name, schema]));
  const endpoints = viewed.map((each): Endpoint => ({
    ...each,
    ...signatureOf(each, schemas, options),
  }));
  const homes = place(declared, endpoints);
  return layoutOf(
    declared.map((type) => ({ ...type, home: homes.get(type.name) ?? SHARED })),
    endpoints,
  );
}

export function layoutOf(
  types: Iterable<TypeDeclaration>,
  endpoints: Iterable<Endpoint>,
  reserved: Layout["reserved"] = new Map(),
): Layout {
  const nameOf = ({ name }: { name: string }): string => name;
  return {
    types: keyBy(sortBy(types, nameOf), nameOf),
    endpoints: sortBy(endpoints, nameOf),
    reserved,
  };
}
