/** An application's code over the outputs for `SHOP`. Each marked line must not compile. */
export const USAGE = `
import { QueryClient, skipToken, useInfiniteQuery, useMutation, useQueries, useQuery, useSuspenseInfiniteQuery, useSuspenseQuery } from "@tanstack/react-query";
import { HttpResponse } from "msw";
import { setupServer } from "msw/node";
import createClient from "openapi-fetch";
import { isPet } from "./guards";
import type { GetPetByIdError, Owner, Page, Pet } from "./index";
import { mockPet } from "./mocks";
import { addPetHandler, deletePetHandler, getPetByIdHandler, handlers, watchHandler } from "./msw";
import type { components, operations, paths } from "./paths";
import * as q from "./query";
import { PetSchema } from "./zod";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
declare const id: number | undefined;
declare const data: unknown;
const path = { petId: 1 };

if (isPet(data)) typeOf(data).is<Pet>();
PetSchema.parse(data) satisfies Pet;
typeOf(PetSchema.pick({ name: true }).parse(data).name).is<string>();
typeOf(mockPet({ name: "x" })).is<Pet>();
// @ts-expect-error
mockPet({ status: "lost" });

const one = useQuery(q.getPetByIdQuery(id === undefined ? skipToken : { path: { petId: id } }));
typeOf(one.data).is<Pet | undefined>();
one.error satisfies GetPetByIdError | null;
if (one.error?.status === 404) typeOf(one.error.body.title).is<string>();
const sure = useSuspenseQuery(q.getPetByIdQuery({ path }));
typeOf(sure.data).is<Pet>();
if (sure.error?.status === 404) typeOf(sure.error.body.title).is<string>();
typeOf(useQuery({ ...q.getPetByIdQuery({ path }), select: (pet) => pet.name, retry: 1 }).data).is<string | undefined>();
typeOf(useQuery(q.getOwnerQuery({ path })).data).is<Owner | null | undefined>();
typeOf(useSuspenseQuery(q.pingQuery()).data).is<null>();
typeOf(useQueries({ queries: [q.getPetByIdQuery({ path }), q.listPetsQuery()] })[1].data).is<Page | undefined>();
// @ts-expect-error
q.getPetByIdQuery();
// @ts-expect-error
q.listPetsQuery({ query: { size: 1 } });
// @ts-expect-error
useSuspenseQuery(q.getPetByIdQuery(skipToken));

const cache = new QueryClient();
typeOf(cache.getQueryData(q.getPetByIdQueryKey({ path }))).is<Pet | undefined>();
typeOf(await cache.fetchQuery(q.getPetByIdQuery({ path }))).is<Pet>();
await cache.invalidateQueries({ queryKey: q.petsTagKey });

const pages = useInfiniteQuery({ ...q.listPetsInfiniteQuery(), getNextPageParam: (last) => last.next });
typeOf(pages.data?.pages).is<Page[] | undefined>();
useInfiniteQuery({ ...q.listPetsInfiniteQuery(skipToken), initialPageParam: 1, getNextPageParam: (_, __, page) => page + 1 });
useSuspenseInfiniteQuery({ ...q.listPetsInfiniteQuery({ query: { q: "a" } }), getNextPageParam: (last) => last.next });
// @ts-expect-error
useInfiniteQuery({ ...q.listPetsInfiniteQuery(), getNextPageParam: () => "two" });

const add = useMutation({ ...q.addPetMutation(), onError: (error) => error.status });
typeOf(await add.mutateAsync({ body: { name: "Rex" } })).is<Pet>();
useMutation(q.clearPetsMutation()).mutate();
// @ts-expect-error
add.mutate({ body: {} });

setupServer(...handlers).use(
  getPetByIdHandler(),
  getPetByIdHandler(mockPet()),
  getPetByIdHandler(({ params }) => mockPet({ id: Number(params.petId) })),
  addPetHandler(async () => HttpResponse.json({}, { status: 500 })),
  deletePetHandler(() => {}),
  watchHandler([{ email: "a" }]),
  // @ts-expect-error
  getPetByIdHandler({ name: 1 }),
  // @ts-expect-error
  getPetByIdHandler(({ params }) => mockPet({ name: params.name })),
);

const fetcher = createClient<paths>();
const got = await fetcher.GET("/pets/{petId}", { params: { path } });
got.data satisfies Pet | undefined;
typeOf(got.data?.name).is<string | undefined>();
typeOf(got.error?.title).is<string | undefined>();
await fetcher.GET("/pets");
await fetcher.POST("/pets", { body: { name: "Rex" } });
await fetcher.DELETE("/pets");
typeOf<components["schemas"]["Pet"]>(mockPet()).is<Pet>();
typeOf<operations["getPetById"]["responses"][200]["content"]["application/json"]>(mockPet()).is<Pet>();
// @ts-expect-error
await fetcher.GET("/pet");
// @ts-expect-error
await fetcher.PUT("/pets");
// @ts-expect-error
await fetcher.GET("/pets/{petId}");
// @ts-expect-error
await fetcher.GET("/pets/{petId}", { params: { path: { petId: "1" } } });
// @ts-expect-error
await fetcher.GET("/ping", { params: { query: { a: 1 } } });
// @ts-expect-error
await fetcher.POST("/pets");
// @ts-expect-error
await fetcher.POST("/pets", { body: { name: 1 } });
`;
