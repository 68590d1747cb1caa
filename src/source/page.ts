import { wordSet } from "../collections.ts";
import { asObject, asString, isObject, type Json, type JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import type { Resource } from "./bytes.ts";
import { toUtf8 } from "./decode.ts";
import { get, isBusy, refusal, type Connection } from "./http.ts";
import { parseData } from "./parse.ts";
import { claimsToBeSpec, SPEC_KEY } from "./recognise.ts";
import { settingsIn } from "./script.ts";
import { parseUrl } from "./urls.ts";

/** What a Swagger UI, Redoc or Scalar page says about its spec, the strongest claim first. */
export interface PageSettings {
  readonly configUrl?: string;
  readonly urls?: Json[];
  readonly spec?: JsonObject;
  readonly url?: string;
}

const DOCS_PAGE = /swagger|redoc|scalar|api-reference|rapi-?doc|elements-api/i;
const NAMES = wordSet("configUrl urls sources swaggerDoc spec __redoc_state content redocInit url");
/** The viewers' own code, which is large and names example specs. */
const LIBRARY =
  /(bundle|preset|standalone|vendor|chunk|\.min\.|webjars\/js\/)[^/]*$|(swagger-ui|springfox|scalar|redoc)\.js$/i;
const MOST_SCRIPTS = 5;
const ENTITIES: Record<string, string> = { amp: "&", quot: '"', apos: "'", lt: "<", gt: ">" };

export async function readPage(
  page: Resource,
  connection: Connection,
  log: Log,
): Promise<PageSettings> {
  const html = textOf(page).replace(/<!--[^]*?(-->|$)|(<script\b[^]*?(<\/script|$))/gi, "$2");
  if (!DOCS_PAGE.test(html)) return {};
  const scripts = await scriptsOf(html, page.url, connection);
  const literals = settingsIn(scripts.join("\n;").replaceAll("Redoc.init", "redocInit"), NAMES);
  const warn = (message: string): void => log.warn(message);
  const parse = (text: string): Promise<Json> =>
    parseData(Buffer.from(text), `The script of ${page.where}`, undefined, warn);
  const found: JsonObject = {};
  for (const [name, json] of literals) {
    found[name] = json.startsWith('"')
      ? (JSON.parse(json) as string)
      : await parse(json).catch((error: unknown) => {
          // Scripts use these common names for other things too.
          if (SPEC_KEY.test(json)) throw error;
          return undefined;
        });
  }
  const { configUrl, urls, sources, swaggerDoc, spec, __redoc_state, content, redocInit, url } =
    found;
  const text = asString(content ?? asObject(spec).content) ?? "";
  const written = SPEC_KEY.test(text) ? await parse(text) : content;
  const redoc = asObject(asObject(__redoc_state).spec);
  const query = page.url.searchParams;
  return {
    configUrl: query.get("configUrl") ?? asString(configUrl),
    urls: [urls, sources].find((list) => Array.isArray(list)),
    spec: [swaggerDoc, spec, redoc.data, written, redocInit].filter(isObject).find(claimsToBeSpec),
    url: [query.get("url"), attribute(html, "spec-?url|data-url|apiDescriptionUrl"), redocInit]
      .concat(asObject(spec).url, url)
      .map(asString)
      .find(Boolean),
  };
}

async function scriptsOf(html: string, page: URL, connection: Connection): Promise<string[]> {
  const tags = [...html.matchAll(/<script\b([^<>]*)>([^]*?)(?:<\/script|$)/gi)];
  const inline = tags.map(([, attributes = "", body = ""]) =>
    // Scalar takes the spec itself as the body of its tag.
    attribute(attributes, "id") === "api-reference" && body.trim()
      ? `content = ${JSON.stringify(body)}`
      : body,
  );
  const linked = tags.flatMap(([, attributes = ""]) => attribute(attributes, "src") ?? []);
  return [
    attribute(html, "data-configuration") ?? "",
    ...inline,
    ...(await fetchScripts(linked, page, connection)),
  ];
}

async function fetchScripts(
  sources: string[],
  page: URL,
  connection: Connection,
): Promise<string[]> {
  const own = sources
    .flatMap((source) => parseUrl(source, page) ?? [])
    .filter((url) => url.origin === page.origin)
    .filter((url) => !LIBRARY.test(url.pathname));
  const scripts: string[] = [];
  for (const url of own.slice(0, MOST_SCRIPTS)) {
    const reply = await get(url, connection);
    // Going on without it could find one group where the script lists several.
    if (isBusy(reply)) throw refusal(reply, connection);
    scripts.push(textOf(reply));
  }
  return scripts;
}

/** A page in a legacy code page still spells its addresses in ASCII. */
function textOf({ bytes, where, charset }: Resource): string {
  const head = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
  try {
    const declared = charset ?? /<meta[^>]*charset=["']?([\w-]+)/i.exec(head)?.[1];
    return toUtf8(bytes, where, declared).toString();
  } catch (error) {
    const text = Buffer.from(bytes).toString();
    if (SPEC_KEY.test(text)) throw error;
    return text;
  }
}

function attribute(html: string, name: string): string | undefined {
  const pattern = String.raw`\s(?:${name})\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))`;
  const [, double, single, bare] =
    new RegExp(String.raw`(?:^|<[a-z])[^<>]*?${pattern}`, "i").exec(html) ?? [];
  return (double ?? single ?? bare)?.replace(
    /&(?:#(x?[\da-f]+)|(amp|quot|apos|lt|gt));/gi,
    (entity, code?: string, named?: string) =>
      code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[named ?? ""] ?? entity),
  );
}
