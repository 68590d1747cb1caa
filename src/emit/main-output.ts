import { SHARED, type Layout } from "../layout/layout.ts";
import { enumObject } from "./enum-objects.ts";
import { endpointBlocks, isValidated } from "./functions.ts";
import { typeDeclaration, type TypeScope } from "./types.ts";
import {
  CLIENT_PATH,
  exportAll,
  unitPath,
  type FileContext,
  type Output,
  type Unit,
} from "./unit.ts";

/** The types and the functions. */
export const mainOutput: Output = {
  entry: (group, file) => [exportAll(group, file)],
  unit(unit, file) {
    const { blocks, referenced } = declarationsOf(unit);
    const shared = [...referenced].filter(
      (name) => unit.layout.types.get(name)?.home !== unit.home,
    );
    return [...importsOf(unit, shared.sort(), file), ...blocks];
  },
};

/** A unit's declarations, with the names that they refer to. */
export function declarationsOf(unit: Unit): { blocks: string[]; referenced: Set<string> } {
  const referenced = new Set<string>();
  const scope = scopeOf(unit, referenced);
  const types = unit.options.client === "simple" ? [] : unit.types;
  const blocks = [
    ...types.flatMap((type) => [
      typeDeclaration(type.name, type.schema, scope),
      ...(unit.options.enumObjects ? enumObject(type) : []),
    ]),
    ...unit.endpoints.flatMap((endpoint) => endpointBlocks(endpoint, unit, scope)),
  ];
  return { blocks, referenced };
}

function scopeOf({ home, layout }: Unit, referenced: Set<string>): TypeScope {
  return {
    ref(name) {
      referenced.add(name);
      return name;
    },
    global: (name) => (isVisible(name, home, layout) ? `globalThis.${name}` : name),
  };
}

function isVisible(name: string, home: string, { types }: Layout): boolean {
  const owner = types.get(name)?.home;
  return owner === home || owner === SHARED;
}

function importsOf(unit: Unit, shared: readonly string[], file: FileContext): string[] {
  const { folder, home, endpoints, options } = unit;
  const sharedFile = file.importOf(unitPath(folder, SHARED));
  const imports = [
    endpoints.length > 0 &&
      options.client !== "none" &&
      `import * as runtime from ${file.importOf(CLIENT_PATH)};`,
    shared.length > 0 && `import type { ${shared.join(", ")} } from ${sharedFile};`,
    endpoints.some((endpoint) => isValidated(endpoint, unit)) &&
      `import * as validators from ${file.importOf(unitPath(folder, home, "zod"))};`,
  ].filter((line) => line !== false);
  return [
    ...(imports.length > 0 ? [imports.join("\n")] : []),
    // An import from this file survives a type's move. A list of names would change far more often.
    ...(shared.length > 0 ? [`export * from ${sharedFile};`] : []),
  ];
}
