// Copied into the Zod files that use them. No name here may end in `Schema`.
import { z } from "zod";

type Exact<Shape extends z.ZodRawShape> = {
  -readonly [Key in keyof Shape]: Shape[Key] extends z.ZodOptional<infer Inner>
    ? z.ZodExactOptional<Inner>
    : Shape[Key];
};

/** Keeps the keys that the spec does not name, and has the type of the generated interface. */
export function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Exact<Shape>> {
  return z.looseObject(shape) as unknown as z.ZodObject<Exact<Shape>>;
}

/** For a schema whose type Zod cannot work out. */
export function typed<Type>(schema: z.ZodType): z.ZodType<Type, Type> {
  return schema as z.ZodType<Type, Type>;
}

/** `z.int()` would refuse what lies beyond 2^53. */
export function int64(): z.ZodNumber {
  return z.number().refine(Number.isInteger, "Invalid input: expected an integer");
}

export function dateTime(): z.ZodISODateTime {
  return z.iso.datetime({
    offset: true,
  });
}

/** `z.iso.time()` would refuse an offset. */
export function time(): z.ZodString {
  return z.string().regex(/^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/i);
}

/** Unlike `z.discriminatedUnion`, it takes members of any kind, such as intersections. */
export function discriminated<Members extends Record<string, z.ZodType>>(
  key: string,
  members: Members,
): z.ZodType<z.output<Members[keyof Members]>, z.input<Members[keyof Members]>> {
  const options = Object.entries(members).map(([tag, member]) => {
    const tagged = z.looseObject({
      [key]: z.literal(tag),
    });
    return tagged.pipe(member as typeof tagged);
  });
  return z.discriminatedUnion(key, options as never);
}

/** An object that Zod's own cannot describe: it has patterns, or a key such as `constructor`. */
export function keyed(
  properties: Record<string, z.ZodType>,
  others: z.ZodType,
  patterns: [RegExp, z.ZodType][] = [],
): z.ZodType {
  const named = new Map(Object.entries(properties));
  return z
    .custom<object>((value) => isRecord(value), "Invalid input: expected object")
    .superRefine((value, context) => {
      const own = new Map<string, unknown>(Object.entries(value));
      for (const key of new Set([...named.keys(), ...own.keys()])) {
        const [schema, item] = [named.get(key), own.get(key)];
        const matching = patterns.filter(([pattern]) => pattern.test(key)).map(([, each]) => each);
        const schemas = schema ? [schema, ...matching] : matching.length > 0 ? matching : [others];
        if (item === undefined && (!schema || schema instanceof z.ZodOptional)) continue;
        const issues = schemas.flatMap(
          (each) => each.nonoptional().safeParse(item).error?.issues ?? [],
        );
        for (const issue of issues) {
          context.addIssue({
            ...issue,
            path: [key, ...issue.path],
          });
        }
      }
    });
}

export function distinct(items: readonly unknown[]): boolean {
  const inOrder = (_: string, item: unknown): unknown =>
    isRecord(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  const texts = items.map((item) => (item instanceof Blob ? item : JSON.stringify(item, inOrder)));
  return new Set(texts).size === items.length;
}

export function keyCount(min: number, max = Infinity): (value: unknown) => boolean {
  return (value) => {
    const count = Object.values(value as object).filter((item) => item !== undefined).length;
    return count >= min && count <= max;
  };
}

export function keysMatch(key: z.ZodType): (value: unknown) => boolean {
  return (value) =>
    !isRecord(value) || Object.keys(value).every((each) => key.safeParse(each).success);
}

export function contains(
  item: z.ZodType,
  min: number,
  max = Infinity,
): (value: unknown) => boolean {
  return (value) => {
    if (!Array.isArray(value)) return true;
    const count = value.filter((each) => item.safeParse(each).success).length;
    return count >= min && count <= max;
  };
}

export function when(
  test: z.ZodType,
  pass: z.ZodType,
  fail: z.ZodType,
): (value: unknown) => boolean {
  return (value) => (test.safeParse(value).success ? pass : fail).safeParse(value).success;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
