import fc from "fast-check";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { compareApis } from "../../src/diff/compare.ts";
import { compareOperations } from "../../src/diff/operations.ts";
import { Examiner } from "../../src/second-opinion/examiner.ts";
import { crossCheck } from "../../src/second-opinion/index.ts";
import { questionOf } from "../../src/second-opinion/question.ts";
import { DIST, scratch } from "../support/paths.ts";
import { apiOf, json, object, ref, spec } from "../support/specs.ts";
import { randomSchemas } from "./schemas.arbitrary.ts";
import { diff, post, receiving, sending, verdictOf } from "./support.ts";

const worker = pathToFileURL(join(DIST, "second-opinion-worker.js"));
const examiner = new Examiner(worker);
afterAll(() => examiner.stop());

const workerOf = (code) => pathToFileURL(join(scratch({ "worker.mjs": code }), "worker.mjs"));
const text = { type: "string" };
const pair = object({ a: text, b: text }, []);
const exclusivePair = { ...pair, not: { required: ["a", "b"] } };
const sendingEach = (...schemas) =>
  spec(
    Object.fromEntries(
      schemas.map((schema, index) => [`/${index}`, { post: { requestBody: json(schema) } }]),
    ),
  );

function check(before, after, { rules = {}, ...options } = {}) {
  const apis = [apiOf(before), apiOf(after)];
  return crossCheck(...apis, compareApis(...apis, { rules, accept: [] }), {
    seconds: 60,
    worker,
    ...options,
  });
}

function questionsOf(before, after) {
  const differences = compareOperations(apiOf(before), apiOf(after)).flatMap(
    (each) => each.differences,
  );
  return differences.filter((each) => "site" in each).map(questionOf);
}

test("adds a warning where the rules cannot decide, and leaves their verdicts alone", async () => {
  const before = sendingEach(pair, pair, pair);
  const after = sendingEach(
    exclusivePair,
    { ...pair, required: ["a"] },
    object({ a: text, b: text, c: text }, []),
  );
  const { added, summary } = await check(before, after, { group: "admin" });
  expect(summary).toEqual({ checked: 3, unchecked: [] });
  expect(added).toEqual([
    {
      id: expect.stringMatching(/^second-opinion-[\da-f]{8}$/),
      rule: "second-opinion",
      level: "warning",
      operations: ["POST /0"],
      tags: ["common"],
      location: "POST /0 body",
      message:
        "The request body of `POST /0` may refuse values that it accepted, according to openapi-diff.",
      group: "admin",
    },
  ]);
});

test("does not bring back a doubt that the config has settled", async () => {
  const rules = { "request-condition-added": "safe" };
  expect((await check(sending(pair), sending(exclusivePair), { rules })).added).toEqual([]);
});

test("does not take the text of a form for JSON", async () => {
  const form = (properties) =>
    post({ requestBody: { content: { "multipart/form-data": { schema: object(properties) } } } });
  const before = form({ size: { type: "integer" }, tag: text, note: { type: ["string", "null"] } });
  const after = form({ size: text, tag: { type: "array", items: text }, note: text });
  expect(await check(before, after)).toEqual({ added: [], summary: { checked: 1, unchecked: [] } });
});

test("has nothing to say when it is off or no body changed", async () => {
  expect(await check(sending(pair), sending(exclusivePair), { seconds: 0 })).toEqual({ added: [] });
  expect(await check(sending(pair), sending({ ...pair, description: "New" }))).toEqual({
    added: [],
  });
});

test.each([
  ["is missing", () => new URL("missing.js", worker)],
  ["crashes", () => workerOf("throw new Error('no');")],
  ["never answers", () => workerOf("for (;;);")],
])("a worker that %s leaves the body unchecked", async (_, entry) => {
  expect(
    await check(sending(pair), sending(exclusivePair), { seconds: 0.3, worker: entry() }),
  ).toEqual({
    added: [],
    summary: { checked: 0, unchecked: ["POST /a"] },
  });
});

test("asks about the bodies that the rules cannot decide first", async () => {
  const answersOnce = workerOf(`import { parentPort } from "node:worker_threads";
    parentPort.once("message", () => { parentPort.postMessage("silence"); for (;;); });`);
  const after = sendingEach({ ...pair, required: ["a"] }, exclusivePair);
  const { summary } = await check(sendingEach(pair, pair), after, {
    seconds: 1.5,
    worker: answersOnce,
  });
  expect(summary).toEqual({ checked: 1, unchecked: ["POST /0"] });
});

test("the documents hold no ref, whatever the spec's cycles, names and values", () => {
  const node = (required) => ({
    Node: object(
      { next: ref("Node"), $ref: { enum: [{ $ref: "other.json" }, ...required] } },
      required,
    ),
  });
  const [question] = questionsOf(
    sending(ref("Node"), node([])),
    sending(ref("Node"), node(["$ref"])),
  );
  expect(question.before).not.toEqual(question.after);
  expect(JSON.stringify(question)).not.toMatch(/"\$ref"|other\.json/);
});

test.each([
  ["a string value", { enum: ["a", "b"] }, { enum: ["a"] }],
  ["a number value", { enum: [1, 2] }, { enum: [2] }],
  ["null", { type: ["string", "null"] }, text],
  ["a bound", { type: "number", minimum: 0 }, { type: "number", exclusiveMinimum: 0 }],
  ["all but listed strings", { type: "string", maxLength: 3 }, { enum: ["a"] }],
  ["all but listed integers", { type: "integer", minimum: 1, maximum: 3 }, { enum: [1, 3] }],
  ["undeclared keys", pair, { ...pair, additionalProperties: false }],
  [
    "part of a variant",
    {
      oneOf: [
        object({ kind: { const: "a" } }),
        object({ kind: { const: "b" }, x: text }, ["kind"]),
      ],
    },
    { oneOf: [object({ kind: { const: "a" } }), object({ kind: { const: "b" }, x: text })] },
  ],
])("openapi-diff sees the loss of %s, and not its gain", async (_, ...schemas) => {
  const [wide, narrow] = schemas.map((items) =>
    object({ same: pair, list: { type: "array", items } }),
  );
  const answers = [];
  for (const use of [sending, receiving]) {
    for (const [question] of [
      questionsOf(use(wide), use(narrow)),
      questionsOf(use(narrow), use(wide)),
    ]) {
      answers.push(await examiner.ask(question, 60_000));
    }
  }
  expect(answers).toEqual(["alarm", "silence", "silence", "alarm"]);
});

test("openapi-diff finds nothing in random edits that the rules call safe", async () => {
  const source = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(2 ** 20))));
  let answered = 0;
  for (const stream of fc.sample(source, { seed: 5, numRuns: 30 })) {
    const { components, edited } = randomSchemas((below) => stream.next().value % below);
    const before = components();
    const after = edited(before);
    for (const use of [sending, receiving]) {
      const specs = [use(ref("Root"), before), use(ref("Root"), after)];
      const [question] = questionsOf(...specs);
      if (!question || verdictOf(diff(...specs)) !== "safe") continue;
      const answer = await examiner.ask(question, 2000);
      expect.soft(answer, JSON.stringify({ use: use.name, before, after })).not.toBe("alarm");
      if (answer === "silence") answered++;
    }
  }
  expect(answered).toBeGreaterThan(10);
});
