import { SECURITY_SCHEMES, type SchemeName } from "./api.ts";
import type { Operation } from "./operation.ts";

export interface SecurityScheme {
  in: "header" | "query" | "cookie";
  name: string;
  /** What goes before the credential, such as `Bearer`. */
  prefix?: string;
}

/** A token or a key; for Basic authentication, `user:password`. */
export type Credential = string | null | undefined;

/** Credentials by security scheme. A function is asked again for each request that needs it. */
export type Auth = Partial<
  Record<SchemeName, Credential | (() => Credential | Promise<Credential>)>
>;

/** The credentials for the first of the operation's alternatives that can be met in full. */
export async function credentialsFor(
  operation: Operation,
  auth: Auth | undefined,
): Promise<[SecurityScheme, string][]> {
  const sources = new Map<string, Auth[keyof Auth]>(Object.entries(auth ?? []));
  for (const alternative of operation.security ?? []) {
    const names = [alternative].flat();
    const found: [SecurityScheme, string][] = [];
    for (const name of names) {
      const source = sources.get(name);
      const credential = typeof source === "function" ? await source() : source;
      const scheme = SECURITY_SCHEMES[name];
      if (credential && scheme) found.push([scheme, withPrefix(credential, scheme.prefix)]);
    }
    if (found.length === names.length) return found;
  }
  return [];
}

function withPrefix(credential: string, prefix: string | undefined): string {
  if (prefix !== "Basic") return prefix ? `${prefix} ${credential}` : credential;
  const bytes = Array.from(new TextEncoder().encode(credential));
  return `Basic ${btoa(String.fromCharCode(...bytes))}`;
}
