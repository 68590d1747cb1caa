import { unique } from "../collections.ts";
import { VARIABLE, type SourceOptions } from "./options.ts";

/** A source as a config may hold it, with a variable for each credential, and all its variables. */
export function withoutSecrets({ spec = "", headers, basicAuth, specToken }: SourceOptions): {
  source: object;
  variables: string[];
} {
  const hidden = (value: string, name: string): string =>
    value.includes("${") ? value : `\${SPEC_${name.toUpperCase().replace(/\W/g, "_")}}`;
  const [, login] = /^\w+:\/\/([^/@]+)@/.exec(spec) ?? [];
  const credentials = login ?? basicAuth;
  const safeHeaders = Object.entries(headers).map(([name, value]) => {
    const [, scheme = "", credential = ""] = /^((?:Bearer|Basic|Token) )?(.*)$/is.exec(value) ?? [];
    return [name, /^accept(-|$)/i.test(name) ? value : scheme + hidden(credential, name)];
  });
  const source = {
    spec: spec
      .replace(/^(\w+:\/\/)[^/@]+@/, "$1")
      .replace(
        /([?&])([\w-]*(?:token|key|secret|password|sig)\w*)=([^&#]*)/gi,
        (_, mark: string, name: string, value: string) => `${mark}${name}=${hidden(value, name)}`,
      ),
    headers: safeHeaders.length > 0 ? (Object.fromEntries(safeHeaders) as object) : undefined,
    basicAuth: credentials && hidden(credentials, "login"),
    specToken: specToken && hidden(specToken, "token"),
  };
  return {
    source,
    variables: unique(
      Array.from(JSON.stringify(source).matchAll(VARIABLE), ([, name = ""]) => name),
    ),
  };
}
