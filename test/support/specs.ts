import { CORE_SCHEMA, load } from "js-yaml";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { DEFAULTS } from "../../src/config/options.ts";
import { normalise } from "../../src/document/normalise.ts";
import { readApi } from "../../src/model/read.ts";
import { CORPUS, ROOT } from "./paths.ts";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema) => ({ content: { "application/json": { schema } } });
export const ok = (schema) => ({ 200: { description: "OK", ...json(schema) } });
export const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
});

export function spec(paths, schemas = {}, rest = {}) {
  const info = { title: "Test", version: "1" };
  return { openapi: "3.1.0", info, paths, components: { schemas }, ...rest };
}

export function apiOf(document, options = {}) {
  return readApi(normalise(document, { ...DEFAULTS, ...options }).document);
}

export function cases(name) {
  return JSON.parse(readFileSync(join(ROOT, `test/fixtures/cases/${name}.json`), "utf8"));
}

/** The corpus's specs that are one file each. */
export const CORPUS_SPECS = `
  petstore-2.json petstore-3.json stripe.yaml.gz immich.json gitea.json knife4j-springfox.json
  komga.json lightspeed-stack.json.gz jellyfin.json.gz inventree.yaml harbor.yaml museum.yaml
  cafe-3.2.yaml discord.json.gz`
  .trim()
  .split(/\s+/);

export function corpusSpec(path) {
  const bytes = readFileSync(join(CORPUS, path));
  const text = (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  return path.includes(".json") ? JSON.parse(text) : load(text, { schema: CORE_SCHEMA });
}
