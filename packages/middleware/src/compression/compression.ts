import { andThen, type HttpRequest, type HttpResponse, type MaybePromise, type Middleware } from "@iolite/types";
import { Overridable } from "../nearest.ts";
import { callback, checkOptions, listOf, oneOf, type Rule } from "../options.ts";
import { addVary } from "../vary.ts";
import { CODINGS, chooseEncoding, type Encoding } from "./codings.ts";
import { compressStream } from "./compress-stream.ts";

export interface CompressionOptions {
  /** The codings to offer, the preferred first. The default is `["br", "gzip"]`. */
  readonly encodings?: readonly Encoding[];
  /** A body of fewer bytes is sent as it is. The default is 1024. */
  readonly minSize?: number;
  /** Tells whether a media type is worth compressing. The default takes text, JSON, XML, WebAssembly and raw fonts. */
  readonly compressible?: (mediaType: string) => boolean;
}

type Policy = Required<CompressionOptions>;

const COMPRESSIBLE = /^text\/|[/+](?:json|xml|yaml)$|^application\/(?:javascript|wasm|x-ndjson|jsonl)$|^font\/[ot]tf$/;
/** Up to this size, compressing takes less time than handing the work to another thread. */
const INLINE_SIZE = 16 * 1024;
const size: Rule = ["a number of bytes", (value) => typeof value === "number" && value >= 0];

const policies = new Overridable<Policy>((policy, request, next) =>
  andThen(next(), (response) => compress(policy, request, response)),
);

/** Compresses responses with Brotli or gzip. A stream is never held back, and server-sent events are left alone. */
export function compression(options: CompressionOptions = {}): Middleware {
  const rules = { encodings: listOf(oneOf("br", "gzip")), minSize: size, compressible: callback };
  checkOptions("compression()", options, rules);
  const { encodings = ["br", "gzip"], minSize = 1024, compressible = (type) => COMPRESSIBLE.test(type) } = options;
  return policies.middleware({ encodings, minSize, compressible });
}

function compress(policy: Policy, request: HttpRequest, response: HttpResponse): MaybePromise<HttpResponse> {
  const { headers, body, status } = response;
  if (status === 304) return revalidated(request, response);
  if (body === null || status === 204 || status === 205 || !isTransformable(policy, response)) return response;
  const isWhole = typeof body === "string" || body instanceof Uint8Array;
  const length = isWhole ? Buffer.byteLength(body) : Number(headers.get("content-length") ?? Infinity);
  if (length < policy.minSize) return response;

  addVary(headers, "Accept-Encoding");
  const encoding = chooseEncoding(request.headers.get("accept-encoding"), policy.encodings);
  // A range counts the bytes of the plain body.
  if (!encoding || status === 206) return response;
  const coding = CODINGS[encoding];
  const replaceBody = (compressed: HttpResponse["body"]) => {
    response.body = compressed;
    headers.set("content-encoding", encoding);
    for (const name of ["content-length", "accept-ranges", "content-digest"]) headers.delete(name);
    // A strong tag promises the same bytes. A weak one still matches the handler's in If-None-Match.
    const etag = headers.get("etag");
    if (etag?.startsWith('"')) headers.set("etag", `W/${etag}`);
    return response;
  };
  if (!isWhole) return replaceBody(compressStream(body, coding));
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  return length <= INLINE_SIZE ? replaceBody(coding.sync(bytes)) : coding.async(bytes).then(replaceBody);
}

function isTransformable({ compressible }: Policy, { headers }: HttpResponse): boolean {
  if (headers.has("content-encoding") || /\bno-transform\b/i.test(headers.get("cache-control") ?? "")) return false;
  const type = headers.get("content-type")?.split(";", 1)[0]?.trim().toLowerCase() ?? "";
  return type !== "text/event-stream" && compressible(type);
}

/** A 304's headers replace those of the caller's copy, so they must be the ones that it came with. */
function revalidated(request: HttpRequest, response: HttpResponse): HttpResponse {
  const { headers } = response;
  const weak = `W/${headers.get("etag")}`;
  if (request.headers.get("if-none-match")?.includes(weak)) headers.set("etag", weak);
  addVary(headers, "Accept-Encoding");
  return response;
}
