import type { CookieOptions } from "@iolite/types";
import { checkOptions, flag, invalidOption, oneOf, text, token } from "./options.ts";

/** The name and attributes of a cookie that a middleware keeps. The defaults are those of `setCookie`. */
export interface NamedCookieOptions extends Omit<CookieOptions, "maxAge" | "expires"> {
  readonly name?: string;
}

export interface Cookie {
  readonly name: string;
  readonly attributes: CookieOptions;
}

const RULES = {
  name: token,
  path: text,
  domain: text,
  httpOnly: flag,
  secure: flag,
  sameSite: oneOf("strict", "lax", "none"),
  partitioned: flag,
};

/** Checks a `cookie` option, also for what a browser would drop without a word. */
export function planCookie(owner: string, defaultName: string, options: NamedCookieOptions = {}): Cookie {
  checkOptions(`The cookie of ${owner}`, options, RULES);
  const { name = defaultName, ...attributes } = options;
  const { secure, sameSite, partitioned, domain, path = "/" } = attributes;
  const refuse = (hint: string) => invalidOption(`Browsers would drop the cookie of ${owner}.`, hint);
  if (secure === false && (sameSite === "none" || partitioned || /^__(Host|Secure)-/.test(name))) {
    throw refuse('One that is partitioned, has sameSite "none" or a name with a __ prefix must be secure.');
  }
  if (name.startsWith("__Host-") && (domain !== undefined || path !== "/")) {
    throw refuse("One whose name starts with __Host- can have no domain and no path.");
  }
  return { name, attributes };
}
