import { TagsyncError } from "../errors.ts";
import { decodeLeniently } from "../text/percent.ts";
import { webUrl } from "./address.ts";
import type { Resource } from "./bytes.ts";
import { get, refusal, succeeded, type Connection } from "./http.ts";
import { encodePath, encodeText } from "./urls.ts";

const SOURCE = /^github:([\w-]+\/(?!\.\.?\/)[\w.-]+)\/(.+?)(?:(?<!\/)@(.+))?$/;

export function githubApi(env: NodeJS.ProcessEnv): URL {
  return webUrl(env.GITHUB_API_URL || "https://api.github.com", "GITHUB_API_URL");
}

/**
 * Reads the files of one repository at one ref. They get addresses of their own, from the
 * repository's root, so that no relative ref can steer the token to another part of the API.
 */
export function githubFiles(
  source: string,
  connection: Connection,
): { entry: URL; read: (url: URL) => Promise<Resource> } {
  const [, repository, entryPath, ref] = SOURCE.exec(source) ?? [];
  if (!entryPath) {
    throw new TagsyncError(
      `${source} names no file. Write github:owner/repo/path/to/spec.yaml@ref.`,
    );
  }
  const contents = `${githubApi(connection.env).href.replace(/\/$/, "")}/repos/${repository}/contents`;
  const headers = { accept: "application/vnd.github.raw+json" };

  async function read(url: URL): Promise<Resource> {
    const segments = url.pathname.split("/").slice(1).map(decodeLeniently);
    const where = `github:${repository}/${segments.join("/")}${ref ? `@${ref}` : ""}`;
    const query = ref ? `?ref=${encodeText(ref)}` : "";
    const address = new URL(`${contents}/${segments.map(encodeText).join("/")}${query}`);
    const reply = { ...(await get(address, connection, { headers })), where };
    if (reply.status === 404) {
      throw new TagsyncError(
        `${where} was not found (404). Check the path and the ref. A private repository needs a "specToken" that may read its contents; a workflow's own token covers only the workflow's repository.`,
      );
    }
    if (!succeeded(reply)) throw refusal(reply, connection);
    if (isFolderListing(reply)) {
      throw new TagsyncError(`${where} is a folder. Name the file in it.`);
    }
    // GitHub declares UTF-8 for every file, so its charset says nothing.
    return { url, where, bytes: reply.bytes };
  }

  return { entry: new URL(`github://repository/${encodePath(entryPath)}`), read };
}

function isFolderListing({ bytes }: Resource): boolean {
  return /^\s*\[\s*\{[^]*"sha":/.test(Buffer.from(bytes.subarray(0, 2048)).toString());
}
