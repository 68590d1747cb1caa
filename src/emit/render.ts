import { groupBy, mapValues, unique } from "../collections.ts";
import type { Emit } from "../config/options.ts";
import { SHARED, type Home, type Layout, type Project } from "../layout/layout.ts";
import { lazy } from "../lazy.ts";
import { clientText } from "./client.ts";
import { headerOf } from "./header.ts";
import { mainOutput } from "./main-output.ts";
import { OUTPUTS } from "./outputs/index.ts";
import {
  CLIENT_PATH,
  entryPath,
  specifier,
  unitPath,
  type EmitOptions,
  type FileContext,
  type Group,
  type Output,
  type SourceFile,
  type Unit,
} from "./unit.ts";

export interface Rendering {
  readonly files: readonly SourceFile[];
  /** Of the files whose blocks have been asked for. */
  readonly warnings: () => string[];
}

export type Renderer = (project: Project) => Rendering;

/**
 * Renders projects under one set of options. A commit series renders dozens that differ in one tag,
 * so a unit whose declarations are the very same objects as last time is not rendered again.
 */
export function createRenderer(options: EmitOptions): Renderer {
  const outputs: [Emit | undefined, Output][] = [
    [undefined, mainOutput],
    ...options.emit.map((emit): [Emit, Output] => [emit, OUTPUTS[emit]]),
  ];
  const previous = new Map<string, { inputs: readonly unknown[]; rendering: Rendering }>();

  function renderEach(
    pathOf: (emit?: Emit) => string,
    blocksOf: (output: Output, file: FileContext) => string[],
  ): Rendering {
    const warnings: string[] = [];
    const files = outputs.map(([emit, output]) => {
      const path = pathOf(emit);
      const blocks = lazy(() => {
        const own = blocksOf(output, {
          importOf: (other) => specifier(path, other, options),
          warn: (message) => warnings.push(message),
        });
        return [headerOf(path), ...(own.length > 0 ? own : ["export {};"])];
      });
      return { path, blocks };
    });
    return { files, warnings: () => warnings };
  }

  function renderUnit(unit: Unit, shared: readonly unknown[]): Rendering {
    const key = unitPath(unit.folder, unit.home);
    const inputs = [unit.layout.reserved, ...shared, ...unit.types, ...unit.endpoints];
    const last = previous.get(key);
    if (
      last?.inputs.length === inputs.length &&
      last.inputs.every((each, index) => each === inputs[index])
    ) {
      return last.rendering;
    }
    const rendering = renderEach(
      (emit) => unitPath(unit.folder, unit.home, emit),
      (output, file) => output.unit(unit, file),
    );
    previous.set(key, { inputs, rendering });
    return rendering;
  }

  return ({ client, layouts }) => {
    const parts = [...layouts].flatMap(([folder, layout]) => {
      const { group, units } = unitsOf(folder, layout, options);
      const shared = units[0]?.types ?? [];
      return [
        ...units.map((unit) => renderUnit(unit, shared)),
        renderEach(
          (emit) => entryPath(folder, emit),
          (output, file) => output.entry(group, file),
        ),
      ];
    });
    const files = parts.flatMap((part) => part.files);
    if (options.client !== "none") {
      files.push({
        path: CLIENT_PATH,
        blocks: lazy(() => [`${headerOf(CLIENT_PATH)}\n\n${clientText(client, options)}`]),
      });
    }
    return { files, warnings: () => unique(parts.flatMap((part) => part.warnings())) };
  };
}

/** A group's units, the shared one first. */
export function unitsOf(
  folder: string,
  layout: Layout,
  options: EmitOptions,
): { group: Group; units: Unit[] } {
  const types = groupBy(layout.types.values(), ({ home }) => home);
  const endpoints = groupBy(layout.endpoints, ({ home }) => home);
  const tags = unique([...types.keys(), ...endpoints.keys()])
    .filter((home) => home !== SHARED)
    .sort();
  const group = {
    folder,
    layout,
    tags,
    options,
    schemas: mapValues(layout.types, ({ schema }) => schema),
  };
  const unitOf = (home: Home): Unit => ({
    ...group,
    home,
    types: types.get(home) ?? [],
    endpoints: endpoints.get(home) ?? [],
  });
  return { group, units: [SHARED, ...tags].map(unitOf) };
}

export function textOf({ blocks }: SourceFile): string {
  return `${blocks().join("\n\n")}\n`;
}
