import { IoliteError } from "@iolite/types";
import type { Cookies } from "./cookies.ts";
import { decompress } from "./decompress.ts";
import type { Hop, Transport } from "./transport.ts";

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Visitor {
  readonly transport: Transport;
  readonly cookies: Cookies;
}

/** Does for a request what a browser would: sends and keeps cookies, follows redirects and decompresses. */
export async function visit({ transport, cookies }: Visitor, request: Request, signal: AbortSignal): Promise<Response> {
  const headers = new Headers(request.headers);
  const url = addressOf(request.url, headers);
  const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined;
  if (body) headers.set("content-length", String(body.length));

  let hop: Hop = { url, method: request.method, headers, body, signal };
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    signal.throwIfAborted();
    const sent = new Headers(hop.headers);
    cookies.addTo(sent, hop.url);
    const response = await transport.send({ ...hop, headers: sent });
    cookies.keep(response.headers.getSetCookie(), hop.url);

    const next = request.redirect === "manual" ? undefined : redirected(hop, response);
    if (!next) {
      // A response that is made by hand cannot be given these in any other way.
      const facts = { url: { value: hop.url.href }, redirected: { value: count > 0 } };
      return Object.defineProperties(decompress(response), facts);
    }
    await response.body?.cancel();
    if (request.redirect === "error") break;
    hop = next;
  }
  const how = request.redirect === "error" ? "though told not to" : `more than ${MAX_REDIRECTS} times`;
  throw new IoliteError("IOLITE_TEST_REDIRECTED", `${request.method} ${url.pathname} was redirected ${how}.`, {
    hint: 'Pass init: { redirect: "manual" } to see the first answer.',
  });
}

/** The address that the app will see. It makes the URL and the `Host` header agree, and the header wins. */
export function addressOf(href: string, headers: Headers): URL {
  const url = new URL(href);
  const host = headers.get("host") ?? url.host;
  headers.set("host", host);
  url.port = "";
  url.host = host;
  return url;
}

/** Another origin is not the app's to answer for, so a redirect to one is left for the test to see. */
function redirected(hop: Hop, { status, headers }: Response): Hop | undefined {
  const location = REDIRECTS.includes(status) ? headers.get("location") : null;
  const url = location === null ? null : URL.parse(location, hop.url.href);
  if (url?.origin !== hop.url.origin) return undefined;
  const becomesGet = status === 303 ? hop.method !== "HEAD" : status < 303 && hop.method === "POST";
  if (!becomesGet) return { ...hop, url };
  const kept = [...hop.headers].filter(([name]) => !name.startsWith("content-"));
  return { ...hop, url, method: "GET", headers: new Headers(kept), body: undefined };
}
