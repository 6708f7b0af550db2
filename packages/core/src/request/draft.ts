import { type CookieOptions, type HttpRequest, IoliteError, type ResponseDraft, toSeconds } from "@iolite/types";
import { stringifySetCookie } from "cookie";
import { HeaderMap } from "../response/headers.ts";
import type { Reply } from "../response/reply.ts";

/** `request.response`: what is known of the response before there is one. */
export class Draft implements ResponseDraft {
  status: number | undefined = undefined;
  readonly headers = new HeaderMap();
  readonly #request: HttpRequest;
  #lastReply: Reply | undefined;
  /** What the last reply has had: the value of each header, and the cookies in order. */
  #applied = new Map<string, string>();
  #appliedCookies: string[] = [];

  constructor(request: HttpRequest) {
    this.#request = request;
  }

  setCookie(name: string, value: string, options: CookieOptions = {}): void {
    const { path = "/", httpOnly = true, sameSite = "lax", domain, expires, partitioned } = options;
    // Browsers drop these kinds of cookie unless they are secure.
    const needsSecure = sameSite === "none" || partitioned === true || /^__(Host|Secure)-/i.test(name);
    const secure = options.secure ?? (needsSecure || this.#request.scheme === "https");
    const maxAge = options.maxAge === undefined ? undefined : Math.ceil(toSeconds(options.maxAge, "maxAge"));
    const cookie = { name, value, path, domain, expires, maxAge, httpOnly, secure, sameSite, partitioned };
    try {
      this.headers.append("set-cookie", stringifySetCookie(cookie, { encode }));
    } catch (cause) {
      throw new IoliteError("IOLITE_COOKIE_INVALID", `The cookie ${JSON.stringify(name)} cannot be written.`, {
        hint: "Check its name, path, domain and expiry.",
        cause,
      });
    }
  }

  deleteCookie(name: string, options?: CookieOptions): void {
    this.setCookie(name, "", { ...options, maxAge: 0, expires: new Date(0) });
  }

  /**
   * Adds its headers to a reply. This happens after every layer, so that middleware sees them and can change them: a
   * reply that has had them gets only what is new, and one that replaces it gets all that it does not set itself.
   */
  applyTo(reply: Reply): void {
    const isNew = reply !== this.#lastReply;
    if (isNew) {
      this.#applied = new Map();
      // A reply that was made from the last one has its cookies already.
      this.#appliedCookies = reply.headers.getSetCookie();
    }
    this.#lastReply = reply;
    for (const [name, value] of this.headers) {
      // The type is for a handler's plain value, and would mislabel an error's body.
      if (name === "content-type" || name === "set-cookie" || this.#applied.get(name) === value) continue;
      this.#applied.set(name, value);
      if (name === "vary") reply.headers.set(name, joinLists(reply.headers.get(name) ?? "", value));
      else if (!isNew || !reply.headers.has(name)) reply.headers.set(name, value);
    }
    this.#applyCookies(reply);
  }

  /** A cookie that is set, deleted and set again has the same line twice, and the last must still be sent. */
  #applyCookies(reply: Reply): void {
    const cookies = this.headers.getSetCookie();
    for (const cookie of cookies) {
      const index = this.#appliedCookies.indexOf(cookie);
      if (index < 0) reply.headers.append("set-cookie", cookie);
      else this.#appliedCookies.splice(index, 1);
    }
    this.#appliedCookies = cookies;
  }
}

/** Text that was cut in the middle of a surrogate pair would make `encodeURIComponent` throw. */
function encode(value: string): string {
  return encodeURIComponent(String(value).replace(/\p{Surrogate}/gu, "\ufffd"));
}

function joinLists(...lists: string[]): string {
  const items = lists.flatMap((list) => list.split(",").map((item) => item.trim()));
  return [...new Set(items.filter(Boolean))].join(", ");
}
