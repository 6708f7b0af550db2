import { randomUUID } from "node:crypto";
import { andThen, type HttpRequest, type Input, type Middleware, markPersonal } from "@iolite/types";
import { Overridable } from "./nearest.ts";
import { callback, checkOptions, flag, token } from "./options.ts";
import { providedInput } from "./provided.ts";

export interface RequestIdOptions {
  /** The default is `X-Request-Id`. */
  readonly header?: string;
  /** Keeps the id that a request comes with. Use it behind a proxy that sets one. */
  readonly trustIncoming?: boolean;
  /** The default makes a random UUID. */
  readonly generate?: (request: HttpRequest) => string;
}

const ID = Symbol("request id");
/** An id goes into logs, so it cannot be just any text. */
const PLAIN = /^[\w.:;=+/@-]{1,200}$/;

const policies = new Overridable<Required<RequestIdOptions>>(({ header, trustIncoming, generate }, request, next) => {
  const incoming = trustIncoming ? request.headers.get(header) : null;
  const id = incoming !== null && PLAIN.test(incoming) ? incoming : String(generate(request));
  request.state[ID] = id;
  return andThen(next(), (response) => {
    response.headers.set(header, id);
    return response;
  });
});

/** Gives each request an id, which its response and its line in the access log carry. */
export function requestId(options: RequestIdOptions = {}): Middleware {
  checkOptions("requestId()", options, { header: token, trustIncoming: flag, generate: callback });
  const { header = "X-Request-Id", trustIncoming = false, generate = () => randomUUID() } = options;
  return policies.middleware({ header, trustIncoming, generate });
}

/** The request's id, once it has passed `requestId()`. */
export function requestIdOf(request: HttpRequest): string | undefined {
  const id = request.state[ID];
  if (typeof id !== "string") return undefined;
  markPersonal(request, { text: id });
  return id;
}

/** The request's id, as an input. */
export const currentRequestId: Input<string> = providedInput(
  "currentRequestId",
  "requestId()",
  (route) => policies.at(route) !== undefined,
  (request) => String(requestIdOf(request)),
);
