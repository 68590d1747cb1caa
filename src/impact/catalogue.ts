import { groupBy, keyBy } from "../collections.ts";
import { SHARED, type Home, type Layout, type Project } from "../layout/layout.ts";
import { labelOf, routeOf } from "../model/api.ts";
import type { Change } from "../report/report.ts";
import { capitalize, kebabCase } from "../text/names.ts";

/** What a generated name stands for: an operation, or one of the spec's schemas. */
export interface Meaning {
  readonly name: string;
  /** Its group's folder under `out`. */
  readonly folder: string;
  readonly home: Home;
  /** Such as `GET /pets/{id}`. */
  readonly operation?: string;
  readonly schema?: string;
}

/** The generated names of before and after, since the repository may be written for either. */
export interface Catalogue {
  readonly named: (name: string) => readonly Meaning[];
  /** What a generated file, given by its path under `out`, means by a name. */
  readonly exported: (file: string, name: string) => Meaning[];
  /** The changes to an operation, or inside a schema. */
  readonly changesOf: (meaning: Pick<Meaning, "folder" | "operation" | "schema">) => Change[];
  /** Whether an operation's function has another name now. */
  readonly isRenamed: (name: string) => boolean;
}

const VALUES = ["Query", "QueryKey", "InfiniteQuery", "InfiniteQueryKey", "Mutation", "Handler"];
const TYPES = ["Params", "Response", "Error"];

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
    changesOf: (meaning) => bySubject.get(keyOf(meaning))?.map(({ change }) => change) ?? [],
    isRenamed: (name) =>
      !freshNames.has(name) && named(name).some((each) => freshKeys.has(keyOf(each))),
  };
}

function meaningsOf(folder: string, { endpoints, types }: Layout): Meaning[] {
  const derived = endpoints.flatMap((endpoint) => {
    const { name, home } = endpoint;
    const names = [
      ...VALUES.map((suffix) => name + suffix),
      ...TYPES.map((suffix) => capitalize(name) + suffix),
    ];
    return names.map((name) => ({ name, folder, home, operation: labelOf(endpoint) }));
  });
  const functions = endpoints.map((endpoint) => {
    return { name: endpoint.name, folder, home: endpoint.home, operation: labelOf(endpoint) };
  });
  const declared = Array.from(types.values(), ({ name, home, role, source }) => {
    return { name, folder, home, [role === "payload" ? "operation" : "schema"]: source };
  });
  // In a clash the later one has the name.
  return [...keyBy([...derived, ...functions, ...declared], ({ name }) => name).values()];
}

function keyOf({
  folder,
  operation,
  schema,
}: Pick<Meaning, "folder" | "operation" | "schema">): string {
  const subject =
    operation === undefined ? `schema ${schema}` : routeOf({ method: "", path: operation });
  return `${kebabCase(folder)}\0${subject}`;
}
