import { mapValues, sortBy } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import type { Api } from "../model/api.ts";
import { layOut } from "./lay-out.ts";
import type { Project } from "./layout.ts";

/** Lays out each group of an API, by folder. They share one client, and so one base URL. */
export function projectOf(apis: ReadonlyMap<string, Api>, options: OutputOptions): Project {
  const all = [...apis.values()];
  const baseUrl = commonPath(all.map((api) => api.baseUrl));
  const schemes = all.toReversed().flatMap((api) => [...api.securitySchemes]);
  return {
    client: { baseUrl, securitySchemes: new Map(sortBy(new Map(schemes), ([name]) => name)) },
    layouts: mapValues(apis, (api) =>
      layOut(api, options, { prefix: api.baseUrl.slice(baseUrl.length) }),
    ),
  };
}

function commonPath(paths: readonly string[]): string {
  const [first = [], ...rest] = paths.map((path) => path.split("/"));
  const end = first.findIndex((segment, index) => rest.some((other) => other[index] !== segment));
  return (end === -1 ? first : first.slice(0, end)).join("/");
}
