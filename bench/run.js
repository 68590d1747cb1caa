// Measures whole processes side by side. An argument keeps only the comparisons whose title has it.
import { build } from "esbuild";
import { execFileSync, execSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { emptyFolder, measure, node, work } from "./measure.js";
import { tenfold, withOneTagChanged } from "./specs.js";

const root = resolve(import.meta.dirname, "..");
const peer = (path) => join(root, "bench/peers/node_modules", path);
execSync("npm install --no-package-lock --silent", { cwd: peer(".."), stdio: "inherit" });

const GITHUB = join(root, "node_modules/@octokit/openapi/generated/api.github.com.json");
const GITHUB_22 = peer("github-openapi-22/generated/api.github.com.json");
const IMMICH = join(
  process.env.TAGSYNC_CORPUS ?? join(root, "../shared/corpus"),
  "specs/immich.json",
);
const CLI = join(process.env.TAGSYNC_DIST ?? join(root, "dist"), "cli.js");
const CONFIG = JSON.stringify({ compile: false, secondOpinion: 0 });

const once = (make, made) => () => (made ??= make());
const generate = (spec) => ({ steps: [[CLI, "generate", "--spec", spec]] });
const openapiTypescript = (spec) => ({
  steps: [
    [peer("openapi-typescript/bin/cli.js"), spec, "--output", "api.ts"],
    [peer("prettier/bin/prettier.cjs"), "--write", "api.ts"],
  ],
});

function configured() {
  const folder = emptyFolder();
  writeFileSync(join(folder, "tagsync.config.json"), CONFIG);
  return folder;
}

/** A sync to `spec` in a fresh clone of a repository that is at `from`. */
function sync(from, spec) {
  const origin = once(() => {
    const folder = configured();
    execFileSync("git", ["init", "--quiet"], { cwd: folder });
    node(folder, [CLI, "sync", "--spec", from]);
    return folder;
  });
  const prepare = () => {
    const folder = emptyFolder();
    execFileSync("git", ["clone", "--quiet", origin(), folder]);
    writeFileSync(join(folder, "tagsync.config.json"), CONFIG);
    return folder;
  };
  return { prepare, steps: [[CLI, "sync", "--spec", spec]] };
}

function compiled(generateArgs) {
  const prepare = once(() => {
    const folder = emptyFolder();
    node(folder, generateArgs);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "es2022",
      module: "preserve",
      types: [],
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    return folder;
  });
  return { prepare, steps: [[peer("typescript/bin/tsc")]] };
}

const PEER = "openapi-typescript and Prettier";
const cases = {
  [PEER]: () => openapiTypescript(GITHUB),
  "reading and parsing": () => ({
    steps: [["--eval", "JSON.parse(fs.readFileSync(process.argv[1], 'utf8'))", GITHUB]],
  }),
  "api-smart-diff": () => ({ steps: [[peer("../smart-diff.cjs"), GITHUB_22, GITHUB]] }),
  "tsc on hey-api's output": () =>
    compiled([peer("@hey-api/openapi-ts/bin/run.js"), "--input", GITHUB, "--output", "src/api"]),
  "first generate": () => generate(GITHUB),
  "sync with nothing to do": () => sync(GITHUB, GITHUB),
  "sync after one tag changed": () => sync(GITHUB, withOneTagChanged(GITHUB)),
  "sync from 22.0.0 to 23.0.2": () => sync(GITHUB_22, GITHUB),
  "diff from 22.0.0 to 23.0.2": () => ({
    prepare: configured,
    steps: [[CLI, "diff", GITHUB_22, GITHUB, "--fail-on", "never"]],
  }),
  "tsc on our output": () => compiled(generate(GITHUB).steps[0]),
  [`Immich: ${PEER}`]: () => openapiTypescript(IMMICH),
  "Immich: first generate": () => generate(IMMICH),
  "Immich: ten times the size": () => generate(tenfold(IMMICH)),
};

/** Ours, what it is held against, and the highest ratio that we aim for. */
const comparisons = [
  ["first generate", PEER, 0.5],
  ["sync with nothing to do", "reading and parsing", 5],
  ["sync after one tag changed", PEER, 0.25],
  ["sync from 22.0.0 to 23.0.2", PEER, 1],
  ["diff from 22.0.0 to 23.0.2", "api-smart-diff", 0.25],
  ["tsc on our output", "tsc on hey-api's output"],
  ["Immich: first generate", `Immich: ${PEER}`, 0.5],
  ["Immich: ten times the size", "Immich: first generate", 12],
]
  .filter(([title]) => title.includes(process.argv[2] ?? ""))
  .filter(
    ([title]) =>
      !title.startsWith("Immich") ||
      existsSync(IMMICH) ||
      console.error(`Skipped, with no corpus: ${title}`),
  );

const needed = new Set(comparisons.flatMap(([ours, theirs]) => [ours, theirs]));
const results = measure(Object.fromEntries([...needed].map((name) => [name, cases[name]()])));

const cell = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
console.log(
  "| run | tagsync | held against | its figures | ratio | target |\n|---|---|---|---|---|---|",
);
for (const [ours, theirs, target = ""] of comparisons) {
  const ratio = (results[ours].seconds / results[theirs].seconds).toFixed(2);
  console.log(
    `| ${[ours, cell(results[ours]), theirs, cell(results[theirs]), ratio, target].join(" | ")} |`,
  );
}

if (!process.argv[2]) {
  node(work, generate(GITHUB).steps[0]);
  const stdin = { contents: 'export { reposGet } from "./src/api/index";', resolveDir: work };
  const [{ contents }] = (
    await build({ stdin, bundle: true, minify: true, write: false, format: "esm" })
  ).outputFiles;
  console.log(
    `\nOne function, bundled and minified: ${contents.length} bytes, ${gzipSync(contents).length} gzipped.`,
  );
}
