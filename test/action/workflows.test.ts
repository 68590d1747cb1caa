import { build } from "esbuild";
import { load } from "js-yaml";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { workflowsFor } from "../../src/config/workflows.ts";
import { ROOT, scratch } from "../support/paths.ts";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const action = read("action.yml");
const silent = { error() {}, info() {}, verbose() {} };
let parser;

// Node cannot load the parser's JSON imports as they are published.
beforeAll(async () => {
  const outfile = join(scratch(), "parser.cjs");
  const contents = `
    export { parseWorkflow, convertWorkflowTemplate } from "@actions/workflow-parser";
    export { parseAction } from "@actions/workflow-parser/actions/action-parser";`;
  await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: "node", outfile });
  parser = createRequire(import.meta.url)(outfile);
});

async function faultsOfWorkflow(content) {
  const { context, value } = parser.parseWorkflow({ name: "workflow.yml", content }, silent);
  if (value) await parser.convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

function faultsOfAction(content) {
  return parser.parseAction({ name: "action.yml", content }, silent).context.errors.getErrors();
}

test("GitHub's parser accepts action.yml, and would refuse a wrong one", () => {
  expect(faultsOfAction(action)).toEqual([]);
  expect(load(action).runs).toEqual({ using: "node24", main: "dist/index.js" });
  expect(faultsOfAction(action.replace("node24", "node22"))).not.toEqual([]);
});

test("the manual names every input and output", () => {
  const { inputs, outputs } = load(action);
  for (const name of Object.keys({ ...inputs, ...outputs })) {
    expect(read("docs/action.md")).toContain(`| \`${name}\``);
  }
});

describe.each(readdirSync(join(ROOT, "examples/workflows")))("%s", (name) => {
  const text = read("examples/workflows", name);
  const workflow = load(text);
  const [job] = Object.values(workflow.jobs);

  test("passes GitHub's parser, which would refuse a misspelt key", async () => {
    expect(await faultsOfWorkflow(text)).toEqual([]);
    expect(await faultsOfWorkflow(text.replace("runs-on", "run-on"))).not.toEqual([]);
  });

  test("has a concurrency group, the least permissions and only inputs that exist", () => {
    const step = job.steps.find(({ uses }) => uses?.includes("tagsync"));
    const contents = "pull_request" in workflow.on ? "read" : "write";
    expect((workflow.concurrency ?? job.concurrency).group).toBeTruthy();
    expect(workflow.permissions).toEqual(step ? { contents, "pull-requests": "write" } : {});
    expect(Object.keys(load(action).inputs)).toEqual(
      expect.arrayContaining(Object.keys(step?.with ?? {})),
    );
  });
});

test("GitHub's parser accepts the README's workflow, the project's own and those of init", async () => {
  const written = ["npm", "pnpm", "yarn", "bun"].flatMap((name) => [
    ...workflowsFor({
      manager: { name, install: `${name} install` },
      pinsManager: name === "yarn",
      installIn: "web",
      action: "./web/node_modules/tagsync",
      directory: "web",
      variables: ["SPEC_TOKEN"],
    }).values(),
  ]);
  const [pasted] = read("README.md").match(/(?<=```yaml\n)[^]*?(?=```)/);
  for (const text of [pasted, read(".github/workflows/ci.yml"), ...written]) {
    expect(await faultsOfWorkflow(text)).toEqual([]);
  }
});
