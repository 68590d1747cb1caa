import { BASE_URL } from "./api.ts";
import { credentialsFor, type Auth } from "./auth.ts";
import { decodeByType, decodeSuccess } from "./decode.ts";
import { encodeBody, encodeHeaders, encodeUrl, withQuery } from "./encode.ts";
import { ApiError } from "./errors.ts";
import type { Operation, Params } from "./operation.ts";
import { resultOf } from "./result.ts";

/** Besides these, any option of `fetch`, such as `headers`, `credentials` or `cache`. */
export interface ClientConfig extends Omit<RequestInit, "method" | "body" | "signal"> {
  baseUrl?: string | undefined;
  auth?: Auth | undefined;
  fetch?: ((request: Request) => Promise<Response>) | undefined;
}

export interface RequestOptions extends ClientConfig {
  /** The client to send with, in place of the default one. */
  client?: Client | undefined;
  signal?: AbortSignal | null | undefined;
}

export interface RequestContext {
  request: Request;
  operation: Operation;
}

export interface ResponseContext extends RequestContext {
  response: Response;
}

export interface ErrorContext extends RequestContext {
  error: unknown;
}

export interface Middleware {
  /** Runs in the order of `use`. Return a `Request` to send, or a `Response` to skip the network. */
  onRequest?(context: RequestContext): unknown;
  /** Runs in reverse order, for every status. Return a `Response` to take its place. */
  onResponse?(context: ResponseContext): unknown;
  /** Runs in reverse order when a call is about to throw. Return an `Error` to take its place. */
  onError?(context: ErrorContext): unknown;
}

export interface CallSuccess<Data> {
  data: Data;
  error: undefined;
  response: Response;
}

export interface CallFailure<Failure> {
  data: undefined;
  error: Failure;
  response: Response;
}

/** Resolves to the body, and throws an `ApiError` on a failure status. */
export interface Call<Data, Failure = ApiError> extends Promise<Data> {
  /** The outcome with no throw for a failure status. It still throws if there is no response. */
  result(): Promise<CallSuccess<Data> | CallFailure<Failure>>;
}

export interface Client {
  /** Where requests go, unless their options say otherwise. */
  readonly baseUrl: string;
  /** Sets the given options, each as a whole, and keeps the others. */
  configure(config: ClientConfig): void;
  use(...middleware: Middleware[]): void;
  eject(...middleware: Middleware[]): void;
  send(
    operation: Operation,
    params: Params,
    options?: RequestOptions,
  ): Promise<CallSuccess<unknown>>;
}

export function createClient(initial?: ClientConfig): Client {
  let config = initial;
  let stack: Middleware[] = [];
  return {
    get baseUrl() {
      return config?.baseUrl ?? BASE_URL;
    },
    configure(next) {
      config = {
        ...config,
        ...next,
      };
    },
    use(...middleware) {
      stack = [...stack, ...middleware];
    },
    eject(...middleware) {
      stack = stack.filter((each) => !middleware.includes(each));
    },
    async send(operation, params, options) {
      const context = {
        request: await prepare(operation, params, config, options),
        operation,
      };
      return exchange(context, stack, options?.fetch ?? config?.fetch ?? fetch);
    },
  };
}

/** The client that calls use unless their options name another. */
export const client: Client = /* @__PURE__ */ createClient();

export function request<Data, Failure>(
  params: Params | undefined,
  options: RequestOptions | undefined,
  operation: Operation,
): Call<Data, Failure> {
  const sent = (options?.client ?? client).send(operation, params ?? {}, options);
  const call = sent.then((success) => success.data as Data);
  return Object.assign(call, {
    result: () =>
      call.then(
        () => sent as Promise<CallSuccess<Data>>,
        (error: unknown) => {
          if (!(error instanceof ApiError)) throw error;
          return {
            data: undefined,
            error: error as Failure,
            response: error.response,
          };
        },
      ),
  });
}

async function prepare(
  operation: Operation,
  params: Params,
  config: ClientConfig | undefined,
  options: RequestOptions | undefined,
): Promise<Request> {
  const baseUrl = options?.baseUrl ?? config?.baseUrl ?? BASE_URL;
  let url = baseUrl.replace(/\/+$/, "") + encodeUrl(operation, params);
  const headers = new Headers(config?.headers);
  const set = (value: string, name: string): void => {
    const earlier = /^cookie$/i.test(name) && headers.get(name);
    headers.set(name, earlier ? `${earlier}; ${value}` : value);
  };
  for (const [scheme, value] of await credentialsFor(operation, options?.auth ?? config?.auth)) {
    if (scheme.in === "header") set(value, scheme.name);
    else if (scheme.in === "cookie") set(`${scheme.name}=${value}`, "Cookie");
    else url = withQuery(url, [scheme.name, value].map(encodeURIComponent).join("="));
  }
  const body = encodeBody(operation, params.body);
  if (body instanceof FormData) headers.delete("Content-Type");
  for (const [name, value] of encodeHeaders(operation, params)) {
    if (name !== "Accept" || !headers.has(name)) set(value, name);
  }
  new Headers(options?.headers).forEach(set);
  return new Request(absolute(url), {
    ...config,
    ...options,
    method: operation.method,
    headers,
    body,
    signal: options?.signal ?? null,
  });
}

function absolute(url: string): string {
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url;
  const page = Reflect.get(globalThis, "location") as Pick<URL, "href"> | undefined;
  if (page) return new URL(url, page.href).href;
  throw new TypeError("Outside a browser, give a full address: client.configure({ baseUrl })");
}

async function exchange(
  context: RequestContext,
  stack: Middleware[],
  send: (request: Request) => Promise<Response>,
): Promise<CallSuccess<unknown>> {
  const { operation } = context;
  const reversed = [...stack].reverse();
  try {
    let response: Response | undefined;
    for (const middleware of stack) {
      const result = response ?? (await middleware.onRequest?.(context));
      if (result instanceof Request) context.request = result;
      if (result instanceof Response) response = result;
    }
    response ??= await send(context.request);
    for (const middleware of reversed) {
      const result: unknown = await middleware.onResponse?.({
        ...context,
        response,
      });
      if (result instanceof Response) response = result;
    }
    if (!response.ok) {
      const message = `${operation.method} ${operation.path} failed with ${response.status}`;
      throw new ApiError(message, response, await decodeByType(response));
    }
    return {
      data: resultOf(await decodeSuccess(response, operation), operation),
      error: undefined,
      response,
    };
  } catch (thrown) {
    let error = thrown;
    for (const middleware of reversed) {
      const result = await middleware.onError?.({
        ...context,
        error,
      });
      if (result instanceof Error) error = result;
    }
    throw error;
  }
}
