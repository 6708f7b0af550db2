import type { Dialect, Table } from "./table.ts";

/** Where statements are to run. */
export interface Target {
  readonly dialect: Dialect;
  /** A PostgreSQL schema. The default is the connection's. */
  readonly schema?: string | undefined;
  /** The schemas of the tables that have one of their own. */
  readonly pinned?: ReadonlyMap<string, string | undefined>;
}

/** A target that knows where each of these tables is. */
export function targetFor(tables: readonly Table[], { dialect, schema }: Target): Target {
  if (dialect !== "postgres") return { dialect };
  return { dialect, schema, pinned: new Map(tables.map((table) => [table.name, table.schema])) };
}

export function schemaOf(table: string, target: Target): string | undefined {
  return target.pinned?.get(table) ?? target.schema;
}

export function quote(name: string, { dialect }: Target): string {
  return dialect === "mysql" ? `\`${name.replaceAll("`", "``")}\`` : `"${name.replaceAll('"', '""')}"`;
}

export function quoteAll(names: readonly string[], target: Target): string {
  return names.map((name) => quote(name, target)).join(", ");
}

/** The name of a table, or of an index of a table, with its schema. */
export function qualify(name: string, target: Target, table = name): string {
  const schema = schemaOf(table, target);
  return schema ? `${quote(schema, target)}.${quote(name, target)}` : quote(name, target);
}

/** A string literal. DDL takes no parameters. */
export function quoteText(text: string, { dialect }: Target): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  if (dialect === "sqlite" || !text.includes("\\")) return quoted;
  return `${dialect === "postgres" ? "E" : ""}${quoted.replaceAll("\\", "\\\\")}`;
}
