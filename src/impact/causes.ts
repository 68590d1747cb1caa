import { groupBy, unique, uniqueBy } from "../collections.ts";
import type { Change, Rename } from "../report/report.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Mention } from "./mentions.ts";
import type { Diagnostic } from "./tsc.ts";
import type { Workspace } from "./workspace.ts";

export interface Causes {
  readonly changes: readonly Change[];
  readonly renames: readonly Rename[];
}

/** An error, and what stands around it. */
interface Scene {
  readonly message: string;
  readonly sourceLine: string;
  readonly inFile: readonly Mention[];
  /** Those in the call or the import that has the error. */
  readonly there: readonly Mention[];
}

/** How strongly each clue ties an error to a change. Clues add up. */
const WEIGHTS = {
  /** The message singles out the changed member: `Property 'name' does not exist`. */
  memberInMessage: 5,
  memberOnLine: 3,
  /** The message names the changed schema, or the changed operation's function or types. */
  namedInMessage: 4,
  /** The error lies in a call or an import of the changed operation. */
  mentionedThere: 3,
  mentionedInFile: 1,
};
const ENOUGH = 3;

const WORD = /[\p{ID_Continue}$-]+/gu;
/** `.name`, `name:` or `"name"`. */
const MEMBER = /(?<=[.'"])[\p{ID_Continue}$-]+|[\p{ID_Continue}$]+(?=:)/gu;
const QUOTED = /'[^']*'/g;
const SUGGESTION = / Did you mean .*/g;
/** `'name'`, or the list that ends `missing the following properties from type 'Pet': id, name`. */
const SINGLED_OUT = /'"?[^\s'"]+"?'|(?<=': )[^'\n]+$/gm;
/** `'"./api/tags/pets"'`, whose words are not the names of exports. */
const MODULE = /'"[^"]*"'/g;
const MISSING_EXPORT =
  /has no exported member|locally, but it is not exported|does not exist on type 'typeof import/;

/** Gives what best explains an error, or nothing where the clues are too weak. */
export function causeFinder(
  { changes, renames }: Causes,
  catalogue: Catalogue,
  mentions: readonly Mention[],
  { sources, generated, graph }: Workspace,
): (error: Diagnostic) => Causes {
  const byFile = groupBy(mentions, ({ file }) => file);
  const changesBehind = changeFinder(changes, catalogue);

  return ({ file, line, message: whole, missingModule }) => {
    const message = whole.replace(SUGGESTION, "");
    const sourceLine = sources.get(file)?.split("\n")[line - 1] ?? "";
    const inFile = byFile.get(file) ?? [];
    const there = inFile.filter(({ lines: [first, last] }) => first <= line && line <= last);
    const scene = { message, sourceLine, inFile, there };

    // A rename or a move is no change on the wire, whatever else happened to its operation.
    const missingFile = missingModule && generated.get(graph.resolve(missingModule, file) ?? "");
    if (missingFile) {
      const hasMoved = ({ meaning: { name = "" } }: Mention): boolean =>
        catalogue.renamesOf(name).some(({ moved }) => moved);
      const stayed = there.filter((mention) => !hasMoved(mention));
      return {
        changes: changesBehind({ ...scene, there: stayed }),
        renames: movesOutOf(missingFile, renames, catalogue, scene),
      };
    }
    const renamed = unique(singledOutIn(message.replace(MODULE, "")).flatMap(catalogue.renamesOf));
    if (renamed.length > 0 && isMissingExport(scene)) return { changes: [], renames: renamed };
    const found = changesBehind(scene);
    // A type that only moved cannot be why it no longer fits.
    const others = found.length > 0 ? [] : renamed.filter(({ from, to }) => from !== to);
    return { changes: found, renames: others };
  };
}

/** Also from an object that holds a module's exports. */
function isMissingExport({ message, there }: Scene): boolean {
  const lacks = ({ meaning }: Mention): boolean =>
    message.includes(`'${meaning.name}' does not exist`);
  return MISSING_EXPORT.test(message) || there.some(lacks);
}

/** Of the exports that left a generated file, those that the importer wants. */
function movesOutOf(
  underOut: string,
  renames: readonly Rename[],
  catalogue: Catalogue,
  { sourceLine, there, inFile }: Scene,
): Rename[] {
  const mainFile = underOut.replace(/\.\w+\.ts$/, ".ts");
  const moves = renames.filter(({ moved }) => moved?.from === mainFile);
  const namesOf = (some: readonly Mention[]): string[] =>
    some.flatMap(({ meaning }) => meaning.name ?? []);
  const beforeSpecifier = wordsIn(sourceLine.replace(/["'].*/, ""));
  for (const names of [namesOf(there), beforeSpecifier, namesOf(inFile)]) {
    const wanted = new Set(names.flatMap(catalogue.renamesOf));
    const found = moves.filter((move) => wanted.has(move));
    if (found.length > 0) return found;
  }
  // `export *` wants them all, and one for each new file says enough.
  return there.length > 0 ? [] : uniqueBy(moves, ({ moved }) => moved?.to);
}

function changeFinder(
  changes: readonly Change[],
  catalogue: Catalogue,
): (scene: Scene) => Change[] {
  const byMember = groupBy(changes, memberOf);
  const ofMembers = (words: string[]): Change[] =>
    words.flatMap((word) => byMember.get(word) ?? []);
  const ofMentions = (some: readonly Mention[]): Change[] =>
    some.flatMap(({ meaning }) => catalogue.changesOf(meaning));

  return ({ message, sourceLine, inFile, there }) => {
    const named = wordsIn(message.match(QUOTED)?.join(" ") ?? "").flatMap(catalogue.named);
    const clues: Record<keyof typeof WEIGHTS, Change[]> = {
      memberInMessage: ofMembers(singledOutIn(message)),
      memberOnLine: ofMembers(sourceLine.match(MEMBER) ?? []),
      namedInMessage: named.flatMap(catalogue.changesOf),
      mentionedThere: ofMentions(there),
      mentionedInFile: ofMentions(inFile),
    };
    const byMemberName = new Set([...clues.memberInMessage, ...clues.memberOnLine]);
    const scores = new Map<Change, number>();
    for (const clue of Object.keys(clues) as (keyof typeof WEIGHTS)[]) {
      for (const change of unique(clues[clue])) {
        // Safe changes abound, and seldom break a build. It takes their name to blame one.
        if (change.level === "safe" && !byMemberName.has(change)) continue;
        scores.set(change, (scores.get(change) ?? 0) + WEIGHTS[clue]);
      }
    }
    const best = [...scores.values()].reduce((a, b) => Math.max(a, b), ENOUGH);
    const suspects = [...scores.keys()].filter((change) => scores.get(change) === best);

    // Many schemas have an `id`. A member's name alone will do only if nothing else is in sight.
    const inSight = [...named, ...there.map(({ meaning }) => meaning)];
    if (suspects.length === 1 && inSight.length === 0) return suspects;
    const held = inSight.flatMap((each) => each.contents?.() ?? []).flatMap(catalogue.changesOf);
    const placed = new Set([...held, ...clues.namedInMessage, ...clues.mentionedInFile]);
    return suspects.filter((change) => placed.has(change));
  };
}

/** `name` in `Pet.name`, and `limit` in `GET /pets query.limit`. */
function memberOf({ location, operations: [operation = ""] }: Change): string | undefined {
  return wordsIn(location.replace(operation, "")).at(-1);
}

function singledOutIn(message: string): string[] {
  return wordsIn(message.match(SINGLED_OUT)?.join(" ") ?? "");
}

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}
