import { redirect } from "@iolite/core";
import { HttpError, type HttpRequest, type Middleware } from "@iolite/types";
import { callback, checkOptions, count, oneOf, type Rule } from "./options.ts";

export interface HttpsRedirectOptions {
  /** The port that serves HTTPS. The default is 443. */
  readonly port?: number;
  /** The default is 308, which keeps the method and the body. */
  readonly status?: 301 | 302 | 307 | 308;
  /** Requests to answer over plain HTTP, such as a load balancer's health check. */
  readonly exempt?: (request: HttpRequest) => boolean;
}

const portNumber: Rule = ["a port from 1 to 65535", (value) => count[1](value) && Number(value) <= 65_535];

/** Sends a plain HTTP request to the same address over HTTPS. Behind a proxy, the app needs `trustProxy`. */
export function httpsRedirect(options: HttpsRedirectOptions = {}): Middleware {
  checkOptions("httpsRedirect()", options, { port: portNumber, status: oneOf(301, 302, 307, 308), exempt: callback });
  const { port = 443, status = 308, exempt } = options;
  const suffix = port === 443 ? "" : `:${port}`;
  return (request, next) => {
    if (request.scheme === "https" || exempt?.(request) === true) return next();
    // Joined to the host, any other target could name another one.
    if (!request.path.startsWith("/")) throw new HttpError(400, "The request's target is not a path.");
    const { hostname, pathname, search } = request.url;
    return redirect(`https://${hostname}${suffix}${pathname}${search}`, { status });
  };
}
