import { andThen, type ErrorHandler, IoliteError, isPromise, type MaybePromise, type Middleware } from "@iolite/types";
import { renderError } from "../errors/render.ts";
import type { AppRequest } from "../request/request.ts";
import { isBody, type Reply } from "../response/reply.ts";
import { checkedStatus, isResponse, settle } from "../response/settle.ts";

/** A stretch of a request's way that always ends in a reply. */
export type Stage = (request: AppRequest) => MaybePromise<Reply>;

/** A middleware, with the error handlers of the app that declared it. */
export interface Layer {
  readonly middleware: Middleware;
  readonly errors: readonly ErrorHandler[];
}

/** Wraps a stage in middleware, the first outermost. */
export function withMiddleware(layers: readonly Layer[], inner: Stage): Stage {
  return layers.length === 0 ? inner : layers.reduceRight(wrap, tracked(inner));
}

/** Makes work that may throw into a stage, whose reply has the headers that `request.response` was given. */
export function guarded(request: AppRequest, errors: readonly ErrorHandler[], work: Stage): MaybePromise<Reply> {
  let reply: MaybePromise<Reply>;
  try {
    reply = work(request);
  } catch (error) {
    return failed(request, errors, error);
  }
  if (!isPromise(reply)) return withDraft(request, reply);
  return reply.then(
    (settled) => withDraft(request, settled),
    (error: unknown) => failed(request, errors, error),
  );
}

function failed(request: AppRequest, errors: readonly ErrorHandler[], error: unknown): MaybePromise<Reply> {
  return andThen(renderError(error, request, errors), (reply) => withDraft(request, reply));
}

function withDraft(request: AppRequest, reply: Reply): Reply {
  request.draft?.applyTo(reply);
  return reply;
}

function wrap(inner: Stage, { middleware, errors }: Layer): Stage {
  const work: Stage = (request) => {
    let isCalled = false;
    const next = () => {
      if (isCalled) throw nextCalledTwice(request);
      isCalled = true;
      return inner(request);
    };
    return andThen<unknown, Reply>(middleware(request, next), (value) => settleLayer(value, request, "A middleware"));
  };
  return (request) => guarded(request, errors, work);
}

/** Checks what a middleware or an interceptor has returned, and may have changed. */
export function settleLayer(value: unknown, request: AppRequest, who: string): MaybePromise<Reply> {
  const refuse = (problem: string) =>
    new IoliteError("IOLITE_RESPONSE_MISSING", `${who} returned ${problem}.`, {
      hint: "Return what next() gave, or a response such as json(value).",
      route: request.route?.label,
    });
  if (!isResponse(value)) throw refuse("no response");
  return andThen(settle(value, request, 200), (reply) => {
    const { body, status, session } = reply;
    if (status !== 101 || !session) checkedStatus(status);
    if (!isBody(body)) throw refuse("a body that is no text, bytes or stream");
    return reply;
  });
}

/** Notes work that is still running, so that clean-up waits for it even if a middleware does not. */
function tracked(inner: Stage): Stage {
  return (request) => {
    // A middleware has answered while a later one was still waiting: nobody is left to run the handler for.
    if (request.isAnswered) return settle(undefined, request, 503);
    const reply = inner(request);
    if (!isPromise(reply)) return reply;
    const unfinished = reply.then((settled) => {
      request.unfinished = undefined;
      return settled;
    });
    request.unfinished = unfinished;
    return unfinished;
  };
}

function nextCalledTwice(request: AppRequest): IoliteError {
  return new IoliteError("IOLITE_NEXT_CALLED_TWICE", "A middleware called next() twice.", {
    hint: "Keep the response from the first call. To run a handler again, use an interceptor.",
    route: request.route?.label,
  });
}
