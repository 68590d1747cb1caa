import { moduleAt, namesIn, originOf, within, type Origin, type Scope } from "./scope.ts";
import { child, children, keyOf, type Node } from "./syntax.ts";

/**
 * An export, or a member of an exported object. With an origin, it passes on something imported.
 * `export * from` has an empty path.
 */
export interface Forward {
  readonly path: readonly string[];
  readonly origin: Origin | undefined;
}

export function forwardsOf(program: Node, scope: Scope): Forward[] {
  const statements = children(program, "body");
  const values = new Map(
    statements
      .flatMap((statement) =>
        children(child(statement, "declaration") ?? statement, "declarations"),
      )
      .map((item) => [child(item, "id")?.name, child(item, "init")]),
  );

  /** Looks into `{ pets, ...users }`, which people write to gather a client's functions. */
  function members(path: string[], node: Node | undefined): Forward[] {
    return children(child(node, "expression") ?? node, "properties").flatMap((member) => {
      const key = keyOf(member, "key");
      const at = key === undefined ? path : [...path, key];
      const value = child(member, "value") ?? child(member, "argument");
      return [{ path: at, origin: originOf(value, scope) }, ...members(at, value)];
    });
  }
  const local = (as: string, name: string): Forward[] => [
    { path: [as], origin: scope.names.get(name) },
    ...members([as], values.get(name)),
  ];

  return statements.flatMap((node): Forward[] => {
    const module = moduleAt(child(node, "source"));
    const declaration = child(node, "declaration");
    switch (node.type) {
      case "ExportAllDeclaration": {
        const as = keyOf(node, "exported");
        return [{ path: as === undefined ? [] : [as], origin: module }];
      }
      case "ExportDefaultDeclaration":
        return declaration?.name
          ? local("default", declaration.name)
          : members(["default"], declaration);
      case "ExportNamedDeclaration":
        return [
          ...children(node, "specifiers").flatMap((item) => {
            const as = keyOf(item, "exported") ?? "";
            const name = keyOf(item, "local");
            if (!module) return local(as, name ?? "");
            return [{ path: [as], origin: within(module, name) ?? module }];
          }),
          ...[declaration, ...children(declaration, "declarations")]
            .flatMap((item) => namesIn(child(item, "id")))
            .flatMap((name) => local(name, name)),
        ];
      default:
        return [];
    }
  });
}
