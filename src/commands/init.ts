import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { createInterface } from "node:readline/promises";
import { CONFIG_FILES, loadOneConfig, type ConfigRequest } from "../config/load.ts";
import type { ApiConfig } from "../config/options.ts";
import { packageManagerOf } from "../config/package-manager.ts";
import { withoutSecrets } from "../config/secrets.ts";
import { workflowsFor } from "../config/workflows.ts";
import { TagsyncError } from "../errors.ts";
import { findInstalled, manifestOf } from "../format/packages.ts";
import { ancestorsOf, workspaceOf } from "../store/paths.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "./io.ts";
import type { InitResult } from "./results.ts";

const USUAL_FILES = ["openapi", "swagger"].flatMap((name) =>
  ["yaml", "yml", "json"].map((ending) => `${name}.${ending}`),
);

/** Writes the config and the workflows, leaving alone any that exist. */
export async function initProject(request: ConfigRequest, io: Io): Promise<InitResult> {
  const { cwd } = request;
  const configFile =
    request.config ??
    CONFIG_FILES.find((name) => existsSync(join(cwd, name))) ??
    "tagsync.config.json";
  const hasConfig = existsSync(resolve(cwd, configFile));
  const loaded = await loadOneConfig({ ...request, config: hasConfig ? configFile : undefined });
  const config = hasConfig ? loaded : { ...loaded, spec: loaded.spec ?? (await askForSpec(cwd)) };

  const root = workspaceOf(cwd);
  const from = (base: string, path: string): string => relative(base, path).split(sep).join("/");
  const manager = packageManagerOf(cwd);
  const installed = findInstalled("tagsync", ancestorsOf(cwd));
  const packageFolder = installed?.folder ?? join(cwd, "node_modules/tagsync");
  const { source, variables } = withoutSecrets(config);

  const files = new Map<string, string>();
  const schema = posix.join(from(cwd, packageFolder), "dist/config.schema.json");
  const options = hasConfig
    ? {}
    : { $schema: schema.replace(/^(?!\.)/, "./"), ...source, ...(await optionsFor(config, io)) };
  files.set(resolve(cwd, configFile), `${JSON.stringify(options, null, 2)}\n`);
  const workflows = workflowsFor({
    manager,
    pinsManager: manifestOf(manager.folder).packageManager !== undefined,
    installIn: from(root, manager.folder),
    action: `./${from(root, packageFolder)}`,
    directory: from(root, cwd),
    config: request.config,
    variables,
  });
  for (const [name, text] of workflows) files.set(join(root, ".github/workflows", name), text);

  const kept = [...files.keys()].filter((path) => existsSync(path));
  const written = [...files].filter(([path]) => !kept.includes(path));
  for (const [path, text] of written) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  }
  const remaining = [
    !installed && "Add tagsync to devDependencies: the workflows run it from node_modules.",
    variables.length > 0 &&
      `Set ${variables.join(" and ")} in your shell, and as repository secrets (Settings > Secrets and variables > Actions).`,
    /^(\w+:\/\/)?(localhost|127\.|\[::1\])/.test(config.spec ?? "") &&
      `Point "spec" at an address that GitHub's runners can reach.`,
    `Run "${manager.run} tagsync generate", and commit the result.`,
    'Turn on "Allow GitHub Actions to create and approve pull requests" (Settings > Actions > General).',
  ];
  return {
    written: written.map(([path]) => from(cwd, path)),
    kept: kept.map((path) => from(cwd, path)),
    remaining: remaining.filter((step) => step !== false),
  };
}

/** Fetches the spec, which also proves that the config will work. */
async function optionsFor(config: ApiConfig, io: Io): Promise<object> {
  const { apis } = await fetchVersion(config, io);
  const operations = [...apis().values()].flatMap((api) => api.operations);
  return {
    out: config.out,
    emit: config.emit.length > 0 ? config.emit : undefined,
    groupBy:
      operations.length > 0 && operations.every(({ tag }) => tag === undefined)
        ? "path"
        : undefined,
  };
}

async function askForSpec(cwd: string): Promise<string> {
  const usual = USUAL_FILES.find((name) => existsSync(join(cwd, name)));
  if (usual) return usual;
  if (!process.stdin.isTTY) {
    throw new TagsyncError(
      'Say where the API is, as in "tagsync init localhost:8080" or "tagsync init openapi.yaml".',
    );
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("The backend's address, its docs page or a spec file: ");
  terminal.close();
  return answer.trim();
}
