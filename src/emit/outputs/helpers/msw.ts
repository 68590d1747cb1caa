// Copied out as `shared.msw.ts`.
import { HttpHandler, HttpResponse, type RequestHandlerOptions } from "msw";
import { client } from "../../../runtime/client.ts";

export type Handler = HttpHandler;

export type Options = RequestHandlerOptions;

export interface RequestInfo<Param extends string> {
  request: Request;
  params: Record<Param, string>;
  cookies: Record<string, string>;
}

type Reply<Data> = (unknown extends Data ? NonNullable<unknown> | null : Data) | Response;

/** What the call should resolve to, or a whole `Response`, or a function that gives either. */
export type Answer<Data, Param extends string = never> =
  Reply<Data> | ((info: RequestInfo<Param>) => Reply<Data> | Promise<Reply<Data>>);

export interface Route {
  method: string;
  /** The template, such as `/pets/{id}`. */
  path: string;
  /** Of a response with a body, if not 200. */
  status?: number;
  /** Of a response without one, if not `status`. */
  emptyStatus?: number;
  /** If not `application/json`. */
  contentType?: string;
  /** Set where the data is a list of events, each sent as JSON or as it is. */
  events?: "json" | "text";
  mock?: () => unknown;
  /** Puts the data in its envelope. */
  wrap?: (data: unknown) => unknown;
}

export function handler(answer: unknown, options: Options | undefined, route: Route): Handler {
  const result = new HttpHandler(
    route.method,
    (info) => {
      const params = match(route.path, new URL(info.request.url));
      return {
        matches: params !== undefined,
        params: params ?? {},
      };
    },
    async (info) => {
      if (answer === undefined) return respond(route.mock?.(), route);
      const reply =
        typeof answer === "function" ? await (answer as (info: unknown) => unknown)(info) : answer;
      // A body can be read only once, and the same `Response` may have to answer again.
      if (reply instanceof Response) return reply === answer && reply.body ? reply.clone() : reply;
      return respond(reply, route);
    },
    options,
  );
  result.info.header = `${route.method} ${route.path}`;
  return result;
}

/** The handlers with the most exact path first, so that `/pets/search` wins over `/pets/{id}`. */
export function ordered(...handlers: ((() => Handler) | Handler[])[]): Handler[] {
  const fixed = (each: Handler): number => each.info.header.replace(/\{[^{}]*\}|\//g, "").length;
  const depth = (each: Handler): number => each.info.header.split("/").length;
  return handlers
    .flatMap((each) => (typeof each === "function" ? each() : each))
    .sort((a, b) => fixed(b) - fixed(a) || depth(b) - depth(a));
}

function respond(data: unknown, route: Route): Response {
  const body = route.wrap ? route.wrap(data) : data;
  const status = route.status ?? 200;
  if (body === undefined) {
    return new HttpResponse(null, {
      status: route.emptyStatus ?? status,
    });
  }
  const [content, type] = encode(body, route);
  return new HttpResponse(content, {
    status,
    headers: {
      "Content-Type": type,
    },
  });
}

function encode(body: unknown, route: Route): [content: string | Blob, type: string] {
  const type = route.contentType ?? "application/json";
  if (route.events) {
    const events = (body as unknown[])
      .map((data) => (route.events === "json" ? JSON.stringify(data) : String(data)))
      .map((text) => `data: ${text.replace(/\r\n?|\n/g, "\ndata: ")}\n\n`);
    return [events.join(""), type];
  }
  if (body instanceof Blob) return [body, body.type || type];
  if (/[/+]json\s*(;|$)/i.test(type)) return [JSON.stringify(body), type];
  return typeof body === "string" ? [body, type] : [JSON.stringify(body), "application/json"];
}

/** The path's parameters, if the URL is the template's under some base URL. */
function match(template: string, url: URL): Record<string, string> | undefined {
  const [path = "", search] = template.replace(/#.*/, "").split("?");
  const wanted = path.split("/").slice(1);
  const segments = url.pathname.split("/").slice(1);
  const start = segments.length - wanted.length;
  if (start < 0 || start !== (baseLength(url) ?? start)) return undefined;
  let matches = true;
  new URLSearchParams(search).forEach((value, name) => {
    matches &&= url.searchParams.getAll(name).includes(value);
  });
  const params = wanted.flatMap((segment, index) => {
    const parts = segment.split(/\{([^{}]*)\}/);
    const source = parts.map((part, at) =>
      at % 2 ? "([^]+)" : decode(part).replace(/[^\w]/g, "\\$&"),
    );
    const found = new RegExp(`^${source.join("")}$`).exec(decode(segments[start + index] ?? ""));
    matches &&= found !== null;
    return (found?.slice(1) ?? []).map((value, at) => [parts[2 * at + 1] ?? "", value] as const);
  });
  return matches ? Object.fromEntries(params) : undefined;
}

/** How many segments the client's base URL has, if the URL lies under it. Else any number will do. */
function baseLength(url: URL): number | undefined {
  if (!client.baseUrl) return undefined;
  const base = new URL(client.baseUrl.replace(/\/*$/, "/"), url.origin);
  return url.href.startsWith(base.href) ? base.pathname.split("/").length - 2 : undefined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
