import { own } from "../../../collections.ts";

interface Format {
  /** Passes only what Zod and Ajv both take, which is less than the standard allows. */
  readonly test: (text: string) => boolean;
  /** Values that differ with `n`. `word` is in lower case; `hex` is 64 digits. */
  readonly make: (parts: { n: number; word: string; hex: string }) => string[];
  /** A value of this length, where there are such. */
  readonly sized?: (length: number) => string;
}

const TIME = "([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?(Z|[+-]([01]\\d|2[0-3]):[0-5]\\d)";
const HOST = "([a-z\\d]+(-[a-z\\d]+)*\\.)+[a-z]{2,}";
const PATH = "([\\w.~!$&'()*+,;=:@/?-]|%[\\dA-F]{2})*";
const OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const DAY = 86_400_000;

function matching(source: string, flags = ""): Format["test"] {
  const pattern = new RegExp(`^(${source})$`, flags);
  return (text) => pattern.test(text);
}

function isDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.startsWith(text) === true;
}

function dateOf(n: number): string {
  return new Date(Date.UTC(2024, 0, 15) + n * DAY).toISOString().slice(0, 10);
}

function timeOf(n: number): string {
  return new Date(Date.UTC(2024, 0, 15, 9, 30 + n)).toISOString().slice(11, 19);
}

const suffix = (n: number): string => (n > 0 ? `${n + 1}` : "");
const filler = (length: number): string => "a".repeat(Math.max(1, length));
const isTime = matching(TIME);

const DATE_TIME: Format = {
  test: (text) => isDate(text.slice(0, 10)) && text[10] === "T" && isTime(text.slice(11)),
  make: ({ n }) => ["Z", ".000Z", "+00:00", ".000000Z"].map((end) => `${dateOf(n)}T09:30:00${end}`),
};
const CLOCK_TIME: Format = {
  test: isTime,
  make: ({ n }) => [`${timeOf(n)}Z`, `${timeOf(n)}+00:00`],
};
const EMAIL: Format = {
  test: matching(`[\\w+-]+(\\.[\\w+-]+)*@${HOST}`, "i"),
  make: ({ n }) => [`user${suffix(n)}@example.com`, `a${suffix(n)}@a.test`],
  sized: (length) => `${filler(length - 12)}@example.com`,
};
const HOSTNAME: Format = {
  test: matching(`(?!.*[^.]{64})(?!.{254})(${HOST}|localhost)`, "i"),
  make: ({ n }) => [`host${suffix(n)}.example.com`, `a${suffix(n)}.test`],
};
const WEB_ADDRESS: Format = {
  test: matching(`https?://${HOST}(:[1-9]\\d{1,3})?(/${PATH}(#${PATH})?)?`, "i"),
  make: ({ n, word }) => [`https://example.com/${word}${suffix(n)}`, `http://a${suffix(n)}.test`],
  sized: (length) => `https://example.com/${filler(length - 20)}`,
};
const isOtherUri = matching(
  `(?!(https?|wss?|ftp|file):)[a-z][a-z\\d+.-]*:(//${HOST}/|//\\w+/|\\w)${PATH}`,
  "i",
);
const URI: Format = { ...WEB_ADDRESS, test: (text) => WEB_ADDRESS.test(text) || isOtherUri(text) };
const isPath = matching(`/(?!/)${PATH}`, "i");
const URI_REFERENCE: Format = { ...URI, test: (text) => URI.test(text) || isPath(text) };

function pointer(start: string): Format {
  return {
    test: matching(`${start}(/[\\w.-]*)*`),
    make: ({ n, word }) => [`${start}/${word}${suffix(n)}`],
  };
}

const FORMATS: Record<string, Format> = {
  byte: {
    test: matching("([A-Za-z\\d+/]{4})*([A-Za-z\\d+/]{2}==|[A-Za-z\\d+/]{3}=)?"),
    make: ({ n, word }) => [btoa(word + suffix(n)), btoa(`${n}`)],
    sized: (length) => "AAAA".repeat(Math.ceil(length / 4)),
  },
  date: { test: isDate, make: ({ n }) => [dateOf(n)] },
  "date-time": DATE_TIME,
  "iso-date-time": DATE_TIME,
  time: CLOCK_TIME,
  "iso-time": CLOCK_TIME,
  duration: {
    test: matching("P(?=.)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+S)?)?|P\\d+W"),
    make: ({ n }) => [`PT${n + 1}H`, `P${n + 1}D`],
  },
  email: EMAIL,
  "idn-email": EMAIL,
  hostname: HOSTNAME,
  "idn-hostname": HOSTNAME,
  ipv4: {
    test: matching(`(${OCTET}\\.){3}${OCTET}`),
    make: ({ n }) => [`192.0.2.${n + 1}`],
  },
  ipv6: {
    test: matching(
      "([\\da-f]{1,4}:){7}[\\da-f]{1,4}|([\\da-f]{1,4}:){1,4}(:[\\da-f]{1,4}){1,2}",
      "i",
    ),
    make: ({ n }) => [`2001:db8::${n + 1}`],
  },
  "json-pointer": pointer(""),
  "json-pointer-uri-fragment": pointer("#"),
  "relative-json-pointer": pointer("0"),
  regex: {
    test: matching("\\^?([\\w -]|\\.\\*)*\\$?"),
    make: ({ n, word }) => [`^${word}${suffix(n)}$`],
  },
  uri: URI,
  iri: URI,
  url: WEB_ADDRESS,
  "uri-reference": URI_REFERENCE,
  "iri-reference": URI_REFERENCE,
  "uri-template": {
    ...URI,
    test: (text) =>
      !text.includes("'") && URI_REFERENCE.test(text.replace(/\{[/?+]?\w+(,\w+)*\}/g, "/a")),
  },
  uuid: {
    test: matching("[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}", "i"),
    make: ({ hex }) => [hex.replace(/(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5")],
  },
};

export function formatOf(name: string | undefined): Format | undefined {
  return own(FORMATS, name ?? "");
}
