/** Finds the code in files that are not plain JavaScript or TypeScript. Lines keep their numbers. */

export interface Parts {
  /** What a parser can read. */
  readonly script: string;
  /** Text that may name the script's bindings. */
  readonly template: string;
}

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const MARKUP_FILE = /\.(?:vue|svelte|astro|html?)$/;
const MARKDOWN_FILE = /\.(?:mdx?|markdown|svx)$/;

const SCRIPT_TAG = /<!--[^]*?-->|<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>([^]*?)(?=<\/script)/g;
/** Astro's, between lines of `---`. */
const FRONT_MATTER = /^\s*---([^]*?)(?=\n---)/g;
/** In MDX, a paragraph that starts with `import` or `export`. */
const MODULE_PARAGRAPH = /(?<=^|\n\r?\n|\n---\r?\n)((?:import|export)\s[^]*?)(?=\n\s*\n|$)/g;
/** Markdown's fences and code spans, which show code and do not run it. */
const FENCE = /^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1/gm;
const SAMPLE = new RegExp(FENCE.source + "|`[^`\\n]*`", "gm");
/** `{...}`, and the values of Vue's `@click`, `:prop` and `v-if`. */
const TEMPLATE_CODE =
  /<!--[^]*?-->|<(?:script|style)\b[^]*?<\/(?:script|style)>|(\{[^{}]*[{}]|\s(?:[@:]|v-)[^\s=]+="[^"]*")/g;
const IMPORT = /(?<=^|[;>])[ \t]*(import\b[^"';]*["'][^"'\n]+["'])/gm;

export function partsOf(file: string, text: string): Parts {
  if (SCRIPT_FILE.test(file)) return { script: text, template: "" };
  if (MARKDOWN_FILE.test(file)) return markupOf(text.replace(SAMPLE, blank), MODULE_PARAGRAPH);
  if (file.endsWith(".astro")) return markupOf(text, FRONT_MATTER);
  if (MARKUP_FILE.test(file)) return markupOf(text);
  // Markdown goes by many names, such as `README` and `.cursorrules`.
  return importsAndWordsOf(text.replace(FENCE, blank));
}

/** All that can be told of a language that we do not know, or of code that does not parse. */
export function importsAndWordsOf(text: string): Parts {
  return { script: only(IMPORT, text), template: text.replace(IMPORT, blank) };
}

/** `bareCode` matches what the language runs without a `<script>` around it. */
function markupOf(text: string, bareCode?: RegExp): Parts {
  if (!bareCode) return { script: only(SCRIPT_TAG, text), template: only(TEMPLATE_CODE, text) };
  return {
    script: only(new RegExp(`${bareCode.source}|${SCRIPT_TAG.source}`, "g"), text),
    template: only(TEMPLATE_CODE, text.replace(bareCode, blank)),
  };
}

/** What the group at the end of each match holds, on the line where it was. */
function only(pattern: RegExp, text: string): string {
  let kept = "";
  let end = 0;
  for (const { 0: match, 1: first, 2: second, index } of text.matchAll(pattern)) {
    const group = first ?? second ?? "";
    kept += `${blank(text.slice(end, index + match.length - group.length))}${group};`;
    end = index + match.length;
  }
  return kept;
}

function blank(text: string): string {
  return text.replace(/[^\n]+/g, "");
}
