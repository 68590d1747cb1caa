import { groupBy, sortBy, uniqueBy } from "../../collections.ts";
import { SHARED, type Endpoint } from "../../layout/layout.ts";
import { labelOf, type Content, type Response } from "../../model/api.ts";
import { NEVER } from "../../model/schema.ts";
import { braces, propertyKey, stringLiteral } from "../syntax.ts";
import { typeOf } from "../types.ts";
import { unitPath, type Output, type Unit } from "../unit.ts";
import { createModule, deprecation, type Module } from "./module.ts";
import { tagName } from "./names.ts";

const EXPORTS = ["paths", "components", "operations"];
const EMPTY = "Record<never, never>";
/** openapi-typescript's name for each group of parameters, and ours. */
const LOCATIONS = { query: "query", header: "headers", path: "path", cookie: "cookies" };

/** The types that openapi-typescript writes, for openapi-fetch and the like. */
export const pathsOutput: Output = {
  entry({ folder, tags }, file) {
    const homes = [SHARED, ...tags];
    const alias = (home: string): string => (home === SHARED ? "shared" : tagName(home, "Tag"));
    const imports = homes.map(
      (home) =>
        `import type * as ${alias(home)} from ${file.importOf(unitPath(folder, home, "paths"))};`,
    );
    // An intersection, since two tags may each have methods of one path.
    const whole = (name: string): string =>
      `export type ${name} = ${homes.map((home) => `${alias(home)}.${name}`).join(" & ")};`;
    return [imports.join("\n"), ...EXPORTS.map(whole)];
  },
  unit(unit, file) {
    const module = createModule(unit, file, "paths");
    const named = uniqueBy(
      unit.endpoints.filter(({ id }) => id !== undefined),
      ({ id }) => id,
    );
    const operations = named.map((each) => member(each.id ?? "", operationType(each, module)));
    return module.finish([
      declaration("paths", pathMembers(unit, new Set(named), module)),
      declaration("components", [member("schemas", record(schemaMembers(unit, module)))]),
      declaration("operations", operations),
    ]);
  },
};

function declaration(name: string, members: readonly string[]): string {
  return members.length > 0
    ? `export interface ${name} ${braces(members)}`
    : `export type ${name} = ${EMPTY};`;
}

function record(members: readonly string[]): string {
  return members.length > 0 ? braces(members) : EMPTY;
}

function member(key: string, type: string, required = true): string {
  return `${propertyKey(key)}${required ? "" : "?"}: ${type};`;
}

function pathMembers({ endpoints }: Unit, named: ReadonlySet<Endpoint>, module: Module): string[] {
  const sorted = sortBy(uniqueBy(endpoints, labelOf), ({ path, method }) => `${path} ${method}`);
  return Array.from(
    groupBy(sorted, ({ path }) => path),
    ([path, methods]) => {
      const members = methods.map((endpoint) => {
        const type = named.has(endpoint)
          ? `operations[${stringLiteral(endpoint.id ?? "")}]`
          : operationType(endpoint, module);
        return deprecation(endpoint) + member(endpoint.method.toLowerCase(), type);
      });
      return member(path, braces(members));
    },
  );
}

function schemaMembers({ types }: Unit, module: Module): string[] {
  const schemas = types.filter(({ role }) => role === "schema");
  return uniqueBy(schemas, ({ source }) => source).map(({ name, source }) =>
    member(source, module.ref(name)),
  );
}

function operationType({ params, body, responses }: Endpoint, module: Module): string {
  const groups = params.kind === "object" ? params.properties : [];
  const parameters = Object.entries(LOCATIONS).map(([key, ours]) => {
    const group = groups.find(({ name }) => name === ours);
    return member(key, typeOf(group?.schema ?? NEVER, module), group?.required === true);
  });
  const request = body ? braces([contentMember(body.contents, module)]) : "never";
  return braces([
    member("parameters", braces(parameters)),
    member("requestBody", request, body?.required === true),
    member("responses", record(responses.map((each) => responseMember(each, module)))),
  ]);
}

function responseMember({ status, headers, contents }: Response, module: Module): string {
  const named = headers.map(({ name, schema, required }) =>
    member(name, typeOf(schema, module), required),
  );
  const type = braces([
    member("headers", braces([...named, "[name: string]: unknown;"])),
    contentMember(contents, module),
  ]);
  return /^[1-9]\d*$/.test(status) ? `${status}: ${type};` : member(status, type);
}

function contentMember(contents: readonly Content[], module: Module): string {
  if (contents.length === 0) return member("content", "never", false);
  const types = contents.map(({ mediaType, schema }) => member(mediaType, typeOf(schema, module)));
  return member("content", braces(types));
}
