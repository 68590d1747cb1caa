import { forwardsOf, type Forward } from "./forwards.ts";
import { lookUp, originOf, scopeOf, within, type Origin, type Scope } from "./scope.ts";
import { child, children, keyOf, stringOf, syntaxOf, type Node } from "./syntax.ts";

export interface Span {
  readonly line: number;
  /** The first and last line of the call or the import that it belongs to. */
  readonly lines: readonly [number, number];
}

/** What one file does with other modules. */
export interface Scan {
  readonly references: (Span & { readonly origin: Origin; readonly isImport: boolean })[];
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
}

const METHOD = /^(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;
const OPENS_SCOPE =
  /Function|Method|^(?:Block|For\w*)Statement$|^(?:CatchClause|SwitchCase|StaticBlock|TSModuleBlock)$/;
/** Fields that hold a name, and not a use of one, unless the node is `computed`. */
const NAMING = new Set(["key", "property", "label", "qualifier", "name", "meta"]);
const DOTTED_NAME = /(?<![\p{ID_Continue}$.])[\p{ID_Start}_$][\p{ID_Continue}$.]*/gu;

export function scan(file: string, text: string): Scan {
  const { program, unparsed } = syntaxOf(file, text);
  if (!program) return { references: [], requests: [], forwards: [] };
  const top = scopeOf(program, undefined);
  const found: Scan = { references: [], requests: [], forwards: forwardsOf(program, top) };

  function refer(origin: Origin | undefined, span: Span, isImport = false): void {
    if (origin) found.references.push({ ...span, origin, isImport });
  }

  // A queue, since a long chain of operators nests deeper than the stack.
  const queue: Visit[] = [{ node: program, outer: top }];
  function visit({ node, outer, call, argument }: Visit): void {
    const origin = originOf(node, outer);
    if (origin && node.type !== "TSAsExpression") return refer(origin, spanOf(node, call));
    if (node.type === "ImportDeclaration") {
      for (const item of children(node, "specifiers")) {
        refer(originOf(child(item, "local"), outer), spanOf(item, node), true);
      }
      return;
    }
    if (node.type === "ExportSpecifier") return;

    const label = requestOf(node);
    if (label) found.requests.push({ ...spanOf(child(node, "callee") ?? node, node), label });
    const scope = OPENS_SCOPE.test(node.type) ? scopeOf(node, outer, argument) : outer;
    const loaded = moduleAwaitedBy(node, scope);
    for (const field in node) {
      if (NAMING.has(field) && !node.computed) continue;
      if (field === "comments" || (field === "right" && node.type === "TSQualifiedName")) continue;
      for (const part of children(node, field)) {
        // The name that is declared is no use of itself, but its type may be one.
        const inner = field === "id" ? child(part, "typeAnnotation") : part;
        const caller = field === "callee" ? node : undefined;
        if (inner) queue.push({ node: inner, outer: scope, call: caller, argument: loaded });
      }
    }
  }

  for (const next of queue) visit(next);
  unparsed.split("\n").forEach((words, index) => {
    const line = index + 1;
    for (const [dotted] of words.matchAll(DOTTED_NAME)) {
      const [name = "", ...keys] = dotted.split(".");
      refer(keys.reduce(within, lookUp(name, top)), { line, lines: [line, line] });
    }
  });
  return found;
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
