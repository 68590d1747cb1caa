import { build } from "esbuild";

/** The config's JSON Schema, from the same definition that validates it. */
export async function configJsonSchema(root) {
  const contents = `
    import { toJSONSchema } from "zod/mini";
    import { configSchema } from "./src/config/schema.ts";
    export default toJSONSchema(configSchema, { target: "draft-7" });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
  });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return `${JSON.stringify({ title: "tagsync config", ...module.default }, null, 2)}\n`;
}
