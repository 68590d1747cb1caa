import { reachable, unique } from "../collections.ts";
import type { Catalogue, Meaning, Subject } from "./catalogue.ts";
import { dependentsOf } from "./imports.ts";
import type { Scan, Span } from "./scan.ts";
import { tracerOf, type Holding, type Tracer } from "./tracer.ts";
import type { Workspace } from "./workspace.ts";

/** A place where the repository's own code names something generated. */
export interface Mention extends Span {
  readonly file: string;
  /** An openapi-fetch call has no name, only its operation. */
  readonly meaning: Subject & Partial<Meaning>;
  readonly isImport: boolean;
}

const PATHS_FILE = /^(?:(?!tags\/)([^/]+)\/)?paths\.ts$/;
const MAY_REQUEST = /["'`]\//;
const IDENTIFIER = /[\p{ID_Continue}$]+/gu;

/** It parses only files that can matter. */
export function findMentions(workspace: Workspace, catalogue: Catalogue): Mention[] {
  const { generated, graph } = workspace;
  const tracer = tracerOf(workspace, catalogue);
  const passesOn = (file: string): boolean =>
    generated.has(file) ||
    tracer.scanned(file).forwards.some(({ origin }) => tracer.targetOf(origin, file));
  const reached = reachable(generated.keys(), (file) =>
    passesOn(file) ? graph.importersOf(file) : [],
  );
  const importers = [...reached].filter((file) => !generated.has(file));
  return [
    ...importers.flatMap((file) => byImport(file, tracer)),
    ...byMember(importers, workspace, tracer),
    ...byRoute(workspace, tracer),
  ];
}

function byImport(file: string, { scanned, meaningsOf }: Tracer): Mention[] {
  return scanned(file).references.flatMap(({ origin, role, ...span }) =>
    meaningsOf(origin, file).map((meaning) => {
      return { ...span, file, meaning, isImport: role === "import" };
    }),
  );
}

/**
 * A module that is used as a value (`this.client = api`, `() => api`) goes where no import shows.
 * So wherever it can have gone, a member with the name of one of its operations is taken for that.
 */
function byMember(importers: readonly string[], workspace: Workspace, tracer: Tracer): Mention[] {
  const { sources, generated, graph } = workspace;
  const holdingsByFile = new Map<string, Holding[]>();
  for (const holder of importers) {
    const { references } = tracer.scanned(holder);
    const values = references.filter(({ role }) => role === "value");
    const holdings = values.flatMap(({ origin }) => tracer.holdingsOf(origin, holder));
    if (holdings.length === 0) continue;
    // It can be returned to those who import the holder, or handed to what the holder imports.
    const imported = values.flatMap(({ origin }) => graph.resolve(origin.specifier, holder) ?? []);
    for (const file of unique([...dependentsOf([holder], graph), ...imported])) {
      if (generated.has(file)) continue;
      holdingsByFile.set(file, [...(holdingsByFile.get(file) ?? []), ...holdings]);
    }
  }

  return [...holdingsByFile].flatMap(([file, holdings]) => {
    const operationsNamed = (name: string): Meaning[] =>
      unique(holdings.flatMap((holding) => holding(name))).filter((each) => each.operation);
    const words = unique(sources.get(file)?.match(IDENTIFIER) ?? []);
    if (!words.some((word) => operationsNamed(word).length > 0)) return [];
    return untracedMembersIn(file, tracer).flatMap(({ name, ...span }) =>
      operationsNamed(name).map((meaning) => ({ ...span, file, meaning, isImport: false })),
    );
  });
}

/** Those of local values, and those of imports that lead into our dependents and no further. */
function untracedMembersIn(file: string, tracer: Tracer): Scan["members"] {
  const { members, references } = tracer.scanned(file);
  const ofImports = references
    .filter(({ origin }) => tracer.targetOf(origin, file) !== undefined)
    .filter(({ origin }) => tracer.meaningsOf(origin, file).length === 0)
    .flatMap(({ origin, line, lines }) =>
      origin.path.slice(1).map((name) => ({ name, line, lines })),
    );
  return [...members, ...ofImports];
}

/** An openapi-fetch client can be handed anywhere, so any file that depends on `paths.ts` counts. */
function byRoute({ sources, generated, graph }: Workspace, { scanned }: Tracer): Mention[] {
  return [...generated].flatMap(([paths, underOut]) => {
    const [isPaths, folder = ""] = PATHS_FILE.exec(underOut) ?? [];
    if (!isPaths) return [];
    return [...dependentsOf([paths], graph)]
      .filter((file) => !generated.has(file) && MAY_REQUEST.test(sources.get(file) ?? ""))
      .flatMap((file) =>
        scanned(file).requests.map(({ label, ...span }) => {
          return { ...span, file, meaning: { folder, operation: label }, isImport: false };
        }),
      );
  });
}
