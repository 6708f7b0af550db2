import { createResponseFilter } from "@iolite/schema";
import { andThen, IoliteError, type MaybePromise, type ResponseSpec, type RouteInfo } from "@iolite/types";
import type { AppRequest } from "../request/request.ts";
import { responseForStream } from "../response/byte-streams.ts";
import { encodeJson } from "../response/encoders.ts";
import { isReply, JSON_TYPE, type Reply } from "../response/reply.ts";
import { isResponse, ownReply, plainReply, settle } from "../response/settle.ts";

const JSON_MEDIA_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

/** Checks a handler's result and encodes it. */
export type ResultEncoder = (value: unknown, request: AppRequest) => MaybePromise<Reply>;

interface Declared {
  readonly type: string | undefined;
  readonly isJson: boolean;
  /** Gives the value without its undeclared fields, or throws. */
  readonly filter: ((value: unknown) => MaybePromise<unknown>) | undefined;
}

/** `emptyStatus` is for a result of `undefined`. */
export function planResults(route: RouteInfo, emptyStatus: number): ResultEncoder {
  const declared = new Map([...route.responses].map(([status, spec]) => [status, declare(spec, status, route)]));
  const isSuccess = (status: number) => status >= 200 && status < 300;
  // A success under a status of its own is still held to the success schema: nothing undeclared is sent.
  const success =
    declared.get(route.status) ?? [...declared].find(([status, { filter }]) => filter && isSuccess(status))?.[1];
  const declaredFor = (status: number) => declared.get(status) ?? (isSuccess(status) ? success : undefined);

  return (value, request) => {
    const { draft } = request;
    const status = draft?.status ?? (value === undefined ? emptyStatus : route.status);
    if (typeof value === "object" && isResponse(value)) {
      const filter = isReply(value) && value.json ? declaredFor(value.status || status)?.filter : undefined;
      if (!filter || !isReply(value)) return settle(value, request, status);
      return andThen(filter(value.json?.value), (filtered) =>
        settle(Object.assign(value.copy(), { json: { value: filtered } }), request, status),
      );
    }

    const spec = value === undefined && status === 204 ? undefined : declaredFor(status);
    const type = draft?.headers.get("content-type") ?? spec?.type;
    if (spec?.filter) {
      return andThen(spec.filter(value), (filtered) =>
        filtered === undefined
          ? ownReply(request, status, null, undefined)
          : ownReply(request, status, encodeJson(filtered, request.app.encoders), type ?? JSON_TYPE),
      );
    }
    const streamed = responseForStream(value, request.app.encoders);
    if (streamed) {
      if (type !== undefined) streamed.headers.set("content-type", type);
      return settle(streamed, request, status);
    }
    if (spec && !spec.isJson && typeof value !== "string" && !(value instanceof Uint8Array)) {
      throw mismatch(route, status, `its media type is ${spec.type}, which takes a string, bytes or a stream`);
    }
    const reply = plainReply(value, request, status);
    if (type !== undefined && reply.body !== null) reply.type = type;
    return reply;
  };
}

function declare({ schema, mediaType }: ResponseSpec, status: number, route: RouteInfo): Declared {
  const isJson = mediaType === undefined || JSON_MEDIA_TYPE.test(mediaType);
  const type = mediaType && /^text\/[^;]*$/i.test(mediaType) ? `${mediaType}; charset=utf-8` : mediaType;
  if (!schema || !isJson) return { type, isJson, filter: undefined };

  const check = createResponseFilter(schema);
  const accept = (result: Awaited<ReturnType<typeof check>>) => {
    if (!result.issues) return result.value;
    const faults = result.issues.slice(0, 5).map(({ loc, msg }) => `${loc.join(".") || "the value"}: ${msg}`);
    throw mismatch(route, status, faults.join(" ").replace(/\.$/, ""));
  };
  return { type, isJson, filter: (value) => andThen(check(value), accept) };
}

function mismatch(route: RouteInfo, status: number, fault: string): IoliteError {
  return new IoliteError(
    "IOLITE_RESPONSE_INVALID",
    `${route.label} returned what its ${status} does not allow (${fault}).`,
    {
      hint: "Mend the handler, or the entry in responses.",
      route: route.label,
    },
  );
}
