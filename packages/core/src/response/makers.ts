import type { HttpResponse, ResponseOptions } from "@iolite/types";
import { percentEncode } from "./headers.ts";
import { BYTES, JSON_TYPE, Reply, TEXT } from "./reply.ts";
import { Source, type Streamable } from "./source.ts";

/** What `json()` returns. Its type keeps the value and the status, for `responses` and the typed client. */
export interface JsonResponse<Value = unknown, Status = number | undefined> extends HttpResponse {
  /** Never set. */
  readonly "~json": { readonly value: Value; readonly status: Status };
}

/** One for each status that it may have, so that `created ? 201 : 200` is checked against both entries. */
type JsonResponses<Value, Status> = Status extends unknown ? JsonResponse<Value, NoInfer<Status>> : never;

/** A JSON response. Like a plain value, it is checked against the route's `responses`. */
export function json<const Value, Status extends number | undefined = undefined>(
  value: Value,
  options?: ResponseOptions & { readonly status?: Status },
): JsonResponses<Value, Status> {
  const reply = Reply.from(null, JSON_TYPE, options);
  reply.json = { value };
  // The member that a reply lacks exists only in the type.
  return reply as HttpResponse as JsonResponses<Value, Status>;
}

/** A plain text response. */
export function text(content: string, options?: ResponseOptions): HttpResponse {
  return Reply.from(content, TEXT, options);
}

/** An HTML response. The markup is sent as it is, so escape any user's text in it. */
export function html(markup: string, options?: ResponseOptions): HttpResponse {
  return Reply.from(markup, "text/html; charset=utf-8", options);
}

/** A redirect, 302 unless told. Characters that a URL cannot hold are percent-encoded. */
export function redirect(location: string | URL, options?: ResponseOptions): HttpResponse {
  const reply = Reply.from(null, undefined, { ...options, status: options?.status ?? 302 });
  reply.headers.set("location", String(location).replace(/[^\x21-\x7e]+|["<>\\]/g, percentEncode));
  return reply;
}

/** A stream, or a function that opens one and is given the request's signal. A generator function fits. */
export type StreamSource<T> = Streamable<T> | ((signal: AbortSignal) => Streamable<T>);

/** A streamed response. A chunk is asked for only when the caller can take it, and the source is closed if they leave. */
export function stream(source: StreamSource<string | Uint8Array>, options?: ResponseOptions): HttpResponse {
  if (typeof source !== "function") return Reply.from(Source.of(source), BYTES, options);
  const reply = Reply.from(null, BYTES, options);
  reply.completion = (settled, request) => {
    settled.body = Source.of(source(request.signal));
  };
  return reply;
}
