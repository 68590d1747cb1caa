import { messageOf, TagsyncError } from "../errors.ts";
import type { Json } from "../json.ts";

/** Decodes and parses JSON or YAML. */
export async function parseData(bytes: Uint8Array, where: string, charset?: string): Promise<Json> {
  const text = new TextDecoder(charset).decode(bytes);
  try {
    if (/^\s*[{[]/.test(text)) return JSON.parse(text) as Json;
    const { CORE_SCHEMA, load } = await import("js-yaml");
    return load(text, { schema: CORE_SCHEMA }) as Json;
  } catch (error) {
    throw new TagsyncError(`${where}: ${messageOf(error)}`);
  }
}
