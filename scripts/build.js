// Builds dist/. Given a folder, it builds there instead, without the slow type declarations.
import { build } from "esbuild";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { configJsonSchema } from "./config-schema.js";
import { writeDeclarations } from "./declarations.js";
import { generatorDigest } from "./generator-digest.js";
import { licenceNotices } from "./licences.js";

const root = resolve(import.meta.dirname, "..");
const outdir = resolve(process.argv[2] ?? join(root, "dist"));

const entryPoints = {
  index: "src/action/main.ts",
  cli: "src/cli/main.ts",
  library: "src/library.ts",
  "format-worker": "src/format/worker.ts",
  "second-opinion-worker": "src/second-opinion/worker.ts",
};

/** `import text from "./file.ts?raw"`, as the test runner has it. */
const rawImports = {
  name: "raw-imports",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
  },
};

/** Prettier needs Babel and ESTree to print TypeScript, and YAML to read its own config. */
const leanPrettier = {
  name: "lean-prettier",
  setup(bundler) {
    bundler.onLoad({ filter: /prettier[\\/]plugins[\\/]\w+\.m?js$/ }, ({ path }) =>
      /(babel|estree|yaml)\.m?js$/.test(path) ? undefined : { contents: "export default {};" },
    );
  },
};

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 500,
  legalComments: "none",
  metafile: true,
  define: { GENERATOR_DIGEST: JSON.stringify(generatorDigest(root)) },
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
  plugins: [rawImports, leanPrettier],
});

chmodSync(join(outdir, "cli.js"), 0o755);
// Keeps dist/ working when it is copied somewhere without the project's package.json.
writeFileSync(join(outdir, "package.json"), '{ "type": "module" }\n');
writeFileSync(join(outdir, "LICENSES.txt"), licenceNotices(root, Object.keys(metafile.inputs)));
writeFileSync(join(outdir, "config.schema.json"), await configJsonSchema(root));
if (!process.argv[2]) writeDeclarations(root, entryPoints.library, join(outdir, "types"));
