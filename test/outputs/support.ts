import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { build } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { DEFAULTS, EMITS } from "../../src/config/options.ts";
import { isStream } from "../../src/emit/functions.ts";
import { prefixed, responseMockName } from "../../src/emit/outputs/names.ts";
import { createRenderer, textOf } from "../../src/emit/render.ts";
import { exportsOf } from "../../src/layout/identifiers.ts";
import { projectOf } from "../../src/layout/project.ts";
import { project } from "../support/generated.ts";
import { ROOT } from "../support/paths.ts";
import { apiOf } from "../support/specs.ts";

/** The libraries as the loaded code has them: the same instances. */
export const library = createRequire(join(ROOT, "package.json"));

/** A spec's files with every output, and the layout and warnings behind them. */
export function generate(document, options = {}, change = (layout) => layout) {
  const all = { ...DEFAULTS, importExtension: "none", emit: EMITS, ...options };
  const { client, layouts } = projectOf(new Map([["", apiOf(document, all)]]), all);
  const layout = change(layouts.get(""));
  const { files, warnings } = createRenderer(all)({
    client,
    layouts: new Map([[options.group ?? "", layout]]),
  });
  const texts = Object.fromEntries(files.map((file) => [file.path, textOf(file)]));
  return {
    files: texts,
    blocks: files.flatMap((file) => file.blocks()),
    layout,
    warnings: warnings(),
  };
}

export function under(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );
}

/** Runs the entries among the generated files, and gives their exports by entry. */
export async function load(files) {
  return (await loadEach([files]))[0];
}

export async function loadEach(list) {
  const files = Object.assign({}, ...list.map((each, index) => under(index, each)));
  const modules = list.map((each, index) => {
    const entries = ["index", "client", ...EMITS].filter((name) => `${name}.ts` in each);
    return `{ ${entries.map((name) => `${name}: require("./${index}/${name}")`)} }`;
  });
  const all = `export const loaded = [${modules}];`;
  const { outputFiles } = await build({
    absWorkingDir: project({ ...files, "all.ts": all }),
    entryPoints: ["all.ts"],
    bundle: true,
    format: "cjs",
    packages: "external",
    write: false,
    logLevel: "silent",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, library);
  return module.exports.loaded;
}

/** Ajv's verdict on a value, by the spec's own schema of that name: its errors, or null. */
export function ajvFor(document) {
  const ajv = addFormats(
    new Ajv({
      strict: false,
      validateSchema: false,
      logger: false,
      inlineRefs: false,
      code: { optimize: false, regExp },
    }),
  );
  const schemas = document.definitions ?? document.components.schemas;
  const place = document.definitions ? "definitions" : "components/schemas";
  const root = document.definitions ? { definitions: schemas } : { components: { schemas } };
  ajv.addSchema(JSON.parse(JSON.stringify(root), asJsonSchema), "spec");
  return (name, value) => {
    if (!Object.hasOwn(schemas, name)) return null;
    const token = encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"));
    const sent = JSON.stringify(value, (_, item) => (item instanceof Blob ? "bytes" : item));
    try {
      const validate = ajv.getSchema(`spec#/${place}/${token}`);
      return validate(JSON.parse(sent)) ? null : validate.errors;
    } catch (error) {
      // Ajv has no verdict where a $ref dangles, or a parent and its children refer to each other.
      if (error instanceof RangeError || error instanceof Ajv.MissingRefError) return null;
      throw error;
    }
  };
}

/** Some patterns are valid only without the flag `u`, on which Ajv insists. */
function regExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/** Where OpenAPI's dialects depart from JSON Schema. */
function asJsonSchema(_, node) {
  if (typeof node !== "object" || node === null || Array.isArray(node)) return node;
  const schema = { ...node };
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (typeof node[flag] === "boolean") schema[flag] = node[flag] ? node[bound] : undefined;
  }
  if (typeof node.nullable === "boolean") delete schema.nullable;
  if (node.type === "file") delete schema.type;
  // A property that is only ever sent is required only there.
  if (Array.isArray(node.required)) {
    schema.required = node.required.filter((name) => !node.properties?.[name]?.writeOnly);
  }
  return node.nullable === true || node["x-nullable"] === true
    ? { anyOf: [schema, { type: "null" }] }
    : schema;
}

/** What each mock fails of its guard, its Zod schema and Ajv, unless generation warned of it. */
export function faultsOfMocks({ layout, warnings }, { mocks, guards, zod }, ajv) {
  const isWarned = (mock) => warnings.some((warning) => warning.split(/[:,] /).includes(mock));
  const ofTypes = [...layout.types.values()].flatMap(({ name, role, source }) => {
    const mock = prefixed("mock", name, layout);
    if (isWarned(mock)) return [];
    const value = mocks[mock]();
    const faults = {
      guard: guards[prefixed("is", name, layout)](value) ? null : "false",
      zod: zod[`${name}Schema`].safeParse(value).error?.issues,
      ajv: role === "schema" ? ajv(source, value) : null,
    };
    return Object.entries(faults).flatMap(([judge, fault]) =>
      fault ? [`${name}, ${judge}: ${JSON.stringify(fault).slice(0, 400)}`] : [],
    );
  });
  const ofResponses = layout.endpoints.flatMap((endpoint) => {
    const mock = responseMockName(endpoint, layout);
    if (!endpoint.result || isWarned(mock)) return [];
    const schema = zod[`${exportsOf(endpoint, layout).response}Schema`];
    const { error } = (isStream(endpoint) ? schema.array() : schema).safeParse(mocks[mock]());
    return error ? [`${mock}, zod: ${error.message}`] : [];
  });
  return [...ofTypes, ...ofResponses];
}

/** A file that compiles if each Zod schema parses to its generated type, and no other. */
export function agreementProbe({ types }) {
  return [
    'import type { z } from "zod";',
    'import type * as api from "./index";',
    'import type * as zod from "./zod";',
    "type Both<A extends B, B extends C, C = A> = [A, B, C];",
    ...[...types.keys()].map(
      (name, index) =>
        `export type T${index} = Both<z.output<typeof zod.${name}Schema>, api.${name}>;`,
    ),
  ].join("\n");
}
