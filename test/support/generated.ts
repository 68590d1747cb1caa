import { execFile } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { DEFAULTS } from "../../src/config/options.ts";
import { createRenderer, textOf } from "../../src/emit/render.ts";
import { projectOf } from "../../src/layout/project.ts";
import { ROOT, scratch } from "./paths.ts";
import { apiOf } from "./specs.ts";

/** A spec's generated files, unformatted, each under `folder`. */
export function rendered(document, options = {}, folder = "") {
  const all = { ...DEFAULTS, importExtension: "none", ...options };
  const project = projectOf(new Map([["", apiOf(document, all)]]), all);
  const { files } = createRenderer(all)(project);
  return Object.fromEntries(files.map((file) => [join(folder, file.path), textOf(file)]));
}

export const STRICTEST = {
  target: "es2022",
  lib: ["es2022", "dom"],
  types: [],
  module: "preserve",
  moduleResolution: "bundler",
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A folder with these files, from which the project's own packages can be imported. */
export function project(files, compilerOptions = {}) {
  const tsconfig = { compilerOptions: { ...STRICTEST, ...compilerOptions } };
  const directory = scratch({
    "tsconfig.json": tsconfig,
    "package.json": { type: "module" },
    ...files,
  });
  symlinkSync(join(ROOT, "node_modules"), join(directory, "node_modules"), "junction");
  return directory;
}

export const COMPILERS = {
  5: join(ROOT, "test/toolchains/older/node_modules/typescript/bin/tsc"),
  6: join(ROOT, "node_modules/typescript/bin/tsc"),
  7: join(ROOT, "test/toolchains/newer/node_modules/typescript/bin/tsc"),
};

/** The compiler's errors for a folder, a line each. The fastest one, unless `TAGSYNC_TSC` names another. */
export function compile(directory, tsc = process.env.TAGSYNC_TSC ?? COMPILERS[7]) {
  return new Promise((resolve, reject) => {
    const options = { cwd: directory, maxBuffer: 1 << 28 };
    execFile(process.execPath, [tsc, "--pretty", "false"], options, (error, stdout) => {
      const errors = stdout.split("\n").filter((line) => /^\S.*error TS|^error TS/.test(line));
      if (error && errors.length === 0) reject(error);
      else resolve(errors);
    });
  });
}
