import {
  type ErrorHandler,
  HttpError,
  isPromise,
  type MaybePromise,
  type PermissionCheck,
  type Refusal,
} from "@iolite/types";
import { renderError } from "../errors/render.ts";
import type { AppRequest } from "../request/request.ts";
import type { Reply } from "../response/reply.ts";
import type { Stage } from "./middleware.ts";

/** A planned permission, with the error handlers of the app that declared it. */
export interface Gate {
  readonly check: PermissionCheck;
  readonly errors: readonly ErrorHandler[];
}

/** Puts gates before a stage, the first outermost. */
export function withPermissions(gates: readonly Gate[], inner: Stage): Stage {
  return gates.reduceRight(gated, inner);
}

function gated(inner: Stage, { check, errors }: Gate): Stage {
  const decide = (verdict: unknown, request: AppRequest): MaybePromise<Reply> =>
    verdict === true ? inner(request) : renderError(refusalError(verdict, request), request, errors);
  return (request) => {
    let verdict: unknown;
    try {
      verdict = check(request);
    } catch (error) {
      return renderError(error, request, errors);
    }
    if (!isPromise(verdict)) return decide(verdict, request);
    return Promise.resolve(verdict).then(
      (settled) => decide(settled, request),
      (error: unknown) => renderError(error, request, errors),
    );
  };
}

function refusalError(verdict: unknown, request: AppRequest): HttpError {
  // Whatever else a check gives has neither of these, and is a plain 403.
  const { status, message } = (verdict ?? {}) as Partial<Refusal>;
  if (status !== 401) return new HttpError(403, status === 403 ? message : undefined);
  const challenges = new Set(
    request.route?.describe().security.flatMap((all) => all.flatMap((s) => s.challenge ?? [])),
  );
  return new HttpError(401, message, { headers: { "www-authenticate": [...challenges].join(", ") || "Bearer" } });
}
