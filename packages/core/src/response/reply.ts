import type { BackgroundTask, HttpResponse, MaybePromise, ResponseBody, ResponseOptions } from "@iolite/types";
import type { AppRequest } from "../request/request.ts";
import type { SocketSession } from "../websocket/session.ts";
import { HeaderMap } from "./headers.ts";

export const TEXT = "text/plain; charset=utf-8";
export const JSON_TYPE = "application/json";
export const BYTES = "application/octet-stream";

const BRAND = Symbol.for("iolite.Reply");

/** Completes a reply with what only the request can tell, such as a range or the app's encoders. */
export type Completion = (reply: Reply, request: AppRequest) => MaybePromise<void>;

/** Iolite's response. Most need no header but their type, so the header map is made only when asked for. */
export class Reply implements HttpResponse {
  /** Zero until it is settled, if a helper was given none. */
  status: number;
  body: ResponseBody;
  error: unknown = undefined;
  /** The `Content-Type`, for as long as there is no header map. */
  type: string | undefined;
  headerMap: HeaderMap | undefined = undefined;
  tasks: readonly BackgroundTask[] | undefined = undefined;
  /** The request that it was settled for. Any other gets a copy, so that a shared response never leaks a cookie. */
  owner: AppRequest | undefined = undefined;
  /** What `json()` was given. It is checked and encoded when the route is known. */
  json: { readonly value: unknown } | undefined = undefined;
  completion: Completion | undefined = undefined;
  /** What to do with the connection after a 101. */
  session: SocketSession | undefined = undefined;

  constructor(status: number, body: ResponseBody, type: string | undefined) {
    this.status = status;
    this.body = body;
    this.type = type;
  }

  /** Makes one from a helper's options. A `Content-Type` among them replaces `type`. */
  static from(body: ResponseBody, type: string | undefined, options: ResponseOptions = {}): Reply {
    const reply = new Reply(options.status ?? 0, body, type);
    if (options.headers) reply.#setHeaders(new HeaderMap(options.headers));
    if (options.background) reply.tasks = [options.background].flat();
    return reply;
  }

  get headers(): HeaderMap {
    return this.headerMap ?? this.#setHeaders(new HeaderMap());
  }

  get [BRAND](): true {
    return true;
  }

  copy(): Reply {
    const copy = Object.assign(new Reply(0, null, undefined), this);
    if (this.headerMap) copy.headerMap = new HeaderMap(this.headerMap);
    return copy;
  }

  #setHeaders(headers: HeaderMap): HeaderMap {
    if (this.type !== undefined && !headers.has("content-type")) headers.set("content-type", this.type);
    this.headerMap = headers;
    return headers;
  }
}

/** Recognises a reply by its brand, so also one made by another copy of this package. */
export function isReply(value: unknown): value is Reply {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** Tells whether HTTP forbids a body with this status. */
export function isBodiless(status: number): boolean {
  return status === 204 || status === 304 || status === 205 || status < 200;
}

export function isBody(value: unknown): value is ResponseBody {
  return (
    value === null || typeof value === "string" || value instanceof Uint8Array || Symbol.asyncIterator in Object(value)
  );
}

export function isStreamed(body: ResponseBody): body is AsyncIterable<string | Uint8Array> {
  return typeof body === "object" && body !== null && !(body instanceof Uint8Array);
}
