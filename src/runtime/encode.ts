import type { Operation, Params, Style } from "./operation.ts";

type Escape = (text: string) => string;

const DELIMITERS: Record<string, string> = {
  spaceDelimited: " ",
  pipeDelimited: "|",
  tabDelimited: "\t",
};

/** The path and the query. */
export function encodeUrl(operation: Operation, params: Params): string {
  const values = new Map(fieldsOf(params.path));
  const segments = operation.path.split("/").map((template) => {
    const segment = template.replace(/\{([^{}]*)\}/g, (_, name: string) => {
      if (!values.has(name)) throw new TypeError(`${operation.path} needs a value for ${name}`);
      return joined(name, values.get(name), operation.styles?.[`path.${name}`], percentEncode);
    });
    // Escaping does not help here: a URL resolves even `%2E%2E`.
    if (segment !== template && /^\.{0,2}$/.test(segment)) {
      throw new TypeError(`"${segment}" cannot stand for ${template} in ${operation.path}`);
    }
    return segment;
  });
  const whole = operation.styles?.["querystring"];
  const query =
    whole && params.query !== undefined
      ? percentEncode(asDocument(params.query, whole))
      : fieldsOf(params.query)
          .flatMap(([name, value]) => pairs(name, value, operation.styles?.[`query.${name}`]))
          .join("&");
  // Some specs tell operations on one path apart by a fragment, which is never sent.
  return withQuery(segments.join("/").replace(/#.*/, ""), query);
}

export function withQuery(url: string, query: string): string {
  return query ? url + (url.includes("?") ? "&" : "?") + query : url;
}

export function encodeHeaders(operation: Operation, params: Params): [string, string][] {
  const headers = fieldsOf(params.headers).map(([name, value]): [string, string] => [
    name,
    joined(name, value, operation.styles?.[`header.${name}`], String),
  ]);
  const cookies = fieldsOf(params.cookies).flatMap(([name, value]) =>
    pairs(name, value, operation.styles?.[`cookie.${name}`]),
  );
  if (cookies.length > 0) headers.push(["Cookie", cookies.join("; ")]);
  const accept = operation.accept ?? (operation.responseType ? "" : "application/json");
  if (accept) headers.push(["Accept", accept]);
  // A form brings its own boundary, and a file for `image/*` its own type.
  const type = contentTypeOf(operation, params.body);
  if (params.body !== undefined && !/^multipart\/form-data|\*/i.test(type)) {
    headers.push(["Content-Type", type]);
  }
  return headers;
}

export function encodeBody(operation: Operation, body: unknown): string | Blob | FormData | null {
  const type = contentTypeOf(operation, body);
  if (body === undefined) return null;
  if (body instanceof Blob || body instanceof FormData) return body;
  if (isJson(type)) return JSON.stringify(body);

  const styleOf = (name: string): Style | undefined => operation.styles?.[`body.${name}`];
  if (/^multipart\/form-data/i.test(type)) {
    const form = new FormData();
    for (const [name, value] of fieldsOf(body)) {
      for (const [key, part] of parts(name, value, styleOf(name))) form.append(key, part);
    }
    return form;
  }
  if (!/^application\/x-www-form-urlencoded/i.test(type) || !isRecord(body)) return asText(body);
  return fieldsOf(body)
    .flatMap(([name, value]) => {
      const style = styleOf(name);
      return pairs(name, !style && isRecord(value) ? asText(value) : value, style);
    })
    .join("&");
}

/** JSON cannot carry a file, though several backends name it for every body. */
function contentTypeOf(operation: Operation, body: unknown): string {
  const type = operation.contentType ?? "application/json";
  const fields = isRecord(body) ? fieldsOf(body).flatMap(([, value]) => value) : [];
  const hasFile = body instanceof FormData || fields.some((value) => value instanceof Blob);
  return hasFile && isJson(type) ? "multipart/form-data" : type;
}

export function isJson(mediaType: string): boolean {
  return /[/+]json\s*(;|$)/i.test(mediaType);
}

/** A value in a path or a header. */
function joined(name: string, value: unknown, how: Style | undefined, escape: Escape): string {
  if (how?.mediaType) return escape(asDocument(value, how));
  if (how?.style === "matrix") {
    return pairs(name, value, how)
      .map((pair) => `;${pair.replace(/=$/, "")}`)
      .join("");
  }
  const items =
    how?.explode && isRecord(value)
      ? fieldsOf(value).map(([key, item]) => `${escape(key)}=${escape(asText(item))}`)
      : itemsOf(value).map(escape);
  if (how?.style === "label") return `.${items.join(how.explode ? "." : ",")}`;
  return items.join(delimiterOf(how, escape));
}

/** A value in a query, a cookie or a form, as `name=value` pairs. */
function pairs(name: string, value: unknown, how: Style | undefined): string[] {
  const escape =
    how?.style === "cookie" ? String : how?.allowReserved ? percentEncodeLess : percentEncode;
  return spread(name, value, how, escape).map(([key, text]) => `${key}=${text}`);
}

function spread(
  name: string,
  value: unknown,
  how: Style | undefined,
  escape: Escape,
): [string, string][] {
  const pair = (key: string, item: unknown): [string, string] => [
    escape(key),
    escape(asText(item)),
  ];
  if (how?.mediaType) return [pair(name, asDocument(value, how))];
  if (!Array.isArray(value) && !isRecord(value)) return [pair(name, value)];
  if (how?.style === "deepObject") {
    return fieldsOf(value).flatMap(([key, item]) => spread(`${name}[${key}]`, item, how, escape));
  }
  if (how?.explode ?? /^(form|cookie)$/.test(how?.style ?? "form")) {
    return fieldsOf(value).flatMap(([key, item]) =>
      Array.isArray(value)
        ? [pair(name, item)]
        : (Array.isArray(item) ? item : [item]).map((each) => pair(key, each)),
    );
  }
  const items = itemsOf(value).map(escape);
  return items.length > 0 ? [[escape(name), items.join(delimiterOf(how, escape))]] : [];
}

/** A field of a multipart form. */
function parts(name: string, value: unknown, how: Style | undefined): [string, string | Blob][] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  const hasFile = items.some((item) => item instanceof Blob);
  if (!hasFile && how?.mediaType && isJson(how.mediaType)) {
    const json = new Blob([JSON.stringify(value)], {
      type: how.mediaType,
    });
    return [[name, json]];
  }
  if (!hasFile && how && !how.mediaType) return spread(name, value, how, String);
  return items.map((item) => [name, item instanceof Blob ? item : asText(item)]);
}

function delimiterOf(how: Style | undefined, escape: Escape): string {
  const delimiter = DELIMITERS[how?.style ?? ""];
  return delimiter ? escape(delimiter) : ",";
}

function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return fieldsOf(value).map(([, item]) => asText(item));
  return isRecord(value) ? fieldsOf(value).flat().map(asText) : [asText(value)];
}

function fieldsOf(value: unknown): [string, unknown][] {
  const entries = Object.entries<unknown>((value ?? []) as ArrayLike<unknown>);
  return entries.filter(([, item]) => item !== undefined && item !== null);
}

function isRecord(value: unknown): boolean {
  const special = Array.isArray(value) || value instanceof Date;
  return typeof value === "object" && value !== null && !special;
}

function asText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "string") return value;
  return typeof value === "bigint" ? value.toString() : JSON.stringify(value);
}

function asDocument(value: unknown, how: Style): string {
  return isJson(how.mediaType ?? "") ? JSON.stringify(value) : asText(value);
}

/** Leaves only what RFC 3986 calls unreserved. */
function percentEncode(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Leaves reserved characters and escapes too, but for those that would end the value. */
function percentEncodeLess(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^\w.~:/?@!$'()*,;=[\]%-]+/gi, percentEncode);
}
