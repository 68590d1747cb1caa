// Reads the settings in a docs page's scripts without running them.

const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[^]*?(?:\*/|$)`,
    ...['"', "'"].map((mark) => String.raw`${mark}[^${mark}\\\n]*(?:\\.[^${mark}\\\n]*)*${mark}?`),
    "`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*`?",
    String.raw`-?\d[\w.+-]*|[\w$]+|\S`,
  ].join("|"),
  "g",
);
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\n": "" };
/** An address that starts with this means the same without it. */
const OWN_ORIGIN = /(window\.)?location\.origin\s*\+\s*|\$\{(window\.)?location\.origin\}/g;

/**
 * The first literal that the script gives each of `names`, as a property, a variable or the first
 * argument of a call, as JSON text. What the script would have to compute is left out.
 */
export function settingsIn(script: string, names: ReadonlySet<string>): Map<string, string> {
  const settings = new Map<string, string>();
  const strings = new Map<string, string>();
  const tokens = new Tokens(script.replace(OWN_ORIGIN, ""));
  while (tokens.next !== "") {
    const token = tokens.take();
    const name = textOf(token) ?? token;
    if (!/^[:=(]$/.test(tokens.next) || !/^[\w$]+$/.test(name)) continue;
    const operator = tokens.take();
    const wanted = names.has(name) && !settings.has(name);
    if (name === "parse") {
      // Swashbuckle's settings are inside `JSON.parse('…')`.
      for (const [key, value] of settingsIn(textOf(tokens.next) ?? "", names)) {
        if (!settings.has(key)) settings.set(key, value);
      }
    } else if (wanted || (operator === "=" && textOf(tokens.next) !== undefined)) {
      const literal = readLiteral(tokens, strings);
      if (literal === undefined || /^(null|""|\[\]|\{\})$/.test(literal)) continue;
      if (wanted) settings.set(name, literal);
      if (operator === "=" && literal.startsWith('"')) strings.set(name, literal);
    }
  }
  return settings;
}

class Tokens {
  /** Empty at the end. */
  next = "";
  readonly #matches: Iterator<RegExpExecArray, undefined>;

  constructor(script: string) {
    this.#matches = script.matchAll(TOKEN);
    this.take();
  }

  take(): string {
    const taken = this.next;
    do this.next = this.#matches.next().value?.[0] ?? "";
    while (/^\/[/*]/.test(this.next));
    return taken;
  }
}

/** Trailing commas stay in: the JSON parser allows them. */
function readLiteral(tokens: Tokens, strings: ReadonlyMap<string, string>): string | undefined {
  let json = "";
  let depth = 0;
  do {
    const token = tokens.take();
    const text = textOf(token);
    if (/^[{[]$/.test(token)) depth++;
    if (/^[}\]]$/.test(token)) depth--;
    if (text !== undefined) json += JSON.stringify(text);
    else if (/^[\w$]+$/.test(token) && tokens.next === ":") json += JSON.stringify(token);
    else if (/^([{}[\]:,]|true|false|null|-?\d.*)$/.test(token)) json += token;
    else if (strings.has(token)) json += strings.get(token);
    else return undefined;
  } while (depth > 0);
  return /^["{[]/.test(json) && !/^[+.]$/.test(tokens.next) ? json : undefined;
}

function textOf(token: string): string | undefined {
  if (!/^["'`]/.test(token) || (token.startsWith("`") && token.includes("${"))) return undefined;
  return token.slice(1, -1).replace(ESCAPE, (_, unit?: string, byte?: string, other = "") => {
    const code = unit ?? byte;
    const character = other as string;
    return code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[character] ?? character);
  });
}
