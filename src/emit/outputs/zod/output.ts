import { exportsOf } from "../../../layout/identifiers.ts";
import type { Endpoint } from "../../../layout/layout.ts";
import { NEVER, UNKNOWN, type Schema } from "../../../model/schema.ts";
import { childrenOf } from "../../../model/walk.ts";
import { isStream } from "../../functions.ts";
import { typeOf } from "../../types.ts";
import { exportAll, type Group, type Output, type Unit } from "../../unit.ts";
import { dependenciesFirst, perLayout } from "../graph.ts";
import helpers from "../helpers/zod.ts?raw";
import { createModule, deprecation, type Module } from "../module.ts";
import { isInferable, zodOf } from "./expression.ts";

/** An inferred type holds those it refers to, and the compiler gives up on a large or deep one. */
const LARGEST_INFERRED = 2000;
const SIZE_OF_REF = 20;

/** `PetSchema`, `GetPetParamsSchema` and `GetPetResponseSchema`. */
export const zodOutput: Output = {
  entry: (group, file) => [exportAll(group, file, "zod")],
  unit(unit, file) {
    const module = createModule(unit, file, "zod", helpers);
    const blocks = [
      ...unit.types.map(
        ({ name, schema }) => deprecation(schema) + declaration({ name, schema }, unit, module),
      ),
      ...unit.endpoints
        .flatMap((endpoint) => subjectsOf(endpoint, unit))
        .map((subject) => declaration(subject, unit, module)),
    ];
    // A file of plain references has no use for Zod itself.
    const usesZod = module.finish(blocks).some((block) => /\bz\./.test(block));
    if (usesZod) module.need('import { z } from "zod";');
    return module.finish(blocks);
  },
};

interface Subject {
  /** Of the type. */
  readonly name: string;
  readonly schema: Schema;
  readonly mayBeEmpty?: boolean;
  /** Set where the schema is of one item of the type. */
  readonly streamed?: boolean;
}

function subjectsOf(endpoint: Endpoint, { layout }: Unit): Subject[] {
  const { params, response } = exportsOf(endpoint, layout);
  const { result = NEVER, mayBeEmpty } = endpoint;
  return [
    { name: params, schema: endpoint.params },
    { name: response, schema: result, mayBeEmpty, streamed: isStream(endpoint) },
  ];
}

function declaration(subject: Subject, unit: Unit, module: Module): string {
  const { name, schema, mayBeEmpty, streamed } = subject;
  const { schemas } = unit;
  const inferred = isInferable(schema, schemas) && sizer(unit)(name, schema) <= LARGEST_INFERRED;
  // Declarations stay in the order of their names, and read the same in any file.
  const comesLater = (other: string): boolean => schemas.has(name) && other >= name;
  const body = zodOf(schema, { module, schemas, comesLater, inferred, merges: 0 });
  const code = !mayBeEmpty ? body : schema.kind === "never" ? "z.void()" : `${body}.optional()`;
  if (inferred) return `export const ${name}Schema = ${code};`;
  const type = streamed ? typeOf(schema, module) : module.ref(name);
  return `export const ${name}Schema: z.ZodType<${type}, ${type}> = ${module.helper("typed")}(${code});`;
}

/** The size of the type that Zod would infer for a declaration; endless if it is recursive. */
const sizer = perLayout(({ schemas }: Group) => {
  const sizes = new Map<string, number>();
  const measure = dependenciesFirst(schemas, (names, recursive) => {
    for (const name of names) {
      sizes.set(name, recursive ? Infinity : sizeOf(schemas.get(name) ?? UNKNOWN));
    }
  });

  function sizeOfType(name: string): number {
    measure(name);
    return sizes.get(name) ?? 0;
  }

  function sizeOf(schema: Schema): number {
    if (schema.kind !== "ref") {
      return childrenOf(schema).reduce((sum, each) => sum + sizeOf(each), 1);
    }
    const size = sizes.get(schema.name) ?? sizeOfType(schema.name);
    return SIZE_OF_REF + (size > LARGEST_INFERRED ? 0 : size);
  }

  return (name: string, schema: Schema): number =>
    schemas.has(name) ? sizeOfType(name) : sizeOf(schema);
});
