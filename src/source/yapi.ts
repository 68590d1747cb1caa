import { SpecUnavailableError, TagsyncError } from "../errors.ts";
import {
  asArray,
  asObject,
  asString,
  entriesOf,
  isObject,
  type Json,
  type JsonObject,
} from "../json.ts";
import type { Log } from "../log.ts";
import { quote } from "../text/quote.ts";
import { get, isBusy, refusal, succeeded, type Connection } from "./http.ts";
import { asSpec, contentOf, isMarkup, messageIn, type Content } from "./recognise.ts";

/** What follows YApi's base in the address of a project's page or of an export. */
const YAPI_PATH =
  /\/(project\/\d+\/(interface|activity|data|setting|wiki)|api\/plugin\/export(Swagger)?$).*/;
const BAD_TOKEN = 40011;
const FAILED_EXPORT = 502;

export function isYapi(url: URL): boolean {
  return YAPI_PATH.test(url.pathname);
}

/** The Swagger export of the project that the token belongs to, with YApi's slips put right. */
export async function readYapi(
  address: URL,
  specToken: string | undefined,
  connection: Connection,
  log: Log,
): Promise<Content<JsonObject>> {
  const token = specToken ?? address.searchParams.get("token") ?? "";
  const base = address.pathname.replace(YAPI_PATH, "").replace(/(\/project\/\d+)?\/*$/, "");
  const status = address.searchParams.get("status") ?? "all";
  const fetchExport = (name: string, type: string): ReturnType<typeof get> => {
    const query = new URLSearchParams({ type, status, token }).toString();
    return get(new URL(`${address.origin}${base}/api/plugin/${name}?${query}`), connection);
  };

  const reply = await fetchExport("exportSwagger", "OpenAPIV2");
  if (reply.status === 404 || isMarkup(reply)) {
    throw new TagsyncError(
      `${reply.where} is not a YApi export, which needs YApi 1.9.3 or later. For any other backend, give the token in "headers", not in "specToken".`,
    );
  }
  if (!succeeded(reply)) throw refusal(reply, connection);
  const content = await contentOf(reply, log);
  if (asObject(content.value).errcode) throw exportError(content, token, connection);
  const spec = asSpec(content, connection.secrets);
  dropSavedHeaders(spec.value);

  const native = await fetchExport("export", "json");
  if (isBusy(native)) throw refusal(native, connection);
  const categories = succeeded(native) && !isMarkup(native) && (await contentOf(native, log)).value;
  if (Array.isArray(categories)) typeExamples(spec.value, categories);
  else {
    log.warn(`${native.where} gave no export, so a body saved as an example is read as a schema.`);
  }
  return spec;
}

function exportError({ value, where }: Content, token: string, { secrets }: Connection): Error {
  const { errcode } = asObject(value);
  const said = `${where} answered with the YApi error ${Number(errcode)}: ${quote(secrets.mask(messageIn(value) ?? ""))}.`;
  const advice = `Give the token from the project's settings as "specToken".`;
  if (errcode === BAD_TOKEN && token === "") {
    return new SpecUnavailableError("no-credentials", `${said} ${advice}`);
  }
  return new TagsyncError(
    errcode === FAILED_EXPORT
      ? `${said} One saved body that is not strict JSON fails the whole export: remove its comments and trailing commas in YApi.`
      : `${said} ${advice}`,
  );
}

function parametersOf(operation: Json | undefined): JsonObject[] {
  return asArray(asObject(operation).parameters).filter(isObject);
}

/** YApi exports the header values that people saved for trying a call, which are often tokens. */
function dropSavedHeaders(spec: JsonObject): void {
  const operations = entriesOf(spec.paths).flatMap(([, item]) => entriesOf(item));
  for (const parameter of operations.flatMap(([, operation]) => parametersOf(operation))) {
    if (parameter.in !== "header") continue;
    delete parameter.default;
    delete parameter.description;
  }
}

/** A body saved as an example is exported as if it were a schema. Only the native format tells. */
function typeExamples(spec: JsonObject, categories: Json[]): void {
  const items = new Map(entriesOf(spec.paths));
  for (const saved of categories.flatMap((each) => asArray(asObject(each).list)).filter(isObject)) {
    const item = asObject(items.get(asString(saved.path) ?? ""));
    const operation = item[asString(saved.method)?.toLowerCase() ?? ""];
    const bodies = {
      req: parametersOf(operation).find((parameter) => parameter.in === "body"),
      res: asObject(asObject(asObject(operation).responses)[200]),
    };
    for (const [side, body] of Object.entries(bodies)) {
      const isJson = (saved[`${side}_body_type`] ?? "json") === "json";
      if (!body?.schema || !isJson || saved[`${side}_body_is_json_schema`] !== false) continue;
      body.schema = schemaOfExample(body.schema);
    }
  }
}

function schemaOfExample(example: Json): JsonObject {
  if (example === null) return {};
  if (Array.isArray(example)) return { type: "array", items: schemaOfExample(example[0] ?? null) };
  if (!isObject(example)) return { type: typeof example };
  const properties = entriesOf(example).map(
    ([name, item]) => [name, schemaOfExample(item)] as const,
  );
  return properties.length > 0
    ? { type: "object", properties: Object.fromEntries(properties) }
    : {};
}
