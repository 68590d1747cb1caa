import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/react-query";
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { DEFAULTS } from "../../src/config/options.ts";
import { emitOptionsOf } from "../../src/config/project-settings.ts";
import { scratch } from "../support/paths.ts";
import { SHOP } from "./specs.ts";
import { generate, load } from "./support.ts";

const pet = (petId) => ({ path: { petId } });

let query, runtime, client, requests;
const server = createServer((request, response) => {
  requests.push(`${request.method} ${request.url}`);
  if (request.url === "/pets/0") return;
  response.statusCode = { "/ping": 204, "/pets/404": 404 }[request.url] ?? 200;
  response.setHeader("Content-Type", "application/json").end(JSON.stringify({ url: request.url }));
});

beforeAll(async () => {
  const { files } = generate(SHOP, { emit: ["query"], pageParams: ["page", "after"] });
  ({ query, client: runtime } = await load(files));
  await once(server.listen(0, "127.0.0.1"), "listening");
  runtime.client.configure({ baseUrl: `http://127.0.0.1:${server.address().port}` });
});
beforeEach(() => {
  requests = [];
  client = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: Infinity } } });
});
afterAll(() => server.close().closeAllConnections());

describe("a query", () => {
  it("is skipped until it has its params", async () => {
    const observer = new QueryObserver(client, query.getPetByIdQuery(skipToken));
    const settled = new Promise((resolve) =>
      observer.subscribe(({ data }) => data && resolve(data)),
    );
    expect(observer.getCurrentResult()).toMatchObject({ status: "pending", fetchStatus: "idle" });
    observer.setOptions(query.getPetByIdQuery(pet(7)));
    expect(await settled).toEqual({ url: "/pets/7" });
    expect(requests).toEqual(["GET /pets/7"]);
  });

  it("does not show another request's data while it is skipped", async () => {
    await client.fetchQuery(query.listPetsQuery());
    expect(
      new QueryObserver(client, query.listPetsQuery(skipToken)).getCurrentResult().data,
    ).toBeUndefined();
  });

  it("is found by its key", async () => {
    await Promise.all([
      client.fetchQuery(query.getPetByIdQuery(pet(7))),
      client.fetchQuery(query.listPetsQuery({})),
    ]);
    expect(client.getQueryData(query.getPetByIdQueryKey(pet(7)))).toEqual({ url: "/pets/7" });
    expect(client.getQueryData(query.listPetsQueryKey())).toEqual({ url: "/pets" });
  });

  it.each([
    ["one request", () => query.getPetByIdQueryKey(pet(1)), ["/pets/1"]],
    ["an operation", () => query.getPetByIdQueryKey(), ["/pets/1", "/pets/2"]],
    ["an operation's pages", () => query.listPetsQueryKey(), ["/pets"]],
    ["a tag", () => query.petsTagKey, ["/pets", "/pets/1", "/pets/2"]],
  ])("is invalidated with %s", async (_, keyOf, expected) => {
    await client.fetchInfiniteQuery(query.listPetsInfiniteQuery());
    for (const each of [
      query.getPetByIdQuery(pet(1)),
      query.getPetByIdQuery(pet(2)),
      query.searchPetsQuery(),
    ]) {
      await client.fetchQuery(each);
    }
    requests = [];
    await client.invalidateQueries({ queryKey: keyOf(), refetchType: "all" });
    expect(requests.sort()).toEqual(expected.map((url) => `GET ${url}`));
  });

  it("gives null for an empty response, and an ApiError for a failure", async () => {
    expect(await client.fetchQuery(query.pingQuery())).toBeNull();
    const error = await client
      .fetchQuery(query.getPetByIdQuery(pet(404)))
      .catch((thrown) => thrown);
    expect([runtime.isApiError(error), error.status]).toEqual([true, 404]);
  });

  it.each(["TanStack", "the caller"])("ends its request when %s cancels", async (who) => {
    const controller = new AbortController();
    const fetched = client.prefetchQuery(
      query.getPetByIdQuery(pet(0), { signal: controller.signal }),
    );
    const [, response] = await once(server, "request");
    if (who === "TanStack") void client.cancelQueries();
    else controller.abort();
    await Promise.all([once(response, "close"), fetched]);
    expect(response.writableEnded).toBe(false);
  });
});

describe("an infinite query", () => {
  it("turns the configured parameter, from the page in its params", async () => {
    const observer = new InfiniteQueryObserver(client, {
      ...query.listPetsInfiniteQuery({ query: { q: "a", page: 3 } }),
      getNextPageParam: (_, pages, page) => page + 1,
    });
    await observer.refetch();
    const { data } = await observer.fetchNextPage();
    expect(data.pages).toEqual([{ url: "/pets?q=a&page=3" }, { url: "/pets?q=a&page=4" }]);
  });

  it("sends no cursor for the first page, and keeps apart from the plain query", async () => {
    await client.fetchInfiniteQuery({
      ...query.searchPetsInfiniteQuery(),
      pages: 2,
      getNextPageParam: () => "x",
    });
    expect(await client.fetchQuery(query.searchPetsQuery())).toEqual({ url: "/pets/search" });
    expect(requests).toEqual(["", "?after=x", ""].map((end) => `GET /pets/search${end}`));
  });

  it("can be skipped, and exists only where there is a page parameter", () => {
    expect(query.listPetsInfiniteQuery(skipToken).queryFn).toBe(skipToken);
    expect(query.getPetByIdInfiniteQuery).toBeUndefined();
  });
});

it.each([
  [
    {
      "app/package.json": {
        dependencies: { "@tanstack/vue-query": "5", "@tanstack/react-query-devtools": "5" },
      },
    },
    "vue-query",
  ],
  [
    {
      "app/package.json": {},
      "package.json": { peerDependencies: { "@tanstack/react-query": "5" } },
    },
    "react-query",
  ],
  [{}, "query-core"],
])("takes TanStack's types from the package in %j", (files, name) => {
  const directory = scratch({ ...files, ".git/HEAD": "" });
  const options = emitOptionsOf({ ...DEFAULTS, directory, out: "app/src/api", emit: ["query"] });
  expect(generate(SHOP, options).files["shared.query.ts"]).toContain(`from "@tanstack/${name}"`);
});

it("runs a mutation with its params as the variables", async () => {
  await new MutationObserver(client, query.addPetMutation()).mutate({ body: { name: "Rex" } });
  await new MutationObserver(client, query.clearPetsMutation()).mutate();
  expect(requests).toEqual(["POST /pets", "DELETE /pets"]);
});
