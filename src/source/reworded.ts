import { SpecUnavailableError, TagsyncError } from "../errors.ts";

/** The same kind of error with another message. A bug stays as it is. */
export function reworded(error: unknown, change: (message: string) => string): unknown {
  if (error instanceof SpecUnavailableError) {
    return new SpecUnavailableError(error.reason, change(error.message));
  }
  return error instanceof TagsyncError ? new TagsyncError(change(error.message)) : error;
}
