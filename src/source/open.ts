import type { SourceOptions } from "../config/options.ts";
import { TagsyncError } from "../errors.ts";
import type { Log } from "../log.ts";
import { addressOf, webUrl } from "./address.ts";
import type { ReadReferenced } from "./bundle.ts";
import type { Resource } from "./bytes.ts";
import { credentialsFor, expand, specTokenOf, type Environment } from "./credentials.ts";
import { fileReader, readLocal, readStandardInput } from "./files.ts";
import { githubApi, githubFiles } from "./github.ts";
import { download, type Connection } from "./http.ts";
import { contentOf } from "./recognise.ts";
import { showUrl } from "./secrets.ts";
import { isWeb, parseUrl } from "./urls.ts";

export type LoadOptions = SourceOptions & { readonly directory: string };

/** The place that `spec` names, ready to be read. */
export interface Source {
  /** The file itself, or the address at which to start looking. */
  readonly entry: Resource | URL;
  readonly connection: Connection;
  readonly token?: string;
  /** Reads the files that the source may refer to, other than on the web. */
  readonly readSibling?: (url: URL) => Promise<Resource>;
}

export async function openSource(
  spec: string,
  options: LoadOptions,
  environment: Environment,
): Promise<Source> {
  const { directory, timeout } = options;
  const text = expand(spec, '"spec"', environment).trim();
  const address = addressOf(text, directory);
  const anonymous = { ...environment, timeout };
  // A local spec sends nothing, so it needs none of the variables in the other options.
  if (address.kind === "file" || address.kind === "stdin") {
    const entry = await ("path" in address
      ? readLocal(address.path, text)
      : readStandardInput(directory));
    return { entry, connection: anonymous, readSibling: fileReader(entry.url, directory) };
  }

  const token = specTokenOf(options, environment);
  if (address.kind === "web") {
    const url = webUrl(address.url, '"spec"');
    const credentials = credentialsFor(url, options, environment);
    const given = credentials.given || token !== undefined;
    return {
      entry: url,
      token,
      connection: { ...anonymous, credentials: { ...credentials, given } },
    };
  }
  const headers = { ...options.headers, ...(token && { authorization: `Bearer ${token}` }) };
  const credentials = credentialsFor(
    githubApi(environment.env),
    { ...options, headers },
    environment,
  );
  const connection = { ...anonymous, credentials };
  const { entry, read } = githubFiles(text, connection);
  return { entry: await read(entry), connection, readSibling: read };
}

/** Keeps a spec's refs to where the spec is, and to the origins that the config allows. */
export function referenceReader(
  entry: URL,
  { connection, readSibling }: Source,
  { allowOrigins }: LoadOptions,
  log: Log,
): ReadReferenced {
  const named = isWeb(entry) ? [entry.origin, connection.credentials?.origin] : [];
  const allowed = new Set([...named, ...allowOrigins.flatMap(originsOf)]);
  // The token for GitHub is for the one repository, not for any address of its API.
  const web = isWeb(entry) ? connection : { ...connection, credentials: undefined };

  function checkOrigin(url: URL): void {
    if (allowed.has(url.origin)) return;
    throw new TagsyncError(
      `${showUrl(url)} is on another origin than the spec. If you trust it, add "${url.origin}" to "allowOrigins".`,
    );
  }

  function read(url: URL, from: URL): Promise<Resource> {
    if (isWeb(url)) {
      checkOrigin(url);
      return download(url, web, { checkRedirect: checkOrigin });
    }
    if (readSibling && url.protocol === from.protocol) return readSibling(url);
    throw new TagsyncError(
      "A remote spec may not read local files. Serve the file beside the spec.",
    );
  }

  return async (url, from) => contentOf(await read(url, from), log);
}

/** A bare host stands for both schemes. */
function originsOf(text: string): string[] {
  const addresses = text.includes("://") ? [text] : [`https://${text}`, `http://${text}`];
  return addresses.flatMap((address) => parseUrl(address)?.origin ?? []);
}
