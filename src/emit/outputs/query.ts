import { posix } from "node:path";
import { exportsOf } from "../../layout/identifiers.ts";
import { SHARED, type Endpoint } from "../../layout/layout.ts";
import { isStream } from "../functions.ts";
import { stringLiteral } from "../syntax.ts";
import { CLIENT_PATH, unitPath, type FileContext, type Output, type Unit } from "../unit.ts";
import helpers from "./helpers/query.ts?raw";
import { blocksOf, deprecation, exportTags } from "./module.ts";
import { tagName } from "./names.ts";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "QUERY"];

/** Option factories and keys for TanStack Query. The shared file holds what makes them. */
export const queryOutput: Output = {
  entry: (group, file) => exportTags(group, file, "query"),
  unit(unit, file) {
    if (unit.home === SHARED) return sharedBlocks(unit, file);
    if (unit.endpoints.length === 0) return [];
    // Several APIs may share one QueryClient.
    const { name = "api" } = unit.options;
    const tag = stringLiteral(posix.join(name === "api" ? "" : name, unit.folder, unit.home));
    return [
      `import * as define from ${file.importOf(unitPath(unit.folder, SHARED, "query"))};
import * as api from ${file.importOf(unitPath(unit.folder, unit.home))};`,
      `/** Matches every query of this tag. */
export const ${tagName(unit.home, "TagKey")} = [${tag}] as const;`,
      ...unit.endpoints.flatMap((endpoint) => factoriesOf(endpoint, tag, unit)),
    ];
  },
};

function sharedBlocks({ options }: Unit, file: FileContext): string[] {
  const tanstack = stringLiteral(options.queryPackage ?? "@tanstack/query-core");
  return [
    `import type { DataTag, InfiniteData, QueryKey, SkipToken } from ${tanstack};
import type { Call, RequestOptions } from ${file.importOf(CLIENT_PATH)};`,
    ...blocksOf(helpers),
  ];
}

function factoriesOf(endpoint: Endpoint, tag: string, { layout, options }: Unit): string[] {
  const names = exportsOf(endpoint, layout);
  const types = `<api.${names.params}, api.${names.response}, api.${names.error}>`;
  const key = `${tag}, ${stringLiteral(endpoint.name)}`;
  const send = `api.${names.function}`;
  const declare = (name: string, call: string): string =>
    `${deprecation(endpoint)}export const ${name} = /* @__PURE__ */ define.${call};`;
  // A stream can be read only once, so there is nothing to cache.
  if (!SAFE_METHODS.includes(endpoint.method) || isStream(endpoint)) {
    return [declare(`${endpoint.name}Mutation`, `mutation${types}(${key}, ${send})`)];
  }

  // The query of `listInfinite` must not take the name of the infinite query of `list`.
  const stem = endpoint.name.replace(/Infinite_*$/, "$&_");
  const keyOf = `${stem}QueryKey`;
  const page = options.pageParams.find((name) => queryNames(endpoint).includes(name));
  return [
    declare(keyOf, `queryKey${types}(${key})`),
    declare(`${stem}Query`, `query(${keyOf}, ${send})`),
    ...(page === undefined
      ? []
      : [
          declare(
            `${stem}InfiniteQuery`,
            `infiniteQuery(${keyOf}, ${send}, ${stringLiteral(page)})`,
          ),
        ]),
  ];
}

function queryNames({ parameters }: Endpoint): string[] {
  if (parameters.some((each) => each.in === "querystring")) return [];
  return parameters.filter((each) => each.in === "query").map(({ name }) => name);
}
