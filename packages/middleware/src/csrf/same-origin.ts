import type { HttpRequest } from "@iolite/types";

/** Tells whether a browser says that a page of another origin, and not a trusted one, has made this request. */
export function isCrossOrigin(request: HttpRequest, isTrusted: (origin: string) => boolean): boolean {
  const origin = request.headers.get("origin");
  if (origin !== null && isTrusted(origin)) return false;
  // "same-site" is refused too: a sibling subdomain can write our cookies, and so could pick the token.
  const site = request.headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin" && site !== "none";
  if (origin === null) return false;
  // Behind a proxy that ends TLS, a request that looks plain comes from our own secure page. The reverse never holds.
  return ["https", request.scheme].every((scheme) => origin !== new URL(`${scheme}://${request.host}`).origin);
}
