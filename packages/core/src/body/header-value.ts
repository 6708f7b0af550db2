/** A header of the form `value; name=text; name="text"`, such as Content-Type. */
export interface HeaderValue {
  /** In lower case; empty if there is no header. */
  readonly value: string;
  /** By lower-case name. */
  readonly params: ReadonlyMap<string, string>;
}

const NO_PARAMS: ReadonlyMap<string, string> = new Map();
const PLAIN_JSON: HeaderValue = { value: "application/json", params: NO_PARAMS };
const PARAM = /;\s*([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

export function parseHeaderValue(header: string | null | undefined): HeaderValue {
  if (header === PLAIN_JSON.value) return PLAIN_JSON;
  const text = header ?? "";
  const end = text.indexOf(";");
  if (end === -1) return { value: text.trim().toLowerCase(), params: NO_PARAMS };
  const params = new Map<string, string>();
  for (const [, name = "", quoted, bare = ""] of text.matchAll(PARAM)) {
    // Any other backslash stays, since browsers send those of a Windows path unescaped.
    params.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, "$1") ?? bare.trim());
  }
  return { value: text.slice(0, end).trim().toLowerCase(), params };
}
