import { type HttpRequest, type HttpResponse, type PersonalValue, personalValuesOf } from "@iolite/types";
import { digest } from "../keys.ts";
import { type Page, variantOf } from "./page.ts";

export interface Audience {
  /** The route has said that every caller may have the same answer. */
  readonly shared: boolean;
  /** The key is one caller's own. */
  readonly isPersonal: boolean;
}

/**
 * Notes what `request.response` holds before the handler runs, which is this request's own, such as its id. Gives the
 * function that makes a page of the handler's response, if that may be kept.
 */
export function beginCapture(request: HttpRequest, audience: Audience): (response: HttpResponse) => Page | undefined {
  const draft = request.response.headers;
  const earlier = new Map(draft);
  const earlierValues = personalValuesOf(request).length;
  // A cookie from a middleware, such as a CSRF token, may be echoed in the body, unless the route vouches for that.
  const allowedCookies = audience.shared ? draft.getSetCookie().length : 0;

  return (response) => {
    const { status, body } = response;
    if (!isKeptStatus(status) || response.error !== undefined) return undefined;
    if (body !== null && typeof body !== "string" && !(body instanceof Uint8Array)) return undefined;
    if (response.headers.has("set-cookie") || draft.getSetCookie().length > allowedCookies) return undefined;

    const added = [...draft].filter(([name, value]) => name !== "set-cookie" && earlier.get(name) !== value);
    const headers = new Map([...added, ...response.headers]);
    const directives = namesIn(headers.get("cache-control") ?? draft.get("cache-control"));
    if (directives.includes("no-store") || (directives.includes("private") && !audience.isPersonal)) return undefined;
    const vary = [...new Set([...namesIn(response.headers.get("vary")), ...namesIn(draft.get("vary"))])];
    if (vary.includes("*")) return undefined;

    // Bytes are copied, since the handler may use its buffer again.
    const bytes = body === null ? null : Buffer.from(body);
    const values = personalValuesOf(request);
    // The key was made before the handler ran, and knows nothing of what that has asked for.
    if (values.some(isOneOff) || values.slice(earlierValues).some(({ text }) => text === undefined)) return undefined;
    const holds = (text: string) => bytes?.includes(text) || [...headers.values()].some((each) => each.includes(text));
    if (values.some(({ text }) => text !== undefined && holds(text))) return undefined;

    const etag = headers.get("etag") ?? `"${digest(bytes ?? "").slice(0, 27)}"`;
    headers.set("etag", etag);
    if (added.some(([name]) => name === "vary")) {
      headers.set("vary", joined(response.headers.get("vary"), draft.get("vary")));
    }
    return { status, headers: [...headers], body: bytes, etag, vary, variant: variantOf(vary, request) };
  };
}

/** Whether no other request would be given this value, so that a response made with it is good for this one alone. */
export function isOneOff(value: PersonalValue): boolean {
  return value.text === undefined && !value.isRepeatable?.();
}

/** Whole successes and permanent redirects. */
function isKeptStatus(status: number): boolean {
  return (status >= 200 && status <= 204) || status === 301 || status === 308;
}

function namesIn(header: string | null | undefined): string[] {
  return (header?.toLowerCase().split(",") ?? []).map((each) => each.replace(/=.*/, "").trim()).filter(Boolean);
}

function joined(...values: (string | null)[]): string {
  return values.filter(Boolean).join(", ");
}
