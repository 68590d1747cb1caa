import { isJson } from "./encode.ts";
import type { Operation, ServerSentEvent } from "./operation.ts";

export async function decodeSuccess(response: Response, operation: Operation): Promise<unknown> {
  const how = operation.responseType;
  if (how === "events" || how === "text-events") return readEvents(response, how === "events");
  if (response.status === 204 || response.status === 205) return undefined;
  if (how === "binary") return response.blob();
  if (how === "text") return response.text();
  if (how === "any") return decodeByType(response);
  const text = await response.text();
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch {
    // As from a development server, which answers any path with its page.
    const type = response.headers.get("Content-Type") ?? "no type";
    throw new SyntaxError(`${operation.method} ${operation.path} gave no valid JSON (${type})`);
  }
}

/** Never fails on the content: a proxy's error page must not hide the status. */
export async function decodeByType(response: Response): Promise<unknown> {
  const type = response.headers.get("Content-Type") ?? "application/json";
  const blob = await response.blob();
  if (blob.size === 0) return undefined;
  if (!isJson(type)) return /^text\/|[/+](xml|yaml)\s*(;|$)/i.test(type) ? blob.text() : blob;
  const text = await blob.text();
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

async function* readEvents(
  response: Response,
  json: boolean,
): AsyncGenerator<ServerSentEvent<unknown>> {
  let event = "";
  let data: string[] = [];
  let id: string | undefined;
  for await (const line of readLines(response)) {
    const [, field, value = ""] = /^([^:]*)(?:: ?([^]*))?$/.exec(line) ?? [];
    if (field === "event") event = value;
    if (field === "data") data.push(value);
    if (field === "id") id = value;
    if (line !== "") continue;
    const text = data.join("\n");
    // Streams of JSON often end on this word, which is none.
    if (json && text === "[DONE]") return;
    if (json ? text !== "" : data.length > 0) {
      yield {
        event: event || "message",
        data: json ? JSON.parse(text) : text,
        id,
      };
    }
    event = "";
    data = [];
  }
}

async function* readLines(response: Response): AsyncGenerator<string> {
  if (!response.body) return;
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  let afterReturn = false;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = decoder.decode(chunk.value, {
        stream: true,
      });
      // A CRLF may be split between two chunks.
      const lines = (rest + (afterReturn ? text.replace(/^\n/, "") : text)).split(/\r\n?|\n/);
      afterReturn = text.endsWith("\r");
      rest = lines.pop() ?? "";
      yield* lines;
    }
  } finally {
    // Closes the connection when the caller leaves its loop early.
    await reader.cancel().catch(() => undefined);
  }
}
