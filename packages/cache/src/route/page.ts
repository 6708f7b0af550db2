import type { HttpRequest, HttpResponse } from "@iolite/types";
import { digest } from "../keys.ts";
import type { Codec } from "../store/entry.ts";

/** A response as it is kept: encoded once, and handed to every caller as it is. */
export interface Page {
  readonly status: number;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: Uint8Array | null;
  readonly etag: string;
  /** The request headers that its `Vary` names, and a hash of the values that they had. */
  readonly vary: readonly string[];
  readonly variant: string;
}

/** What a 304 repeats (RFC 9110, section 15.4.5). */
const UNMODIFIED_HEADERS = new Set(["cache-control", "content-location", "etag", "expires", "vary"]);

export const pageCodec: Codec<Page> = {
  toText: (page) => JSON.stringify({ ...page, body: page.body && Buffer.from(page.body).toString("base64") }),
  fromText(text) {
    const { status, headers, body, etag, vary, variant } = JSON.parse(text);
    if (!Number.isInteger(status) || !Array.isArray(headers) || !Array.isArray(vary)) throw new SyntaxError("No page.");
    return { status, headers, body: body === null ? null : Buffer.from(body, "base64"), etag, vary, variant };
  },
  sizeOf: ({ body, headers }) => (body?.length ?? 0) + headers.flat().join().length,
};

/** What tells this request's answer from others, by the headers that a response says it varies on. */
export function variantOf(vary: readonly string[], request: HttpRequest): string {
  return vary.length === 0 ? "" : digest(JSON.stringify(vary.map((name) => [name, request.headers.get(name)])));
}

/** The answer to a request from a page. */
export function replay(page: Page, request: HttpRequest, state: "HIT" | "STALE"): HttpResponse {
  const { status, body, headers } = page;
  if (isUnmodified(page, request)) return unmodified(page, request, state);
  return request.createResponse(body, { status, headers: [...headers, ["x-cache", state]] });
}

/** Labels the handler's own response. It stays the same object, which may carry background tasks. */
export function label(response: HttpResponse, page: Page, request: HttpRequest): HttpResponse {
  response.headers.set("etag", page.etag);
  response.headers.set("x-cache", "MISS");
  if (isUnmodified(page, request)) {
    response.status = 304;
    response.body = null;
    for (const name of ["content-type", "content-length", "content-encoding"]) response.headers.delete(name);
  }
  return response;
}

function unmodified(page: Page, request: HttpRequest, state: string): HttpResponse {
  const headers = page.headers.filter(([name]) => UNMODIFIED_HEADERS.has(name));
  return request.createResponse(null, { status: 304, headers: [...headers, ["x-cache", state]] });
}

function isUnmodified({ status, etag }: Page, request: HttpRequest): boolean {
  const wanted = request.headers.get("if-none-match");
  if (wanted === null || status >= 300) return false;
  // The comparison is weak, and a tag may hold a comma.
  const opaque = etag.replace(/^W\//, "");
  return wanted.trim() === "*" || wanted === etag || (wanted.match(/"[^"]*"/g)?.includes(opaque) ?? false);
}
