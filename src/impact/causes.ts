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
/** `.name`, `name:` or `"name"`. */
const MEMBER = /(?<=[.'"])[\p{ID_Continue}$-]+|[\p{ID_Continue}$]+(?=:)/gu;
const QUOTED = /'[^']*'/g;
const SUGGESTION = / Did you mean .*/g;
/** `'name'`, or the list that ends `missing the following properties from type 'Pet': id, name`. */
const SINGLED_OUT = /'"?[^\s'"]+"?'|(?<=': )[^'\n]+$/gm;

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

  return ({ file, line, message: whole }, sourceLine) => {
    const message = whole.replace(SUGGESTION, "");
    const singledOut = wordsIn(message.match(SINGLED_OUT)?.join(" ") ?? "");
    // A rename is no change on the wire, whatever else happened to its operation.
    if (isMissingExport(message) && singledOut.some(catalogue.isRenamed)) return [];

    const named = wordsIn(message.match(QUOTED)?.join(" ") ?? "").flatMap(catalogue.named);
    const inFile = byFile.get(file) ?? [];
    const there = inFile.filter(({ lines: [first, last] }) => first <= line && line <= last);
    const clues: Record<keyof typeof WEIGHTS, Change[]> = {
      memberInMessage: ofMembers(singledOut),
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

function isMissingExport(message: string): boolean {
  return /has no exported member|does not exist on type 'typeof import/.test(message);
}

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}
