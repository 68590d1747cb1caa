import type { Json, JsonObject } from "../json.ts";
import { lineAt } from "./decode.ts";
import { LIMITS, overLimit } from "./limits.ts";

// One character beyond Latin-1 doubles the size of a whole text in memory, and makes it slow to
// decode. So each schema and operation is decoded and parsed on its own, and then put in its place.

/** Such as `paths./pets.get` and `components.schemas.Pet`. */
const DEPTH_OF_PIECES = 4;

interface Outline {
  /** Where each object or array of that depth starts and ends. */
  readonly pieces: readonly (readonly [start: number, end: number])[];
  readonly keys: number;
}

/** `JSON.parse` for UTF-8, with the number of keys that are written. It throws for the same texts. */
export function parseInPieces(bytes: Buffer, where: string): { value: Json; keys: number } {
  const { pieces, keys } = outlineOf(bytes, where);
  let frame = "";
  let done = 0;
  for (const [index, [start, end]] of pieces.entries()) {
    frame += `${bytes.toString("utf8", done, start)}[${index}]`;
    done = end;
  }
  const values = pieces.map(
    ([start, end]) => JSON.parse(bytes.toString("utf8", start, end)) as Json,
  );
  const root = JSON.parse(frame + bytes.toString("utf8", done)) as Json;
  return { value: filledIn(root, 1, values), keys };
}

function filledIn(value: Json, depth: number, pieces: readonly Json[]): Json {
  if (typeof value !== "object" || value === null) return value;
  if (depth === DEPTH_OF_PIECES) return pieces[(value as number[])[0] as number] as Json;
  const holder = value as JsonObject;
  for (const key of Object.keys(holder)) {
    holder[key] = filledIn(holder[key] as Json, depth + 1, pieces);
  }
  return value;
}

/** Checks the limits on the way, before parsing has filled the memory. */
function outlineOf(bytes: Buffer, where: string): Outline {
  const pieces: [number, number][] = [];
  let [keys, values, depth, start] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte <= 0x20) continue;
    if (byte === 0x22 /* " */) at = endOfString(bytes, at);
    else if (byte === 0x3a /* : */) keys++;
    else if (byte === 0x2c /* , */) values++;
    else if (byte === 0x7d /* } */ || byte === 0x5d /* ] */) {
      if (depth-- === DEPTH_OF_PIECES) pieces.push([start, at + 1]);
    } else if (byte === 0x7b /* { */ || byte === 0x5b /* [ */) {
      values++;
      if (++depth === DEPTH_OF_PIECES) start = at;
      if (depth > LIMITS.depth) {
        throw overLimit("depth", `${where}, line ${lineAt(bytes.toString("latin1"), at)},`);
      }
    }
  }
  if (values > LIMITS.values) throw overLimit("values", where);
  return { pieces, keys };
}

function endOfString(bytes: Buffer, start: number): number {
  let at = start + 1;
  while (at < bytes.length && bytes[at] !== 0x22) at += bytes[at] === 0x5c /* \ */ ? 2 : 1;
  return at;
}
