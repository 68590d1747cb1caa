import { groupBy, unique } from "../collections.ts";
import type { Change } from "../report/report.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Mention } from "./mentions.ts";
import type { Diagnostic } from "./tsc.ts";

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
const SINGLED_OUT = /'"?([^\s'"]+)"?'|(?<=missing the following properties from type .*': )(.*)/g;

/** Gives the changes that best explain an error, or none where the clues are too weak. */
export function causeFinder(
  changes: readonly Change[],
  catalogue: Catalogue,
  mentions: readonly Mention[],
): (error: Diagnostic, sourceLine: string) => Change[] {
  const byMember = groupBy(changes, memberOf);
  const byFile = groupBy(mentions, ({ file }) => file);
  const ofMembers = (words: string[]) => words.flatMap((word) => byMember.get(word) ?? []);
  const ofMentions = (some: readonly Mention[]) =>
    some.flatMap(({ meaning }) => catalogue.changesOf(meaning));

  return ({ file, line, message }, sourceLine) => {
    const singledOut = Array.from(message.matchAll(SINGLED_OUT), ([all]) => wordsIn(all)).flat();
    // A rename is no change on the wire, whatever else happened to its operation.
    if (isMissingExport(message) && singledOut.some(catalogue.isRenamed)) return [];

    const inFile = byFile.get(file) ?? [];
    const clues: Record<keyof typeof WEIGHTS, Change[]> = {
      memberInMessage: ofMembers(singledOut),
      memberOnLine: ofMembers(wordsIn(sourceLine)),
      namedInMessage: wordsIn(message).flatMap(catalogue.named).flatMap(catalogue.changesOf),
      mentionedThere: ofMentions(
        inFile.filter(({ lines }) => lines[0] <= line && line <= lines[1]),
      ),
      mentionedInFile: ofMentions(inFile),
    };
    const byName = new Set([...clues.memberInMessage, ...clues.memberOnLine]);
    const scores = new Map<Change, number>();
    for (const clue of Object.keys(clues) as (keyof typeof WEIGHTS)[]) {
      for (const change of unique(clues[clue])) {
        // Safe changes abound, and seldom break a build. It takes their name to blame one.
        if (change.level === "safe" && !byName.has(change)) continue;
        scores.set(change, (scores.get(change) ?? 0) + WEIGHTS[clue]);
      }
    }

    const best = [...scores.values()].reduce((a, b) => Math.max(a, b), ENOUGH);
    const suspects = [...scores.keys()].filter((change) => scores.get(change) === best);
    const placed = new Set([...clues.namedInMessage, ...clues.mentionedInFile]);
    // Many schemas have an `id`. A member's name alone convicts only where it is the only one.
    return suspects.length === 1 ? suspects : suspects.filter((change) => placed.has(change));
  };
}

/** `name` in `Pet.name`, and `limit` in `GET /pets query.limit`. */
function memberOf({ location, operations: [operation = ""] }: Change): string | undefined {
  return wordsIn(location.replace(operation, "")).at(-1);
}

function isMissingExport(message: string): boolean {
  return /has no exported member|does not exist on type 'typeof import/.test(message);
}

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}
