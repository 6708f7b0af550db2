import { HttpError, type HttpRequest, type Middleware } from "@iolite/types";
import { callback, checkOptions, invalidOption } from "./options.ts";

export interface TrustedHostsOptions {
  /** Requests to answer whatever host they name, such as a load balancer's health check. */
  readonly exempt?: (request: HttpRequest) => boolean;
}

const HOST = /^(\*\.)?([^\s/?#@*:\\]+|\[[\da-f:.]+\])$/i;

/**
 * Answers 400 to a request for any other host, so that links made from its `Host` header lead to you. Ports do not count.
 *
 * @example trustedHosts(["example.com", "*.example.com"])
 */
export function trustedHosts(hosts: readonly string[], options: TrustedHostsOptions = {}): Middleware {
  checkOptions("trustedHosts()", options, { exempt: callback });
  if (!Array.isArray(hosts) || hosts.length === 0) {
    throw invalidOption("trustedHosts() was given no hosts.", 'Give a list, such as ["example.com", "*.example.com"].');
  }
  const tests = hosts.map(testFor);
  return (request, next) => {
    if (options.exempt?.(request) === true) return next();
    const name = request.host.toLowerCase().replace(/\.?(?::\d*)?$/, "");
    if (tests.some((test) => test(name))) return next();
    throw new HttpError(400, "The Host header names a host that is not served here.");
  };
}

function testFor(pattern: string): (name: string) => boolean {
  if (pattern === "*") return () => true;
  const [, wildcard, host = ""] = (typeof pattern === "string" && HOST.exec(pattern)) || [];
  if (!URL.canParse(`http://${host}`) || host.startsWith(".")) {
    throw invalidOption(
      `trustedHosts() lists ${JSON.stringify(pattern)}, which is not a host name.`,
      'Give it without a scheme or a port: "example.com", "*.example.com" or "[::1]".',
    );
  }
  const own = new URL(`http://${host}`).hostname.replace(/\.$/, "");
  return wildcard ? (name) => name.endsWith(`.${own}`) : (name) => name === own;
}
