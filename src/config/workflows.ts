import { kebabCase } from "../text/names.ts";
import type { PackageManager } from "./package-manager.ts";

/** Paths are from the top of the repository. */
export interface WorkflowFacts {
  readonly manager: PackageManager;
  /** Whether package.json names the manager's version. */
  readonly pinsManager: boolean;
  readonly installIn: string;
  /** The folder that has tagsync's action.yml. */
  readonly action: string;
  /** The folder that has the config. */
  readonly directory: string;
  readonly config?: string;
  /** The environment variables that the config reads. */
  readonly variables: readonly string[];
}

/** The sync and the check workflow, by file name. */
export function workflowsFor(facts: WorkflowFacts): Map<string, string> {
  // Each package of a monorepo has workflows and a branch of its own.
  const id = ["tagsync", kebabCase(facts.directory)].filter(Boolean).join("-");
  const of = facts.directory && ` of ${kebabCase(facts.directory)}`;
  const sync = `name: Sync the API client${of}

on:
  schedule:
    - cron: "17 6 * * 1-5"
  repository_dispatch:
    types: [api-changed]
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: ${id}

${job("sync", facts)}`;
  const check = `name: Check the API client${of}

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: ${id}-check-\${{ github.ref }}
  cancel-in-progress: true

${job("check", facts)}`;
  return new Map([
    [`${id}.yml`, sync],
    [`${id}-check.yml`, check],
  ]);
}

function job(name: string, facts: WorkflowFacts): string {
  const { manager, installIn, action, directory, config, variables } = facts;
  const section = (title: string, lines: readonly unknown[]): string[] => {
    const given = lines.filter((line) => typeof line === "string" && line !== "");
    return given.length > 0 ? [`  ${title}:`, ...given.map((line) => `    ${String(line)}`)] : [];
  };
  const steps = [
    "- uses: actions/checkout@v6",
    "- uses: actions/setup-node@v6",
    ...section("with", ["node-version: 24"]),
    ...setUp(facts),
    `- run: ${manager.install}`,
    ...(installIn ? [`  working-directory: ${JSON.stringify(installIn)}`] : []),
    `- uses: ${action}`,
    ...section("with", [
      directory && `working-directory: ${JSON.stringify(directory)}`,
      directory && `branch: tagsync/${kebabCase(directory)}`,
      config && `config: ${JSON.stringify(config)}`,
    ]),
    ...section(
      "env",
      variables.map((variable) => `${variable}: \${{ secrets.${variable} }}`),
    ),
  ];
  return `jobs:
  ${name}:
    runs-on: ubuntu-latest
    steps:
${steps.map((line) => `      ${line}\n`).join("")}`;
}

/** Runners come with npm and Yarn 1. Corepack fetches the version that package.json names. */
function setUp({ manager: { name }, pinsManager }: WorkflowFacts): string[] {
  if (name === "bun") return ["- uses: oven-sh/setup-bun@v2"];
  if (name !== "npm" && pinsManager) return ["- run: corepack enable"];
  return name === "pnpm" ? ["- run: npm install --global pnpm"] : [];
}
