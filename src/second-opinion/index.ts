import { groupBy, own, sortBy, unique } from "../collections.ts";
import { causeOf, changeOf, type Sighting } from "../diff/change.ts";
import type { BodyPair } from "../diff/contents.ts";
import { findingsIn } from "../diff/graph.ts";
import { compareOperations } from "../diff/operations.ts";
import { RULES } from "../diff/rules.ts";
import { labelOf, specName, type Api, type Operation } from "../model/api.ts";
import { SECOND_OPINION, type Change, type SecondOpinion } from "../report/report.ts";
import { Examiner } from "./examiner.ts";
import { questionOf, type Answer } from "./question.ts";

interface CrossCheckOptions {
  /** For all bodies together; 0 turns it off. */
  readonly seconds: number;
  readonly group?: string;
  /** The bundled worker, where it is not beside this module. */
  readonly worker?: URL;
}

interface CrossChecked {
  readonly added: Change[];
  readonly summary?: SecondOpinion;
}

/** What our rules made of a body, in the order in which a second opinion is worth most. */
const STANDINGS = ["undecided", "safe", "decided"] as const;

interface Body {
  readonly pair: BodyPair;
  readonly operation: Operation;
  readonly standing: (typeof STANDINGS)[number];
}

const LONGEST_CALL_MS = 2000;

/** Asks openapi-diff about each changed body. It can add warnings, and it cannot fail the run. */
export async function crossCheck(
  before: Api,
  after: Api,
  changes: readonly Change[],
  options: CrossCheckOptions,
): Promise<CrossChecked> {
  if (options.seconds <= 0) return { added: [] };
  const deadline = performance.now() + options.seconds * 1000;
  const bodies = changedBodies(before, after, changes);
  if (bodies.length === 0) return { added: [] };

  const answers = await askAbout(
    bodies,
    deadline,
    options.worker ?? new URL("./second-opinion-worker.js", import.meta.url),
  );
  const unanswered = bodies.filter((body) => (answers.get(body) ?? "none") === "none");
  const alarms = bodies.filter(
    (body) => answers.get(body) === "alarm" && body.standing !== "decided",
  );
  const added = Array.from(
    groupBy(alarms.map(sightingOf), ({ finding }) => causeOf(finding)).values(),
    (cause) => changeOf(cause[0].finding, cause, "warning", options.group),
  );
  return {
    added: sortBy(added, ({ location, id }) => `${location}\0${id}`),
    summary: {
      checked: bodies.length - unanswered.length,
      unchecked: unique(unanswered.map(({ operation }) => labelOf(operation))).sort(),
    },
  };
}

function changedBodies(before: Api, after: Api, changes: readonly Change[]): Body[] {
  // A doubt that the config has settled must not come back as a new warning.
  const settled = new Set(
    changes.flatMap(({ rule, level, operations }) =>
      level === "safe" && isDoubt(rule) ? operations : [],
    ),
  );
  const bodies = compareOperations(before, after).flatMap(({ operation, differences }) =>
    differences.flatMap((pair): Body[] => {
      if (!("site" in pair)) return [];
      const rules = findingsIn(pair.outcomes)
        .map(({ rule }) => rule)
        .filter((rule) => RULES[rule].level !== "safe");
      const isUndecided = rules.every(isDoubt) && !settled.has(labelOf(operation));
      return [
        {
          pair,
          operation,
          standing: rules.length === 0 ? "safe" : isUndecided ? "undecided" : "decided",
        },
      ];
    }),
  );
  return sortBy(bodies, ({ standing }) => String(STANDINGS.indexOf(standing)));
}

function isDoubt(rule: string): boolean {
  return (
    /-(condition-\w+|overlap|too-complex|unclear|pattern-changed)$/.test(rule) &&
    own(RULES, rule)?.level === "warning"
  );
}

async function askAbout(
  bodies: readonly Body[],
  deadline: number,
  worker: URL,
): Promise<Map<Body, Answer>> {
  const examiner = new Examiner(worker);
  const known = new Map<string, Answer>();
  const answers = new Map<Body, Answer>();
  try {
    for (const body of bodies) {
      const left = deadline - performance.now();
      if (left <= 0) break;
      const question = questionOf(body.pair);
      if (!question) continue;
      const [old, current] = [JSON.stringify(question.before), JSON.stringify(question.after)];
      const answer =
        old === current
          ? "silence"
          : (known.get(old + current) ??
            (await examiner.ask(question, Math.min(left, LONGEST_CALL_MS))));
      known.set(old + current, answer);
      answers.set(body, answer);
    }
  } catch {
    // Whatever has no answer is reported as not cross-checked.
  }
  await examiner.stop();
  return answers;
}

function sightingOf({ pair: { site, after }, operation }: Body): Sighting {
  const says =
    site.direction === "request"
      ? "may refuse values that it accepted, according to openapi-diff"
      : "may hold values that it could not before, according to openapi-diff";
  const place = after.kind === "ref" ? { schema: specName(after.name), steps: [] } : site.place;
  return { finding: { rule: SECOND_OPINION, place, says }, operations: [operation] };
}
