import { type Duration, type HttpResponse, type ResponseOptions, toMilliseconds } from "@iolite/types";
import { type Encoder, encodeJson } from "./encoders.ts";
import { percentEncode } from "./headers.ts";
import type { StreamSource } from "./makers.ts";
import { Reply } from "./reply.ts";
import { Source } from "./source.ts";

export interface ServerSentEvent {
  /** A string is sent as it is, anything else as JSON. */
  readonly data?: unknown;
  readonly event?: string;
  readonly id?: string | number;
  /** How long a browser waits before it reconnects. */
  readonly retry?: Duration;
}

export interface SseOptions extends ResponseOptions {
  /** The longest silence before a comment is sent, so that proxies keep the connection. Default 15 s; 0 for never. */
  readonly keepAlive?: Duration;
}

/** A stream of server-sent events. It ends with its source, when the caller leaves, or when the app shuts down. */
export function sse(source: StreamSource<ServerSentEvent | string>, options: SseOptions = {}): HttpResponse {
  const keepAlive = toMilliseconds(options.keepAlive ?? 15, "keepAlive");
  const reply = Reply.from(null, "text/event-stream", { ...options, status: options.status ?? 200 });
  if (!reply.headers.has("cache-control")) reply.headers.set("cache-control", "no-cache");
  // Without this, nginx holds events back until its buffer is full.
  reply.headers.set("x-accel-buffering", "no");
  reply.completion = (settled, request) => {
    const { signal } = request;
    const events = Source.of(typeof source === "function" ? source(signal) : source);
    signal.addEventListener("abort", () => void events.close());
    if (signal.aborted) void events.close();
    const forget = request.runtime.onDrain(() => request.abort());
    request.onDispose(() => {
      forget();
      return events.close();
    });
    settled.body = frames(events, keepAlive, request.app.encoders);
  };
  return reply;
}

async function* frames(events: Source<ServerSentEvent | string>, keepAlive: number, encoders: readonly Encoder[]) {
  for (;;) {
    const pending = events.next();
    if (keepAlive > 0) yield* commentsUntil(pending, keepAlive);
    const { done, value } = await pending;
    if (done) return;
    yield frame(typeof value === "string" ? { data: value } : value, encoders);
  }
}

/** Racing a timer against `pending` anew each time would pile reactions on it for as long as the feed is quiet. */
async function* commentsUntil(pending: Promise<unknown>, interval: number) {
  let arrived = false;
  let wake = () => {};
  const arrive = () => {
    arrived = true;
    wake();
  };
  pending.then(arrive, arrive);
  while (!arrived) {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      wake = resolve;
      timer = setTimeout(resolve, interval);
    });
    clearTimeout(timer);
    if (!arrived) yield ":\n\n";
  }
}

function frame({ data, event, id, retry }: ServerSentEvent, encoders: readonly Encoder[]): string {
  let text = "";
  if (event !== undefined) text += `event: ${oneLine(event)}\n`;
  if (id !== undefined) text += `id: ${oneLine(id)}\n`;
  if (retry !== undefined) text += `retry: ${Math.round(toMilliseconds(retry, "retry"))}\n`;
  if (data !== undefined) {
    const content = typeof data === "string" ? data : encodeJson(data, encoders);
    text += `data: ${content.replace(/\r\n|\r|\n/g, "\ndata: ")}\n`;
  }
  return `${text}\n`;
}

function oneLine(value: string | number): string {
  return String(value).replace(/[\r\n\0]/g, percentEncode);
}
