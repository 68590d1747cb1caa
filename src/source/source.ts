import type { JsonObject } from "../json.ts";

/** A parsed Swagger 2.0 or OpenAPI 3.x document, as its author wrote it. */
export interface RawSpec {
  /** The backend's name for the group; empty for the default one. */
  readonly group: string;
  /** Where it was found, with secrets masked. */
  readonly location: string;
  /**
   * Refers to nothing outside itself. Other files are under `x-files`, keyed by their path from the
   * entry file, and refs to them read `#/x-files/<that path, escaped>/<pointer>`.
   */
  readonly document: JsonObject;
}
