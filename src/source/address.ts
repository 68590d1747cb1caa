import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { TagsyncError } from "../errors.ts";
import { pathOf } from "./files.ts";
import { isWeb, parseUrl } from "./urls.ts";

export type Address =
  | { readonly kind: "stdin" }
  | { readonly kind: "github" }
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "web"; readonly url: string };

const WITH_PORT = /^([^/\s]*@)?([\w.-]{2,}|\[[\da-f:]+\]):(?<port>\d+)([/?#]|$)/i;
const LOCAL_HOST = /^(localhost|\d+(\.\d+){3})(\/|$)/i;
/** `api.example.com` or `example.com/docs`. With one dot and no more, it is a file's name. */
const DOMAIN = /^[\w-]+((\.[\w-]+)+\.[a-z]{2,}(\/|$)|\.[a-z]{2,}\/)/i;
const FILE_NAME = /^[^/]*\.(json[c5]?|ya?ml|txt|gz|bak)$/i;

/** What kind of place `spec` names. Something on disk beats a host of the same name. */
export function addressOf(spec: string, directory: string): Address {
  if (spec === "-") return { kind: "stdin" };
  if (spec.startsWith("github:")) return { kind: "github" };
  const fileUrl = /^file:/i.test(spec) && parseUrl(spec);
  if (fileUrl) return { kind: "file", path: pathOf(fileUrl) };
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(spec)) return { kind: "web", url: spec };
  const scheme = existsSync(resolve(directory, spec.split("/")[0] ?? "")) ? "" : schemeFor(spec);
  return scheme
    ? { kind: "web", url: `${scheme}://${spec}` }
    : { kind: "file", path: resolve(directory, spec) };
}

function schemeFor(spec: string): string | undefined {
  const port = WITH_PORT.exec(spec)?.groups?.port;
  if (port) return /^[89]?443$/.test(port) ? "https" : "http";
  if (LOCAL_HOST.test(spec)) return "http";
  return DOMAIN.test(spec) && !FILE_NAME.test(spec) ? "https" : undefined;
}

/** The text is not repeated in the message: a password in it may be why it does not parse. */
export function webUrl(text: string, what: string): URL {
  const url = parseUrl(text);
  if (url && isWeb(url)) return url;
  throw new TagsyncError(
    `${what} is not a valid http:// or https:// address. Check its host and port, and percent-encode any password in it.`,
  );
}
