import { type Duration, HttpError, type HttpResponse, isPromise, type Middleware } from "@iolite/types";
import { Overridable } from "./nearest.ts";
import { positiveSpan } from "./options.ts";

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The 503 for a request that `timeout()` has given up on. */
export class TimeLimitError extends HttpError {
  constructor() {
    super(503, "The request took too long.");
  }
}

const limits = new Overridable<number>((limit, _request, next) => {
  const response = next();
  if (!isPromise(response)) return response;
  return new Promise<HttpResponse>((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeLimitError()), limit);
    response.then(resolve, reject).finally(() => clearTimeout(timer));
  });
});

/**
 * Answers 503 if no response has begun in time. `request.signal` then aborts, and nothing more is committed. The nearest
 * level's limit applies, also if it is longer.
 */
export function timeout(limit: Duration): Middleware {
  const middleware = limits.middleware(Math.min(positiveSpan(limit, "The limit of timeout()"), LONGEST_TIMER));
  return Object.assign(middleware, { describe: () => ({ statuses: [503] }) });
}
