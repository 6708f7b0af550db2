import type { Dialect } from "./table.ts";

/** Where statements are to run. */
export interface Target {
  readonly dialect: Dialect;
  /** A PostgreSQL schema. The default is the connection's. */
  readonly schema?: string | undefined;
}

export function quote(name: string, { dialect }: Target): string {
  return dialect === "mysql" ? `\`${name.replaceAll("`", "``")}\`` : `"${name.replaceAll('"', '""')}"`;
}

export function quoteAll(names: readonly string[], target: Target): string {
  return names.map((name) => quote(name, target)).join(", ");
}

/** The name of a table or an index, with its schema. */
export function qualify(name: string, target: Target): string {
  return target.schema ? `${quote(target.schema, target)}.${quote(name, target)}` : quote(name, target);
}

/** A string literal. DDL takes no parameters. */
export function quoteText(text: string, { dialect }: Target): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  if (dialect === "sqlite" || !text.includes("\\")) return quoted;
  return `${dialect === "postgres" ? "E" : ""}${quoted.replaceAll("\\", "\\\\")}`;
}
