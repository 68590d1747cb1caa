import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { createInterface } from "node:readline/promises";
import { CONFIG_FILES, loadOneConfig, type ConfigRequest } from "../config/load.ts";
import type { ApiConfig } from "../config/options.ts";
import { packageManagerOf } from "../config/package-manager.ts";
import { withoutSecrets } from "../config/secrets.ts";
import { workflowsFor } from "../config/workflows.ts";
import { TagsyncError } from "../errors.ts";
import { findInstalled, manifestOf } from "../format/packages.ts";
import { ancestorsOf, pathFrom, workspaceOf } from "../store/paths.ts";
import { fetchVersion } from "./fetch.ts";
import type { Io } from "../io.ts";
import type { InitResult } from "./results.ts";

type File = readonly [path: string, text: string];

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
  const manager = packageManagerOf(cwd);
  const installed = findInstalled("tagsync", ancestorsOf(cwd));
  const packageFolder = installed?.folder ?? join(cwd, "node_modules/tagsync");
  const { variables } = withoutSecrets(config);
  const workflows = workflowsFor({
    manager,
    pinsManager: manifestOf(manager.folder).packageManager !== undefined,
    installIn: pathFrom(root, manager.folder),
    action: `./${pathFrom(root, packageFolder)}`,
    directory: pathFrom(root, cwd),
    config: request.config,
    variables,
  });
  const configText = hasConfig ? "" : await configTextOf(config, request, packageFolder, io);
  const { written, kept } = writeNew([
    [resolve(cwd, configFile), configText],
    ...Array.from(workflows, ([name, text]): File => [join(root, ".github/workflows", name), text]),
  ]);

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
    written: written.map((path) => pathFrom(cwd, path)),
    kept: kept.map((path) => pathFrom(cwd, path)),
    remaining: remaining.filter((step) => step !== false),
  };
}

/** A config with the options that were given. It fetches the spec, which proves that they work. */
async function configTextOf(
  config: ApiConfig,
  { cwd, api, overrides }: ConfigRequest,
  packageFolder: string,
  io: Io,
): Promise<string> {
  const apis = (await fetchVersion(config, io)).apis();
  const operations = [...apis.values()].flatMap((each) => each.operations);
  const isUntagged = operations.length > 0 && operations.every(({ tag }) => tag === undefined);
  const { spec, headers, basicAuth, specToken, ...given } = overrides ?? {};
  const options = {
    ...withoutSecrets(config).source,
    out: config.out,
    groupBy: isUntagged ? "path" : undefined,
    ...given,
  };
  const schema = posix.join(pathFrom(cwd, packageFolder), "dist/config.schema.json");
  const $schema = schema.replace(/^(?!\.)/, "./");
  const content = api ? { $schema, apis: { [api]: options } } : { $schema, ...options };
  return `${JSON.stringify(content, null, 2)}\n`;
}

function writeNew(files: readonly File[]): { written: string[]; kept: string[] } {
  const kept = files.map(([path]) => path).filter((path) => existsSync(path));
  const due = files.filter(([path]) => !kept.includes(path));
  for (const [path, text] of due) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  }
  return { written: due.map(([path]) => path), kept };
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
