import { TagsyncError } from "../errors.ts";
import { asObject, asString, isObject, type Json, type JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import { quote } from "../text/quote.ts";
import type { Resource } from "./bytes.ts";
import { parseData } from "./parse.ts";
import type { Secrets } from "./secrets.ts";

/** A parsed file or response. */
export interface Content<T = Json> extends Omit<Resource, "bytes" | "charset"> {
  readonly value: T;
  readonly size: number;
}

/** Shows that a text is meant as a spec, even if it does not parse. */
export const SPEC_KEY = /\b(openapi|swagger)["']?\s*:\s*["']?\d/;

/** The start of a resource, in any encoding, good enough to tell what kind of thing it is. */
export function headOf({ bytes }: Resource): string {
  return Buffer.from(bytes.subarray(0, 2048))
    .toString("latin1")
    .replace(/[^\t\n\r -~]/g, "");
}

export function isMarkup(resource: Resource): boolean {
  return /^\s*<[!?a-z]/i.test(headOf(resource));
}

export async function contentOf(resource: Resource, log: Log): Promise<Content> {
  const { url, where, bytes, charset } = resource;
  if (isMarkup(resource)) {
    throw new TagsyncError(
      `${where} is HTML or XML, not JSON or YAML. If it is a login page, give credentials in "headers" or "basicAuth"; if a docs page, give its address as "spec".`,
    );
  }
  const warn = (message: string): void => log.warn(message);
  const parsed = await parseData(bytes, where, charset, warn);
  const inner = unwrapped(parsed);
  const value = inner ? await parseData(inner, where, undefined, warn) : parsed;
  if (value === null) throw new TagsyncError(`${where} is empty. Save or export it again.`);
  return { url, where, value, size: bytes.length };
}

/** With some message converters, Spring sends the spec as one string: its text, or base64 of it. */
function unwrapped(value: Json): Buffer | undefined {
  if (typeof value !== "string") return undefined;
  if (/^(ey|ew)[\w+/=-]+$/.test(value)) return Buffer.from(value, "base64");
  return /^\{\s*"/.test(value) ? Buffer.from(value) : undefined;
}

/** Whether this claims to be a spec of any version. `asSpec` says if it is one we can read. */
export function claimsToBeSpec(value: Json): boolean {
  const { openapi, swagger, swaggerVersion } = asObject(value);
  return /^\d/.test(versionOf(openapi ?? swagger ?? swaggerVersion));
}

export function asSpec(content: Content, secrets: Secrets): Content<JsonObject> {
  const { value, where } = content;
  const problem = claimsToBeSpec(value) ? flawOf(asObject(value)) : whatItIs(value, secrets);
  if (problem) throw new TagsyncError(`${where} ${problem}`);
  return { ...content, value: asObject(value) };
}

function versionOf(value: Json | undefined): string {
  return typeof value === "number" ? String(value) : (asString(value)?.trim() ?? "");
}

function flawOf(spec: JsonObject): string | undefined {
  const { openapi, swagger, swaggerVersion, paths } = spec;
  const version = versionOf(openapi ?? swagger ?? swaggerVersion);
  if (/^1(\.|$)/.test(version)) {
    return `is Swagger ${quote(version)}, which tagsync does not read. Convert it to Swagger 2.0 or OpenAPI 3; Springfox serves those at /v2/api-docs and /v3/api-docs.`;
  }
  const supported = openapi ? /^3(\.|$)/.test(version) : swagger && /^2(\.0)*$/.test(version);
  if (!supported) {
    return `states the version ${quote(version)}. tagsync reads "swagger": "2.0" and "openapi": "3.x".`;
  }
  if (paths !== undefined && !isObject(paths)) {
    return `has no object at #/paths. If it is cut off, save or fetch it again.`;
  }
  // Springfox leaves `paths` out of a Swagger 2.0 group that has no operations.
  if (openapi && !paths && !spec.components && !spec.webhooks) {
    return `has no "paths", "components" or "webhooks". If it is cut off, save or fetch it again.`;
  }
  return undefined;
}

/** The rest of a sentence that says what was given in place of a spec. */
export function whatItIs(value: Json, secrets: Secrets): string {
  const root = asObject(value);
  const info = asObject(asObject(root.collection).info ?? root.info);
  if (info._postman_id ?? asString(info.schema)?.includes("postman")) {
    return "is a Postman collection, not an OpenAPI spec. Use the backend's own spec, or convert the collection to OpenAPI.";
  }
  if (root.asyncapi) return "is an AsyncAPI document. tagsync reads OpenAPI and Swagger 2.0.";
  if (root.overlay) return 'is an overlay, not a spec. List it under "overlays".';
  if (root.paths ?? root.info) {
    return 'has no "openapi" or "swagger" version at its top. Add one, such as "openapi": "3.0.3".';
  }
  if (root.$schema ?? root.components ?? root.definitions) {
    return 'holds schemas but is not an OpenAPI spec. "tagsync types" turns it into types.';
  }
  const said = messageIn(value);
  return said === undefined
    ? 'is not an OpenAPI spec: it has no "openapi" or "swagger" key. Check the address or path.'
    : `is a message, not an OpenAPI spec: ${quote(secrets.mask(said))}. Check the address, the credentials, and that the backend has its docs turned on.`;
}

/** The text of an error that was sent as if it were a success. */
export function messageIn(value: Json): string | undefined {
  const { errmsg, message, msg, detail, error, title } = asObject(value);
  return [value, errmsg, message, msg, detail, error, asObject(error).message, title]
    .map(asString)
    .find(Boolean);
}
