import { basename } from "node:path";
import type { ApiConfig } from "../config/options.ts";
import { emitOptionsOf } from "../config/project-settings.ts";
import { wrappedInSpec } from "../document/loose-schemas.ts";
import { normalise } from "../document/normalise.ts";
import { declarationsOf } from "../emit/main-output.ts";
import { unitsOf } from "../emit/render.ts";
import { Formatter } from "../format/formatter.ts";
import { layOut } from "../layout/lay-out.ts";
import { readApi } from "../model/read.ts";
import { loadDocument } from "../source/load.ts";
import { pascalCase } from "../text/names.ts";
import { reportFlaws } from "./fetch.ts";
import type { Io } from "../io.ts";

/** The schemas of a spec, a fragment of one or a JSON Schema, as one formatted module. */
export async function printTypes(source: string, config: ApiConfig, io: Io): Promise<string> {
  const rootName = pascalCase(basename(source).split(".", 1).join("")) || "Root";
  const { document, flaws } = normalise(
    wrappedInSpec(await loadDocument(source, config, io), rootName),
    config,
  );
  reportFlaws(flaws, source, config, io.log);

  // With no operation to claim them, all types are in the shared unit.
  const options = emitOptionsOf({ ...config, client: "none" });
  const layout = layOut({ ...readApi(document), operations: [], webhooks: [] }, options, {
    allInputs: true,
  });
  const blocks = unitsOf("", layout, options).units.flatMap((unit) => declarationsOf(unit).blocks);
  const formatter = await Formatter.open(config.directory);
  const formatted = await formatter.format([
    { path: "types.ts", blocks: () => (blocks.length > 0 ? blocks : ["export {};"]) },
  ]);
  return [...formatted.values()].join("");
}
