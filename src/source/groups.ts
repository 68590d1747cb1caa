import { groupBy, sortBy, uniqueBy } from "../collections.ts";
import { TagsyncError } from "../errors.ts";
import { asArray, asObject, asString, isObject, type Json, type JsonObject } from "../json.ts";
import { quote } from "../text/quote.ts";
import { decodeLeniently } from "../text/percent.ts";
import { encodePath, encodeText, isWeb, parseUrl } from "./urls.ts";

/** One of a backend's specs, as a list names it. */
export interface Group {
  /** Empty for the default group. */
  readonly name: string;
  /** What else people know it by. */
  readonly aliases: readonly string[];
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string>>;
  /** Where a gateway serves the group's operations. */
  readonly prefix?: string;
}

/** The groups in Springfox's `swagger-resources` or in a Swagger UI config, if this is either. */
export function listedGroups(value: Json, listing: URL): Group[] {
  if (Array.isArray(value)) return springfoxGroups(value, listing);
  const { urls, url, configUrl, oauth2RedirectUrl } = asObject(value);
  if (asArray(urls).length > 0) return swaggerUiGroups(asArray(urls), listing);
  // Any JSON may have a `url`.
  const isConfig = configUrl ?? oauth2RedirectUrl ?? /config(\.json)?$/i.test(listing.pathname);
  return isConfig ? swaggerUiGroups([{ url }], listing) : [];
}

function springfoxGroups(entries: Json[], listing: URL): Group[] {
  const base = listing.origin + listing.pathname.replace(/\/[^/]*\/?$/, "");
  const newestFirst = sortBy(
    entries.filter(isObject),
    (entry) => asString(entry.swaggerVersion) ?? "",
  ).reverse();
  const groups = newestFirst.flatMap((entry) => {
    const address = asString(entry.url) ?? asString(entry.location);
    const name = asString(entry.name);
    const isResource = entry.swaggerVersion ?? /swagger-resources\/?$/.test(listing.pathname);
    if (!address || name === undefined || !isResource) return [];
    const full = /^https?:/i.test(address) ? address : `${base}/${address.replace(/^\//, "")}`;
    return groupOf(entry, name, encodeGroupQuery(full), listing);
  });
  return uniqueBy(groups, ({ name }) => name);
}

/** The `urls` of a Swagger UI config or page, or Scalar's `sources`. */
export function swaggerUiGroups(list: Json[], base: URL): Group[] {
  // With a docs path of its own, springdoc still has the groups beside `swagger-config`.
  const docsPath = /[^/]+\/(?=swagger-config$)/.exec(base.pathname)?.[0];
  const entries = list.filter(isObject).flatMap((entry) => {
    const address = asString(entry.url);
    return address ? [{ entry, ...identify(address, docsPath) }] : [];
  });
  const byId = groupBy(entries, ({ id }) => id);
  const groups = entries.flatMap(({ entry, id, address }) => {
    // Behind a gateway, each service may have a group of the same name.
    const distinct = byId.get(id)?.length === 1 ? id : undefined;
    return groupOf(entry, distinct ?? titleOf(entry) ?? id ?? "", address, base);
  });
  return uniqueBy(groups, ({ url, headers }) => url.href + JSON.stringify(headers));
}

/** The group's own name, where its address holds it. The name in a list is only for display. */
function identify(address: string, docsPath = "api-docs/"): { id?: string; address: string } {
  const [, dotnet] =
    /(?:^|\/)([^/]+)\/swagger\.(?:json|yaml)$/.exec(address) ??
    /(?:^|\/)openapi\/(v\d[^/]*)\.json$/.exec(address) ??
    [];
  if (dotnet) return { id: dotnet === "v1" ? "default" : decodeLeniently(dotnet), address };
  if (address.includes("?group=")) return { address: encodeGroupQuery(address) };
  const start = address.indexOf(`/${docsPath}`) + 1 + docsPath.length;
  const id = start > docsPath.length ? decodeLeniently(address.slice(start)) : "";
  if (id === "" || /\.(json|ya?ml)(\?|$)/.test(id)) return { address };
  return { id, address: address.slice(0, start) + encodePath(id) };
}

/** Springfox does not encode the name, so all that follows `group=` belongs to it. */
function encodeGroupQuery(address: string): string {
  return address.replace(/(?<=\?group=).*/s, encodeText);
}

function titleOf(entry: JsonObject): string | undefined {
  return asString(entry.name) ?? asString(entry.slug) ?? asString(entry.title);
}

function groupOf(entry: JsonObject, name: string, address: string, base: URL): Group[] {
  const url = parseUrl(address, base);
  if (!url || !isWeb(url)) {
    throw new TagsyncError(
      `The backend lists the spec ${quote(address)}, which is not a web address. Give the spec's own address as "spec".`,
    );
  }
  if (isDemo(url)) return [];
  const header = asString(entry.header);
  const folder = /([^/]+)\/swagger\.\w+$|([^/]+)\.json$/.exec(url.pathname)?.slice(1) ?? [];
  return [
    {
      name: name === "default" ? "" : name,
      aliases: [name || "default", titleOf(entry), ...folder].filter(
        (alias) => alias !== undefined,
      ),
      url,
      headers: header ? { "knife4j-gateway-request": header } : undefined,
      prefix: asString(entry.contextPath),
    },
  ];
}

/** Swagger UI ships with this spec in its settings, and springdoc leaves it there. */
export function isDemo(url: URL): boolean {
  return /^petstore\d*\.swagger\.io$/.test(url.hostname);
}

/** The groups that the `groups` option asks for, or all. */
export function selectGroups<T extends Pick<Group, "name" | "aliases">>(
  groups: readonly T[],
  wanted: readonly string[] = [],
  where: string,
): T[] {
  const named = (name: string): T => {
    const group =
      groups.find((each) => each.name === name) ??
      groups.find((each) => each.aliases.includes(name));
    if (group) return group;
    const names = groups.map((each) => quote(each.name || "default")).join(", ");
    throw new TagsyncError(`${where} has no group ${quote(name)}. Choose "groups" from: ${names}.`);
  };
  const selected = wanted.length > 0 ? [...new Set(wanted.map(named))] : groups;
  for (const [name, same] of groupBy(selected, (group) => group.name)) {
    if (same.length === 1) continue;
    throw new TagsyncError(
      `${where} lists ${same.length} specs as ${quote(name || "default")}. Name them apart, or give each its own entry under "apis".`,
    );
  }
  return sortBy(selected, ({ name }) => name);
}
