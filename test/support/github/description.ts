// Holds the stand-in, and so the Action, to GitHub's own description of its REST API.
import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const file = createRequire(import.meta.url).resolve(
  "@octokit/openapi/generated/api.github.com.json",
);
const description = JSON.parse(readFileSync(file, "utf8"));

function resolve(node) {
  const keys = node.$ref?.split("/").slice(1);
  return keys ? keys.reduce((parent, key) => parent[key], description) : node;
}

/** What is wrong with a request to a route such as `GET /user`. */
export function faultsOfRequest(route, query, body) {
  const operation = operationOf(route);
  const parameters = (operation.parameters ?? []).map(resolve);
  const faults = Object.entries(query).flatMap(([name, value]) => {
    const schema = parameters.find((it) => it.in === "query" && it.name === name)?.schema;
    return schema && (schema.enum?.includes(value) ?? true) ? [] : [`bad parameter ${name}`];
  });
  const schema = operation.requestBody?.content["application/json"].schema;
  if (!schema) return body === undefined ? faults : [...faults, "takes no body"];
  const validate = validatorOf(schema);
  if (!validate(body)) faults.push(ajv.errorsText(validate.errors));
  return [...faults, ...strangers(schema, body)];
}

/** A reply may leave fields out, but what it has must be described. */
export function faultsOfReply(route, status, body) {
  const response = operationOf(route).responses[status];
  if (!response) return [`has no status ${status}`];
  const schema = resolve(response).content?.["application/json"].schema;
  return schema ? strangers(schema, body) : [];
}

function operationOf(route) {
  const [method, path] = route.split(" ");
  return description.paths[path][method.toLowerCase()];
}

const ajv = new Ajv({ strict: false, validateFormats: false });
const validators = new Map();

function validatorOf(schema) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(schema));
  return validators.get(schema);
}

/** The places in a value that its schema does not describe, or gives another type. */
function strangers(node, value, at = "body") {
  if (value === null || value === undefined) return [];
  const schema = node && resolve(node);
  if (!schema) return [`${at} is not described`];
  const choices = schema.oneOf ?? schema.anyOf;
  if (choices && !schema.properties) {
    return choices.map((it) => strangers(it, value, at)).sort((a, b) => a.length - b.length)[0];
  }
  const type = Array.isArray(value) ? "array" : typeof value;
  if (type !== (schema.type ?? type).replace("integer", "number")) return [`${at} is a ${type}`];
  if (typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, item]) =>
    strangers(schema.items ?? schema.properties?.[key], item, `${at}.${key}`),
  );
}
