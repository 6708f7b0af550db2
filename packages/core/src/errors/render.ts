import { STATUS_CODES } from "node:http";
import { inspect } from "node:util";
import { andThen, type ErrorHandler, type HttpError, isHttpError, type MaybePromise } from "@iolite/types";
import { attempt } from "../pipeline/attempt.ts";
import type { AppRequest } from "../request/request.ts";
import { HeaderMap } from "../response/headers.ts";
import { isBodiless, type Reply } from "../response/reply.ts";
import { settle } from "../response/settle.ts";
import { findHandler } from "./on-error.ts";

/**
 * Turns an error into a reply, and never throws. An error in a handler goes to the handlers that are left, and at last
 * to the plain 500.
 */
export function renderError(
  error: unknown,
  request: AppRequest,
  handlers: readonly ErrorHandler[],
): MaybePromise<Reply> {
  request.fail(error);
  const [handler, given] = findHandler(handlers, error) ?? [];
  return attempt(
    () => {
      if (!handler) return renderPlainly(error, request);
      return andThen(handler.handle(given, request), (value) => withHeadersOf(error, value, request));
    },
    (reply) => {
      if (reply.status >= 500) logIfUnexpected(error, request);
      reply.error = error;
      return reply;
    },
    (next) => {
      if (next !== error) logIfUnexpected(error, request);
      return renderError(next, request, handler ? handlers.filter((each) => each !== handler) : []);
    },
  );
}

/** The reply that an `HttpError` describes. */
export function renderHttpError(error: HttpError, request: AppRequest): MaybePromise<Reply> {
  const detail = isBodiless(error.status) ? undefined : (error.detail ?? STATUS_CODES[error.status] ?? "Error");
  return withHeadersOf(error, error.response ?? detail, request);
}

function renderPlainly(error: unknown, request: AppRequest): MaybePromise<Reply> {
  if (isHttpError(error)) return renderHttpError(error, request);
  return settle(
    request.app.debug ? `Internal Server Error\n\n${inspect(error)}` : "Internal Server Error",
    request,
    500,
  );
}

/** `Allow` or `WWW-Authenticate` belongs to the status, so it stays whoever writes the body. */
function withHeadersOf(error: unknown, value: unknown, request: AppRequest): MaybePromise<Reply> {
  if (!isHttpError(error)) return settle(value, request, 500);
  const isOwnBody = value === error.detail;
  return andThen(settle(value, request, error.status), (reply) => {
    for (const [name, line] of new HeaderMap(error.headers)) {
      if (name === "set-cookie") reply.headers.append(name, line);
      else if (isOwnBody || !reply.headers.has(name)) reply.headers.set(name, line);
    }
    return reply;
  });
}

function logIfUnexpected(error: unknown, request: AppRequest): void {
  if (!isHttpError(error) || (error.status >= 500 && error.cause !== undefined)) request.log(error, "Request failed");
}
