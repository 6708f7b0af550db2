import type { ErrorCode, IoliteErrorOptions } from "@iolite/types";

/** An `IoliteError` by its brand and its fields. The class is not imported, so that a browser loads no other package. */
export class CallError extends Error {
  override readonly name = "IoliteError";
  readonly code: ErrorCode;
  readonly hint: string | undefined;

  constructor(code: ErrorCode, problem: string, { hint, cause }: IoliteErrorOptions) {
    super(`${code}: ${problem} ${hint}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.hint = hint;
  }

  get [Symbol.for("iolite.IoliteError")](): true {
    return true;
  }
}

export function refuseUnknownOptions(options: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new CallError("IOLITE_OPTION_UNKNOWN", `${owner} has no option "${unknown}".`, {
    hint: `Its options are ${known.join(", ")}.`,
  });
}
