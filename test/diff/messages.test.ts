import { expect, test } from "vitest";
import { json, object, ref, spec } from "../support/specs.ts";
import { diff, post, receiving, sending } from "./support.ts";

const text = { type: "string" };
const integer = { type: "integer" };
const list = (items) => ({ type: "array", items });
const map = (additionalProperties, rest) => ({ type: "object", additionalProperties, ...rest });
const optional = (properties) => object(properties, []);
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties });
const contact = optional({ email: text, phone: text });
const choice = [{ required: ["email"] }, { required: ["phone"] }];
const calling = (url, method) => post({ callbacks: { done: { [url]: { [method]: {} } } } });
const hooks = (schema, ...names) => {
  const webhooks = names.map((name) => [name, { post: { requestBody: json(schema) } }]);
  return spec({}, {}, { webhooks: Object.fromEntries(webhooks) });
};
const taking = (schema, rest) =>
  post({ parameters: [{ name: "a", in: "query", schema, ...rest }] });
const secured = (security) =>
  post({ security }, {}, { components: { securitySchemes: { k: { type: "oauth2", flows: {} } } } });
const mapped = (a, b) =>
  sending(ref("Pet"), {
    Pet: {
      oneOf: [ref("Cat"), ref("Dog")],
      discriminator: { propertyName: "kind", mapping: { a: ref(a).$ref, b: ref(b).$ref } },
    },
    Cat: object({ kind: text, lives: integer }),
    Dog: object({ kind: text, barks: text }),
  });
/** The two specs in which a value goes from text to integer. */
const retyped = (specOf) => [specOf(text), specOf(integer)];
const RETYPED = "changed from `string` to `integer`.";

// prettier-ignore
test.each([
  [sending(contact), sending({ ...contact, anyOf: choice }), "The request body of `POST /a` now requires `email` or `phone`."],
  [receiving(ref("C"), { C: { ...contact, oneOf: choice } }), receiving(ref("C"), { C: contact }), "`C` no longer requires exactly one of `email` and `phone`."],
  [sending(contact), sending({ ...optional({ email: text, phone: integer }), anyOf: choice }), "The request body of `POST /a` now requires `email` or `phone`.", `\`phone\` in the request body of \`POST /a\` ${RETYPED}`],
  [sending(object({ email: text }, ["email"])), sending({ ...contact, anyOf: choice }), "The request body of `POST /a` gained the variant `{ phone }`.", "`phone` in the request body of `POST /a` is new, and optional."],
  [...retyped((id) => sending(ref("U"), { U: { oneOf: [tagged("a", { id }), tagged("b", { id: text })] } })), `\`U.id\` (in the variant \`{ kind: "a" }\`) ${RETYPED}`],
  [...retyped((id) => sending(ref("U"), { U: { oneOf: [tagged("a", { id }), tagged("b", { id })] } })), `\`U.id\` ${RETYPED}`],
  [mapped("Cat", "Dog"), mapped("Dog", "Cat"), '`Pet.lives` (in the variant `{ kind: "a" }`) was removed.', '`Pet.barks` (in the variant `{ kind: "b" }`) was removed.', '`Pet.barks` (in the variant `{ kind: "a" }`) is new, and required.', '`Pet.lives` (in the variant `{ kind: "b" }`) is new, and required.'],
  [calling("{$a}", "post"), calling("{$a}", "put"), "The callback `done` of `POST /a` is now sent as `PUT` instead of `POST`."],
  [calling("{$a}", "post"), calling("{$b}", "post"), "The callback `done` of `POST /a` is now sent to `{$b}` instead of `{$a}`."],
  [hooks(text, "due"), hooks(text), "The webhook `POST due` was removed."],
  [...retyped((type) => hooks(type, "a", "b", "c")), `The request body of 3 webhooks ${RETYPED}`],
  [receiving(object({ "": text })), receiving(object({})), '`""` in the response of `POST /a` was removed.'],
  [receiving(object({ "*": text })), receiving(object({})), '`"*"` in the response of `POST /a` was removed.'],
  [receiving(optional({ a: text })), receiving(object({})), "`a` in the response of `POST /a` was optional and is now removed."],
  [...retyped((type) => receiving(map(list(type)))), `Each item of each undeclared property of the response of \`POST /a\` ${RETYPED}`],
  [...retyped((id) => receiving(list(object({ tags: list(object({ id })) })))), `\`tags[].id\` in each item of the response of \`POST /a\` ${RETYPED}`],
  [...retyped((type) => taking(list(type))), `Each item of the query parameter \`a\` of \`POST /a\` ${RETYPED}`],
  [sending(ref("M"), { M: map(text) }), sending(ref("M"), { M: map(text, { propertyNames: { maxLength: 2 } }) }), "Each key of `M` now has a maximum length of `2`."],
  [taking(list(text)), taking(list(text), { explode: false }), "The query parameter `a` of `POST /a` is now written as `a=1,2` instead of `a=1&a=2`."],
  [taking(contact), taking(contact, { style: "deepObject" }), "The query parameter `a` of `POST /a` is now written as `a[x]=1&a[y]=2` instead of `x=1&y=2`."],
  [secured([]), secured([{ k: [] }]), "`POST /a` now requires an OAuth token for the scheme `k`."],
].map(([before, after, ...messages]) => [messages[0], before, after, messages]))(
  "%s",
  (_, before, after, messages) => {
    expect(diff(before, after).map(({ message }) => message).sort()).toEqual(messages.sort());
  },
);
