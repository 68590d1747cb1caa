import { groupBy, mapValues, uniqueBy } from "../collections.ts";
import { exportsOf } from "../layout/identifiers.ts";
import { SHARED, type Endpoint, type Home, type Layout, type Project } from "../layout/layout.ts";
import { labelOf, routeOf } from "../model/api.ts";
import { reachableRefs } from "../model/walk.ts";
import type { Change } from "../report/report.ts";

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
}

/** The generated names of before and after, since the repository may be written for either. */
export interface Catalogue {
  readonly named: (name: string) => readonly Meaning[];
  /** What a generated file, given by its path under `out`, means by a name. */
  readonly exported: (file: string, name: string) => Meaning[];
  /** The changes to an operation, or inside a schema. */
  readonly changesOf: (subject: Subject) => Change[];
  /** Whether an operation's function has another name now. */
  readonly isRenamed: (name: string) => boolean;
}

/** What the extra outputs add to a function's name. */
const EXTRAS = ["Query", "QueryKey", "InfiniteQuery", "Mutation", "Handler"];

export function catalogueOf(
  before: Project,
  after: Project,
  changes: readonly Change[],
): Catalogue {
  const meaningsIn = ({ layouts }: Project) =>
    [...layouts].flatMap(([folder, layout]) => meaningsOf(folder, layout));
  const [old, fresh] = [meaningsIn(before), meaningsIn(after)];
  const byName = groupBy([...fresh, ...old], ({ name }) => name);
  const named = (name: string) => byName.get(name) ?? [];

  const subjects = changes.flatMap((change) => {
    const folder = change.group ?? "";
    const reached = change.operations.map((operation) => keyOf({ folder, operation }));
    const own = change.schema === undefined ? [] : [keyOf({ folder, schema: change.schema })];
    return [...reached, ...own].map((key) => ({ key, change }));
  });
  const bySubject = groupBy(subjects, ({ key }) => key);
  const freshNames = new Set(fresh.map(({ name }) => name));
  const freshKeys = new Set(fresh.map(keyOf));

  return {
    named,
    exported(file, name) {
      const [, folder = "", home] = /^(?:(.*?)\/)??(?:tags\/([^/.]+)[^/]*|[^/]+)$/.exec(file) ?? [];
      const isThere = (each: Meaning) => [SHARED, home ?? each.home].includes(each.home);
      return named(name).filter((each) => each.folder === folder && isThere(each));
    },
    changesOf: (subject) => bySubject.get(keyOf(subject))?.map(({ change }) => change) ?? [],
    isRenamed: (name) =>
      !freshNames.has(name) && named(name).some((each) => freshKeys.has(keyOf(each))),
  };
}

function meaningsOf(folder: string, layout: Layout): Meaning[] {
  const called = (namesOf: (endpoint: Endpoint) => string[]) =>
    layout.endpoints.flatMap((endpoint) => {
      const subject = { folder, home: endpoint.home, operation: labelOf(endpoint) };
      return namesOf(endpoint).map((name) => ({ name, ...subject }));
    });
  const main = called((endpoint) => Object.values({ ...exportsOf(endpoint, layout) }));
  const extras = called(({ name }) => EXTRAS.map((suffix) => name + suffix));
  const schemas = mapValues(layout.types, ({ schema }) => schema);
  const types = Array.from(layout.types.values(), ({ name, home, role, source, schema }) => {
    if (role === "payload") return { name, folder, home, operation: source };
    const contents = () =>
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
