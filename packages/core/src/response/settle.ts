import { andThen, IoliteError, type MaybePromise } from "@iolite/types";
import type { AppRequest } from "../request/request.ts";
import { responseForStream } from "./byte-streams.ts";
import { encodeJson } from "./encoders.ts";
import { BYTES, isBody, isReply, isStreamed, JSON_TYPE, Reply, TEXT } from "./reply.ts";
import { Source } from "./source.ts";

/** Tells a response, ours or the web's, from a plain value. */
export function isResponse(value: unknown): value is Reply | Response {
  // Naming the global `Response` would load all of undici, and miss one made by another copy of it.
  return isReply(value) || (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag] === "Response";
}

/** Turns whatever was returned into an encoded reply that belongs to this request. `status` is for one with none. */
export function settle(value: unknown, request: AppRequest, status: number): MaybePromise<Reply> {
  if (!isResponse(value)) {
    const streamed = responseForStream(value, request.app.encoders);
    return streamed ? settle(streamed, request, status) : plainReply(value, request, status);
  }
  if (isReply(value) && value.owner === request) return value;

  const reply = isReply(value) ? value.copy() : fromWeb(value);
  reply.owner = request;
  reply.status = checkedStatus(reply.status || status);
  if (reply.json) reply.body = encodeJson(reply.json.value, request.app.encoders);
  if (!isBody(reply.body)) {
    throw new IoliteError("IOLITE_RESPONSE_INVALID", "A response has a body that is no text, bytes or stream.", {
      hint: "Give text() and html() a string. For any other value use json().",
      route: request.route?.label,
    });
  }
  const { completion } = reply;
  reply.json = reply.completion = undefined;
  return andThen(completion?.(reply, request), () => {
    if (isStreamed(reply.body)) {
      // A later layer may drop this reply, and its stream still has to be closed.
      const source = Source.of(reply.body);
      reply.body = source;
      request.onDispose(() => source.close());
    }
    return reply;
  });
}

/** A reply for a value that is no response: text, bytes, nothing, or JSON. */
export function plainReply(value: unknown, request: AppRequest, status: number): Reply {
  if (typeof value === "string") return ownReply(request, status, value, TEXT);
  if (value === undefined) return ownReply(request, status, null, undefined);
  if (value instanceof Uint8Array) return ownReply(request, status, value, BYTES);
  if (value instanceof ArrayBuffer) return ownReply(request, status, new Uint8Array(value), BYTES);
  return ownReply(request, status, encodeJson(value, request.app.encoders), JSON_TYPE);
}

export function ownReply(request: AppRequest, status: number, body: Reply["body"], type: string | undefined): Reply {
  const reply = new Reply(checkedStatus(status), body, type);
  reply.owner = request;
  return reply;
}

export function checkedStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new IoliteError("IOLITE_STATUS_INVALID", `${status} cannot be the status of a response.`, {
    hint: "Give a whole number from 200 to 599.",
  });
}

function fromWeb(response: Response): Reply {
  if (response.bodyUsed) {
    throw new IoliteError("IOLITE_RESPONSE_USED", "A Response was returned whose body has been read.", {
      hint: "Make a new Response for each request.",
    });
  }
  const reply = Reply.from(response.body, undefined, {
    status: checkedStatus(response.status),
    headers: response.headers,
  });
  // These describe the connection that it came over, and `fetch()` has decompressed the body of what it returns.
  for (const name of ["connection", "keep-alive", "transfer-encoding"]) reply.headers.delete(name);
  if (response.type !== "default" && reply.headers.has("content-encoding")) {
    reply.headers.delete("content-encoding");
    reply.headers.delete("content-length");
  }
  return reply;
}
