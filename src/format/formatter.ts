import { join } from "node:path";
import { groupBy, unique } from "../collections.ts";
import { textOf } from "../emit/render.ts";
import type { SourceFile } from "../emit/unit.ts";
import { messageOf, TagsyncError } from "../errors.ts";
import { withLineFeeds } from "../store/hash.ts";
import { ancestorsOf } from "../store/paths.ts";
import { abridge, unabridged, withoutPrettier, type Abridged } from "./abridge.ts";
import { findPrettier, type Installation } from "./installation.ts";
import { formatAll } from "./pool.ts";
import { styleOf, type Style } from "./style.ts";

/** Prettier is quickest on texts of about this many characters. */
const BATCH = 15_000;

interface Piece {
  readonly text: string;
  readonly style: Style;
  /** Whether it can be formatted in one text with others, and found again afterwards. */
  readonly joins: boolean;
}

/**
 * The repository's Prettier, for the files under `out`. Prettier formats top-level declarations
 * independently, so each block is formatted once, however many commits or files it appears in.
 */
export class Formatter {
  readonly #out: string;
  readonly #folders: readonly string[];
  readonly #installation: Installation;
  readonly #allowsCrlf: () => Promise<boolean>;
  readonly #styles = new Map<string, Promise<Style>>();
  #lastLookup: Promise<unknown> = Promise.resolve();
  /** Formatted text by style and unformatted text. */
  readonly #known = new Map<string, Map<string, string>>();

  private constructor(
    out: string,
    folders: string[],
    installation: Installation,
    allowsCrlf: () => Promise<boolean>,
  ) {
    this.#out = out;
    this.#folders = folders;
    this.#installation = installation;
    let answer: Promise<boolean> | undefined;
    this.#allowsCrlf = () => (answer ??= allowsCrlf());
  }

  /** `allowsCrlf` says no where the files are bound for a place that stores line feeds anyway. */
  static async open(out: string, allowsCrlf = () => Promise.resolve(true)): Promise<Formatter> {
    const folders = ancestorsOf(out);
    const installation = await findPrettier(folders);
    await installation.prettier.clearConfigCache();
    return new Formatter(out, folders, installation, allowsCrlf);
  }

  get version(): string {
    return this.#installation.prettier.version;
  }

  /** The version that the repository asks for, where that may not be the one in use. */
  get wanted(): string | undefined {
    return this.#installation.wanted;
  }

  styleOf(path: string): Promise<Style> {
    let style = this.#styles.get(path);
    if (!style) {
      // One after another: Prettier's cache of config files is of no use to lookups that overlap.
      style = this.#lastLookup.then(() => this.#findStyle(path));
      this.#styles.set(path, style);
      this.#lastLookup = style;
    }
    return style;
  }

  /** Takes note that `formatted` is what this file formats to. */
  async learn(file: SourceFile, formatted: string): Promise<void> {
    const pieces = await this.#piecesOf(file);
    const text = withLineFeeds(formatted).trimEnd();
    const parts = pieces.length > 1 ? text.split("\n\n") : [text];
    if (parts.length === pieces.length) {
      pieces.forEach((piece, index) => this.#cacheOf(piece).set(piece.text, parts[index] ?? ""));
    }
  }

  async format(files: readonly SourceFile[]): Promise<Map<SourceFile, string>> {
    const split = await Promise.all(
      unique(files).map(async (file) => ({ file, pieces: await this.#piecesOf(file) })),
    );
    await this.#formatMissing(split.flatMap(({ pieces }) => pieces));
    return new Map(
      split.map(({ file, pieces }) => {
        const text = `${pieces.map((piece) => this.#cacheOf(piece).get(piece.text)).join("\n\n")}\n`;
        return [file, withLineEnds(text, pieces[0]?.style)];
      }),
    );
  }

  /** What Prettier makes of any text. Nothing if it does not parse. */
  async reformat(path: string, text: string): Promise<string | undefined> {
    const style = await this.styleOf(path);
    try {
      return withLineEnds(await this.#installation.prettier.format(text, style.options), style);
    } catch {
      return undefined;
    }
  }

  async #findStyle(path: string): Promise<Style> {
    const style = await styleOf(join(this.#out, path), this.#installation, this.#folders);
    return { ...style, crlf: style.crlf && (await this.#allowsCrlf()) };
  }

  async #piecesOf(file: SourceFile): Promise<Piece[]> {
    const style = await this.styleOf(file.path);
    if (style.wholeFile || file.blocks().some((block) => block.includes("\n\n"))) {
      return [{ text: textOf(file), style, joins: false }];
    }
    return file.blocks().map((text) => ({ text, style, joins: true }));
  }

  async #formatMissing(pieces: readonly Piece[]): Promise<void> {
    const missing = pieces.filter((piece) => {
      const cache = this.#cacheOf(piece);
      if (cache.has(piece.text)) return false;
      const plain = piece.joins ? withoutPrettier(piece.text, piece.style.options) : undefined;
      // An empty entry keeps an equal piece from being formatted twice.
      cache.set(piece.text, plain ?? "");
      return plain === undefined;
    });
    const failed = await this.#formatAs(missing, ({ text, style, joins }) =>
      joins ? abridge(text, style.options) : unabridged(text),
    );
    await this.#formatAs(failed, ({ text }) => unabridged(text));
  }

  /** Formats pieces into the cache, and gives back those that could not be restored. */
  async #formatAs(pieces: readonly Piece[], shorten: (piece: Piece) => Abridged): Promise<Piece[]> {
    const tasks = pieces.map((piece) => ({ piece, ...shorten(piece) }));
    const alike = groupBy(tasks, ({ piece }) => (piece.joins ? piece.style.id : piece));
    const batches = [...alike.values()].flatMap(inBatches);
    const jobs = batches.map((batch) => ({
      text: batch.map(({ text }) => text).join("\n\n"),
      options: batch[0].piece.style.options,
    }));
    const results = await formatAll(this.#installation.entry, jobs).catch((error: unknown) => {
      const [reason] = messageOf(error).split("\n");
      throw new TagsyncError(
        `Prettier ${this.version} cannot format the generated code: ${reason}`,
      );
    });
    return batches.flatMap((batch, at) => {
      const text = results[at]?.trimEnd() ?? "";
      const parts = batch.length > 1 ? text.split("\n\n") : [text];
      if (parts.length !== batch.length) throw new Error("Prettier moved a blank line");
      return batch.flatMap(({ piece, restore }, index) => {
        const whole = restore(parts[index] ?? "");
        if (whole === undefined) return piece;
        this.#cacheOf(piece).set(piece.text, whole);
        return [];
      });
    });
  }

  #cacheOf({ style }: Piece): Map<string, string> {
    const cache = this.#known.get(style.id) ?? new Map<string, string>();
    this.#known.set(style.id, cache);
    return cache;
  }
}

function withLineEnds(text: string, style: Style | undefined): string {
  return style?.crlf ? text.replaceAll("\n", "\r\n") : text;
}

function inBatches<T extends Abridged>(pieces: readonly T[]): [T, ...T[]][] {
  let size = 0;
  return [...groupBy(pieces, ({ text }) => Math.floor((size += text.length) / BATCH)).values()];
}
