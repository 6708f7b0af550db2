import { invalidOption, listOf, type Rule } from "./options.ts";

/** `"https://example.com"`, `"https://*.example.com"` for its subdomains, or a pattern for the whole origin. */
export type OriginPattern = string | RegExp;

export const originList: Rule = listOf([
  "an origin or a RegExp",
  (value) => typeof value === "string" || value instanceof RegExp,
]);

const ORIGIN = /^([a-z][a-z\d+.-]*:\/\/)(\*\.)?([^\s/?#@*\\]+)\/?$/i;
const SUBDOMAINS = /^(?:[\w-]+\.)+$/;

/** Makes the test of an `Origin` header against a list. */
export function matchOrigins(patterns: readonly OriginPattern[], owner: string): (origin: string) => boolean {
  const tests = patterns.map((pattern) => (typeof pattern === "string" ? fromText(pattern, owner) : whole(pattern)));
  return (origin) => tests.some((test) => test(origin));
}

/** Unanchored, a pattern for `example.com` would let `example.com.evil.test` in. */
function whole({ source, flags }: RegExp) {
  const anchored = new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ""));
  return (origin: string) => anchored.test(origin);
}

function fromText(pattern: string, owner: string) {
  const [, scheme = "", wildcard, host = ""] = ORIGIN.exec(pattern) ?? [];
  if (!URL.canParse(scheme + host)) {
    throw invalidOption(
      `${owner} lists ${JSON.stringify(pattern)}, which is not an origin.`,
      'Give a scheme and a host with no path, such as "https://example.com" or "https://*.example.com".',
    );
  }
  // A browser writes an origin in lower case and Punycode, without its scheme's default port.
  const url = new URL(scheme + host);
  const [start, end] = [`${url.protocol}//`, url.host];
  if (!wildcard) return (origin: string) => origin === start + end;
  return (origin: string) =>
    origin.startsWith(start) && origin.endsWith(end) && SUBDOMAINS.test(origin.slice(start.length, -end.length));
}
