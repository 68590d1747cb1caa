import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { ENVELOPED, SHOP } from "./specs.ts";
import { generate, library, loadEach } from "./support.ts";

const { HttpResponse } = library("msw");
const ORIGIN = "http://127.0.0.1:9";
const pet = { path: { petId: 7 } };

const server = library("msw/node").setupServer();
let api, mocks, msw, runtime, enveloped;
beforeAll(async () => {
  const options = { validateResponses: true };
  [{ index: api, mocks, msw, client: runtime }, enveloped] = await loadEach([
    generate(SHOP, options).files,
    generate(ENVELOPED, { ...options, unwrap: "data" }).files,
  ]);
  runtime.client.configure({ baseUrl: `${ORIGIN}/v1` });
  server.listen({ onUnhandledRequest: "error" });
  server.resetHandlers(...msw.handlers);
});
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

describe("the client against the handlers", () => {
  it("gets each mock, with the spec's status", async () => {
    expect(await api.getPetById(pet)).toEqual(mocks.mockPet());
    expect(await api.listPets()).toEqual(mocks.mockPage());
    expect((await api.addPet({ body: { name: "Rex" } }).result()).response.status).toBe(201);
    expect(await api.deletePet(pet).result()).toMatchObject({
      data: undefined,
      response: { status: 204 },
    });
  });

  it("gets text, files and events", async () => {
    expect(await api.exportPet(pet)).toBe(mocks.mockExportPetResponse());
    expect(await (await api.getPhoto(pet)).text()).toBe("file");
    server.use(msw.watchHandler([{ email: "a\nb" }, { email: "c" }]));
    const seen = [];
    for await (const { data } of await api.watch()) seen.push(data.email);
    expect(seen).toEqual(["a\nb", "c"]);
  });

  it.each([`${ORIGIN}/v1`, "http://localhost:9", `${ORIGIN}/gateway/shop/`])(
    "reaches the most exact path under %s, whatever its tag",
    async (baseUrl) => {
      expect(await api.searchPets({}, { baseUrl })).toEqual([mocks.mockPet()]);
      expect(await api.getPetById(pet, { baseUrl })).toEqual(mocks.mockPet());
      expect(await api.adoptPet(pet, { baseUrl })).toBe(mocks.mockAdoptPetResponse());
      const owned = await api.listOwned({ path: { "owner-id": "a" } }, { baseUrl });
      expect(owned).toEqual(mocks.mockListOwnedResponse());
    },
  );

  it("gets an override, for that path alone", async () => {
    const rex = mocks.mockPet({ name: "Rex" });
    server.use(msw.getPetByIdHandler(rex), msw.adoptPetHandler(""));
    expect(await api.getPetById(pet)).toEqual(rex);
    expect(await api.adoptPet(pet)).toBe("");
    const owned = await api.getOwned({ path: { "owner-id": "a", petId: 7 } });
    expect(owned).toBe(mocks.mockGetOwnedResponse());
  });

  it("gets what a function makes of the request", async () => {
    server.use(
      msw.namedHandler(({ params }) => params.名),
      msw.addPetHandler(async ({ request }) => mocks.mockPet(await request.json())),
      msw.getOwnerHandler(() => undefined),
    );
    expect(await api.named({ path: { 名: "a/b 100%" } })).toBe("a/b 100%");
    expect(await api.addPet({ body: { name: "Rex" } })).toMatchObject({ name: "Rex" });
    expect((await api.getOwner(pet).result()).response.status).toBe(204);
  });

  it("gets a whole response, each time or once", async () => {
    server.use(msw.getPetByIdHandler(HttpResponse.json({ title: "Gone" }, { status: 404 })));
    server.use(msw.getPetByIdHandler(mocks.mockPet({ id: 1 }), { once: true }));
    expect(await api.getPetById(pet)).toMatchObject({ id: 1 });
    const failure = { status: 404, body: { title: "Gone" } };
    await expect(api.getPetById(pet)).rejects.toMatchObject(failure);
    await expect(api.getPetById(pet)).rejects.toMatchObject(failure);
  });

  it("refuses a response that breaks its Zod schema, under validateResponses", async () => {
    server.use(msw.getPetByIdHandler(mocks.mockPet({ name: "" })));
    await expect(api.getPetById(pet)).rejects.toMatchObject({ issues: [{ path: ["name"] }] });
  });

  it("has no body to validate in answer to HEAD", async () => {
    expect((await api.hasPet(pet).result()).response.status).toBe(200);
  });

  it("gets the envelope that it unwraps", async () => {
    const options = { baseUrl: `${ORIGIN}/other` };
    server.use(enveloped.msw.countHandler(0), ...enveloped.msw.handlers);
    expect(await enveloped.index.getPet({}, options)).toEqual(enveloped.mocks.mockPet());
    expect(await enveloped.index.count({}, options)).toBe(0);
    expect(await (await fetch(`${ORIGIN}/other/count`)).json()).toEqual({ success: true, data: 0 });
  });
});

it("lets openapi-fetch call the handlers", async () => {
  const client = library("openapi-fetch").default({ baseUrl: `${ORIGIN}/v1` });
  const { data } = await client.GET("/pets/{petId}", { params: pet });
  expect(data).toEqual(mocks.mockPet());
});
