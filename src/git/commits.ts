import { posix } from "node:path";
import { TagsyncError } from "../errors.ts";
import type { PlannedCommit } from "../plan/plan.ts";
import { bytesOf } from "../store/bytes.ts";
import type { Repository } from "./repository.ts";

interface Batch {
  /** Absent in a repository with no commit yet. */
  readonly parent: string | undefined;
  /** The generated folder, as git writes paths. */
  readonly out: string;
  readonly commits: readonly Pick<PlannedCommit, "message" | "writes">[];
  /** In place of the user's identity, and of their signing. */
  readonly identity?: { readonly name: string; readonly email: string };
}

/** For a machine where git knows nobody, as in a fresh container. */
const NOBODY = { name: "tagsync", email: "tagsync@localhost" };

/** fast-import needs a ref to build on. It is dropped before it is ever written. */
const SCRATCH_REF = "refs/tagsync/import";

/** By default git compresses a large snapshot hard, then unpacks it and does so again. */
const QUICK_PACK = ["-c", "pack.compression=1", "-c", "fastimport.unpackLimit=0"];

/** Builds the commits, and gives their ids. No ref, index or file changes. */
export async function writeCommits(repository: Repository, batch: Batch): Promise<string[]> {
  const { parent, out, commits, identity } = batch;
  if (commits.length === 0) return [];
  const [author, committer, signs] = await Promise.all([
    identityLine(repository, "AUTHOR", identity),
    identityLine(repository, "COMMITTER", identity),
    !identity && wantsSignatures(repository),
    parent && refuseLinks(repository, parent, batch),
  ]);

  const stream = commits.flatMap(({ message, writes }, index) => [
    `commit ${SCRATCH_REF}\nmark :${index + 1}\nauthor ${author}\ncommitter ${committer}\n`,
    ...data(message),
    index === 0 && parent ? `from ${parent}\n` : "",
    ...[...writes].flatMap(([path, text]) => {
      const quoted = `"${posix.join(out, path).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
      return text === null ? `D ${quoted}\n` : [`M 100644 inline ${quoted}\n`, ...data(text)];
    }),
    `\nget-mark :${index + 1}\n`,
  ]);
  stream.push(`reset ${SCRATCH_REF}\n\ndone\n`);
  // With --done, input that is cut short fails, and leaves no ref behind.
  const output = await repository.git(
    [...QUICK_PACK, "fast-import", "--quiet", "--done", "--big-file-threshold=1m"],
    Buffer.concat(stream.map(bytesOf)),
  );
  const ids = output.trim().split("\n");
  return signs ? signed(repository, batch, ids) : ids;
}

function data(text: string): string[] {
  return [`data ${bytesOf(text).length}\n`, text, "\n"];
}

async function identityLine(
  repository: Repository,
  role: string,
  identity: Batch["identity"],
): Promise<string> {
  const ask = (who: Batch["identity"]): Promise<string> =>
    repository.git(
      ["var", `GIT_${role}_IDENT`],
      undefined,
      who && { [`GIT_${role}_NAME`]: who.name, [`GIT_${role}_EMAIL`]: who.email },
    );
  return (await ask(identity).catch(() => ask(NOBODY))).trim();
}

async function wantsSignatures(repository: Repository): Promise<boolean> {
  const setting = await repository.git([
    "config",
    "--type=bool",
    "--default=false",
    "commit.gpgsign",
  ]);
  return setting.trim() === "true";
}

/** fast-import cannot sign, so each of its trees is committed again. */
async function signed(
  repository: Repository,
  { parent, commits }: Batch,
  ids: string[],
): Promise<string[]> {
  const result: string[] = [];
  for (const [index, id] of ids.entries()) {
    const previous = result.at(-1) ?? parent;
    const args = ["commit-tree", "-S", ...(previous ? ["-p", previous] : []), `${id}^{tree}`];
    result.push((await repository.git(args, commits[index]?.message)).trim());
  }
  return result;
}

/** A write would silently replace a link, a submodule or a file that stands where a folder must. */
async function refuseLinks(
  repository: Repository,
  parent: string,
  { out, commits }: Batch,
): Promise<void> {
  const written = commits.flatMap(({ writes }) => [...writes.keys()]);
  for (const { mode, path } of await repository.list(parent, out)) {
    const isInTheWay = (each: string): boolean =>
      each === path
        ? !mode.startsWith("100")
        : !path || each.startsWith(`${path}/`) || path.startsWith(`${each}/`);
    if (written.some(isInTheWay)) {
      throw new TagsyncError(
        `${posix.join(out, path)} is in the way of a generated file, and tagsync did not write it. Move it, or choose another "out".`,
      );
    }
  }
}
