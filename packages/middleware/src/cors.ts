import {
  andThen,
  type Duration,
  type HttpRequest,
  type HttpResponse,
  IoliteError,
  type MaybePromise,
  type Middleware,
  toSeconds,
} from "@iolite/types";
import { Overridable } from "./nearest.ts";
import { callback, checkOptions, duration, either, flag, listOf, oneOf, token } from "./options.ts";
import { matchOrigins, type OriginPattern, originList } from "./origins.ts";
import { addVary } from "./vary.ts";

type OriginTest = (origin: string, request: HttpRequest) => MaybePromise<boolean>;

export interface CorsOptions {
  /** Whose pages may read responses: anyone's, those listed, or those for which a function gives `true`. */
  readonly origins: "*" | readonly OriginPattern[] | OriginTest;
  /** Lets those pages send cookies. It cannot go with `"*"`. */
  readonly credentials?: boolean;
  /** The default is GET, HEAD, POST, PUT, PATCH and DELETE. */
  readonly methods?: readonly string[];
  /** The request headers that a page may set. The default is any. */
  readonly headers?: readonly string[];
  /** The response headers that a page may read, besides the few that it always can. */
  readonly exposeHeaders?: readonly string[];
  /** How long a browser may remember a preflight's answer. The default is `"10m"`. */
  readonly maxAge?: Duration;
}

interface Policy {
  /** Absent when every origin is allowed. */
  readonly allows: OriginTest | undefined;
  readonly credentials: boolean;
  readonly methods: string;
  readonly headers: string | undefined;
  readonly exposed: string;
  readonly maxAge: string;
}

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

const policies = new Overridable<Policy>((policy, request, next) => {
  const origin = request.headers.get("origin");
  const isPreflight =
    request.method === "OPTIONS" && origin !== null && request.headers.has("access-control-request-method");
  return andThen(grantFor(policy, origin, request), (grant) =>
    isPreflight
      ? label(preflight(policy, grant, request), policy, grant)
      : andThen(next(), (response) => label(response, policy, grant)),
  );
});

/**
 * Lets pages on other origins call these routes, and answers their preflights. The nearest level's rules apply.
 *
 * @example cors({ origins: ["https://app.example.com"], credentials: true })
 */
export function cors(options: CorsOptions): Middleware {
  const names = listOf(token);
  const rules = { credentials: flag, methods: names, headers: names, exposeHeaders: names, maxAge: duration };
  checkOptions("cors()", options, { origins: either(oneOf("*"), originList, callback), ...rules }, ["origins"]);
  const { origins, credentials = false, methods = METHODS, headers, exposeHeaders = [], maxAge = "10m" } = options;

  const isOpen = origins === "*" || (typeof origins !== "function" && origins.includes("*"));
  if (credentials && (isOpen || [methods, headers, exposeHeaders].some((list) => list?.includes("*")))) {
    throw new IoliteError("IOLITE_CORS_CREDENTIALS_WILDCARD", 'cors() has both credentials and a "*".', {
      hint: 'Name what is allowed. With cookies, any site could act as your users, so browsers do not honour a "*".',
    });
  }
  return policies.middleware({
    allows: isOpen ? undefined : typeof origins === "function" ? origins : matchOrigins(origins, "cors()"),
    credentials,
    methods: methods.join(", ").toUpperCase(),
    // To a browser, a "*" here does not cover Authorization; repeating what it asks for does.
    headers: headers?.includes("*") ? undefined : headers?.join(", "),
    exposed: exposeHeaders.join(", "),
    maxAge: String(Math.floor(toSeconds(maxAge, "The maxAge of cors()"))),
  });
}

/** The value of `Access-Control-Allow-Origin`, if there is to be one. */
function grantFor({ allows }: Policy, origin: string | null, request: HttpRequest): MaybePromise<string | undefined> {
  if (!allows) return "*";
  if (origin === null) return undefined;
  return andThen(allows(origin, request), (verdict) => (verdict === true ? origin : undefined));
}

function preflight(policy: Policy, grant: string | undefined, request: HttpRequest): HttpResponse {
  const response = request.createResponse(null, { status: 204 });
  if (grant === undefined) return response;
  const { headers } = response;
  const allowed = policy.headers ?? request.headers.get("access-control-request-headers");
  headers.set("access-control-allow-methods", policy.methods);
  headers.set("access-control-max-age", policy.maxAge);
  if (allowed) headers.set("access-control-allow-headers", allowed);
  if (policy.headers === undefined) addVary(headers, "Access-Control-Request-Headers");
  return response;
}

function label(response: HttpResponse, policy: Policy, grant: string | undefined): HttpResponse {
  const { headers } = response;
  // Also without an Origin, or a cache would give that answer to a page that needs the grant.
  if (policy.allows) addVary(headers, "Origin");
  if (grant === undefined) return response;
  headers.set("access-control-allow-origin", grant);
  if (policy.credentials) headers.set("access-control-allow-credentials", "true");
  if (policy.exposed) headers.append("access-control-expose-headers", policy.exposed);
  return response;
}
