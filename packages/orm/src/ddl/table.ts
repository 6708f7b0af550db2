/*
 * A schema as plain JSON data: what models are turned into, what migration files hold, and what DDL is written from.
 * An option that is off is left out.
 *
 * | type         | SQLite                            | PostgreSQL              | MariaDB and MySQL      |
 * | ------------ | --------------------------------- | ----------------------- | ---------------------- |
 * | smallInteger | smallint                          | smallint                | smallint               |
 * | integer      | int                               | integer                 | int                    |
 * | bigInteger   | bigint (integer as automatic key) | bigint                  | bigint                 |
 * | float        | double                            | double precision        | double                 |
 * | decimal      | decimal(p,s) or decimal_text(p,s) | numeric(p,s)            | decimal(p,s)           |
 * | boolean      | boolean: 0 or 1                   | boolean                 | tinyint(1)             |
 * | char         | varchar(n)                        | varchar(n) collate "C"  | varchar(n)             |
 * | text         | text                              | text collate "C"        | longtext               |
 * | uuid         | uuid: lower-case text             | uuid                    | char(36), lower case   |
 * | date         | date: YYYY-MM-DD                  | date                    | date                   |
 * | time         | time: HH:MM:SS                    | time(0)                 | time                   |
 * | dateTime     | datetime: as toISOString()        | timestamptz(3)          | datetime(3), in UTC    |
 * | duration     | bigint: milliseconds              | bigint: milliseconds    | bigint: milliseconds   |
 * | binary       | blob                              | bytea                   | longblob, varbinary(n) |
 * | json         | json_text                         | jsonb                   | json                   |
 * | array        | json_text                         | the element type's []   | json                   |
 *
 * Text compares by code point everywhere, so case and trailing spaces count: MariaDB's tables are `utf8mb4_nopad_bin`,
 * and MySQL's `utf8mb4_0900_bin`. See `sqlite-decimal.ts` for how SQLite keeps decimals exact.
 */

/** The family of SQL that a database speaks. MariaDB is `"mysql"`. */
export type Dialect = "sqlite" | "postgres" | "mysql";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** What a column holds, whatever the database. */
export type ColumnType =
  | { readonly type: "smallInteger" | "integer" | "bigInteger" | "float" | "boolean" }
  | { readonly type: "text" | "uuid" | "date" | "time" | "dateTime" | "duration" | "json" }
  | { readonly type: "decimal"; readonly maxDigits: number; readonly decimalPlaces: number }
  | { readonly type: "char"; readonly maxLength: number }
  | { readonly type: "binary"; readonly maxLength?: number }
  | { readonly type: "array"; readonly of: ColumnType }
  /** A type that Iolite does not know, in the database's own words. */
  | { readonly type: "raw"; readonly sql: string };

/**
 * A value for a column: a constant, the present moment in UTC, or an SQL expression. As a constant, a big integer or
 * decimal is a string or number, an instant an ISO string, a duration milliseconds, and binary data hexadecimal.
 */
export type ColumnValue = { readonly value: Json } | { readonly now: true } | { readonly sql: string };

export type Column = ColumnType & {
  readonly name: string;
  /** The property of a row that holds it, such as `authorId`, where that is not `name`. */
  readonly field?: string;
  /** The foreign key field that it belongs to, such as `author`. */
  readonly relation?: string;
  readonly null?: boolean;
  /** Only on an integer column that is the whole primary key. A row may still bring its own value. */
  readonly autoIncrement?: boolean;
  readonly serverDefault?: ColumnValue;
  /** The model's own default. It is no part of the schema: it fills existing rows when the column becomes required. */
  readonly fill?: ColumnValue;
  readonly comment?: string;
};

/** An index, or a unique constraint. */
export interface Index {
  readonly name: string;
  readonly columns: readonly string[];
}

export type ReferentialAction = "cascade" | "restrict" | "setNull" | "noAction";

export interface ForeignKey {
  readonly name: string;
  readonly columns: readonly string[];
  readonly references: { readonly table: string; readonly columns: readonly string[] };
  /** The default is `"noAction"`. */
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
}

/** A rule for rows: one column's allowed values, or a condition in SQL. */
export type Check =
  | { readonly name: string; readonly column: string; readonly oneOf: readonly Json[] }
  | { readonly name: string; readonly sql: string };

export interface Table {
  readonly name: string;
  /** The name of its model, which a generated through model has too. */
  readonly model: string;
  /** For a generated through table, the many-to-many field that it serves. */
  readonly through?: { readonly model: string; readonly field: string };
  /** The PostgreSQL schema that holds it whichever tenant is active. Other databases ignore it. */
  readonly schema?: string;
  readonly columns: readonly Column[];
  /** Column names. Empty for a table that has no key. */
  readonly primaryKey: readonly string[];
  readonly indexes?: readonly Index[];
  readonly uniques?: readonly Index[];
  readonly foreignKeys?: readonly ForeignKey[];
  readonly checks?: readonly Check[];
  readonly comment?: string;
}
