import fc from "fast-check";
import { quote } from "../../src/text/quote.ts";

let made = 0;

export function change(level, location, rest = {}) {
  return {
    id: `c${made++}`,
    rule: "response-property-removed",
    level,
    operations: ["GET /pets/{id}"],
    tags: ["pets"],
    location,
    message: `${quote(location)} was removed.`,
    ...rest,
  };
}

export const use = (cause, file, line) => ({
  kind: "use",
  file,
  line,
  changes: [cause.id],
  message: "uses `getPet`",
});

export const error = (cause, file, line, message = "TS2339: Property 'name' does not exist.") => ({
  kind: "error",
  file,
  line,
  changes: cause ? [cause.id] : [],
  message,
});

export function report(changes, rest = {}) {
  const checked = { compiled: true, searched: true, impact: [] };
  return { version: 1, api: "api", changes, renames: [], ...checked, ...rest };
}

/** One entry of every kind. */
export function mixedReport() {
  const gone = change("breaking", "Pet.name", { id: "gone" });
  const status = change("warning", "Pet.status", {
    id: "status",
    message: "`Pet.status` may be `lost`.",
  });
  const operations = Array.from({ length: 200 }, (_, index) => `GET /things/${index}`);
  return report(
    [
      change("safe", "Pet.age", { message: "`Pet.age` is new." }),
      change("warning", "Order.note", { id: "note", tags: ["store"], operations: ["GET /orders"] }),
      change("breaking", "Error.code", { id: "code", tags: ["pets", "store"], operations }),
      change("breaking", "PUT /orders", {
        id: "put",
        tags: ["store"],
        operations: ["PUT /orders"],
      }),
      status,
      gone,
    ],
    {
      renames: [
        { from: "getPet", to: "readPet" },
        { from: "NewPet", to: "Draft" },
      ],
      impact: [
        error(gone, "src/pet.ts", 12),
        error(undefined, "src/old.ts", 7, "TS7006: Parameter 'pet' has no type."),
        {
          ...error(undefined, "src/old.ts", 1, "TS2305: No exported member 'getPet'."),
          renames: ["getPet"],
        },
        use(gone, "src/pet.ts", 12),
        use(status, "src/list.ts", 4),
      ],
      secondOpinion: { checked: 3, unchecked: ["POST /orders"] },
    },
  );
}

/** A report with this text wherever a spec, a file's name or a compiler can put it. */
export function reportWith(text) {
  const message = `It was ${quote(text)}, and is ${quote(text)}.`;
  const spelt = { message, operations: [text, `${text}!`, "GET /"], tags: [text] };
  const changes = ["breaking", "breaking", "warning", "safe"].map((level) =>
    change(level, text, spelt),
  );
  return report(changes, {
    compiled: false,
    notCompiled: `no ${quote(text)}.`,
    renames: [
      { from: text, to: "b", moved: { from: text, to: text } },
      { from: "unused", to: text },
    ],
    impact: [{ ...error(changes[0], text, 1, text), renames: [text] }, use(changes[0], text, 2)],
    secondOpinion: { checked: 0, unchecked: [text] },
  });
}

const TRICKS = [
  ...["<!--", "-->", "<!-- tagsync -->", "</details>", "<img src=x>", "&lt;", "\\", "|", "$x$"],
  ...["`", "``", "```", "@octocat", "#12", "GH-1", "[a](b)", "![", "](", ")", "**", "_", "# "],
  ...["\n", "\r", "\n\n", "\u2028", "\u0085", "\0", "\x1b[2J", "\u202e", "\ud800", " ", "\t"],
  ...["::error::", "##[", "#", ":", "<", "!", "-", "https://example.com", ":smile:", "宠物"],
];

export const hostileText = fc
  .array(fc.constantFrom(...TRICKS), { maxLength: 6 })
  .map((parts) => parts.join(""));
