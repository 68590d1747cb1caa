import { groupBy, unique } from "../collections.ts";
import type { Impact } from "../report/report.ts";
import { quote } from "../text/quote.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Mention } from "./mentions.ts";
import type { Sources } from "./sources.ts";

/** `fetch(`, `axios.post(` and their kin. */
const HTTP_LIBRARY = /(?<![\w$])(?:[$o]?fetch|useFetch|axios|ky|XMLHttpRequest)(?:\.\w+)?[(<]/;
/** `http.get<Pet>("/pets")`, on whatever object. */
const HTTP_METHOD = /\.(?:get|post|put|patch|delete)(?:<.*>)?\(\s*["'`][^"'`\n]*\//;

/** One for each line and name that a change reaches, unless the change is safe. */
export function usesOf(
  mentions: readonly Mention[],
  catalogue: Catalogue,
  sources: Sources,
): Impact[] {
  const byPlace = groupBy(
    tellingOf(mentions, catalogue, sources),
    ({ file, line, meaning }) => `${file}:${line}:${meaning.name ?? meaning.operation}`,
  );
  return [...byPlace.values()].flatMap((same) => {
    const [{ file, line, meaning }] = same;
    const subjects = same.flatMap((each) => each.meaning.contents?.() ?? [each.meaning]);
    const risks = subjects.flatMap(catalogue.changesOf).filter(({ level }) => level !== "safe");
    const changes = unique(risks.map(({ id }) => id)).sort();
    const message = `uses ${quote(meaning.name ?? meaning.operation ?? "")}`;
    return changes.length > 0 ? [{ kind: "use", file, line, changes, message }] : [];
  });
}

/**
 * The mentions that tell of a request. Most types only pass on what an operation gave, and the
 * operation speaks for them. A type speaks for itself where it must travel by other means: no
 * operation in use carries it, or its file sends requests by hand.
 */
function tellingOf(
  mentions: readonly Mention[],
  catalogue: Catalogue,
  sources: Sources,
): Mention[] {
  const all = mentions.filter(({ isImport }) => !isImport);
  const operations = all.filter(({ meaning }) => meaning.operation !== undefined);
  const types = all.filter(({ meaning }) => meaning.operation === undefined);
  const isCarried = catalogue.carriedBy(operations.map(({ meaning }) => meaning));
  const telling = [...groupBy(types, ({ file }) => file)].flatMap(([file, inFile]) => {
    const text = sources.get(file) ?? "";
    const sendsByHand = HTTP_LIBRARY.test(text) || HTTP_METHOD.test(text);
    return inFile.filter(({ meaning }) => sendsByHand || !isCarried(meaning));
  });
  return [...operations, ...telling];
}
