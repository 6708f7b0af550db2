import { STATUS_CODES } from "node:http";
import { type ErrorHandler, isHttpError } from "@iolite/types";
import { json } from "../response/makers.ts";
import { onError } from "./on-error.ts";

/**
 * An entry for `errors` that renders every error as RFC 9457 problem details. A string detail becomes `detail`, and an
 * object's fields become members, so it can give its own `type` and `title`. Any more specific handler still wins.
 */
export function problemDetails(): ErrorHandler {
  return onError(Error, (error, request) => {
    const known = isHttpError(error) ? error : undefined;
    if (known?.response) return known.response;
    const status = known?.status ?? 500;
    const members = known
      ? membersOf(known.detail)
      : request.app.debug && { detail: error.message, stack: error.stack };
    const instance = request.app.rootPath + request.path;
    return json(
      { type: "about:blank", title: STATUS_CODES[status], instance, ...members, status },
      { status, headers: { "content-type": "application/problem+json" } },
    );
  });
}

function membersOf(detail: unknown): object {
  if (Array.isArray(detail)) return { errors: detail };
  if (typeof detail === "object") return { ...detail };
  return detail === undefined ? {} : { detail: String(detail) };
}
