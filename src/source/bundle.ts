import { posix } from "node:path";
import { sortBy } from "../collections.ts";
import { child, refResolver, tokensOf, type Located } from "../document/refs.ts";
import { asObject, asString, pointerTo, type Json, type JsonObject } from "../json.ts";
import { quote } from "../text/quote.ts";
import { decodeLeniently } from "../text/percent.ts";
import { isOnDisk } from "./files.ts";
import { inParallel } from "./in-parallel.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { identifiedIn, linksUnder, mayLeadElsewhere, type Link } from "./links.ts";
import type { Content } from "./recognise.ts";
import { reworded } from "./reworded.ts";
import { showUrl } from "./secrets.ts";
import { isWeb, parseUrl } from "./urls.ts";

/** Reads a file that the file at `from` refers to, if that is allowed. */
export type ReadReferenced = (url: URL, from: URL) => Promise<Content>;

interface File extends Content {
  /** Its key under `x-files`; empty for the entry file. */
  readonly key: string;
  readonly identified: ReadonlyMap<string, string>;
}

interface Target {
  readonly file: File;
  readonly tokens: readonly string[];
  readonly value?: Json;
}

/** How often a pointer may pass through another ref on its way. It ends a circle of them. */
const MOST_DETOURS = 20;
/** `components/schemas/Pet` is rather a pointer that lost its `#`. */
const FILE_NAME = /^(?!\/?(components|definitions)\/).*[/\\]|\.(json|ya?ml)$/i;

/**
 * Brings the files that a document refers to into it, as `RawSpec` describes. Only the refs that
 * can be reached are followed, each once. They are rewritten in place.
 */
