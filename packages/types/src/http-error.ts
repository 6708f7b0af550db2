import type { HeaderValues, HttpResponse } from "./response.ts";

const BRAND = Symbol.for("iolite.HttpError");
const VALIDATION_BRAND = Symbol.for("iolite.ValidationError");

export interface HttpErrorOptions {
  readonly headers?: HeaderValues;
  /** A ready response, sent in place of the rendered `detail`. */
  readonly response?: HttpResponse | Response;
  readonly cause?: unknown;
}

/** Ends a request with a status. No `detail` renders the status phrase, a string text, and anything else JSON. */
export class HttpError extends Error {
  readonly status: number;
  readonly detail: unknown;
  readonly headers: HeaderValues | undefined;
  readonly response: HttpResponse | Response | undefined;

  constructor(status: number, detail?: unknown, options: HttpErrorOptions = {}) {
    const { headers, response, cause } = options;
    super(typeof detail === "string" ? detail : `HTTP ${status}`, cause === undefined ? undefined : { cause });
    this.name = new.target.name;
    this.status = status;
    this.detail = detail;
    this.headers = headers;
    this.response = response;
  }

  get [BRAND](): true {
    return true;
  }
}

/** Recognises an `HttpError` by its brand, so also one made by another copy of this package. */
export function isHttpError(value: unknown): value is HttpError {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** One fault in what a caller sent. It never holds the value itself. */
export interface ValidationIssue {
  /** Where the fault is, such as `["query", "limit"]` or `["body", "items", 0, "sku"]`. */
  readonly loc: readonly (string | number)[];
  readonly type: string;
  readonly msg: string;
}

/** A 422. When several parameters of one request throw it, their issues are joined into one answer. */
export class ValidationError extends HttpError {
  readonly errors: readonly ValidationIssue[];

  constructor(errors: readonly ValidationIssue[], message = "Validation failed.") {
    super(422, { detail: message, errors });
    this.message = message;
    this.errors = errors;
  }

  get [VALIDATION_BRAND](): true {
    return true;
  }
}

/** Recognises a `ValidationError` by its brand. */
export function isValidationError(value: unknown): value is ValidationError {
  return typeof value === "object" && value !== null && VALIDATION_BRAND in value;
}
