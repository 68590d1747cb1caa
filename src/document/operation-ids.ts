import { groupBy } from "../collections.ts";
import { labelOf } from "../model/api.ts";
import { nameFromRoute, pascalCase, shortHash, wordsOf } from "../text/names.ts";
import { operationIdOf, type FoundOperation } from "./operation.ts";
import type { Warn } from "./refs.ts";

const SPRINGFOX = /^(.+)Using(?:GET|PUT|POST|DELETE|PATCH|HEAD|OPTIONS|TRACE)(?:_\d+)?$/;
const COUNTER = /_\d+$/;
const FASTAPI_METHOD = /_(get|put|post|delete|patch|head|options|trace)$/;
/** The names that every controller has. */
const BARE_VERB =
  /^(add|all|create|delete|detail|edit|find|get|index|info|insert|list|page|patch|query|read|remove|save|search|show|update)(All|One|ById|List|Page)?$/;

/**
 * Unique ids that do not depend on the order in which a backend scanned its code. An id that is
 * only a Java method's name, or that is repeated, gives way to method and path.
 */
export function withStableIds(operations: readonly FoundOperation[], warn: Warn): FoundOperation[] {
  const written = groupBy(operations, operationIdOf);
  // springdoc numbers a repeated name from 1, so `list` beside `list_1` can change hands.
  const isContested = (stem: string): boolean => written.has(stem) && written.has(`${stem}_1`);

  function stableId(operation: FoundOperation): string | undefined {
    const id = operationIdOf(operation);
    if (id === undefined) return undefined;
    const springfox = SPRINGFOX.exec(id)?.[1];
    if (springfox) return qualified(springfox, operation);

    const stem = id.replace(COUNTER, "");
    if (isContested(stem)) return qualified(stem, operation);
    if (isController(operation) && BARE_VERB.test(stem)) return qualified(stem, operation);

    const sharers = written.get(id) ?? [];
    if (sharers.length < 2) return id;
    if (FASTAPI_METHOD.test(id) && sharers.every(({ path }) => path === operation.path)) {
      return id.replace(FASTAPI_METHOD, `_${operation.method.toLowerCase()}`);
    }
    warn(
      operation.pointer,
      `the operationId ${JSON.stringify(id)} is repeated; named by method and path`,
    );
    return qualified(id, operation);
  }

  const ids = new Map(operations.map((operation) => [operation, stableId(operation)]));
  const holders = groupBy(operations, (operation) => ids.get(operation));
  return operations.map((operation) => {
    const id = ids.get(operation);
    const stillShared = id !== undefined && holders.get(id)?.length !== 1;
    const operationId = stillShared ? id + shortHash(labelOf(operation)) : id;
    return { ...operation, value: { ...operation.value, operationId } };
  });
}

function isController({ tag }: FoundOperation): boolean {
  return tag?.endsWith("-controller") === true;
}

/** `list` at `GET /users` gives `getUsersList`; at `GET /users/list` it gives the same. */
function qualified(id: string, { method, path }: FoundOperation): string {
  const route = nameFromRoute(method, path);
  const said = new Set(wordsOf(route).map((word) => word.toLowerCase()));
  return (
    route +
    pascalCase(
      wordsOf(id)
        .filter((word) => !said.has(word.toLowerCase()))
        .join(" "),
    )
  );
}
