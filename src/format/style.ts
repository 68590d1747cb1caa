import { existsSync, readFileSync } from "node:fs";
import { devNull } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options, Plugin } from "prettier";
import { messageOf, TagsyncError } from "../errors.ts";
import { digestOf, withLineFeeds } from "../store/hash.ts";
import { isInside } from "../store/paths.ts";
import { importFile } from "./engine.ts";
import { notInstalled, type Installation } from "./installation.ts";
import { entryFile, findInstalled } from "./packages.ts";

/** How one file is formatted. */
export interface Style {
  /** Changes when the result may. The same on every machine. */
  readonly id: string;
  /** For Prettier. They always give line feeds. */
  readonly options: Options;
  readonly crlf: boolean;
  /** A plugin or a pragma looks at the file as a whole, so its blocks cannot be formatted apart. */
  readonly wholeFile: boolean;
}

/** Plugins for other languages and for class names. They leave our files alone, installed or not. */
const UNRELATED =
  /(^|\/)(prettier-)?plugin-(tailwindcss|classnames|svelte|astro|packagejson|pkg|sh|sql|toml|xml|php|pug|ruby|java|prisma|solidity|properties|sort-json|css-order|organize-attributes|go-template|blade|nginx|ini)($|\/)/;

/** Options that choose what to format, and not how. */
const NOT_STYLE =
  /^(plugins|parser|filepath|endOfLine|requirePragma|checkIgnorePragma|range(Start|End)|\$schema|overrides)$/;

/** The style of a file, by the repository's config. An ignored file gets Prettier's defaults. */
export async function styleOf(
  file: string,
  installation: Installation,
  folders: readonly string[],
): Promise<Style> {
  const { prettier, implicitPlugins, configFileOf } = installation;
  const config = (await isIgnored(file, installation, folders))
    ? undefined
    : await configOf(file, installation, folders.at(-1) ?? "");
  const written = [...(config?.plugins ?? []), ...(config ? implicitPlugins : [])];
  const related = written.filter(
    (plugin) => typeof plugin !== "string" || !UNRELATED.test(plugin.replaceAll("\\", "/")),
  );
  const from = related.length > 0 ? dirname((await configFileOf(file)) ?? file) : "";
  const plugins = await Promise.all(
    [...new Set(related)].map((plugin) => loadPlugin(plugin, from, folders)),
  );

  const settings = Object.entries(config ?? {})
    .filter(([key]) => !NOT_STYLE.test(key))
    .sort();
  const crlf = config?.endOfLine === "crlf";
  // The two parsers give the same text, and Babel's is faster. A plugin may hook only the other.
  const hooked =
    plugins.some(({ plugin }) => plugin.parsers?.typescript) ||
    (plugins.length > 0 && installation.entry);
  const parser = hooked || prettier.version.startsWith("2.") ? "typescript" : "babel-ts";
  const wholeFile = plugins.length > 0 || config?.insertPragma === true;
  const root = JSON.stringify(folders.at(-1)).slice(1, -1);
  return {
    id: digestOf([
      JSON.stringify(settings).replaceAll(`"${root}`, '"'),
      String(crlf),
      ...plugins.map(({ id }) => id),
    ]),
    options: {
      ...Object.fromEntries(settings),
      parser,
      endOfLine: "lf",
      // Our code embeds no other language, and looking for one costs a walk of the whole tree.
      embeddedLanguageFormatting: "off",
      plugins: plugins.map(({ plugin }) => plugin),
      filepath: wholeFile ? file : "generated.ts",
    },
    crlf,
    wholeFile,
  };
}

async function isIgnored(
  file: string,
  { prettier }: Installation,
  folders: readonly string[],
): Promise<boolean> {
  for (const ignorePath of folders
    .map((folder) => join(folder, ".prettierignore"))
    .filter(existsSync)) {
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) {
      return true;
    }
  }
  return false;
}

async function configOf(
  file: string,
  { prettier, configFileOf }: Installation,
  root: string,
): Promise<Options> {
  try {
    // Prettier looks above the repository too, where other machines have nothing.
    const found = await configFileOf(file);
    const config = found && isInside(found, root) ? found : devNull;
    return (await prettier.resolveConfig(file, { editorconfig: true, config })) ?? {};
  } catch (error) {
    const missing = /Cannot find (?:package|module) ['"]([^'"]+)/.exec(messageOf(error))?.[1];
    if (missing) throw notInstalled(missing);
    throw new TagsyncError(`Prettier cannot read its config: ${messageOf(error)}`);
  }
}

async function loadPlugin(
  written: string | URL | Plugin,
  from: string,
  folders: readonly string[],
): Promise<{ plugin: Plugin; id: string }> {
  if (typeof written !== "string" && !(written instanceof URL)) {
    return { plugin: written, id: Object.keys({ ...written.parsers, ...written.options }).join() };
  }
  const specifier = String(written).startsWith("file:") ? fileURLToPath(written) : String(written);
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const installed = isPath ? undefined : findInstalled(name, folders);
  const entry = isPath || installed ? entryFile(specifier, from, installed) : undefined;
  if (!entry) throw notInstalled(`the Prettier plugin ${specifier}`);
  try {
    const id = installed
      ? `${specifier}@${installed.version}`
      : withLineFeeds(readFileSync(entry, "utf8"));
    return { plugin: await importFile<Plugin>(entry), id };
  } catch (error) {
    throw new TagsyncError(`The Prettier plugin ${specifier} does not load: ${messageOf(error)}`);
  }
}
