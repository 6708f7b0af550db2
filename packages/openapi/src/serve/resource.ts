import { createHash } from "node:crypto";
import type { HttpRequest, HttpResponse } from "@iolite/types";

/** A body that changes only with a new release of the app. */
export interface Resource {
  readonly type: string;
  readonly body: string | Uint8Array;
  readonly etag: string;
}

export function resource(type: string, body: string | Uint8Array): Resource {
  return { type, body, etag: `W/"${createHash("sha256").update(body).digest("base64url")}"` };
}

/** Has browsers ask each time, and answers 304 while their copy is current. */
export function send(request: HttpRequest, { type, body, etag }: Resource, own?: Record<string, string>): HttpResponse {
  const headers = { etag, "cache-control": "private, no-cache", "x-content-type-options": "nosniff", ...own };
  return request.headers.get("if-none-match")?.includes(etag)
    ? request.createResponse(null, { status: 304, headers })
    : request.createResponse(body, { status: 200, headers: { ...headers, "content-type": type } });
}
