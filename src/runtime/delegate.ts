import { BASE_URL } from "./api.ts";
import { encodeBody, encodeHeaders, encodeUrl } from "./encode.ts";
import type { Operation, Params } from "./operation.ts";
import { resultOf } from "./result.ts";

/** Stands in for the import of the user's own function. */
declare function send(request: HttpRequest): Promise<unknown>;

/** Handed to your `request` function as it is. */
export interface RequestOptions {
  signal?: AbortSignal | undefined;
  [option: string]: unknown;
}

/** What your `request` function is given. It resolves to the response's body. */
export interface HttpRequest {
  method: string;
  baseUrl: string;
  /** The path and the query, encoded. */
  url: string;
  headers: Record<string, string>;
  body: string | Blob | FormData | null;
  operation: Operation;
  options: RequestOptions;
}

export interface Call<Data, Failure = unknown> extends Promise<Data> {
  /** Only a type: what the spec says of failures. Your function decides what is thrown. */
  readonly failure?: Failure;
}

export async function request<Data>(
  params: Params | undefined,
  options: RequestOptions | undefined,
  operation: Operation,
): Promise<Data> {
  const body = await send({
    method: operation.method,
    baseUrl: BASE_URL,
    url: encodeUrl(operation, params ?? {}),
    headers: Object.fromEntries(encodeHeaders(operation, params ?? {})),
    body: encodeBody(operation, params?.body),
    operation,
    options: options ?? {},
  });
  return resultOf(body, operation) as Data;
}
