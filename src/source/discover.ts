import { messageOf, TagsyncError } from "../errors.ts";
import type { JsonObject } from "../json.ts";
import type { Log } from "../log.ts";
import { quote } from "../text/quote.ts";
import { isDemo, listedGroups, swaggerUiGroups, type Group } from "./groups.ts";
import { guessesFor, LISTINGS, namesDocument } from "./guesses.ts";
import { get, isBusy, isDenied, refusal, succeeded, type Connection, type Reply } from "./http.ts";
import { readPage } from "./page.ts";
import {
  asSpec,
  claimsToBeSpec,
  contentOf,
  headOf,
  isMarkup,
  messageIn,
  SPEC_KEY,
  whatItIs,
  type Content,
} from "./recognise.ts";
import { reworded } from "./reworded.ts";
import { showUrl } from "./secrets.ts";
import { isWeb, parseUrl } from "./urls.ts";

export type Discovery = { readonly spec: Content<JsonObject> } | { readonly groups: Group[] };

/** An address that gave no spec. */
interface Miss {
  readonly url: URL;
  readonly reply: Reply;
  readonly outcome: string;
  readonly content?: Content;
}

/** Who says that there is a spec at an address: the user, a page, or only custom. */
type Basis = "given" | "named" | "guess";

/** Enough to get past a guarded root to Spring's open docs, and too few to lock most accounts. */
const MOST_FAILED_LOGINS = 5;

/** Finds the spec, or the list of specs, from any address of a backend. */
export async function discover(address: URL, connection: Connection, log: Log): Promise<Discovery> {
  const misses: Miss[] = [];
  const visited = new Set<string>();

  async function visit(url: URL, basis: Basis): Promise<Discovery | undefined> {
    if (visited.has(showUrl(url))) return undefined;
    visited.add(showUrl(url));
    const reply = await get(url, connection, { guess: basis === "guess" });
    const miss = (outcome: string, content?: Content): undefined =>
      void misses.push({ url, reply, outcome, content });
    if (!succeeded(reply)) {
      // Going on past a spec that is there but out of reach could end at a different one.
      const isThere = basis === "named" && reply.status !== 404;
      if (isThere || (isBusy(reply) && reply.status !== 500)) throw refusal(reply, connection);
      return miss(`status ${reply.status}`);
    }
    if (isMarkup(reply)) {
      miss("an HTML page with no spec in it");
      return basis === "named" ? undefined : visitPage(reply);
    }
    const content = await contentOf(reply, log).catch((error: unknown) => {
      const meant = basis === "named" || (basis === "given" && namesDocument(url));
      if (meant || SPEC_KEY.test(headOf(reply))) throw error;
      return miss(messageOf(error).replace(reply.where, "the answer"));
    });
    if (!content) return undefined;
    if (claimsToBeSpec(content.value)) return { spec: asSpec(content, connection.secrets) };
    const groups = listedGroups(content.value, reply.url);
    if (groups.length > 0) return { groups };
    const said = messageIn(content.value);
    return miss(
      said ? `the message ${quote(connection.secrets.mask(said))}` : "not a spec",
      content,
    );
  }

  async function visitPage(page: Reply): Promise<Discovery | undefined> {
    const { configUrl, urls = [], spec, url } = await readPage(page, connection, log);
    const visitNamed = async (link: string | undefined): Promise<Discovery | undefined> => {
      const target = link ? parseUrl(link, page.url) : undefined;
      return target && isWeb(target) && !isDemo(target) ? visit(target, "named") : undefined;
    };
    const configured = await visitNamed(configUrl);
    if (configured) return configured;
    const groups = swaggerUiGroups(urls, page.url);
    if (groups.length > 1) return { groups };
    if (!spec) return visitNamed(groups[0]?.url.href ?? url);
    const embedded = { url: page.url, where: page.where, value: spec, size: page.bytes.length };
    return { spec: asSpec(embedded, connection.secrets) };
  }

  const direct = await visit(address, "given");
  if (direct) return direct;
  const [first] = misses as [Miss];
  if (namesDocument(address)) {
    if (!succeeded(first.reply)) throw refusal(first.reply, connection);
    // Throws, and says what the address gave instead.
    return {
      spec: asSpec(first.content ?? (await contentOf(first.reply, log)), connection.secrets),
    };
  }
  for (const guess of guessesFor(address, isMarkup(first.reply) ? first.reply.url : undefined)) {
    const found = await visit(guess, "guess");
    if (!found && isLockedOut(misses, connection)) break;
    if (!found) continue;
    if ("spec" in found && guess.pathname.endsWith("/api-docs")) checkListings(misses, connection);
    return found;
  }
  throw nothingFound(first, misses, connection);
}

function isLockedOut(misses: readonly Miss[], { credentials }: Connection): boolean {
  const failedLogins = misses.filter(({ reply }) => credentials?.given && reply.status === 401);
  return failedLogins.length >= MOST_FAILED_LOGINS;
}

/**
 * If the list of groups is broken, the default group alone would read as the removal of the others.
 * Two broken lists are rather a backend that answers so to all it does not know.
 */
function checkListings(misses: readonly Miss[], connection: Connection): void {
  const [broken, other] = misses
    .filter(({ url }) => LISTINGS.some((path) => url.pathname.endsWith(path)))
    .filter(({ reply, content }) => isBusy(reply) || (content && messageIn(content.value)));
  if (!broken || other) return;
  if (isBusy(broken.reply)) throw refusal(broken.reply, connection);
  throw new TagsyncError(
    `${broken.reply.where} gave ${broken.outcome} in place of the list of groups. If the backend has none, give the spec's own address as "spec".`,
  );
}

function nothingFound(first: Miss, misses: readonly Miss[], connection: Connection): unknown {
  const replies = misses.map(({ reply }) => reply);
  const telling = replies.find(isDenied) ?? replies.find(isBusy);
  const advice = first.content
    ? `It ${whatItIs(first.content.value, connection.secrets)}`
    : "Add the backend's context path, or give the address of its docs page or of the spec.";
  const tried = misses.map(({ url, outcome }) => `\n  ${showUrl(url)}: ${outcome}`).join("");
  return reworded(
    telling ? refusal(telling, connection) : new TagsyncError(advice),
    (cause) => `Found no spec at ${showUrl(first.url)}. ${cause} Tried:${tried}`,
  );
}
