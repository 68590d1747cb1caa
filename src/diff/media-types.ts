import type { Content } from "../model/api.ts";
import { essenceOf } from "../model/serialization.ts";

/** The closest media type: the same, else the same but for parameters, else through a wildcard. */
export function counterpartOf(
  { mediaType }: Content,
  others: readonly Content[],
): Content | undefined {
  const [essence, parameters] = [essenceOf(mediaType), parametersOf(mediaType)];
  const alike = others.filter((other) => essenceOf(other.mediaType) === essence);
  return (
    alike.find((other) => parametersOf(other.mediaType) === parameters) ??
    alike.find((other) => !parameters || !parametersOf(other.mediaType)) ??
    others.find((other) => covers(other.mediaType, mediaType) || covers(mediaType, other.mediaType))
  );
}

function parametersOf(mediaType: string): string {
  const parameters = mediaType.toLowerCase().replace(/[\s"]/g, "").split(";").slice(1);
  return parameters
    .filter((each) => !each.startsWith("charset="))
    .sort()
    .join();
}

export function covers(range: string, mediaType: string): boolean {
  const [ends, essence] = [essenceOf(range).split("*"), essenceOf(mediaType)];
  return (
    ends.length > 1 && essence.startsWith(ends[0] ?? "") && essence.endsWith(ends.at(-1) ?? "")
  );
}

export function wildcardsIn({ mediaType }: Content): number {
  return mediaType.split("*").length - 1;
}
