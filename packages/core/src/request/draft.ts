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
  #applied = new Set<string>();

  constructor(request: HttpRequest) {
    this.#request = request;
  }

  setCookie(name: string, value: string, options: CookieOptions = {}): void {
    const { path = "/", httpOnly = true, sameSite = "lax", domain, expires, partitioned } = options;
    // Browsers drop these kinds of cookie unless they are secure.
    const needsSecure = sameSite === "none" || partitioned === true || /^__(Host|Secure)-/.test(name);
    const secure = options.secure ?? (needsSecure || this.#request.scheme === "https");
    const maxAge = options.maxAge === undefined ? undefined : Math.ceil(toSeconds(options.maxAge, "maxAge"));
    const cookie = { name, value, path, domain, expires, maxAge, httpOnly, secure, sameSite, partitioned };
    try {
      this.headers.append("set-cookie", stringifySetCookie(cookie));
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
    if (isNew) this.#applied = new Set();
    this.#lastReply = reply;
    for (const [name, value] of this.headers) {
      const line = `${name}: ${value}`;
      // The type is for a handler's plain value, and would mislabel an error's body.
      if (this.#applied.has(line) || name === "content-type") continue;
      this.#applied.add(line);
      if (name === "set-cookie" || name === "vary") {
        if (!reply.headers.get(name)?.includes(value)) reply.headers.append(name, value);
      } else if (!isNew || !reply.headers.has(name)) reply.headers.set(name, value);
    }
  }
}
