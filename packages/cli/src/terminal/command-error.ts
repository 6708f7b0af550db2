import { assertKnownOptions, IoliteError } from "@iolite/types";

const BRAND = Symbol.for("iolite.CommandError");

/**
 * Ends a directive with a message and an exit status, and nothing else.
 *
 * @example throw new CommandError("There is no such user.", { status: 3 });
 */
export class CommandError extends Error {
  override readonly name = "CommandError";
  /** From 1, the default, to 255. */
  readonly status: number;

  constructor(message: string, options: { readonly status?: number } = {}) {
    super(message);
    assertKnownOptions(options, ["status"], "CommandError");
    const { status = 1 } = options;
    // A shell would read 256 as success.
    if (!Number.isInteger(status) || status < 1 || status > 255) {
      throw new IoliteError("IOLITE_EXIT_STATUS_INVALID", `A CommandError ("${message}") has the status ${status}.`, {
        hint: "Give a whole number from 1 to 255.",
      });
    }
    this.status = status;
  }

  get [BRAND](): true {
    return true;
  }
}

/** Also recognises one from the project's own copy of this package. */
export function isCommandError(value: unknown): value is CommandError {
  return typeof value === "object" && value !== null && BRAND in value;
}
