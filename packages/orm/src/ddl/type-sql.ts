import { isTextDecimal } from "./sqlite-decimal.ts";
import type { ColumnType, Dialect } from "./table.ts";

const FIXED = {
  smallInteger: ["smallint", "smallint", "smallint"],
  // In SQLite, a key declared `integer` would number itself.
  integer: ["int", "integer", "int"],
  bigInteger: ["bigint", "bigint", "bigint"],
  duration: ["bigint", "bigint", "bigint"],
  float: ["double", "double precision", "double"],
  boolean: ["boolean", "boolean", "tinyint(1)"],
  text: ["text", "text", "longtext"],
  uuid: ["uuid", "uuid", "char(36)"],
  date: ["date", "date", "date"],
  time: ["time", "time(0)", "time"],
  dateTime: ["datetime", "timestamptz(3)", "datetime(3)"],
  // SQLite turns text that looks like a number into one, unless the type's name has "text" in it.
  json: ["json_text", "jsonb", "json"],
} as const;

/** All of a MariaDB row's `varchar` and `varbinary` columns share 64 KiB, so a longer one is kept outside the row. */
const LONGEST_IN_ROW = 4096;

/** The database's name for a type. */
export function typeSql(type: ColumnType, dialect: Dialect): string {
  switch (type.type) {
    case "raw":
      return type.sql;
    case "array":
      return dialect === "postgres" ? `${typeSql(type.of, dialect)}[]` : typeSql({ type: "json" }, dialect);
    case "char":
      return dialect === "mysql" && isOutOfRow(type) ? "longtext" : `varchar(${type.maxLength})`;
    case "binary":
      if (dialect === "mysql") return isOutOfRow(type) ? "longblob" : `varbinary(${type.maxLength})`;
      return dialect === "sqlite" ? "blob" : "bytea";
    case "decimal": {
      const sqlite = isTextDecimal(type) ? "decimal_text" : "decimal";
      return `${{ sqlite, postgres: "numeric", mysql: "decimal" }[dialect]}(${type.maxDigits},${type.decimalPlaces})`;
    }
    default: {
      const [sqlite, postgres, mysql] = FIXED[type.type];
      return { sqlite, postgres, mysql }[dialect];
    }
  }
}

/** Tells whether MariaDB and MySQL store the type as a long text or blob. */
export function isOutOfRow(type: ColumnType): boolean {
  if (type.type === "char" || type.type === "binary") return (type.maxLength ?? Infinity) > LONGEST_IN_ROW;
  return type.type === "text" || type.type === "json" || type.type === "array";
}

/** How messages name a type. Two types are the same if their names are. */
export function typeName(type: ColumnType): string {
  if (type.type === "raw") return `raw(${type.sql})`;
  if (type.type === "array") return `${typeName(type.of)}[]`;
  if (type.type === "decimal") return `decimal(${type.maxDigits}, ${type.decimalPlaces})`;
  return "maxLength" in type && type.maxLength ? `${type.type}(${type.maxLength})` : type.type;
}
