import { runtime } from "./runtime.ts";

/** A family of databases that speak the same SQL. */
export type Dialect = "postgres" | "mysql" | "sqlite";

const DIALECTS: readonly Dialect[] = ["postgres", "mysql", "sqlite"];

/**
 * The dialect that the settings give to a database URL's scheme, if any. The `+driver` of a URL that is shared with a
 * Python service, as in `postgresql+asyncpg://`, is passed over.
 */
export function dialectOf(url: string): Dialect | undefined {
  const scheme = /^\s*([a-z][a-z\d.-]*)(?:\+[\w-]+)?:/i.exec(url)?.[1]?.toLowerCase();
  const settings = runtime.current();
  return DIALECTS.find((dialect) => settings[`${dialect}Dialects`].some((each) => each.toLowerCase() === scheme));
}
