import { uniqueBy } from "../collections.ts";
import type { Response } from "../model/api.ts";
import { quote } from "../text/quote.ts";
import { compareContents, type Difference } from "./contents.ts";
import type { Finding } from "./finding.ts";
import { pairUp } from "./pairing.ts";
import { compareParameters, wireName } from "./parameters.ts";
import type { RuleId } from "./rules.ts";
import { at, orient, type Site } from "./site.ts";
import { either } from "./words.ts";

type Pair = readonly [source: Response, target: Response];

/** `site` is that of the operation, in the direction in which its responses travel. */
export function compareResponses(
  before: readonly Response[],
  after: readonly Response[],
  site: Site,
): Difference[] {
  const [sources, targets] = orient(site, before, after);
  const [sourceWins, targetWins] = [successesOf(sources), successesOf(targets)];
  const pairs = sources.flatMap((source): Pair[] => {
    const target = answerTo(source, targets, sourceWins.includes(source));
    return target ? [[source, target]] : [];
  });
  // A range that gave way to some of its statuses, or the reverse, still speaks of their bodies.
  for (const target of targets) {
    const source = answerTo(target, sources, targetWins.includes(target));
    if (source && !pairs.some((pair) => pair[1] === target)) pairs.push([source, target]);
  }
  const strange = sourceWins.filter(
    (each) => targetWins.length > 0 && !answerTo(each, targets, true) && each.status !== "default",
  );
  const unused = targetWins.filter((each) => !pairs.some((pair) => pair[1] === each));
  const [stranger, heir] = [strange[0], unused[0]];
  if (stranger && heir && stranger.contents.length > 0 && heir.contents.length > 0) {
    pairs.push([stranger, heir]);
  }

  return [
    ...compareStatuses(before, after, strange, unused, site),
    ...uniqueBy(pairs, (pair) => pair.map(({ status }) => status).join()).flatMap((pair) =>
      compareResponse(...orient(site, ...pair), sourceWins.includes(pair[0]), site),
    ),
  ];
}

/** The 2xx responses, else the redirects, else `default`. */
function successesOf(responses: readonly Response[]): Response[] {
  const classes = ["2", "3", "d"].map((first) =>
    responses.filter(({ status }) => status.startsWith(first)),
  );
  return classes.find((each) => each.length > 0) ?? [];
}

/** The response that describes this status in the other version. */
function answerTo(
  { status }: Response,
  others: readonly Response[],
  succeeds: boolean,
): Response | undefined {
  const find = (wanted: string): Response | undefined =>
    others.find((each) => each.status === wanted);
  const fallback = find("default");
  const fallbackFits = fallback && successesOf(others).includes(fallback) === succeeds;
  if (status === "default") return fallbackFits ? fallback : undefined;
  return find(status) ?? find(`${status[0]}XX`) ?? (fallbackFits ? fallback : undefined);
}

function compareStatuses(
  before: readonly Response[],
  after: readonly Response[],
  strange: readonly Response[],
  unused: readonly Response[],
  site: Site,
): Finding[] {
  const { removed, added } = pairUp(before, after, ({ status }) => status);
  const codes = (responses: readonly Response[]): string =>
    either(responses.map(({ status }) => quote(status)));
  const tell = (rule: RuleId, says: string): Finding => ({ rule, place: site.place, says });
  const [won, wins] = [successesOf(before), successesOf(after)];
  if (
    site.direction === "response" &&
    won.length > 0 &&
    wins.length === 0 &&
    won[0]?.status !== "default"
  ) {
    return [tell("success-status-changed", `no longer succeeds with ${codes(won)}`)];
  }
  const isReplaced = strange.length > 0 && unused.length > 0;
  const told = new Set([...strange, ...(isReplaced ? unused : [])]);
  const findings = [
    ...removed
      .filter((each) => !told.has(each))
      .map((each) => tell("status-removed", `no longer documents the status ${codes([each])}`)),
    ...added
      .filter((each) => !told.has(each))
      .map((each) => tell("status-added", `now documents the status ${codes([each])}`)),
  ];
  if (isReplaced) {
    const [old, current] = orient(site, strange, unused);
    findings.push(
      tell(
        "success-status-changed",
        `now succeeds with ${codes(current)} instead of ${codes(old)}`,
      ),
    );
  } else if (strange.length > 0) {
    findings.push(
      site.direction === "response"
        ? tell("success-status-added", `can now succeed with ${codes(strange)}`)
        : tell("success-status-changed", `no longer takes ${codes(strange)} as a success`),
    );
  }
  return findings;
}

function compareResponse(
  before: Response,
  after: Response,
  succeeds: boolean,
  site: Site,
): Difference[] {
  const body = at(site, { ...site.place, section: succeeds ? "response" : "error" });
  // An error that is documented apart from `default` often gets a description and no more.
  const isSketch = !succeeds && before.status !== after.status;
  if (isSketch && (before.contents.length === 0 || after.contents.length === 0)) return [];
  return [
    ...compareParameters(pairUp(before.headers, after.headers, wireName), site, "response.header"),
    ...compareContents(before.contents, after.contents, body),
  ];
}
