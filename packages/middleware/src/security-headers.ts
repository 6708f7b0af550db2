import { randomBytes } from "node:crypto";
import { andThen, type HttpRequest, type Input, type Middleware, markPersonal } from "@iolite/types";
import { Overridable } from "./nearest.ts";
import { checkOptions, either, oneOf, type Rule, text } from "./options.ts";
import { missingMiddleware, providedInput } from "./provided.ts";

/** Each option is a header's value, or `false` for no such header. */
export interface SecurityHeadersOptions {
  /** `{nonce}` stands for the request's `cspNonce`. The default allows only the site's own files: nothing inline. */
  readonly contentSecurityPolicy?: string | false;
  /** A policy to try out. None by default. */
  readonly contentSecurityPolicyReportOnly?: string | false;
  /** Sent over HTTPS only. The default is `max-age=31536000`. */
  readonly strictTransportSecurity?: string | false;
  /** The default is `nosniff`. */
  readonly contentTypeOptions?: string | false;
  /** The default is `SAMEORIGIN`. */
  readonly frameOptions?: string | false;
  /** The default is `strict-origin-when-cross-origin`. */
  readonly referrerPolicy?: string | false;
  /** The default is `same-origin`. */
  readonly crossOriginOpenerPolicy?: string | false;
  /** The default is `same-origin`. */
  readonly crossOriginResourcePolicy?: string | false;
  /** None by default. */
  readonly crossOriginEmbedderPolicy?: string | false;
  /** None by default. */
  readonly permissionsPolicy?: string | false;
}

type Option = keyof SecurityHeadersOptions;

const HSTS = "strict-transport-security";
const OWN_CONTENT_ONLY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'self'; frame-ancestors 'self'";
const HEADERS: Record<Option, readonly [name: string, byDefault?: string]> = {
  contentSecurityPolicy: ["content-security-policy", OWN_CONTENT_ONLY],
  contentSecurityPolicyReportOnly: ["content-security-policy-report-only"],
  strictTransportSecurity: [HSTS, "max-age=31536000"],
  contentTypeOptions: ["x-content-type-options", "nosniff"],
  frameOptions: ["x-frame-options", "SAMEORIGIN"],
  // With "no-referrer", a browser hides the origin of a page's own forms, which the CSRF check needs.
  referrerPolicy: ["referrer-policy", "strict-origin-when-cross-origin"],
  crossOriginOpenerPolicy: ["cross-origin-opener-policy", "same-origin"],
  crossOriginResourcePolicy: ["cross-origin-resource-policy", "same-origin"],
  crossOriginEmbedderPolicy: ["cross-origin-embedder-policy"],
  permissionsPolicy: ["permissions-policy"],
};
// `Object.keys` and `fromEntries` forget which keys an object has.
const OPTIONS = Object.keys(HEADERS) as Option[];
const RULES = Object.fromEntries(OPTIONS.map((key) => [key, either(text, oneOf(false))])) as Record<Option, Rule>;

const PLACEHOLDER = "{nonce}";
const NONCE = Symbol("csp nonce");

interface Policy {
  readonly options: SecurityHeadersOptions;
  readonly lines: readonly { readonly name: string; readonly value: string; readonly hasNonce: boolean }[];
}

function policyOf(options: SecurityHeadersOptions, outer: SecurityHeadersOptions = {}): Policy {
  const chosen = Object.fromEntries(OPTIONS.map((key) => [key, options[key] ?? outer[key]]));
  const lines = OPTIONS.flatMap((key) => {
    const [name, byDefault] = HEADERS[key];
    const value = chosen[key] ?? byDefault;
    // A long policy reads best over several lines, and a header has one.
    return value ? [{ name, value: value.trim().replace(/\s+/g, " "), hasNonce: value.includes(PLACEHOLDER) }] : [];
  });
  return { options: chosen, lines };
}

const policies = new Overridable<Policy>(
  ({ lines }, request, next) =>
    andThen(next(), (response) => {
      const { headers, status } = response;
      for (const { name, value, hasNonce } of lines) {
        if (headers.has(name) || (name === HSTS && request.scheme !== "https")) continue;
        if (!hasNonce) headers.set(name, value);
        // A 304's headers replace those of the browser's copy, whose markup has the old nonce.
        else if (status !== 304) headers.set(name, value.replaceAll(PLACEHOLDER, ensureNonce(request)));
      }
      return response;
    }),
  (outer, inner) => policyOf(inner.options, outer.options),
);

/**
 * Adds the headers that have browsers guard a site, unless a response sets them itself. On an inner level, it changes
 * only the headers that it names.
 */
export function securityHeaders(options: SecurityHeadersOptions = {}): Middleware {
  checkOptions("securityHeaders()", options, RULES);
  return policies.middleware(policyOf(options));
}

/** This request's nonce, for the `nonce` attribute of a script or a style. */
export function cspNonceOf(request: HttpRequest): string {
  if (!policies.of(request)) throw missingMiddleware("cspNonce", "securityHeaders()", request.route);
  markPersonal(request);
  return ensureNonce(request);
}

function ensureNonce(request: HttpRequest): string {
  request.state[NONCE] ??= randomBytes(18).toString("base64url");
  return String(request.state[NONCE]);
}

/** `cspNonceOf` as an input. */
export const cspNonce: Input<string> = providedInput(
  "cspNonce",
  `securityHeaders() with ${PLACEHOLDER} in its contentSecurityPolicy`,
  (route) => policies.at(route)?.lines.some(({ hasNonce }) => hasNonce) ?? false,
  cspNonceOf,
);
