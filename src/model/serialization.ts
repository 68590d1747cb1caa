import type { Style } from "./api.ts";

export const STYLES: readonly Style[] = [
  "simple",
  "label",
  "matrix",
  "form",
  "cookie",
  "spaceDelimited",
  "pipeDelimited",
  "tabDelimited",
  "deepObject",
];

export function defaultStyle(location: string): Style {
  return location === "path" || location === "header" ? "simple" : "form";
}

export function defaultExplode(style: Style): boolean {
  return style === "form" || style === "cookie" || style === "deepObject";
}

export type MediaKind = "json" | "form" | "multipart" | "events" | "text" | "any" | "binary";

/** `Application/JSON; charset=utf-8` gives `application/json`. */
export function essenceOf(mediaType: string): string {
  return (mediaType.split(";")[0] ?? "").trim().toLowerCase();
}

export function mediaKind(mediaType: string): MediaKind {
  const essence = essenceOf(mediaType);
  if (/[/+]json$/.test(essence)) return "json";
  if (essence === "application/x-www-form-urlencoded") return "form";
  if (essence === "multipart/form-data") return "multipart";
  if (essence === "text/event-stream") return "events";
  if (/^text\/|[/+](xml|yaml|x-yaml|jsonl|x-ndjson|json-seq)$/.test(essence)) return "text";
  return essence === "*/*" ? "any" : "binary";
}
