import { HttpError, type HttpErrorOptions, isHttpError } from "@iolite/types";

const MATCHES = Symbol.for("iolite.matchesStatus");

/** What a built-in class stands for: one status, or a group of them. */
export type StatusMatch = number | "4xx" | "5xx";

/**
 * Tells what a built-in error class matches. A user's subclass gives `undefined`: it matches its own instances only.
 * The mark sits on the direct base of each built-in class, and on the two groups themselves.
 */
export function statusMatchOf(type: object): StatusMatch | undefined {
  const own = Object.getOwnPropertyDescriptor(type, MATCHES)?.value;
  const inherited = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(type) ?? {}, MATCHES)?.value;
  return own ?? (typeof inherited === "number" ? inherited : undefined);
}

export function groupOf(status: number): StatusMatch | undefined {
  if (status >= 500) return "5xx";
  return status >= 400 ? "4xx" : undefined;
}

function isInstance(type: object, value: unknown): boolean {
  const match = statusMatchOf(type);
  if (match === undefined) return Function.prototype[Symbol.hasInstance].call(type, value);
  return isHttpError(value) && (match === value.status || match === groupOf(value.status));
}

/** Any `HttpError` with a status from 400 to 499. */
export class ClientError extends HttpError {
  static {
    Object.defineProperty(ClientError, MATCHES, { value: "4xx" });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that was asked about.
    return isInstance(this, value);
  }
}

/** Any `HttpError` with a status from 500 up. */
export class ServerError extends HttpError {
  static {
    Object.defineProperty(ServerError, MATCHES, { value: "5xx" });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that was asked about.
    return isInstance(this, value);
  }
}

/** Makes the base of the class for one status, which then matches every `HttpError` with that status. */
export function statusClass(status: number): new (detail?: unknown, options?: HttpErrorOptions) => HttpError {
  const base = class extends (status < 500 ? ClientError : ServerError) {
    constructor(detail?: unknown, options?: HttpErrorOptions) {
      super(status, detail, options);
    }
  };
  return Object.defineProperty(base, MATCHES, { value: status });
}
