import { unique } from "../../collections.ts";
import { SHARED, type Endpoint } from "../../layout/layout.ts";
import { placeholdersOf, type Response } from "../../model/api.ts";
import { mediaKind } from "../../model/serialization.ts";
import { isStream } from "../functions.ts";
import { braces, literalKey, objectLiteral, stringLiteral } from "../syntax.ts";
import { CLIENT_PATH, unitPath, type FileContext, type Output, type Unit } from "../unit.ts";
import helpers from "./helpers/msw.ts?raw";
import { responseType } from "./mocks/output.ts";
import { samplerOf } from "./mocks/sampler.ts";
import { blocksOf, createModule, deprecation, exportTags, type Module } from "./module.ts";
import { prefixed, responseMockName, tagName } from "./names.ts";

/** A handler for each operation. The shared file holds what makes them. */
export const mswOutput: Output = {
  entry(group, file) {
    const from = (home: string): string => file.importOf(unitPath(group.folder, home, "msw"));
    const lists = group.tags.map((home) => tagName(home, "Handlers"));
    const imports = group.tags.map(
      (home, index) => `import { ${lists[index]} } from ${from(home)};`,
    );
    return [
      [`import * as server from ${from(SHARED)};`, ...imports].join("\n"),
      ...exportTags(group, file, "msw"),
      `/** A handler for every operation, answering with its mock. */\n${listOf("handlers", lists)}`,
    ];
  },
  unit(unit, file) {
    if (unit.home === SHARED) return sharedBlocks(unit, file);
    const module = createModule(unit, file, "mocks");
    module.need(`import * as server from ${file.importOf(unitPath(unit.folder, SHARED, "msw"))};`);
    const mocks = (name: string, home = unit.home): string => {
      const alias = home === SHARED ? "sharedMocks" : "mocks";
      module.need(
        `import * as ${alias} from ${file.importOf(unitPath(unit.folder, home, "mocks"))};`,
      );
      return `${alias}.${name}`;
    };
    const names = unit.endpoints.map(({ name }) => `${name}Handler`);
    return module.finish([
      ...unit.endpoints.map((endpoint) => handlerOf(endpoint, unit, module, mocks)),
      listOf(tagName(unit.home, "Handlers"), names),
    ]);
  },
};

function sharedBlocks({ options }: Unit, file: FileContext): string[] {
  const msw = 'import { HttpHandler, HttpResponse, type RequestHandlerOptions } from "msw";';
  const opening =
    options.request === undefined
      ? [`${msw}\nimport { client } from ${file.importOf(CLIENT_PATH)};`]
      : [
          msw,
          `/** Only your own \`request\` function knows. */\nconst client = ${objectLiteral([["baseUrl", '""']])};`,
        ];
  return [...opening, ...blocksOf(helpers)];
}

function listOf(name: string, items: readonly string[]): string {
  return `export const ${name}: server.Handler[] = /* @__PURE__ */ server.ordered(${items.join(", ")});`;
}

type MockImporter = (name: string, home?: string) => string;

function handlerOf(endpoint: Endpoint, unit: Unit, module: Module, mocks: MockImporter): string {
  const params = unique(placeholdersOf(endpoint.path)).map(stringLiteral).join(" | ");
  const data = responseType(endpoint, unit, module);
  const { full, empty } = successesOf(endpoint);
  const status = statusOf(full ?? empty);
  const contentType = contentTypeOf(full, endpoint);
  const route = objectLiteral([
    ["method", stringLiteral(endpoint.method)],
    ["path", stringLiteral(endpoint.prefix + endpoint.path)],
    ["status", status === "200" ? undefined : status],
    ["emptyStatus", full && empty && statusOf(empty)],
    ["contentType", contentType === "application/json" ? undefined : stringLiteral(contentType)],
    [
      "events",
      isStream(endpoint) ? (endpoint.reads === "events" ? '"json"' : '"text"') : undefined,
    ],
    ["mock", endpoint.result && mocks(responseMockName(endpoint, unit.layout))],
    ["wrap", full && wrapperOf(endpoint, full, unit, mocks)],
  ]);
  return `${deprecation(endpoint)}export function ${endpoint.name}Handler(answer?: server.Answer<${data}${params && `, ${params}`}>, options?: server.Options): server.Handler {
return server.handler(answer, options, ${route});
}`;
}

/** The first success that has a body, and the first that has none. */
function successesOf(endpoint: Endpoint): { full?: Response; empty?: Response } {
  const listed = endpoint.responses.filter(({ status }) => status.startsWith("2"));
  const all =
    listed.length > 0 ? listed : endpoint.responses.filter(({ status }) => status === "default");
  const hasBody = ({ status, contents }: Response): boolean =>
    endpoint.result !== undefined && contents.length > 0 && status !== "204" && status !== "205";
  return { full: all.find(hasBody), empty: all.find((each) => !hasBody(each)) };
}

function statusOf(response: Response | undefined): string {
  return response && /^2\d\d$/.test(response.status) ? response.status : "200";
}

/** A wildcard cannot be sent, nor can a header hold every character. */
function contentTypeOf(response: Response | undefined, endpoint: Endpoint): string {
  const type = response?.contents[0]?.mediaType ?? "application/json";
  if (isStream(endpoint)) return "text/event-stream";
  if (/^[ -)+-~]+$/.test(type)) return type;
  if (endpoint.reads === "binary") return "application/octet-stream";
  return mediaKind(type) === "text" ? "text/plain" : "application/json";
}

/** The client takes the result out of an envelope, so the handler puts it into one. */
function wrapperOf(
  endpoint: Endpoint,
  response: Response,
  unit: Unit,
  mocks: MockImporter,
): string | undefined {
  const [content] = response.contents;
  if (endpoint.unwrap === undefined || !content) return undefined;
  const envelope = samplerOf(unit)
    .sample(content.schema, endpoint.name)
    ?.code((type) => mocks(prefixed("mock", type, unit.layout), unit.layout.types.get(type)?.home));
  const members = [
    ...(envelope ? [`...${envelope},`] : []),
    `${literalKey(endpoint.unwrap)}: data,`,
  ];
  return `(data) => (${braces(members)})`;
}
