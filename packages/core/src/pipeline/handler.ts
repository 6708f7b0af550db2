import { andThen, type Interceptor, isHttpError, isPromise, type MaybePromise } from "@iolite/types";
import { renderHttpError } from "../errors/render.ts";
import type { AppRequest } from "../request/request.ts";
import type { Reply } from "../response/reply.ts";
import type { Route } from "../routes/route.ts";
import { settleLayer } from "./middleware.ts";
import type { ResultEncoder } from "./results.ts";

/** The part of a request's way that has the handler's inputs. */
export type Action = (inputs: Record<string, unknown>, request: AppRequest) => MaybePromise<Reply>;

/** Runs a route's handler inside its interceptors, and queues its background tasks. */
export function planHandler(route: Route, encode: ResultEncoder, interceptors: readonly Interceptor[]): Action {
  const { handler } = route;
  const call: Action = (inputs, request) => {
    let result: unknown;
    try {
      result = handler(inputs, request);
    } catch (error) {
      return unlessSuccess(error, request);
    }
    if (!isPromise(result)) return encode(result, request);
    return Promise.resolve(result).then(
      (value) => encode(value, request),
      (error: unknown) => unlessSuccess(error, request),
    );
  };

  const action = interceptors.reduceRight(intercept, call);
  const tasks = [route.options.background ?? []].flat();
  if (tasks.length === 0) return action;
  return (inputs, request) => {
    for (const task of tasks) request.background(task, inputs, request);
    return action(inputs, request);
  };
}

/** `abort(204)` or `abort(303)` is a handler's way to succeed early, so what it has done is committed. */
function unlessSuccess(error: unknown, request: AppRequest): MaybePromise<Reply> {
  if (isHttpError(error) && error.status < 400) return renderHttpError(error, request);
  throw error;
}

function intercept(inner: Action, interceptor: Interceptor): Action {
  return (inputs, request) =>
    andThen<unknown, Reply>(
      interceptor(inputs, request, () => inner(inputs, request)),
      (value) => settleLayer(value, request, "An interceptor"),
    );
}

/** Runs the request's commit steps if the reply is a success that the caller will get. */
export function commitOnSuccess(reply: Reply, request: AppRequest): MaybePromise<Reply> {
  if (request.commits === undefined || reply.status >= 400 || request.isAnswered) return reply;
  return andThen(commit(request), () => reply);
}

export function commit(request: AppRequest): MaybePromise<void> {
  const step = request.commits?.pop();
  return step ? andThen(step(), () => commit(request)) : undefined;
}
