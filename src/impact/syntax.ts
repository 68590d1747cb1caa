import { parsers } from "prettier/plugins/babel";
import { importsAndWordsOf, partsOf } from "./components.ts";

/** A node of Babel's tree. The few fields that are read by name are typed. */
export interface Node {
  readonly type: string;
  readonly loc: { readonly start: { line: number }; readonly end: { line: number } };
  readonly name?: string;
  readonly computed?: boolean;
  readonly [field: string]: unknown;
}

/** A file as a tree, and the text that may name its bindings but could not be parsed. */
export interface Syntax {
  readonly program: Node | undefined;
  /** Its lines are the file's. */
  readonly unparsed: string;
}

export function syntaxOf(file: string, text: string): Syntax {
  const { script, template } = partsOf(file, text);
  const program = parse(file, script);
  if (program) return { program, unparsed: template };
  // Half-written code is still searched.
  const rough = importsAndWordsOf(text);
  return { program: parse(file, rough.script), unparsed: rough.template };
}

export function child(node: Node | undefined, field: string): Node | undefined {
  const value = node?.[field];
  return isNode(value) ? value : undefined;
}

export function children(node: Node | undefined, field: string): Node[] {
  const value = node?.[field];
  return (Array.isArray(value) ? value : [value]).filter(isNode);
}

/** The text of a string, or of a template that has no holes. */
export function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value as string;
  const [quasi, more] = children(node, "quasis");
  return quasi && !more ? (quasi.value as { cooked: string }).cooked : undefined;
}

/** The name in `a.name`, `a["name"]` or `{ name: b }`. */
export function keyOf(node: Node, field: string): string | undefined {
  const key = child(node, field);
  return stringOf(key) ?? (node.computed ? undefined : key?.name);
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function parse(file: string, text: string): Node | undefined {
  try {
    const parser = parsers["babel-ts"];
    const options = { filepath: file } as Parameters<typeof parser.parse>[1];
    return child(parser.parse(text, options) as Node, "program");
  } catch {
    return undefined;
  }
}
