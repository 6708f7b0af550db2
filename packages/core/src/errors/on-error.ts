import {
  type ErrorHandler,
  HttpError,
  type HttpRequest,
  isHttpError,
  isValidationError,
  ValidationError,
} from "@iolite/types";
import { groupOf, statusMatchOf } from "./status-class.ts";

/**
 * Makes an entry for a level's `errors`. The handler returns what a route's handler would; a plain value keeps the
 * error's status.
 *
 * @example onError(NotFound, (error, request) => ({ missing: request.path }))
 */
export function onError<E>(
  type: abstract new (...args: never[]) => E,
  handle: (error: E, request: HttpRequest) => unknown,
): ErrorHandler;
export function onError(status: number, handle: (error: HttpError, request: HttpRequest) => unknown): ErrorHandler;
export function onError(match: ErrorHandler["match"], handle: (error: never, request: HttpRequest) => unknown) {
  // `findHandler` gives a handler only the errors that it matches.
  return { match, handle } as ErrorHandler;
}

/** Finds the most specific of `handlers`, which are listed nearest first, and the error as that handler expects it. */
export function findHandler(handlers: readonly ErrorHandler[], error: unknown): [ErrorHandler, unknown] | undefined {
  for (const key of keysOf(error)) {
    const handler = handlers.find(
      ({ match }) => key === ((typeof match === "function" && statusMatchOf(match)) || match),
    );
    if (!handler) continue;
    if (key === 500 && !isHttpError(error)) return [handler, new HttpError(500, undefined, { cause: error })];
    if (key === Error && !(error instanceof Error))
      return [handler, new Error("A value was thrown.", { cause: error })];
    return [handler, error];
  }
  return undefined;
}

/** All that can match an error, most specific first. */
function keysOf(error: unknown): unknown[] {
  const classes: unknown[] = [];
  for (let link = Object.getPrototypeOf(Object(error)); link; link = Object.getPrototypeOf(link)) {
    if (link.constructor === HttpError || link.constructor === Error) break;
    classes.push(link.constructor);
  }
  if (!isHttpError(error)) return [...classes, 500, Error];
  if (isValidationError(error)) classes.push(ValidationError);
  return [...classes, error.status, groupOf(error.status), HttpError, Error];
}
