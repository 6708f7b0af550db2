import type { SchemaSession } from "../ddl/session.ts";
import type { ColumnType, ForeignKey, Index, ReferentialAction } from "../ddl/table.ts";

/** A type that a column may be given, provided that all its values meet a condition. `$` stands for the column. */
export type Candidate = readonly [type: ColumnType, condition?: string];

export interface FoundColumn {
  readonly name: string;
  /** The type in the database's own words. */
  readonly declared: string;
  readonly null: boolean;
  readonly numbered: boolean;
  readonly defaultSql: string | undefined;
  readonly comment: string | undefined;
}

export interface FoundTable {
  readonly columns: readonly FoundColumn[];
  readonly primaryKey: readonly string[];
  /** Only those over plain columns and all rows. */
  readonly indexes: readonly (Index & { readonly unique: boolean })[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly comment: string | undefined;
}

/** How one kind of database tells what it holds. */
export interface CatalogReader {
  read(session: SchemaSession, table: string, schema: string | undefined): Promise<FoundTable>;
  /** The types that may fit a declared one, best first. */
  candidates(declared: string): readonly Candidate[];
}

type Row = Record<string, unknown>;

/** Rows that have one line for each column of a key, grouped by the key's name. */
function groupByName(rows: readonly Row[]): { name: string; first: Row; all: (field: string) => string[] }[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(String(row.name), [...(groups.get(String(row.name)) ?? []), row]);
  return [...groups].map(([name, group]) => ({
    name,
    first: group[0] ?? {},
    all: (field) => group.map((row) => String(row[field] ?? "")),
  }));
}

/** Foreign keys from rows of `name`, `child_column`, `parent`, `parent_column`, `on_delete` and `on_update`. */
export function foreignKeysFrom(rows: readonly Row[]): ForeignKey[] {
  const actions: Record<string, ReferentialAction> = {
    CASCADE: "cascade",
    RESTRICT: "restrict",
    "SET NULL": "setNull",
  };
  return groupByName(rows).map(({ name, first, all }) => ({
    name,
    columns: all("child_column"),
    references: { table: String(first.parent), columns: all("parent_column") },
    onDelete: actions[String(first.on_delete)],
    onUpdate: actions[String(first.on_update)],
  }));
}

/** Indexes from rows of `name`, `is_unique` and `column_name`, which is null for an expression. */
export function indexesFrom(rows: readonly Row[]): FoundTable["indexes"] {
  return groupByName(rows)
    .map(({ name, first, all }) => ({ name, columns: all("column_name"), unique: Boolean(first.is_unique) }))
    .filter(({ columns }) => !columns.includes(""));
}

export function textOf(value: unknown): string | undefined {
  return value === null || value === undefined || value === "" ? undefined : String(value);
}

/** A declared type's name and its numbers: `decimal(8,2)` gives `["decimal", 8, 2]`. */
export function splitType(declared: string): [name: string, size: number | undefined, scale: number] {
  const [, size, scale = 0] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(declared) ?? [];
  return [declared.replace(/\s*\([\d\s,]*\)/, "").toLowerCase(), Number(size) || undefined, Number(scale)];
}
