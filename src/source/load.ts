import { TagsyncError } from "../errors.ts";
import type { Io } from "../io.ts";
import { isObject, type JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import { quote } from "../text/quote.ts";
import { bundle } from "./bundle.ts";
import { withContextPathOnce, withGatewayPrefix } from "./context-path.ts";
import { discover, type Discovery } from "./discover.ts";
import { selectGroups, type Group } from "./groups.ts";
import { download, get, succeeded, type Connection } from "./http.ts";
import { inParallel } from "./in-parallel.ts";
import { openSource, referenceReader, type LoadOptions, type Source } from "./open.ts";
import { withOverlays } from "./overlays.ts";
import { asSpec, contentOf, isMarkup, type Content } from "./recognise.ts";
import { reworded } from "./reworded.ts";
import { secretsFor, showUrl } from "./secrets.ts";
import { isYapi, readYapi } from "./yapi.ts";

/** A parsed Swagger 2.0 or OpenAPI 3.x document, as its author wrote it. */
export interface RawSpec {
  /** The backend's name for the group; empty for the default one. */
  readonly group: string;
  /** Where it was found, with secrets masked. */
  readonly location: string;
  /**
   * Refers to nothing outside itself. Other files are under `x-files`, keyed by their path from the
   * entry file, and refs to them read `#/x-files/<that path, escaped>/<pointer>`.
   */
  readonly document: JsonObject;
}

interface Found extends Pick<Group, "name" | "prefix"> {
  readonly spec: Content<JsonObject>;
}

/** Every spec that `spec` leads to, sorted by group. If one cannot be had, none is returned. */
export async function loadSpecs(options: LoadOptions, io: Io): Promise<RawSpec[]> {
  if (!options.spec?.trim()) {
    throw new TagsyncError(
      `No spec is given. Pass --spec with a file, a URL or the backend's address, or set "spec" in tagsync.config.json.`,
    );
  }
  return withSource(options.spec, options, io, async (source, log) => {
    const bundled = [];
    for (const found of await findSpecs(source, options.groups, log)) {
      const read = referenceReader(found.spec.url, source, options, log);
      bundled.push({ ...found, document: await bundle(found.spec, read) });
    }
    return (await withOverlays(bundled, options, log)).map(({ name, prefix, spec, document }) => ({
      group: name,
      location: source.connection.secrets.mask(spec.where),
      document: withGatewayPrefix(withContextPathOnce(document, spec.url), prefix),
    }));
  });
}

/** One document with the files it refers to. It need not be OpenAPI: a JSON Schema may be `true`. */
export function loadDocument(
  spec: string,
  options: LoadOptions,
  io: Io,
): Promise<JsonObject | boolean> {
  return withSource(spec, options, io, async (source, log) => {
    const content = await findDocument(source, options.groups, log);
    const { value, url, where } = content;
    if (typeof value === "boolean") return value;
    if (isObject(value)) {
      return bundle({ ...content, value }, referenceReader(url, source, options, log));
    }
    throw new TagsyncError(
      `${where} holds no object. Give a spec, a map of schemas or a JSON Schema.`,
    );
  });
}

/** Whatever is said while the source is open, in the log or in an error, has its secrets masked. */
async function withSource<T>(
  spec: string,
  options: LoadOptions,
  io: Io,
  use: (source: Source, log: Log) => Promise<T>,
): Promise<T> {
  const secrets = secretsFor(io.log);
  const log: Log = {
    info: (message) => io.log.info(secrets.mask(message)),
    warn: (message) => io.log.warn(secrets.mask(message)),
    secret: (value) => secrets.add(value),
  };
  try {
    return await use(await openSource(spec, options, { env: io.env, secrets }), log);
  } catch (error) {
    throw reworded(error, (message) => secrets.mask(message));
  }
}

async function findSpecs(
  source: Source,
  wanted: readonly string[] | undefined,
  log: Log,
): Promise<Found[]> {
  const { entry, connection } = source;
  const where = entry instanceof URL ? showUrl(entry) : entry.where;
  const discovery = await search(source, log);
  const found =
    "spec" in discovery
      ? selectGroups([{ name: "", aliases: ["default"], ...discovery }], wanted, where)
      : await inParallel(selectGroups(discovery.groups, wanted, where), (group) =>
          fetchGroup(group, connection, log),
        );
  for (const { name, spec } of found) {
    if (spec.where === where) continue;
    log.info(`Found ${name ? `the group ${quote(name)}` : "the spec"} at ${spec.where}`);
  }
  return found;
}

async function search({ entry, token, connection }: Source, log: Log): Promise<Discovery> {
  if (!(entry instanceof URL)) {
    const content = await contentOf(entry, log);
    return { spec: asSpec(content, connection.secrets) };
  }
  if (token || isYapi(entry)) return { spec: await readYapi(entry, token, connection, log) };
  return discover(entry, connection, log);
}

async function fetchGroup(group: Group, connection: Connection, log: Log): Promise<Found> {
  try {
    const resource = await download(group.url, connection, { headers: group.headers });
    const content = await contentOf(resource, log);
    return { ...group, spec: asSpec(content, connection.secrets) };
  } catch (error) {
    const failed = `The group ${quote(group.name || "default")} could not be loaded.`;
    throw reworded(error, (message) => `${failed} ${message}`);
  }
}

/** What is at the address itself or, if that is a page or nothing, the one spec it leads to. */
async function findDocument(
  source: Source,
  wanted: readonly string[] | undefined,
  log: Log,
): Promise<Content> {
  const { entry, token, connection } = source;
  if (!(entry instanceof URL)) return contentOf(entry, log);
  const reply = token || isYapi(entry) ? undefined : await get(entry, connection);
  if (reply && succeeded(reply) && !isMarkup(reply)) return contentOf(reply, log);
  const [first, ...others] = await findSpecs(source, wanted, log);
  if (first && others.length === 0) return first.spec;
  throw new TagsyncError(`${showUrl(entry)} has several groups. Give the address of one of them.`);
}
