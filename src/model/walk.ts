import { reachable } from "../collections.ts";
import type { Operation, Content, Parameter } from "./api.ts";
import { UNKNOWN, type Schema, type Schemas } from "./schema.ts";

const NO_CHILDREN: readonly Schema[] = [];

export function childrenOf(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "string":
      return schema.content ? [schema.content] : NO_CHILDREN;
    case "array":
      return [...schema.prefix, schema.items];
    case "object": {
      const children = schema.properties.map((each) => each.schema);
      for (const each of schema.patterns) children.push(each.schema);
      if (schema.additional) children.push(schema.additional);
      return children;
    }
    case "union":
    case "intersection":
      return schema.members;
    default:
      return NO_CHILDREN;
  }
}

/** The schema with each direct child replaced. It is not copied if they all stay. */
export function mapChildren(schema: Schema, change: (child: Schema) => Schema): Schema {
  const old = childrenOf(schema);
  let children: Schema[] | undefined;
  for (let index = 0; index < old.length; index++) {
    const child = change(old[index] as Schema);
    if (child !== old[index]) (children ??= [...old])[index] = child;
  }
  return children ? withChildren(schema, children) : schema;
}

function withChildren(schema: Schema, children: readonly Schema[]): Schema {
  // They come in the order of `childrenOf`.
  let index = 0;
  const next = (): Schema => children[index++] ?? UNKNOWN;
  switch (schema.kind) {
    case "string":
      return { ...schema, content: next() };
    case "array":
      return { ...schema, prefix: schema.prefix.map(next), items: next() };
    case "object":
      return {
        ...schema,
        properties: schema.properties.map(({ name, required }) => ({
          name,
          schema: next(),
          required,
        })),
        patterns: schema.patterns.map(({ pattern }) => ({ pattern, schema: next() })),
        additional: schema.additional && next(),
      };
    case "union":
    case "intersection":
      return { ...schema, members: children };
    default:
      return schema;
  }
}

/** Whether the test holds for the schema or anything written inside it. Refs are not followed. */
export function someSchema(schema: Schema, test: (schema: Schema) => boolean): boolean {
  if (test(schema)) return true;
  for (const child of childrenOf(schema)) if (someSchema(child, test)) return true;
  return false;
}

/** The names that these schemas refer to directly. */
export function refsOf(schemas: Iterable<Schema>, found = new Set<string>()): Set<string> {
  for (const schema of schemas) {
    if (schema.kind === "ref") found.add(schema.name);
    else refsOf(childrenOf(schema), found);
  }
  return found;
}

/** The names that these schemas refer to, directly or not. */
export function reachableRefs(roots: Iterable<Schema>, schemas: Schemas): Set<string> {
  return reachable(refsOf(roots), (name) => {
    const schema = schemas.get(name);
    return schema ? refsOf([schema]) : [];
  });
}

/** The schemas of an operation's parameters, body and responses. */
export function schemasOf(operation: Operation): Schema[] {
  const ofContent = ({ schema, itemSchema }: Content): Schema[] =>
    itemSchema ? [schema, itemSchema] : [schema];
  return [
    ...operation.parameters.map(({ schema }) => schema),
    ...(operation.body?.contents.flatMap(ofContent) ?? []),
    ...operation.responses.flatMap(({ headers, contents }) => [
      ...headers.map(({ schema }) => schema),
      ...contents.flatMap(ofContent),
    ]),
  ];
}

/** The operation with each schema replaced, as one that is `sent` to the server or `received`. */
export function mapSchemas(
  operation: Operation,
  sent: (schema: Schema) => Schema,
  received: (schema: Schema) => Schema,
): Operation {
  type Change = (schema: Schema) => Schema;
  const parameters = (list: readonly Parameter[], change: Change): Parameter[] =>
    list.map((each) => ({ ...each, schema: change(each.schema) }));
  const contents = (list: readonly Content[], change: Change): Content[] =>
    list.map((each) => ({
      ...each,
      schema: change(each.schema),
      itemSchema: each.itemSchema && change(each.itemSchema),
    }));
  const { body } = operation;
  return {
    ...operation,
    parameters: parameters(operation.parameters, sent),
    body: body && { ...body, contents: contents(body.contents, sent) },
    responses: operation.responses.map((response) => ({
      ...response,
      headers: parameters(response.headers, received),
      contents: contents(response.contents, received),
    })),
  };
}
