import { wordSet } from "../collections.ts";
import { asObject, asString, entriesOf, isObject, pointerTo, type JsonObject } from "../json.ts";
import { pascalCase, settleNames, shortHash } from "../text/names.ts";
import { locate, tokensOf, type Located } from "./refs.ts";

type Resolve = (ref: string) => Located | undefined;

/** Steps of a pointer that say nothing about the thing at its end. */
const STRUCTURE = wordSet(`
  components schemas definitions $defs properties paths content schema responses parameters
  requestBodies allOf oneOf anyOf x-files`);

/**
 * The document's named schemas. An entry that only points into another file lends that schema
 * its name.
 */
export function declaredSchemas(document: JsonObject, resolve: Resolve): Map<string, Located> {
  const declared = new Map<string, Located>();
  const adopted = new Set<string>();
  for (const section of [["definitions"], ["components", "schemas"]]) {
    const holder = followRef(locate(document, section), resolve);
    for (const [name, value] of entriesOf(holder?.value)) {
      const entry = { value, pointer: pointerTo(holder?.pointer ?? "", name) };
      const target = followRef(entry, resolve) ?? entry;
      declared.set(name, adopted.has(target.pointer) ? entry : target);
      adopted.add(target.pointer);
    }
  }
  return declared;
}

function followRef(entry: Located | undefined, resolve: Resolve): Located | undefined {
  if (!isObject(entry?.value) || Object.keys(entry.value).length > 1) return entry;
  const target = resolve(asString(entry.value.$ref) ?? "#");
  return target?.pointer.startsWith("#/x-files/") ? target : entry;
}

/** Names for schemas that are referred to but not declared, from their pointers alone. */
export function nameByPointer(
  document: JsonObject,
  pointers: Iterable<string>,
  declared: ReadonlyMap<string, Located>,
): Map<string, string> {
  const candidates = (pointer: string): string[] => {
    const tokens = tokensOf(pointer);
    const inFile = tokens[0] === "x-files";
    const steps = tokens.flatMap((token, index) => {
      if (inFile && index === 1) return token.replace(/\.\w+$/, "").split("/");
      // A parameter's position may change; its name does not.
      const listed = tokens[index - 1] === "parameters" && /^\d+$/.test(token);
      const name = listed && asObject(locate(document, tokens.slice(0, index + 1))?.value).name;
      return STRUCTURE.has(token) ? [] : [asString(name) ?? token];
    });
    const named = /^(\$defs|definitions|schemas)$/.test(tokens.at(-2) ?? "");
    const local = inFile ? steps.slice(-Math.max(1, tokens.length - 2)) : steps;
    const full = pascalCase(steps.join(" ")) || "Root";
    const short = named || (inFile && tokens.length === 3) ? tokens.at(-1) : undefined;
    return [short ?? pascalCase(local.join(" ")), full, full + shortHash(pointer)].filter(
      (name) => name !== "" && !declared.has(name),
    );
  };
  return settleNames([...pointers].sort(), candidates, () => false);
}
