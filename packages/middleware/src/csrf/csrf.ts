import {
  andThen,
  HttpError,
  type HttpRequest,
  type Input,
  type MaybePromise,
  type Middleware,
  markPersonal,
  type Permission,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import { type Cookie, type NamedCookieOptions, planCookie } from "../named-cookie.ts";
import { Overridable } from "../nearest.ts";
import { callback, checkOptions, either, flag, object, text, token } from "../options.ts";
import { matchOrigins, type OriginPattern, originList } from "../origins.ts";
import { missingMiddleware, providedInput } from "../provided.ts";
import { isCrossOrigin } from "./same-origin.ts";
import { isTokenFor, newSecret, secretIn, tokenFor } from "./token.ts";

export interface CsrfOptions {
  /** Other origins whose pages may send requests. They still need a token. */
  readonly trustedOrigins?: readonly OriginPattern[];
  /** The header that carries a token. The default is `X-CSRF-Token`. */
  readonly header?: string;
  /** The form field that carries a token. The default is `_csrf`. */
  readonly field?: string;
  /** The default name is `csrf`. With `httpOnly: false`, a script may send the cookie's value as its token. */
  readonly cookie?: NamedCookieOptions;
  /** Requests to leave unchecked, such as a webhook's: all, or those for which a function gives `true`. */
  readonly exempt?: boolean | ((request: HttpRequest) => boolean);
}

interface Policy {
  readonly isTrusted: (origin: string) => boolean;
  readonly header: string;
  readonly field: string;
  readonly cookie: Cookie;
  readonly exempt: NonNullable<CsrfOptions["exempt"]>;
}

/** The 403 for a request that may be forged. Give it to `onError` for a page of your own. */
export class CsrfError extends HttpError {
  readonly reason: "origin" | "cookie" | "token";

  constructor(reason: CsrfError["reason"], detail: string) {
    super(403, `CSRF check failed: ${detail}`);
    this.reason = reason;
  }
}

const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);
const FORM = /^\s*(?:application\/x-www-form-urlencoded|(multipart)\/form-data)\s*(?:;|$)/i;
const SECRET = Symbol("csrf secret");
const UPLOAD_CHECK = Symbol("csrf upload check");

/** A route is absent if `csrf()` is called from inside another middleware, where its permission is never planned. */
const checksUploadsLast = new WeakSet<RouteInfo>();

const policies = new Overridable<Policy>((policy, request, next) => {
  const { cookie } = policy;
  // A script that reads the cookie never asks for a token, so it has to be there beforehand.
  if (cookie.attributes.httpOnly === false) ensureSecret(request, cookie);
  return andThen(check(policy, request), next);
});

/** An upload's token is in its body, which is not read for a caller whom the route's permissions refuse. */
const uploadCheck: Permission = {
  name: "csrf",
  plan({ route }) {
    checksUploadsLast.add(route);
    return (request) => {
      const pending = request.state[UPLOAD_CHECK];
      request.state[UPLOAD_CHECK] = undefined;
      return typeof pending === "function" ? andThen(pending(), () => true) : true;
    };
  },
};

/**
 * Refuses a write, or a WebSocket handshake, that another site's page has sent, and a write that has no token. The
 * nearest level's rules apply.
 */
export function csrf(options: CsrfOptions = {}): Middleware {
  const rules = { trustedOrigins: originList, header: token, field: text, cookie: object };
  checkOptions("csrf()", options, { ...rules, exempt: either(flag, callback) });
  const { trustedOrigins = [], header = "X-CSRF-Token", field = "_csrf", exempt = false } = options;
  const cookie = planCookie("csrf()", "csrf", options.cookie);
  const isTrusted = matchOrigins(trustedOrigins, "csrf()");
  return Object.assign(policies.middleware({ isTrusted, header, field, cookie, exempt }), {
    permission: uploadCheck,
    describe: ({ route }: RouteSite) =>
      policies.at(route)?.exempt === true || route.methods.every((method) => SAFE_METHODS.has(method))
        ? {}
        : { statuses: [403] },
  });
}

function check(policy: Policy, request: HttpRequest): MaybePromise<void> {
  const { exempt, header, field, cookie } = policy;
  const { route, headers } = request;
  const isSafe = SAFE_METHODS.has(request.method);
  if (isSafe && (route?.kind !== "websocket" || request.method === "OPTIONS")) return;
  if ((typeof exempt === "function" ? exempt(request) : exempt) === true) return;
  if (isCrossOrigin(request, policy.isTrusted)) throw new CsrfError("origin", "the request is from another origin.");
  // A page cannot add a header to a handshake, and a browser always sends its origin.
  if (isSafe) return;

  const secret = secretIn(request.cookies.get(cookie.name));
  if (!secret) throw new CsrfError("cookie", `the ${cookie.name} cookie is missing. Reload the page.`);
  const verify = (sent: unknown) => {
    if (isTokenFor(secret, sent)) return;
    throw new CsrfError("token", `the ${header} header or ${field} field is ${sent === null ? "missing" : "wrong"}.`);
  };
  const [isForm, isUpload] = FORM.exec(headers.get("content-type") ?? "") ?? [];
  // An upload can be read once, and a mounted handler needs it unread.
  if (headers.has(header) || !isForm || (isUpload && route?.kind !== "http")) return verify(headers.get(header));
  const verifyField = async () => verify((await request.form()).get(field));
  if (!isUpload || !route || !checksUploadsLast.has(route)) return verifyField();
  request.state[UPLOAD_CHECK] = verifyField;
}

function ensureSecret(request: HttpRequest, { name, attributes }: Cookie): Buffer {
  const known = request.state[SECRET] ?? secretIn(request.cookies.get(name));
  if (Buffer.isBuffer(known)) return known;
  const { secret, cookie } = newSecret();
  request.response.setCookie(name, cookie, { ...attributes, maxAge: "365d" });
  request.state[SECRET] = secret;
  return secret;
}

/** A token for a form or a script to send back. It sets the cookie if the caller has none. */
export function csrfTokenOf(request: HttpRequest): string {
  const policy = policies.of(request);
  if (!policy) throw missingMiddleware("csrfToken", "csrf()", request.route);
  markPersonal(request);
  const { headers } = request.response;
  if (!headers.has("cache-control")) headers.set("cache-control", "private, no-cache");
  return tokenFor(ensureSecret(request, policy.cookie));
}

/** `csrfTokenOf` as an input. */
export const csrfToken: Input<string> = providedInput(
  "csrfToken",
  "csrf()",
  (route) => policies.at(route) !== undefined,
  csrfTokenOf,
);
