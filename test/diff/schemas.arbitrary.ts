import { ref } from "../support/specs.ts";

/** Random schemas, edits, refactors and values, from a `fast-check` source of integers. */
export function randomSchemas(next: (below: number) => number) {
  const pick = (items) => items[next(items.length)];
  const some = (items) => items.filter(() => next(2) === 0);
  const maybe = (keywords) => (next(4) === 0 ? keywords : {});
  const NAMES = ["a", "b", "c"];
  const WORDS = ["", "a", "ab", "b1", "abcd"];
  const NUMBERS = [-1, 0, 0.5, 1, 2, 3, 4, 6];
  const SCALARS = [null, true, false, ...WORDS, ...NUMBERS];

  const string = () => ({
    type: "string",
    ...maybe({ minLength: next(3) }),
    ...maybe({ maxLength: 1 + next(4) }),
    ...maybe({ pattern: pick(["^a", "\\d"]) }),
  });
  const number = () => ({
    type: pick(["integer", "number"]),
    ...maybe({ [pick(["minimum", "exclusiveMinimum"])]: pick([0, 0.5, 1]) }),
    ...maybe({ [pick(["maximum", "exclusiveMaximum"])]: pick([2, 3, 4]) }),
    ...maybe({ multipleOf: pick([0.5, 1, 2, 3]) }),
  });
  const scalar = () =>
    pick([
      string,
      number,
      () => ({ type: pick(["boolean", "null", ["string", "null"], ["integer", "string"]]) }),
      () => ({ enum: [...new Set([pick(SCALARS), ...some(WORDS)])] }),
      () => ({ const: pick(SCALARS) }),
    ])();

  function object(depth, closable = true) {
    const names = some(NAMES);
    return {
      type: "object",
      properties: Object.fromEntries(names.map((name) => [name, schema(depth - 1)])),
      required: some(names),
      ...(closable && maybe({ additionalProperties: pick([() => false, scalar])() })),
      ...(next(3) === 0 && maybe({ [pick(["minProperties", "maxProperties"])]: 1 + next(2) })),
    };
  }

  function tagged(depth, kind) {
    const { properties, required, ...rest } = object(depth);
    return {
      ...rest,
      properties: { ...properties, kind: { const: kind } },
      required: [...required, "kind"],
    };
  }

  const condition = () =>
    pick([
      () => ({ not: { required: [pick(NAMES)] } }),
      () => ({ dependentRequired: { a: [pick(["b", "c"])] } }),
      () => ({ if: { required: ["a"] }, then: { required: [pick(["b", "c"])] } }),
      () => ({ propertyNames: { enum: ["z", ...some(NAMES)] } }),
    ])();

  function schema(depth) {
    if (depth <= 0) return next(6) === 0 ? { type: "array", items: ref("Node") } : scalar();
    return pick([
      scalar,
      () => object(depth),
      () => object(depth),
      () => ({
        type: "array",
        items: schema(depth - 1),
        ...maybe({ prefixItems: [scalar()] }),
        ...maybe({ minItems: next(3) }),
        ...maybe({ maxItems: 1 + next(2) }),
        ...maybe({ uniqueItems: true }),
      }),
      () => ({ anyOf: [schema(depth - 1), schema(depth - 1)] }),
      () => ({ oneOf: ["x", ...some(["y", "z"])].map((kind) => tagged(depth, kind)) }),
      () => ({ oneOf: [string(), number(), pick([number, () => ({ enum: ["a", 2] })])()] }),
      () => ({
        allOf: [object(depth, false), object(depth, false), ...some([condition(), condition()])],
      }),
    ])();
  }

  /** `Root` and a `Node` that may refer to itself. */
  const components = () => ({ Root: schema(1 + next(3)), Node: object(1 + next(2)) });

  /** Every schema in a schema, itself first. Those under conditions and tags are left out. */
  function nodesOf(node) {
    const children = [
      ...NAMES.map((name) => node.properties?.[name]),
      ...[
        node.items,
        node.additionalProperties,
        node.prefixItems,
        node.anyOf,
        node.oneOf,
        node.allOf,
      ].flat(),
    ];
    return [node, ...children.filter((each) => typeof each === "object").flatMap(nodesOf)];
  }

  function become(node, other) {
    const copy = { ...other };
    for (const key of Object.keys(node)) delete node[key];
    Object.assign(node, copy);
  }

  /** Changes a copy in one place. */
  function edited(schemas) {
    const copy = structuredClone(schemas);
    const all = Object.values(copy).flatMap(nodesOf);
    const node = pick(all);
    const list = node.anyOf ?? node.oneOf ?? node.allOf ?? node.enum;
    if (list?.length > 1 && next(2) === 0) list.splice(next(list.length), 1);
    else if (node.properties) {
      const name = pick(NAMES);
      const others = node.required.filter((each) => each !== name);
      const isMerged = all.some(({ allOf }) => allOf?.includes(node));
      pick([
        () => (node.properties[name] = schema(1)),
        () => ((node.required = [...others, name]), (node.properties[name] ??= scalar())),
        () => (node.required = others),
        () => ((node.required = others), delete node.properties[name]),
        () => isMerged || (node.additionalProperties = pick([() => false, () => true, scalar])()),
      ])();
    } else if (node.type === "array") {
      Object.assign(
        node,
        pick([{ minItems: next(3) }, { maxItems: next(4) }, { uniqueItems: !node.uniqueItems }]),
      );
    } else if (node.type === "string") become(node, string());
    else if (node.type === "integer" || node.type === "number") become(node, number());
    else if (node.type ?? node.anyOf ?? node.enum ?? "const" in node) {
      become(node, pick([() => ({ anyOf: [{ ...node }, schema(1)] }), scalar, () => schema(1)])());
    }
    return copy;
  }

  /** Says the same in other words, in several places. */
  function refactored(schemas) {
    const copy = structuredClone(schemas);
    for (const node of some(Object.values(copy).flatMap(nodesOf)).reverse()) {
      const name = `Extracted${Object.keys(copy).length}`;
      const { properties, required, additionalProperties, ...rest } = node;
      const rewrites = [
        () => ((copy[name] = { ...node }), ref(name)),
        () => ({ [pick(["allOf", "anyOf", "oneOf"])]: [{ ...node }] }),
        () => ({ ...node, description: "Reworded." }),
        "const" in node && (() => ({ enum: [node.const] })),
        node.enum && (() => ({ anyOf: node.enum.map((value) => ({ const: value })) })),
        node.anyOf && (() => ({ anyOf: [{ anyOf: node.anyOf.toReversed() }] })),
        node.type === "boolean" && (() => ({ enum: [true, false] })),
        Array.isArray(node.type) && (() => ({ oneOf: node.type.map((type) => ({ type })) })),
        properties &&
          additionalProperties === undefined &&
          (() => {
            const [first, ...others] = Object.entries(properties);
            copy[name] = { type: "object", properties: Object.fromEntries(others) };
            return {
              allOf: [
                ref(name),
                { ...rest, properties: Object.fromEntries(first ? [first] : []), required },
              ],
            };
          }),
      ];
      become(node, pick(rewrites.filter(Boolean))());
    }
    const { Node, ...others } = JSON.parse(JSON.stringify(copy).replaceAll("/Node", "/Renamed"));
    return { ...others, Renamed: Node };
  }

  /** A value that is likely, not sure, to fit. Undeclared keys are never among the declarable. */
  function value(node, schemas, fuel = 5) {
    if (!node || node === true || fuel === 0 || next(25) === 0) return pick(SCALARS);
    const of = (child) => value(child, schemas, fuel - 1);
    if (node.$ref) return of(schemas.Node);
    if (node.anyOf ?? node.oneOf) return value(pick(node.anyOf ?? node.oneOf), schemas, fuel);
    if (node.allOf) {
      return Object.assign(
        {},
        ...node.allOf
          .filter(({ type }) => type)
          .map(of)
          .filter((each) => typeof each === "object"),
      );
    }
    if ("const" in node) return node.const;
    if (node.enum) return pick(node.enum);
    const type = pick([node.type].flat());
    if (type === "array") {
      return Array.from({ length: next(4) }, (_, index) =>
        of(node.prefixItems?.[index] ?? node.items),
      );
    }
    if (type !== "object") {
      return pick({ string: WORDS, boolean: [true, false], null: [null] }[type] ?? NUMBERS);
    }
    const present = Object.keys(node.properties).filter(
      (name) => node.required.includes(name) || next(2) === 0,
    );
    return {
      ...Object.fromEntries(present.map((name) => [name, of(node.properties[name])])),
      ...maybe({ z: of(node.additionalProperties) }),
    };
  }

  return { components, edited, refactored, value };
}
