import type { Operation } from "./operation.ts";

/** What the caller gets of a success's body. */
export function resultOf(body: unknown, operation: Operation): unknown {
  const { unwrap, validate } = operation;
  const result = unwrap && body ? (body as Record<string, unknown>)[unwrap] : body;
  validate?.parse(result);
  return result;
}
