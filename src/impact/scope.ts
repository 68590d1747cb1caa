import { child, children, keyOf, stringOf, type Node } from "./syntax.ts";

/** Something from another module: `pets.getPet`, after `import * as pets from "./pets"`. */
export interface Origin {
  readonly specifier: string;
  /** From the module's exports down. Empty for the module itself. */
  readonly path: readonly string[];
}

export interface Scope {
  readonly parent?: Scope;
  /** A name of the file's own has no origin, and hides any import of that name. */
  readonly names: Map<string, Origin | undefined>;
}

export function lookUp(name: string, scope: Scope | undefined): Origin | undefined {
  return scope && (scope.names.has(name) ? scope.names.get(name) : lookUp(name, scope.parent));
}

export function within(origin: Origin | undefined, key: string | undefined): Origin | undefined {
  return origin && key !== undefined ? { ...origin, path: [...origin.path, key] } : undefined;
}

export function moduleAt(source: Node | undefined): Origin | undefined {
  const specifier = stringOf(child(source, "literal") ?? source);
  return specifier === undefined ? undefined : { specifier, path: [] };
}

/** Where an expression's or a type's value comes from, if it only names something imported. */
export function originOf(node: Node | undefined, scope: Scope): Origin | undefined {
  const of = (field: string): Origin | undefined => originOf(child(node, field), scope);
  switch (node?.type) {
    case "Identifier":
      return lookUp(node.name ?? "", scope);
    case "MemberExpression":
    case "OptionalMemberExpression":
      return within(of("object"), keyOf(node, "property"));
    case "TSQualifiedName":
      return within(of("left"), keyOf(node, "right"));
    case "AwaitExpression":
      return of("argument");
    case "ChainExpression":
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return of("expression");
    case "ImportExpression":
      return moduleAt(child(node, "source"));
    case "TSImportType":
      return within(
        moduleAt(child(node, "source") ?? child(node, "argument")),
        keyOf(node, "qualifier"),
      );
    case "CallExpression":
      return child(node, "callee")?.name === "require"
        ? moduleAt(children(node, "arguments")[0])
        : undefined;
    default:
      return undefined;
  }
}

/** The scope inside a node. `argument` is what a function is known to be called with. */
export function scopeOf(node: Node, parent: Scope | undefined, argument?: Origin): Scope {
  const scope: Scope = { parent, names: new Map() };
  const [first, ...others] = [...children(node, "params"), ...children(node, "param")];
  bind(first, argument, scope);
  for (const pattern of others) bind(pattern, undefined, scope);
  if (node.type === "FunctionExpression") bind(child(node, "id"), undefined, scope);
  for (const field of ["body", "init", "left", "consequent"]) {
    for (const statement of children(node, field)) declare(statement, scope);
  }
  return scope;
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | undefined): string[] {
  const scope: Scope = { names: new Map() };
  bind(pattern, undefined, scope);
  return [...scope.names.keys()];
}

function declare(node: Node, scope: Scope): void {
  if (node.type === "ImportDeclaration") {
    const module = moduleAt(child(node, "source"));
    for (const item of children(node, "specifiers")) {
      const whole = item.type === "ImportNamespaceSpecifier";
      const origin = whole ? module : within(module, keyOf(item, "imported") ?? "default");
      bind(child(item, "local"), origin, scope);
    }
  } else if (node.type === "VariableDeclaration") {
    for (const item of children(node, "declarations")) {
      bind(child(item, "id"), originOf(child(item, "init"), scope), scope);
    }
  } else if (node.type.endsWith("Declaration")) {
    bind(child(node, "id"), undefined, scope);
    for (const exported of children(node, "declaration")) declare(exported, scope);
  }
}

function bind(pattern: Node | undefined, origin: Origin | undefined, scope: Scope): void {
  if (pattern?.type === "Identifier") {
    scope.names.set(pattern.name ?? "", origin);
    return;
  }
  for (const part of children(pattern, "properties")) {
    if (part.type === "RestElement") bind(child(part, "argument"), origin, scope);
    else bind(child(part, "value"), within(origin, keyOf(part, "key")), scope);
  }
  for (const field of ["elements", "argument", "left", "parameter"]) {
    for (const part of children(pattern, field)) bind(part, undefined, scope);
  }
}
