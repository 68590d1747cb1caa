import { describe, expect, it } from "vitest";
import { object, ref } from "../support/specs.ts";
import { integer, list, optional, SHOP, string, subject } from "./specs.ts";
import { generate, load } from "./support.ts";

async function mocksOf(document, options = {}) {
  const { files, warnings } = generate(document, { emit: ["mocks"], ...options });
  return { ...(await load(files)).mocks, warnings };
}

describe("a mock", () => {
  it("is a fresh copy of one value, under any overrides", async () => {
    const { mockPet, mockSearchPetsResponse } = await mocksOf(SHOP);
    mockPet().owner.email = "changed";
    expect(mockPet().owner).toEqual({ email: "user@example.com" });
    expect(mockPet({ name: "Rex" })).toEqual({ ...mockPet(), name: "Rex" });
    expect(mockSearchPetsResponse()).toEqual([mockPet()]);
    expect(mockSearchPetsResponse([])).toEqual([]);
  });

  it("takes a valid example where examples are on, and else a valid default", async () => {
    const document = subject(
      object({
        a: { ...string, example: "shown", default: "preset" },
        b: { ...integer, minimum: 5, examples: [1, 6] },
        c: { ...string, format: "date", example: "yesterday", default: "2020-02-02" },
      }),
    );
    const [on, off] = [await mocksOf(document, { examples: true }), await mocksOf(document)];
    expect(on.mockSubject()).toEqual({ a: "shown", b: 6, c: "2020-02-02" });
    expect(off.mockSubject()).toMatchObject({ a: "preset", c: "2020-02-02" });
  });

  it("goes by a property's name where the schema says little", async () => {
    const { mockSubject } = await mocksOf(
      subject(object({ avatarUrl: string, created_at: string, firstName: string })),
    );
    expect(mockSubject()).toEqual({
      avatarUrl: "https://example.com/avatar-url",
      created_at: "2024-01-15T09:30:00Z",
      firstName: "first name",
    });
  });

  it("keeps its values when other schemas and properties change", async () => {
    const fields = {
      id: { ...string, format: "uuid" },
      n: integer,
      s: { ...string, pattern: "^\\w{9}$" },
    };
    const before = await mocksOf(subject(object(fields), { A: object(fields), Z: object(fields) }));
    const after = await mocksOf(
      subject(object({ a: integer, ...fields }), {
        A: string,
        B: object(fields),
        Z: object(fields),
      }),
    );
    expect(after.mockZ()).toEqual(before.mockZ());
    expect(after.mockSubject()).toMatchObject(before.mockSubject());
    expect(after.mockB().id).not.toBe(after.mockZ().id);
  });

  it("ends where schemas recur", async () => {
    const { mockSubject } = await mocksOf(
      subject(
        object(
          {
            children: list(ref("Subject")),
            parent: { anyOf: [ref("Subject"), { type: "null" }] },
            twin: ref("Subject"),
          },
          ["children", "parent"],
        ),
      ),
    );
    expect(mockSubject()).toEqual({ children: [], parent: null });
  });

  it("stays small where each schema holds the next twice", async () => {
    const chain = Array.from({ length: 60 }, (_, n) => [
      `S${n}`,
      optional({ a: ref(`S${n + 1}`), b: ref(`S${n + 1}`) }),
    ]);
    const { mockSubject } = await mocksOf(
      subject(ref("S0"), { ...Object.fromEntries(chain), S60: string }),
    );
    expect(JSON.stringify(mockSubject()).length).toBeLessThan(50_000);
  });

  it("repeats a character in code where a pattern asks for very many", async () => {
    const { files } = generate(subject({ ...string, pattern: "^0x[a-f]{262144}!$" }));
    expect((await load(files)).mocks.mockSubject()).toMatch(/^0x[a-f]{262144}!$/);
    expect(files["tags/probe.mocks.ts"].length).toBeLessThan(1000);
  });

  it("leaves out an optional value that cannot be made, and warns of a required one", async () => {
    const impossible = { ...string, pattern: "^a$", minLength: 2 };
    const { mockSubject, mockHolder, warnings } = await mocksOf(
      subject(optional({ bad: impossible, good: { const: 1 } }), {
        Bad: object({ code: impossible }),
        Holder: object({ bad: ref("Bad") }),
      }),
    );
    expect(mockSubject()).toEqual({ good: 1 });
    expect(mockHolder()).toEqual({ bad: { code: expect.any(String) } });
    expect(warnings).toEqual([
      'No valid value was found for "Bad.code", so these mocks break their schemas: mockBad, mockHolder',
    ]);
  });

  it("comes with a warning where a condition could not be checked", async () => {
    const { warnings } = await mocksOf(
      subject({ ...string, not: ref("Banned") }, { Banned: { const: "a" } }),
    );
    expect(warnings).toEqual([expect.stringMatching(/may break their schemas: mockSubject$/)]);
  });

  it("throws, after a warning, where there is no value at all", async () => {
    const { mockSubject, warnings } = await mocksOf(subject(object({ next: ref("Subject") })));
    expect(() => mockSubject()).toThrow("mockSubject has no value to give");
    expect(warnings).toEqual([
      expect.stringMatching(/endless one: mockSubject, mockReadResponse$/),
    ]);
  });
});
