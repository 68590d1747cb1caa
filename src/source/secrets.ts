import type { Log } from "../log.ts";
import { encodeText } from "./urls.ts";

/** A header, variable or query parameter whose name says that it holds a credential. */
export const SECRET_NAME =
  /auth|cookie|credential|jwt|key|pass|pwd|secret|session|signature|token|(^|_)(code|pat|sig)$/i;

/** The credentials of one source. */
export interface Secrets {
  add(value: string): void;
  mask(text: string): string;
}

export function secretsFor(log: Log): Secrets {
  const known = new Set<string>();
  return {
    add(value) {
      for (const form of [value, encodeText(value)]) {
        if (form === "" || known.has(form)) continue;
        known.add(form);
        log.secret(form);
      }
    },
    // Longest first, or a secret inside another would leave the rest of that one showing.
    mask: (text) =>
      [...known]
        .sort((a, b) => b.length - a.length)
        .reduce((masked, secret) => masked.replaceAll(secret, "***"), text),
  };
}

/** An address fit for a message, even if it came from a redirect and is signed. */
export function showUrl(url: URL): string {
  const query = url.search.replace(/([^?&=]+)=[^&]+/g, (pair, name: string) =>
    SECRET_NAME.test(name) ? `${name}=***` : pair,
  );
  return `${url.protocol}//${url.host}${url.pathname}${query}`;
}
