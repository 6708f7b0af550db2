const BRAND = Symbol.for("iolite.IoliteError");

/** A stable name for one kind of mistake. Each has an entry under `docs/errors/`. */
export type ErrorCode = `IOLITE_${string}`;

export interface IoliteErrorOptions {
  /** How to mend the mistake, as a sentence. */
  readonly hint?: string;
  /** The route that it is about, such as `GET /books`. */
  readonly route?: string;
  readonly cause?: unknown;
}

/** A mistake in a program or its configuration, as opposed to one in a request. */
export class IoliteError extends Error {
  readonly code: ErrorCode;
  readonly hint: string | undefined;
  readonly route: string | undefined;

  constructor(code: ErrorCode, problem: string, options: IoliteErrorOptions = {}) {
    const { hint, route, cause } = options;
    super(hint ? `${code}: ${problem} ${hint}` : `${code}: ${problem}`, cause === undefined ? undefined : { cause });
    this.name = new.target.name;
    this.code = code;
    this.hint = hint;
    this.route = route;
  }

  get [BRAND](): true {
    return true;
  }
}

/** Recognises an `IoliteError` by its brand, so also one made by another copy of this package. */
export function isIoliteError(value: unknown): value is IoliteError {
  return typeof value === "object" && value !== null && BRAND in value;
}
