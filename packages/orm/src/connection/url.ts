import { ormSettings } from "@iolite/orm-settings";
import { IoliteError } from "@iolite/types";

export interface FileAddress {
  readonly dialect: "sqlite";
  /** `:memory:`, or a path that may be relative to the working directory. */
  readonly path: string;
}

export interface ServerAddress {
  readonly dialect: "postgres" | "mysql";
  readonly host: string | undefined;
  readonly port: number | undefined;
  readonly user: string | undefined;
  readonly password: string | undefined;
  readonly database: string | undefined;
  /** The URL with the scheme that its driver knows. The driver reads the query string. */
  readonly driverUrl: string;
}

export type Address = FileAddress | ServerAddress;

/** Reads a database URL. An error never repeats the URL, which may hold a password. */
export function parseDatabaseUrl(url: string): Address {
  const dialect = typeof url === "string" ? dialectOf(url) : undefined;
  if (!dialect) throw invalid(url ? "has a scheme that names no known database" : "is missing");
  const rest = url.slice(url.indexOf(":") + 1);
  return dialect === "sqlite" ? fileAddress(rest) : serverAddress(dialect, rest);
}

/** The "+driver" of a URL that is shared with a Python service, as in "postgresql+asyncpg:", is passed over. */
function dialectOf(url: string): Address["dialect"] | undefined {
  const scheme = /^([a-z][a-z\d.-]*)(?:\+[\w-]+)?:/i.exec(url)?.[1]?.toLowerCase();
  const dialects = ["sqlite", "postgres", "mysql"] as const;
  return dialects.find((dialect) => ormSettings[`${dialect}Dialects`].some((each) => each.toLowerCase() === scheme));
}

function fileAddress(rest: string): FileAddress {
  // The rest is a path as typed, so that a folder with "%", "?" or "#" in its name needs no escaping.
  const path = rest.replace(/^\/\/(?:\/(?=:memory:$|[a-z]:[\\/]))?/i, "");
  if (path === "" || path.includes("\0")) throw invalid("names no file");
  return { dialect: "sqlite", path };
}

function serverAddress(dialect: "postgres" | "mysql", rest: string): ServerAddress {
  const driverUrl = `${dialect}:${rest}`;
  // PostgreSQL allows a user with no host, for a socket named in the query. The URL standard does not.
  const hostless = /^\/\/[^/?#]*@\//.test(rest);
  const url = rest.startsWith("//") ? URL.parse(hostless ? driverUrl.replace("@/", "@host/") : driverUrl) : null;
  if (!url || hasSpiltPassword(url)) throw invalid("cannot be read");
  return {
    dialect,
    host: hostless ? undefined : decode(url.hostname.replace(/^\[(.*)\]$/, "$1")),
    port: url.port ? Number(url.port) : undefined,
    user: decode(url.username),
    password: decode(url.password),
    database: decode(url.pathname.slice(1)),
    driverUrl,
  };
}

/**
 * A bare "/", "?" or "#" in a password ends the host early, which would send the user's name to DNS. What gives it away
 * is the "@host/name" further on. An "@" at the end of a query's value, as in "?user=ada@corp", is fine.
 */
function hasSpiltPassword({ href, pathname, search }: URL): boolean {
  return href.includes("#") || pathname.includes("@") || /^\?[^=]*@|@[^@&/]*\//.test(search);
}

function decode(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw invalid('has a "%" that starts no escape');
  }
}

function invalid(problem: string): IoliteError {
  return new IoliteError("IOLITE_ORM_URL_INVALID", `The database URL ${problem}.`, {
    hint: "Write sqlite:./app.db, sqlite::memory:, postgres://user:password@host/name or mysql://user:password@host/name, with encodeURIComponent() around the password and the values in the query.",
  });
}
