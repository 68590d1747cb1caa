/** A fault in the input or the surroundings. Its message is all the user needs: no stack is shown. */
export class TagsyncError extends Error {
  override name = "TagsyncError";
}

/** The spec is out of reach for now, through no fault of the config. `check` can do without it. */
export class SpecUnavailableError extends TagsyncError {
  override name = "SpecUnavailableError";
  readonly reason: "backend-down" | "no-credentials";

  constructor(reason: SpecUnavailableError["reason"], message: string) {
    super(message);
    this.reason = reason;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to show for a failed run. Only a bug in tagsync earns a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof TagsyncError) return error.message;
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return "The spec's schemas refer to one another in a chain that is too long to follow.";
  }
  // The operating system's errors name the cause and the file.
  if (error instanceof Error && "syscall" in error) return error.message;
  return `tagsync hit a bug. Please report it.\n${error instanceof Error ? error.stack : String(error)}`;
}
