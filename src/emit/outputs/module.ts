import { reachable } from "../../collections.ts";
import type { Emit } from "../../config/options.ts";
import { SHARED } from "../../layout/layout.ts";
import { docComment } from "../syntax.ts";
import type { TypeScope } from "../types.ts";
import { entryPath, unitPath, type FileContext, type Group, type Unit } from "../unit.ts";

/** A file in the making. It notes what its code uses, and so imports and holds nothing else. */
export interface Module extends TypeScope {
  /** Adds an import statement. */
  need(statement: string): void;
  /** `name`, which the output declares for `type`, imported if that is in another file. */
  sibling(type: string, name: string): string;
  /** `name`, which is one of the helpers. */
  helper(name: string): string;
  /** These blocks, between the imports and the helpers. */
  finish(blocks: readonly string[]): string[];
}

/** `helpers` is the text of a file in ./helpers. */
export function createModule(unit: Unit, file: FileContext, emit: Emit, helpers = ""): Module {
  const statements = new Set<string>();
  const shared = new Set<string>();
  const used = new Set<string>();
  return {
    need: (statement) => statements.add(statement),
    ref(name) {
      // Through the entry, a type is written alike wherever it lives, and hides no global.
      statements.add(`import type * as api from ${file.importOf(entryPath(unit.folder))};`);
      return `api.${name}`;
    },
    global: (name) => name,
    sibling(type, name) {
      if (unit.layout.types.get(type)?.home !== unit.home) shared.add(name);
      return name;
    },
    helper(name) {
      used.add(name);
      return name;
    },
    finish(blocks) {
      const from = file.importOf(unitPath(unit.folder, SHARED, emit));
      const imports = [...statements].sort();
      if (shared.size > 0) {
        imports.push(`import { ${[...shared].sort().join(", ")} } from ${from};`);
      }
      return [
        ...(imports.length > 0 ? [imports.join("\n")] : []),
        // As in a tag's main file, an import survives a move to the shared file.
        ...(shared.size > 0 ? [`export * from ${from};`] : []),
        ...blocks,
        ...helpersNamed(used, helpers),
      ];
    },
  };
}

/** The declarations in a file of helpers, without its imports and its opening comment. */
export function blocksOf(source: string): string[] {
  return source
    .trim()
    .split(/(?:\r?\n){2}/)
    .filter((block) => !/^(import |\/\/)/.test(block));
}

function helpersNamed(names: ReadonlySet<string>, source: string): string[] {
  const blocks = new Map(
    blocksOf(source).map((block) => [
      /^(?:export )?(?:function|type) (\w+)/m.exec(block)?.[1] ?? "",
      block.replace(/^export /m, ""),
    ]),
  );
  const needed = reachable(
    names,
    (name) => blocks.get(name)?.match(/(?<![.\w])(\w+(?=[(<])|[A-Z]\w+)/g) ?? [],
  );
  return [...blocks].filter(([name]) => needed.has(name)).map(([, block]) => block);
}

/** Prose stands once, in the main file, but an editor should strike out what is derived too. */
export function deprecation({ deprecated }: { readonly deprecated?: boolean }): string {
  return deprecated ? docComment(undefined, ["@deprecated"]) : "";
}

/** An entry for an output whose shared file holds only helpers. */
export function exportTags({ folder, tags }: Group, file: FileContext, emit: Emit): string[] {
  const lines = tags.map((home) => `export * from ${file.importOf(unitPath(folder, home, emit))};`);
  return lines.length > 0 ? [lines.join("\n")] : [];
}
