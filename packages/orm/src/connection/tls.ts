import { readFileSync } from "node:fs";
import { IoliteError } from "@iolite/types";
import type { ServerAddress } from "./url.ts";

export interface Tls {
  /** The driver's URL without what was read here, which `pg` would let replace its whole `ssl` option. */
  readonly url: string;
  /** The driver's `ssl` option. `undefined` leaves it to the driver, and a string is a profile of mysql2. */
  readonly ssl: Record<string, unknown> | string | false | undefined;
  /** PostgreSQL's `sslnegotiation`. */
  readonly negotiation: string | undefined;
}

const READ_HERE = /^ssl(?:|mode|rootcert|ca|cert|key|password|negotiation|accept)$/;
const OFF = /^(?:disabled?|false|0)$/;

/**
 * Works out TLS from a URL's query and the `ssl` among the driver's options, which wins. Left to themselves, the drivers
 * read a query differently, and mysql2 connects in the clear over a name that it does not know.
 */
export function tlsOf({ dialect, driverUrl }: ServerAddress, option: unknown): Tls {
  const { url, query } = splitQuery(driverUrl);
  const result = (ssl: Tls["ssl"]) => ({ url, ssl, negotiation: query.get("sslnegotiation") });
  const inline = query.get("ssl");
  const given = option ?? (inline?.startsWith("{") ? parseJson(inline) : undefined);
  if (given === false || typeof given === "string") return result(given);

  const mode = (query.get("sslmode") ?? inline)?.toLowerCase().replaceAll("_", "-") ?? "";
  if (dialect === "mysql" && !given && inline === "Amazon RDS") return result(inline);
  const authority = query.get("sslrootcert") ?? query.get("sslca");
  if (!given) {
    if (![...query.keys()].some((name) => name.startsWith("ssl"))) return result(undefined);
    if (OFF.test(mode)) return result(false);
    if (dialect === "mysql" && !authority && /^(?:allow|prefer(?:red)?)$/.test(mode)) return result(false);
  }

  const merged = {
    ca: authority === "system" ? undefined : readPem(authority),
    cert: readPem(query.get("sslcert")),
    key: readPem(query.get("sslkey")),
    passphrase: query.get("sslpassword"),
    ...(typeof given === "object" && given),
  };
  // `pg` checks everything unless it is told to follow libpq. MariaDB's own client does not.
  const onlyEncrypts =
    (dialect === "mysql" || query.get("uselibpqcompat") === "true") && /^(?:required?|prefer)$/.test(mode);
  const rejectUnauthorized = mode !== "no-verify" && !(onlyEncrypts && !authority && !given);
  // Anyone can get a certificate from a public authority, so with those only the name proves anything.
  const skipsName = (mode === "verify-ca" || onlyEncrypts) && Boolean(merged.ca);
  const name = dialect === "mysql" ? { verifyIdentity: !skipsName } : skipsName && { checkServerIdentity() {} };
  return result({ rejectUnauthorized, ...name, ...merged });
}

/** Names come without case, hyphens or underscores, since PostgreSQL's `sslmode` is MySQL's `ssl-mode`. */
function splitQuery(driverUrl: string): { url: string; query: Map<string, string> } {
  const query = new Map<string, string>();
  const [base, ...rest] = driverUrl.split("?");
  const kept = rest
    .join("?")
    .split("&")
    .filter((pair) => {
      const [[spelt, value] = ["", ""]] = new URLSearchParams(pair);
      const name = spelt.toLowerCase().replace(/[-_]/g, "");
      query.set(name, value);
      return !READ_HERE.test(name);
    });
  return { url: `${base}?${kept.join("&")}`, query };
}

function readPem(path: string | undefined): string | undefined {
  try {
    return path ? readFileSync(path, "utf8") : undefined;
  } catch (cause) {
    throw new IoliteError("IOLITE_ORM_URL_INVALID", `The database URL names a file that cannot be read: ${path}.`, {
      hint: "Give the path of a PEM file, whole or from the working directory.",
      cause,
    });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new IoliteError("IOLITE_ORM_URL_INVALID", "The ssl in the database URL is not JSON.", {
      hint: "Write sslmode=verify-full, or give ssl among the driverOptions.",
    });
  }
}
