import { resolve } from "node:path";
import type { JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import { quote } from "../text/quote.ts";
import { readLocal } from "./files.ts";
import type { LoadOptions } from "./open.ts";
import { contentOf } from "./recognise.ts";

/** Applies each overlay file, in order, to the spec of every group. */
export async function withOverlays<T extends { readonly document: JsonObject }>(
  specs: readonly T[],
  { overlays, directory }: LoadOptions,
  log: Log,
): Promise<readonly T[]> {
  for (const path of overlays) {
    const { applyOverlay, readOverlay } = await import("../document/overlay.ts");
    const file = await readLocal(resolve(directory, path), `The overlay ${path}`);
    const { value } = await contentOf(file, log);
    const actions = readOverlay(value, file.where);
    const results = specs.map((spec) => ({ spec, ...applyOverlay(spec.document, actions) }));
    // An action is usually meant for one group, so only one that matches in none is suspect.
    for (const action of actions) {
      if (results.some(({ matched }) => matched.has(action))) continue;
      log.warn(
        `${action.where}: the target ${quote(action.target)} matches nothing. Correct or remove it.`,
      );
    }
    specs = results.map(({ spec, document }) => ({ ...spec, document }));
  }
  return specs;
}
