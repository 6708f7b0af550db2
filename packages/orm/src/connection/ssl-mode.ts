/** Takes `sslmode`, or MySQL's `ssl-mode`, out of a URL's query. The mode comes in lower case, with hyphens. */
export function splitSslMode(url: string): { url: string; mode: string | undefined } {
  const start = url.indexOf("?");
  const pairs = start < 0 ? [] : url.slice(start + 1).split("&");
  const isMode = (pair: string) => /^ssl[-_]?mode=/i.test(pair);
  const mode = pairs.findLast(isMode)?.split("=")[1]?.toLowerCase().replaceAll("_", "-");
  if (mode === undefined) return { url, mode };
  return { url: `${url.slice(0, start)}?${pairs.filter((pair) => !isMode(pair)).join("&")}`, mode };
}

/** mysql2 does not know these modes, and would connect in the clear. One that is not listed gets every check. */
export function mysqlSslOf(mode: string | undefined) {
  if (mode === undefined || /^(?:disabled?|allow|prefer(?:red)?)$/.test(mode)) return undefined;
  if (/^required?$/.test(mode)) return { rejectUnauthorized: false };
  return { rejectUnauthorized: true, verifyIdentity: mode !== "verify-ca" };
}
