import { mapValues, unique } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import { specName, type Api } from "../model/api.ts";
import type { Schema } from "../model/schema.ts";
import { firstFree, nameSchemas } from "./identifiers.ts";
import { SHARED, type TypeDeclaration } from "./layout.ts";
import { simplify } from "./simplify.ts";
import { twoSided, viewOf, type Direction } from "./views.ts";

export interface Declarations {
  /** A schema as it travels one way. The input types that it needs are declared on the way. */
  readonly view: (schema: Schema, direction: Direction) => Schema;
  readonly declare: (
    names: readonly [string, ...string[]],
    type: Omit<TypeDeclaration, "name">,
  ) => void;
  /** Ends the work: call it once, after the last `view`. */
  readonly types: () => TypeDeclaration[];
}

/** The types of an API, named but not yet placed. */
export function declareSchemas(api: Api, options: OutputOptions, allInputs: boolean): Declarations {
  const schemas = mapValues(api.schemas, (schema) => simplify(schema, api.schemas));
  const ownNames = nameSchemas(unique([...schemas.keys()].map(specName)), options);
  const taken = new Set(ownNames.values());
  const claim = (names: readonly [string, ...string[]]): string => {
    const name = firstFree(names, (each) => taken.has(each));
    taken.add(name);
    return name;
  };
  const receivedNames = mapValues(schemas, (_, key) => {
    const name = ownNames.get(specName(key)) ?? key;
    return key === specName(key) ? name : claim([`${name}Base`, `${name}Common`]);
  });

  const differing = twoSided(schemas, options);
  const inputNames = new Map<string, string>();
  function nameOf(key: string, direction: Direction): string {
    const name = receivedNames.get(key) ?? key;
    if (direction === "received" || !differing.has(key)) return name;
    if (!inputNames.has(key)) inputNames.set(key, claim([`${name}Input`, `${name}Writable`]));
    return inputNames.get(key) ?? name;
  }
  if (allInputs) for (const key of differing) nameOf(key, "sent");

  const look = (schema: Schema, direction: Direction): Schema =>
    viewOf(schema, direction, schemas, options, (key) => nameOf(key, direction));
  const declarations: TypeDeclaration[] = [];
  function declareAll(names: ReadonlyMap<string, string>, direction: Direction): void {
    // An input type can need further ones, which this loop then meets.
    for (const [key, name] of names) {
      const role = direction === "sent" ? "input" : key === specName(key) ? "schema" : "base";
      const schema = look(schemas.get(key) ?? { kind: "unknown" }, direction);
      declarations.push({ name, home: SHARED, schema, role, source: specName(key) });
    }
  }

  return {
    view: (schema, direction) => look(simplify(schema, api.schemas), direction),
    declare: (names, type) => declarations.push({ ...type, name: claim(names) }),
    types() {
      declareAll(receivedNames, "received");
      declareAll(inputNames, "sent");
      return declarations;
    },
  };
}
