/* A registry's tables as Kysely sees them: by their names in SQL, with values as the databases store them. */
import type { ColumnType } from "kysely";
import type { SnakeCase } from "../model/names.ts";
import type { BareValue, ColumnName, FieldsOf, KindOf, OptionsOf } from "./row.ts";

/** SQLite and MariaDB keep a boolean as a number, and the drivers differ on large integers and on decimals. */
interface Stored {
  boolean: boolean | number;
  bigInteger: number | bigint | string;
  decimal: string | number;
  dateTime: string;
  json: string;
  pgArray: string | string[];
}

type StoredValue<Field, Fields, Graph> =
  | (KindOf<Field> extends keyof Stored ? Stored[KindOf<Field>] : BareValue<Field, Fields, Graph>)
  | (OptionsOf<Field> extends { readonly null: true } ? null : never);

type SqlName<Name, Field> = [ColumnName<Name, Field>] extends [never]
  ? never
  : OptionsOf<Field> extends { readonly column: infer Column extends string }
    ? Column
    : SnakeCase<ColumnName<Name, Field> & string>;

/** Only the database's own defaults apply to raw inserts. */
type SqlColumn<Field, Value> =
  OptionsOf<Field> extends { readonly autoIncrement: true } | { readonly serverDefault: unknown }
    ? ColumnType<Value, Value | undefined, Value>
    : Value;

type SqlTable<Fields, Graph> = {
  -readonly [Name in keyof Fields as SqlName<Name, Fields[Name]>]: SqlColumn<
    Fields[Name],
    StoredValue<Fields[Name], Fields, Graph>
  >;
};

export type SqlTables<Graph> = {
  -readonly [Name in keyof Graph as Graph[Name] extends { readonly table: infer Table extends string }
    ? Table
    : never]: SqlTable<FieldsOf<Graph, Name>, Graph>;
};
