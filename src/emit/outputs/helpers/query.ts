// Copied out as `shared.query.ts`. It needs only types from TanStack, which every adapter exports.
import type { DataTag, InfiniteData, QueryKey, SkipToken } from "@tanstack/query-core";
import type { Call, RequestOptions } from "../../../runtime/client.ts";

type Send<Params, Data, Failure> = (
  params: Params,
  options?: RequestOptions,
) => Call<Data, Failure>;

/** TanStack takes `undefined` for a fault, so an empty response is cached as `null`. */
export type Cached<Data> = Data extends void ? null : Data;

type Args<Params, Skip = never> =
  Record<string, never> extends Params
    ? [params?: Params | Skip, options?: RequestOptions]
    : [params: Params | Skip, options?: RequestOptions];

export interface Failing<Failure> {
  /** Not set. These two are where TanStack learns the type of `error`. */
  retryDelay?: (failureCount: number, error: Failure) => number;
  throwOnError?: (error: Failure) => boolean;
}

export interface Context<Page = unknown> {
  signal: AbortSignal;
  pageParam?: Page;
}

export interface Query<Data, Failure, Skip = never> extends Failing<Failure> {
  queryKey: DataTag<QueryKey, Cached<Data>, Failure>;
  queryFn: ((context: Context) => Promise<Cached<Data>>) | Skip;
}

export interface InfiniteQuery<Data, Failure, Page, Skip = never> extends Failing<Failure> {
  queryKey: DataTag<QueryKey, InfiniteData<Cached<Data>, Page>, Failure>;
  queryFn: ((context: Context<Page | null>) => Promise<Cached<Data>>) | Skip;
  initialPageParam: Page;
}

export interface Mutation<Params, Data, Failure> extends Failing<Failure> {
  mutationKey: QueryKey;
  mutationFn: (
    params: Record<string, never> extends Params ? Params | void : Params,
  ) => Promise<Data>;
}

/** With params, the key of that request. Without, it matches every request of the operation. */
export type KeyFactory<Params, Data, Failure> = (
  params?: Params,
) => DataTag<QueryKey, Cached<Data>, Failure>;

/** Suspense takes only options that cannot be skipped, so those have a type of their own. */
export interface QueryFactory<Params, Data, Failure> {
  (...args: Args<Params>): Query<Data, Failure>;
  (...args: Args<Params, SkipToken>): Query<Data, Failure, SkipToken>;
}

/** The first page is the one that `params` asks for. Add `getNextPageParam` to the result. */
export interface InfiniteQueryFactory<Params, Data, Failure, Page> {
  (...args: Args<Params>): InfiniteQuery<Data, Failure, Page>;
  (...args: Args<Params, SkipToken>): InfiniteQuery<Data, Failure, Page, SkipToken>;
}

export interface Paged<Name extends string> {
  query?: Partial<Record<Name, unknown>>;
}

export type PageOf<Params extends Paged<Name>, Name extends string> =
  NonNullable<Params["query"]>[Name] | (undefined extends Params["query"] ? undefined : never);

export function queryKey<Params extends object, Data, Failure>(
  tag: string,
  name: string,
): KeyFactory<Params, Data, Failure> {
  return (params) => {
    const given = Object.values(params ?? []).some((group) => group !== undefined);
    return (given ? [tag, name, params] : [tag, name]) as never;
  };
}

export function query<Params, Data, Failure>(
  keyOf: KeyFactory<Params, Data, Failure>,
  send: NoInfer<Send<Params, Data, Failure>>,
): QueryFactory<Params, Data, Failure> {
  const factory = (params: Params | SkipToken, options?: RequestOptions): unknown => {
    if (isSkipped(params)) {
      return {
        queryKey: [...keyOf(), "skipped"],
        queryFn: params,
      };
    }
    return {
      queryKey: keyOf(params),
      queryFn: async (context: Context) =>
        (await send(params, abortable(options, context))) ?? null,
    };
  };
  return factory as never;
}

export function infiniteQuery<Params extends Paged<Name>, Data, Failure, Name extends string>(
  keyOf: KeyFactory<Params, Data, Failure>,
  send: NoInfer<Send<Params, Data, Failure>>,
  name: Name,
): InfiniteQueryFactory<Params, Data, Failure, PageOf<Params, Name>> {
  const factory = (params?: Params | SkipToken, options?: RequestOptions): unknown => {
    if (isSkipped(params)) {
      return {
        queryKey: [...keyOf(), "skipped", "infinite"],
        queryFn: params,
        initialPageParam: undefined,
      };
    }
    return {
      queryKey: [...keyOf(), params ?? {}, "infinite"],
      queryFn: async (context: Context) => {
        const paged = {
          ...params,
          query: {
            ...params?.query,
            [name]: context.pageParam ?? params?.query?.[name],
          },
        };
        return (await send(paged as Params, abortable(options, context))) ?? null;
      },
      initialPageParam: params?.query?.[name],
    };
  };
  return factory as never;
}

export function mutation<Params, Data, Failure>(
  tag: string,
  name: string,
  send: Send<Params, Data, Failure>,
): (options?: RequestOptions) => Mutation<Params, Data, Failure> {
  return (options) => ({
    mutationKey: [tag, name],
    mutationFn: (params) => send(params as Params, options),
  });
}

function isSkipped(params: unknown): params is SkipToken {
  return typeof params === "symbol";
}

/** The request ends when TanStack cancels the query, or the caller's own signal says so. */
function abortable(options: RequestOptions | undefined, context: Context): RequestOptions {
  return {
    ...options,
    signal: options?.signal ? AbortSignal.any([options.signal, context.signal]) : context.signal,
  };
}
