import { createHash } from "node:crypto";
import { posix } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { planUpdate } from "../../src/commands/update.ts";
import { versionOf } from "../../src/commands/versions.ts";
import { DEFAULTS } from "../../src/config/options.ts";
import { normalise } from "../../src/document/normalise.ts";
import { silentLog } from "../../src/log.ts";
import { compile, project } from "./generated.ts";
import { scratch } from "./paths.ts";

/** Plans a sync from `files` to a spec, or to several by group. Each commit gets `before` and `after`. */
export async function planned(files, specs, options = {}) {
  const config = {
    ...DEFAULTS,
    name: "api",
    directory: options.directory ?? scratch(),
    allowEmpty: true,
    ...options,
  };
  const groups = specs instanceof Map ? [...specs] : [["", specs]];
  const documents = new Map(
    groups.map(([folder, each]) => [folder, normalise(each, config).document]),
  );
  const { plan } = await planUpdate(config, files, versionOf(documents, config), {
    log: silentLog,
  });
  let after = files;
  const commits = plan.commits.map((commit) => {
    const before = after;
    after = new Map(
      [...new Map([...before, ...commit.writes])].filter(([, text]) => text !== null),
    );
    return { ...commit, before, after };
  });
  return { commits, tags: plan.tags, files: after, kinds: commits.map(({ kind }) => kind) };
}

/** The syntax tree as text, with no trace of layout, quotes or comments. */
export function syntaxOf(text) {
  const visit = (node) => {
    if (ts.isParenthesizedTypeNode(node) || ts.isParenthesizedExpression(node))
      return visit(node.type ?? node.expression);
    const children = [];
    ts.forEachChild(node, (child) => void children.push(visit(child)));
    return children.length > 0 ? `${node.kind}(${children})` : (node.text ?? node.kind);
  };
  return ts.createSourceFile("x.ts", text, ts.ScriptTarget.Latest).statements.map(visit).join("\n");
}

const ORDER =
  /^(format )?(repair )?(generator )?(move )?(docs )?(shared )?(tag )*(shared )?(move )?(state )?$/;
const isState = (path) => path.includes(".tagsync/");

/** All that is promised of a series, short of compiling. */
export function expectOneReasonEach(commits) {
  expect(commits.map(({ kind }) => `${kind} `).join("")).toMatch(ORDER);
  for (const { kind, tag, writes, before, after, message } of commits) {
    const paths = [...writes.keys()];
    expect(paths.filter((path) => isState(path) !== (kind === "state"))).toEqual([]);
    expect(message).not.toContain("PROSE");
    if (kind === "format" || kind === "docs") {
      for (const path of paths) expect(syntaxOf(after.get(path))).toBe(syntaxOf(before.get(path)));
    }
    if (kind === "move")
      expect(declarationsOf(after, paths)).toEqual(declarationsOf(before, paths));
    if (kind === "tag") {
      const stem = posix.join(posix.dirname(tag), "tags", posix.basename(tag));
      const comesOrGoes = before.has(`${stem}.ts`) !== after.has(`${stem}.ts`);
      const isEntry = (path) => !/(^|\/)(tags\/|shared\.|client\.)/.test(path);
      expect(
        paths.filter((path) => !path.startsWith(`${stem}.`) && !(comesOrGoes && isEntry(path))),
      ).toEqual([]);
    }
  }
}

function declarationsOf(files, paths) {
  const main = paths.filter((path) => /(^|\/)(tags\/[^.]+|shared)\.ts$/.test(path));
  return main
    .flatMap((path) =>
      syntaxOf(
        (files.get(path) ?? "")
          .replaceAll("globalThis.", "")
          .replace(/^(import|export [*{])[^;]*;/gm, ""),
      ).split("\n"),
    )
    .filter(Boolean)
    .sort();
}

/** The compiler's errors for many states of the generated folder, from one run. */
export function compileEach(states) {
  const files = Object.entries(states).flatMap(([name, state]) =>
    [...state].flatMap(([path, text]) => {
      if (path !== "client.ts") return isState(path) ? [] : [[`${name}/${path}`, text]];
      // The runtime is the bulk of each state, and need be checked only once.
      const id = createHash("sha1").update(text).digest("hex");
      return [
        [`${id}.ts`, text],
        [`${name}/${path}`, `export * from "../${id}";`],
      ];
    }),
  );
  return compile(project(Object.fromEntries(files)));
}
