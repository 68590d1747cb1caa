import { groupBy, mapValues, unique, uniqueBy } from "../collections.ts";
import { exportsOf } from "../layout/identifiers.ts";
import { SHARED, type Endpoint, type Home, type Layout, type Project } from "../layout/layout.ts";
import { labelOf, routeOf } from "../model/api.ts";
import { reachableRefs } from "../model/walk.ts";
import type { Change, Rename } from "../report/report.ts";

/** An operation, or one of the spec's schemas. */
export interface Subject {
  /** Its group's folder under `out`. */
  readonly folder: string;
  /** Such as `GET /pets/{id}`. */
  readonly operation?: string;
  readonly schema?: string;
  /** For a schema: itself, and all that it holds. */
  readonly contents?: () => Subject[];
}

/** A generated name, and what it stands for. */
export interface Meaning extends Subject {
  readonly name: string;
  readonly home: Home;
  /** For a name that is derived from an operation: that of its function. */
  readonly stem?: string;
}

/** The generated names of before and after, since the repository may be written for either. */
export interface Catalogue {
  readonly named: (name: string) => readonly Meaning[];
  /** What a generated file, given by its path under `out`, means by a name. */
  readonly exported: (file: string, name: string) => Meaning[];
  /** The changes to an operation, or inside a schema. */
  readonly changesOf: (subject: Subject) => Change[];
  /** The renames and moves that take a name away: its own, or that of what it is derived from. */
  readonly renamesOf: (name: string) => Rename[];
  /** Gives a test of whether any of these operations sends or receives a type, at any depth. */
  readonly carriedBy: (operations: readonly Subject[]) => (type: Partial<Meaning>) => boolean;
}

/** What the extra outputs add to a function's name. */
const EXTRAS = ["Query", "QueryKey", "InfiniteQuery", "Mutation", "Handler"];
/** What they add to a type's name: `isPet`, `mockPet`, `PetSchema`. */
const TYPE_EXTRA = /^(?:is|mock)|Schema$/;
/** `[group/]tags/home[.extra].ts`, or `[group/]other.ts`. */
const GENERATED_FILE = /^(?:(.*?)\/)??(?:tags\/([^/.]+)[^/]*|[^/]+)$/;

export function catalogueOf(
  before: Project,
  after: Project,
  { changes, renames }: { changes: readonly Change[]; renames: readonly Rename[] },
): Catalogue {
  const layouts = [...after.layouts, ...before.layouts];
  const meanings = layouts.flatMap(([folder, layout]) => meaningsOf(folder, layout));
  const byName = groupBy(meanings, ({ name }) => name);
  const named = (name: string): Meaning[] => byName.get(name) ?? [];
  const byOldName = groupBy(renames, ({ from }) => from);

  const subjects = changes.flatMap((change) => {
    const folder = change.group ?? "";
    const reached = change.operations.map((operation) => keyOf({ folder, operation }));
    const own = change.schema === undefined ? [] : [keyOf({ folder, schema: change.schema })];
    return [...reached, ...own].map((key) => ({ key, change }));
  });
  const bySubject = groupBy(subjects, ({ key }) => key);

  return {
    named,
    exported(file, name) {
      const [, folder = "", home] = GENERATED_FILE.exec(file) ?? [];
      const isThere = (each: Meaning): boolean => [SHARED, home ?? each.home].includes(each.home);
      return named(name).filter((each) => each.folder === folder && isThere(each));
    },
    changesOf: (subject) => bySubject.get(keyOf(subject))?.map(({ change }) => change) ?? [],
    renamesOf(name) {
      const known = named(name);
      const stems =
        known.length > 0 ? known.map(({ stem }) => stem) : [name.replace(TYPE_EXTRA, "")];
      return (
        byOldName.get(name) ?? unique(stems).flatMap((stem) => byOldName.get(stem ?? "") ?? [])
      );
    },
    carriedBy(operations) {
      const used = new Set(operations.map(keyOf));
      const carried = new Set(
        layouts.flatMap(([folder, layout]) => {
          const isUsed = (operation: string): boolean => used.has(keyOf({ folder, operation }));
          return typesOf(layout, isUsed).map((name) => `${folder}/${name}`);
        }),
      );
      return ({ folder, name }) => carried.has(`${folder}/${name}`);
    },
  };
}

/** The names of the types that some of a layout's operations and webhooks send or receive. */
function typesOf({ endpoints, types }: Layout, isUsed: (operation: string) => boolean): string[] {
  const ofEndpoints = endpoints
    .filter((endpoint) => isUsed(labelOf(endpoint)))
    .flatMap(({ params, result, failures }) =>
      [params, result ?? [], failures.map(({ schema }) => schema)].flat(),
    );
  const payloads = [...types.values()]
    .filter(({ role, source }) => role === "payload" && isUsed(source))
    .map(({ schema }) => schema);
  const schemas = mapValues(types, ({ schema }) => schema);
  return [...reachableRefs([...ofEndpoints, ...payloads], schemas)];
}

function meaningsOf(folder: string, layout: Layout): Meaning[] {
  const called = (namesOf: (endpoint: Endpoint) => string[]): Meaning[] =>
    layout.endpoints.flatMap((endpoint) => {
      const stem = exportsOf(endpoint, layout).function;
      const subject = { folder, home: endpoint.home, operation: labelOf(endpoint), stem };
      return namesOf(endpoint).map((name) => ({ name, ...subject }));
    });
  const main = called((endpoint) => Object.values({ ...exportsOf(endpoint, layout) }));
  const extras = called(({ name }) => EXTRAS.map((suffix) => name + suffix));
  const schemas = mapValues(layout.types, ({ schema }) => schema);
  const types = Array.from(layout.types.values(), ({ name, home, role, source, schema }) => {
    if (role === "payload") return { name, folder, home, operation: source };
    const contents = (): Subject[] =>
      [name, ...reachableRefs([schema], schemas)].map((each) => {
        return { folder, schema: layout.types.get(each)?.source };
      });
    return { name, folder, home, schema: source, contents };
  });
  return uniqueBy([...types, ...main, ...extras], ({ name }) => name);
}

function keyOf({ folder, operation, schema }: Subject): string {
  const subject =
    operation === undefined ? `schema ${schema}` : routeOf({ method: "", path: operation });
  return `${folder}\0${subject}`;
}
