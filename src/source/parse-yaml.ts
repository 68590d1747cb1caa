import * as yaml from "js-yaml";
import { wordSet } from "../collections.ts";
import { TagsyncError } from "../errors.ts";
import { pointerTo, type Json, type JsonObject } from "../json.ts";
import { quote } from "../text/quote.ts";
import { LIMITS, overLimit } from "./limits.ts";
import type { Parsed, RepeatedKey } from "./parse-json.ts";
import { positionUnder, type Position } from "./position.ts";

/** A number whose spelling would be lost, such as `1.10` or `007`. It may be meant as text. */
class Numeral {
  readonly text: string;
  readonly value: number;
  // js-yaml turns a key into text with `toString` only if it is no plain object.
  readonly [Symbol.toStringTag] = "Numeral";

  constructor(text: string, value: number) {
    this.text = text;
    this.value = value;
  }

  toString(): string {
    return this.text;
  }
}

// The type declarations of js-yaml leave this export out.
const { types } = yaml as unknown as { types: Record<"merge" | "int" | "float", yaml.Type> };

function scalarType(name: string, options?: yaml.TypeConstructorOptions): yaml.Type {
  return new yaml.Type(`tag:yaml.org,2002:${name}`, { kind: "scalar", ...options });
}

function numberType(name: "int" | "float"): yaml.Type {
  return scalarType(name, {
    resolve: (text) => types[name].resolve(text),
    construct(text: string) {
      const value = types[name].construct(text) as number;
      return String(value) === text ? value : new Numeral(text, value);
    },
  });
}

/** Dates and binary data stay text, as in JSON. */
const SCHEMA = yaml.CORE_SCHEMA.extend({
  implicit: [numberType("int"), numberType("float"), types.merge],
  explicit: [scalarType("timestamp"), scalarType("binary")],
});

const FLAGS = wordSet(`
  additionalProperties allowReserved deprecated exclusiveMaximum exclusiveMinimum explode nullable
  readOnly required uniqueItems writeOnly x-nullable`);

export function parseYaml(text: string, where: string): Parsed {
  const repeated: RepeatedKey[] = [];
  const documents = load(text, where, repeated).filter((document) => document !== null);
  if (documents.length > 1) {
    throw new TagsyncError(
      `${where} holds ${documents.length} YAML documents, divided by "---". Keep one in a file.`,
    );
  }
  return { value: toJson(documents[0] ?? null, where), repeatedKeys: () => repeated };
}

function load(text: string, where: string, repeated: RepeatedKey[], tolerant = false): unknown[] {
  const options = {
    schema: SCHEMA,
    // A scalar counts as a level here, and as another while it is tried as a key.
    maxDepth: LIMITS.depth + 2,
    maxTotalMergeKeys: LIMITS.aliased,
    ...(tolerant && { json: true, listener: keyListener(repeated) }),
  };
  try {
    return yaml.loadAll(text, null, options);
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const { reason, mark } = error;
    if (reason === "duplicated mapping key") return load(text, where, repeated, true);
    const place = `${where}, line ${mark.line + 1}`;
    if (reason.includes("maxDepth")) throw overLimit("depth", `${place},`);
    if (reason.includes("maxTotalMergeKeys")) throw overLimit("aliased", where);
    const advice = reason.includes("end of the stream within")
      ? "It is cut off, or a quote or bracket is not closed."
      : "Correct the text there.";
    throw new TagsyncError(
      `${place}, column ${mark.column + 1}: invalid YAML: ${quote(reason)}. ${advice}`,
    );
  }
}

/** js-yaml stops at the first repeated key or passes over all, so we watch it read. */
function keyListener(repeated: RepeatedKey[]): (event: string, state: yaml.State) => void {
  const open: Set<string>[] = [];
  const colon = /[ \t]*:/y;
  return (event, { input, position, kind, result }) => {
    if (event === "open") return void open.push(new Set());
    open.pop();
    colon.lastIndex = position;
    if (kind !== "scalar" || result === "<<" || !colon.test(input)) return;
    const key = String(result);
    if (open.at(-1)?.has(key)) repeated.push({ key, offset: position });
    open.at(-1)?.add(key);
  };
}

/** A tree in which nothing is shared, as JSON would have given it. */
function toJson(root: unknown, where: string): Json {
  const seen = new Set<object>();
  const parents: object[] = [];
  const path: (string | number)[] = [];
  const used = { values: 0, aliased: 0, bytes: 0 };

  function spend(limit: keyof typeof used, amount: number): void {
    if ((used[limit] += amount) > LIMITS[limit]) throw overLimit(limit, where);
  }

  function copy(value: unknown, position: Position, textual: boolean): Json {
    spend("values", 1);
    if (value instanceof Numeral) return textual ? value.text : value.value;
    if (typeof value === "string") spend("bytes", value.length);
    if (typeof value !== "object" || value === null) return value as Json;
    if (parents.length >= LIMITS.depth) throw overLimit("depth", where);
    if (seen.has(value)) countAlias(value);
    seen.add(value);
    parents.push(value);
    const result = Array.isArray(value)
      ? value.map((item, index) => copyChild(item, position, index, textual))
      : copyMapping(value as JsonObject, position);
    parents.pop();
    return result;
  }

  function copyChild(
    item: unknown,
    parent: Position,
    key: string | number,
    textual: boolean,
  ): Json {
    path.push(key);
    const result = copy(item, positionUnder(parent, key), textual);
    path.pop();
    return result;
  }

  function copyMapping(mapping: JsonObject, position: Position): JsonObject {
    const kinds = [mapping.type].flat().filter((type) => type !== null && type !== "null");
    const isText = kinds.length === 1 && kinds[0] === "string";
    const result = { ...mapping };
    for (const key of Object.keys(result)) {
      const item = result[key];
      const textual = isText && /^(const|default|enum|examples?)$/.test(key);
      spend("bytes", key.length);
      result[key] =
        (position === "keywords" && FLAGS.has(key) ? oldBoolean(item) : undefined) ??
        copyChild(item, position, key, textual);
    }
    return result;
  }

  function countAlias(value: object): void {
    spend("aliased", Object.keys(value).length);
    if (!parents.includes(value)) return;
    throw new TagsyncError(
      `${where}: the YAML alias at ${quote(path.reduce(pointerTo, "#"))} is inside its own anchor. Use $ref for recursion.`,
    );
  }

  return copy(root, "keywords", false);
}

/** YAML 1.1's booleans. Only where a flag is due, since `NO` is also a country. */
function oldBoolean(value: Json | undefined): boolean | undefined {
  if (typeof value !== "string") return undefined;
  return /^(yes|on)$/i.test(value) ? true : /^(no|off)$/i.test(value) ? false : undefined;
}
