import { forwardsOf, type Forward } from "./forwards.ts";
import { lookUp, originOf, scopeOf, within, type Origin, type Scope } from "./scope.ts";
import { child, children, keyOf, stringOf, syntaxOf, type Node } from "./syntax.ts";

export interface Span {
  readonly line: number;
  /** The first and last line of the call or the import that it belongs to. */
  readonly lines: readonly [number, number];
}

/** A place that names something imported. */
export interface Reference extends Span {
  readonly origin: Origin;
  /** An `alias` gives it another name, which the scope follows: `const { getPet } = api`. */
  readonly role: "import" | "alias" | "value";
}

/** What one file does with other modules. */
export interface Scan {
  readonly references: Reference[];
  /** Members that are read, or destructured, from something whose origin is not known. */
  readonly members: (Span & { readonly name: string })[];
  /** Calls that name an operation by its method and path, as openapi-fetch's do. */
  readonly requests: (Span & { readonly label: string })[];
  readonly forwards: readonly Forward[];
}

interface Visit {
  readonly node: Node;
  readonly outer: Scope;
  /** The call whose callee it is. */
  readonly call?: Node;
  /** What it is called with, if it is a function. */
  readonly argument?: Origin;
  readonly role?: Reference["role"];
}

const METHOD = /^(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;
const OPENS_SCOPE =
  /Function|Method|^(?:Block|For\w*)Statement$|^(?:CatchClause|SwitchCase|StaticBlock|TSModuleBlock)$/;
/** Fields that hold a name, and not a use of one, unless the node is `computed`. */
const NAMING = new Set(["key", "property", "label", "qualifier", "name", "meta"]);
const DOTTED_NAME = /(?<![\p{ID_Continue}$.])[\p{ID_Start}_$][\p{ID_Continue}$.]*/gu;
const DOT_MEMBER = /(?<=[^\s.]\.)[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

export function scan(file: string, text: string): Scan {
  const { program, unparsed } = syntaxOf(file, text);
  if (!program) return { references: [], members: [], requests: [], forwards: [] };
  const top = scopeOf(program, undefined);
  const forwards = forwardsOf(program, top);
  const found: Scan = { references: [], members: [], requests: [], forwards };
  // A queue, since a long chain of operators nests deeper than the stack.
  const queue: Visit[] = [{ node: program, outer: top }];
  for (const visit of queue) {
    for (const next of scanNode(visit, found)) queue.push(next);
  }
  scanWords(unparsed, top, found);
  return found;
}

/** Adds what one node does to `found`, and gives the nodes inside it that are still to be seen. */
function scanNode(visit: Visit, found: Scan): Visit[] {
  const { node, outer, call, role = "value" } = visit;
  const origin = originOf(node, outer);
  // In `a as B`, the type may be a reference too.
  if (origin && node.type !== "TSAsExpression") {
    found.references.push({ ...spanOf(node, call), origin, role });
    return [];
  }
  if (node.type === "ImportDeclaration") {
    for (const item of children(node, "specifiers")) {
      const origin = originOf(child(item, "local"), outer);
      if (origin) found.references.push({ ...spanOf(item, node), origin, role: "import" });
    }
    return [];
  }
  if (node.type === "ExportSpecifier") return [];

  const label = requestOf(node);
  if (label) found.requests.push({ ...spanOf(child(node, "callee") ?? node, node), label });
  found.members.push(...membersReadBy(node, outer, call));
  return visitsInside(visit);
}

function visitsInside({ node, outer, argument }: Visit): Visit[] {
  const scope = OPENS_SCOPE.test(node.type) ? scopeOf(node, outer, argument) : outer;
  const loaded = moduleAwaitedBy(node, scope);
  const visits: Visit[] = [];
  for (const field in node) {
    if (NAMING.has(field) && !node.computed) continue;
    if (field === "comments" || (field === "right" && node.type === "TSQualifiedName")) continue;
    const call = field === "callee" ? node : undefined;
    const binds = field === "params" || (field === "init" && node.type === "VariableDeclarator");
    const role = binds ? "alias" : "value";
    for (const part of children(node, field)) {
      // The name that is declared is no use of itself, but its type may be one.
      const inner = field === "id" ? child(part, "typeAnnotation") : part;
      if (inner) visits.push({ node: inner, outer: scope, call, argument: loaded, role });
    }
  }
  return visits;
}

/** Text that has no tree is searched for dotted names. */
function scanWords(text: string, scope: Scope, found: Scan): void {
  text.split("\n").forEach((words, index) => {
    const line = index + 1;
    const span: Span = { line, lines: [line, line] };
    const others = words.replace(DOTTED_NAME, (dotted) => {
      const [name = "", ...keys] = dotted.split(".");
      const origin = keys.reduce(within, lookUp(name, scope));
      if (origin) found.references.push({ ...span, origin, role: "value" });
      return origin ? "" : dotted;
    });
    for (const [name] of others.matchAll(DOT_MEMBER)) found.members.push({ ...span, name });
  });
}

/** `addPet` in `this.api.addPet`, `const { addPet } = useApi()` and `({ addPet }) => ...`. */
function membersReadBy(node: Node, scope: Scope, call: Node | undefined): Scan["members"] {
  if (node.type.endsWith("MemberExpression")) {
    const name = keyOf(node, "property");
    return name === undefined ? [] : [{ ...spanOf(node, call), name }];
  }
  const isUntraced = node.type === "VariableDeclarator" && !originOf(child(node, "init"), scope);
  return keysIn(isUntraced ? child(node, "id") : node);
}

/** Those of an object pattern, at any depth. */
function keysIn(pattern: Node | undefined): Scan["members"] {
  if (pattern?.type !== "ObjectPattern") return [];
  return children(pattern, "properties").flatMap((property) => {
    const name = keyOf(property, "key");
    const own = name === undefined ? [] : [{ ...spanOf(property), name }];
    return [...own, ...keysIn(child(property, "value"))];
  });
}

function spanOf(node: Node, whole = node): Span {
  return { line: node.loc.end.line, lines: [whole.loc.start.line, whole.loc.end.line] };
}

/** `client.GET("/pets")`, `GET("/pets")` and `useQuery("get", "/pets")` give `GET /pets`. */
function requestOf(node: Node): string | undefined {
  const callee = child(node, "callee");
  if (!callee) return undefined;
  const name = callee.name ?? keyOf(callee, "property") ?? "";
  const [first, second] = children(node, "arguments").map(stringOf);
  const [method = "", path] = METHOD.test(name) ? [name, first] : [first?.toUpperCase(), second];
  return METHOD.test(method) && path?.startsWith("/") ? `${method} ${path}` : undefined;
}

/** The module in `import("./pets").then(...)`. */
function moduleAwaitedBy(node: Node, scope: Scope): Origin | undefined {
  const callee = originOf(child(node, "callee"), scope);
  return callee?.path.join() === "then" ? { ...callee, path: [] } : undefined;
}
