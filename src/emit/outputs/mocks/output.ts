import { groupBy } from "../../../collections.ts";
import { isObject } from "../../../json.ts";
import { exportsOf } from "../../../layout/identifiers.ts";
import type { Endpoint } from "../../../layout/layout.ts";
import { UNKNOWN, type Schema } from "../../../model/schema.ts";
import { variantsOf } from "../../../model/variants.ts";
import { someSchema } from "../../../model/walk.ts";
import { isStream } from "../../functions.ts";
import { braces, stringLiteral } from "../../syntax.ts";
import { typeOf } from "../../types.ts";
import { exportAll, type Output, type Unit } from "../../unit.ts";
import { conditionsOf } from "../conditions.ts";
import { createModule, deprecation, type Module } from "../module.ts";
import { prefixed, responseMockName } from "../names.ts";
import { soleObject } from "../shapes.ts";
import type { Sample } from "./sample.ts";
import { samplerOf } from "./sampler.ts";

interface Mock {
  readonly name: string;
  readonly type: string;
  readonly schema: Schema;
  readonly sample: Sample | undefined;
}

/** `mockPet(overrides?)` for each type, and `mockGetPetResponse` for each operation with a result. */
export const mocksOutput: Output = {
  entry: (group, file) => [exportAll(group, file, "mocks")],
  unit(unit, file) {
    const module = createModule(unit, file, "mocks");
    const sampler = samplerOf(unit);
    const types = unit.types.map(({ name, schema }): Mock => ({
      name: prefixed("mock", name, unit.layout),
      type: module.ref(name),
      schema,
      sample: sampler.ofType(name),
    }));
    const responses = unit.endpoints.flatMap((endpoint): Mock[] => {
      const schema = responseSchema(endpoint);
      if (!schema) return [];
      const name = responseMockName(endpoint, unit.layout);
      const sample = sampler.sample(schema, endpoint.name);
      const type = responseType(endpoint, unit, module);
      return [
        { name, type: endpoint.mayBeEmpty ? `Exclude<${type}, undefined>` : type, schema, sample },
      ];
    });
    const mocks = [...types, ...responses];
    for (const warning of [...failuresOf(mocks), ...doubtsOf(mocks)]) file.warn(warning);
    return module.finish(
      mocks.map((mock) => deprecation(mock.schema) + functionOf(mock, unit, module)),
    );
  },
};

/** A stream is mocked as the list of its events' data. */
function responseSchema(endpoint: Endpoint): Schema | undefined {
  const { result } = endpoint;
  return result && isStream(endpoint) ? { kind: "array", prefix: [], items: result } : result;
}

/** The type of what an operation is mocked with. */
export function responseType(endpoint: Endpoint, { layout }: Unit, module: Module): string {
  return isStream(endpoint)
    ? typeOf(responseSchema(endpoint) ?? UNKNOWN, module)
    : module.ref(exportsOf(endpoint, layout).response);
}

/** One warning for each cause. */
function failuresOf(mocks: readonly Mock[]): string[] {
  const failed = mocks.filter(({ sample }) => !sample || sample.flaw);
  return Array.from(
    groupBy(failed, ({ sample }) => sample?.flaw),
    ([flaw, group]) => {
      const names = group.map(({ name }) => name).join(", ");
      return flaw === undefined
        ? `These mocks throw, as their schemas allow no value, or only an endless one: ${names}`
        : `No valid value was found for ${stringLiteral(flaw)}, so these mocks break their schemas: ${names}`;
    },
  );
}

function doubtsOf(mocks: readonly Mock[]): string[] {
  const isUnread = (schema: Schema): boolean =>
    conditionsOf(schema).some(({ kind }) => kind === "unread");
  const names = mocks.filter(({ schema }) => someSchema(schema, isUnread)).map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `A condition that holds a $ref is not checked, so these mocks may break their schemas: ${names.join(", ")}`,
  ];
}

function functionOf({ name, type, schema, sample }: Mock, unit: Unit, module: Module): string {
  const declaration = (parameter: string, body: string): string =>
    `export function ${name}(${parameter}): ${type} {\n${body}\n}`;
  if (!sample) {
    const message = stringLiteral(`${name} has no value to give: pass one`);
    return declaration(
      `value?: ${type}`,
      `if (value === undefined) throw new Error(${message});\nreturn value;`,
    );
  }
  const code = sample.code((other) => module.sibling(other, prefixed("mock", other, unit.layout)));
  const typed = sample.typed && !sample.flaw;
  const cast = (sure: boolean): string => (sure ? "" : ` as unknown as ${type}`);

  const variants = variantsOf(schema, unit.schemas) ?? [];
  if (
    !isObject(sample.value) ||
    !variants.every(({ kind }) => kind === "object" || kind === "null")
  ) {
    return declaration(`value: ${type} = ${code}${cast(typed)}`, "return value;");
  }
  // Overrides could mix a union's members, or leave a map's entry undefined.
  const object = soleObject(schema, unit.schemas);
  const closed =
    object && !object.patterns.length && (object.additional?.kind ?? "never") === "never";
  const members = code.startsWith("{") ? code.slice(1, -1).trim() : `...${code},`;
  const value = braces([...(members ? [members] : []), "...overrides,"]);
  return declaration(
    `overrides?: Partial<${type}>`,
    `return ${value}${cast(typed && !!closed && object.properties.length > 0)};`,
  );
}