export async function bundle(
  entry: Content<JsonObject>,
  read: ReadReferenced,
): Promise<JsonObject> {
  if (!mayLeadElsewhere(entry.value)) return entry.value;
  const root = fileOf(entry, "");
  const files = new Map([[keyOf(entry.url, entry.url), Promise.resolve(root)]]);
  const resolveInEntry = refResolver(entry.value);
  let size = entry.size;

  function open(url: URL, from: File): Promise<File> {
    const key = keyOf(url, entry.url);
    const known = files.get(key);
    if (known) return known;
    if (files.size > LIMITS.files) throw overLimit("files", entry.where);
    const opened = read(url, from.url).then((content) => {
      if ((size += content.size) > LIMITS.bytes) {
        throw overLimit("bytes", `${entry.where} with its files`);
      }
      return fileOf(content, key);
    });
    files.set(key, opened);
    return opened;
  }

  /** Undefined for what names no file, and is left to the normaliser. */
  async function resolve(
    ref: string,
    from: File,
    scope: string,
    detours = 0,
  ): Promise<Target | undefined> {
    const [, address = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(ref.trim()) ?? [];
    const start = await startOf(address, from, scope);
    if (!start) return undefined;
    const { file } = start;
    const pointer = decodeLeniently(fragment);
    const anchor = file.identified.get(`${start.id}#${pointer}`);
    const tokens = tokensOf(anchor ?? start.pointer + pointer.replace(/^(?=[^/])/, "/"));
    const { reached, rest } = descend(file.value, tokens);
    if (rest.length === 0) return { file, tokens, value: reached };

    // `#/components/schemas/Pet`, where `schemas` is itself a ref to another file.
    const detour = asString(asObject(reached).$ref);
    if (detour && detours < MOST_DETOURS) {
      const onward = fragmentOf(rest).slice(detour.includes("#") ? 1 : 0);
      const target = await resolve(detour + onward, file, file.url.href, detours + 1);
      if (target?.value !== undefined) return target;
    }
    if (address) return { file, tokens };
    // Authors also write such refs from the top of the file or of the entry file, whatever `$id` says.
    if (scope !== from.url.href) return resolve(ref, from, from.url.href, detours);
    if (from === root || detours > 0) return undefined;
    const inEntry = await resolve(ref, root, root.url.href);
    return inEntry ?? (resolveInEntry(ref) ? undefined : { file, tokens });
  }

  async function startOf(
    address: string,
    from: File,
    scope: string,
  ): Promise<{ file: File; pointer: string; id: string } | undefined> {
    const id = address ? (parseUrl(address, scope)?.href ?? "") : scope;
    for (const file of [from, root]) {
      const pointer = file.identified.get(id);
      if (pointer) return { file, pointer, id };
    }
    if (!address) return { file: from, pointer: "#", id };
    const url = parseUrl(address.replaceAll("\\", "/"), from.url);
    if (!url || !(isWeb(url) || url.protocol === "file:" || url.protocol === from.url.protocol)) {
      return undefined;
    }
    // A bare `Pet` is a schema's name, unless there is no such schema and there is such a file.
    if (resolveInEntry(address) || !(FILE_NAME.test(address) || isOnDisk(url))) return undefined;
    const file = await open(url, from);
    return { file, pointer: "#", id: file.url.href };
  }

  const visited = new Set<object>();
  const linksOf = ({ file, tokens, value }: Target, position: Link["position"]): [File, Link][] => {
    const spot = { value, pointer: tokens.reduce(pointerTo, "#"), position, scope: file.url.href };
    return linksUnder(spot, visited).map((link) => [file, link]);
  };
  const rewrites: [Link, string][] = [];
  let pending = linksOf({ file: root, tokens: [], value: root.value }, "keywords");
  while (pending.length > 0) {
    const followed = await inParallel(pending, async ([file, link]) => {
      const target = await resolve(link.ref, file, link.scope).catch(blame(file, link));
      return { link, target };
    });
    pending = followed.flatMap(({ link, target }) => {
      if (!target) return [];
      const { file, tokens } = target;
      rewrites.push([link, fragmentOf(file === root ? tokens : ["x-files", file.key, ...tokens])]);
      return linksOf(target, link.position);
    });
  }
  for (const [{ holder, key }, ref] of rewrites) holder[key] = ref;

  const others = sortBy(await Promise.all(files.values()), ({ key }) => key).slice(1);
  if (others.length === 0) return entry.value;
  const added = Object.fromEntries(others.map(({ key, value }) => [key, value]));
  return { ...entry.value, "x-files": { ...asObject(entry.value["x-files"]), ...added } };
}

function fileOf(content: Content, key: string): File {
  return { ...content, key, identified: identifiedIn(content.value, content.url.href) };
}

/** The path from the entry file's folder, which is the same wherever the spec is kept. */
function keyOf(url: URL, entry: URL): string {
  if (url.protocol !== entry.protocol || url.host !== entry.host) return showUrl(url);
  const path = posix.relative(entry.pathname.replace(/[^/]*$/, ""), url.pathname);
  // A ref back to the entry file does not repeat the token in its address.
  const query = url.search === entry.search ? "" : url.search;
  return decodeLeniently(path) + query || ".";
}

/** Goes as far along the tokens as there are values. */
function descend(value: Json, tokens: readonly string[]): { reached: Json; rest: string[] } {
  let at: Located = { value, pointer: "" };
  for (const [index, token] of tokens.entries()) {
    const next = child(at, token);
    if (next.value === undefined) return { reached: at.value, rest: tokens.slice(index) };
    at = next as Located;
  }
  return { reached: at.value, rest: [] };
}

function fragmentOf(tokens: readonly string[]): string {
  return tokens.reduce(pointerTo, "#").replaceAll("%", "%25");
}

function blame(file: File, { ref, pointer }: Link): (error: unknown) => never {
  return (error) => {
    const shown = ref.replace(/\?[^#]*|(?<=\/\/)[^/]*@/g, "");
    const place = `${file.where}, at ${quote(pointer)}, refers to ${quote(shown)}.`;
    throw reworded(error, (message) => `${place} ${message}`);
  };
}
