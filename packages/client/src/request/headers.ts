import type { CallHeaders, UntypedOptions } from "../types/options.ts";
import { toLine } from "./text.ts";

/** Lays headers over those that are there. */
export function applyHeaders(headers: Headers, values: CallHeaders = {}): Headers {
  for (const [name, value] of values instanceof Headers ? values : Object.entries(values)) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, toLine(name, value));
  }
  return headers;
}

export function applyCookies(headers: Headers, cookies: UntypedOptions["cookies"] = {}): void {
  const pairs = Object.entries(cookies)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encodeURIComponent(toLine(name, value))}`);
  // Of two cookies with one name, a server takes the first.
  if (pairs.length > 0) headers.set("cookie", [...pairs, headers.get("cookie")].filter(Boolean).join("; "));
}
