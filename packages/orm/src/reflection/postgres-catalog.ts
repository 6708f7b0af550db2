import type { ColumnType } from "../ddl/table.ts";
import { qualify } from "../ddl/target.ts";
import { type CatalogReader, foreignKeysFrom, indexesFrom, splitType, textOf } from "./catalog-reader.ts";

const PLAIN = new Map<string, ColumnType>([
  ["smallint", { type: "smallInteger" }],
  ["integer", { type: "integer" }],
  ["bigint", { type: "bigInteger" }],
  ["real", { type: "float" }],
  ["double precision", { type: "float" }],
  ["boolean", { type: "boolean" }],
  ["text", { type: "text" }],
  ["uuid", { type: "uuid" }],
  ["date", { type: "date" }],
  ["time without time zone", { type: "time" }],
  ["timestamp with time zone", { type: "dateTime" }],
  ["timestamp without time zone", { type: "dateTime" }],
  ["bytea", { type: "binary" }],
  ["json", { type: "json" }],
  ["jsonb", { type: "json" }],
]);

function typeOf(declared: string): ColumnType | undefined {
  if (declared.endsWith("[]")) {
    const of = typeOf(declared.slice(0, -2));
    return of && of.type !== "json" && of.type !== "binary" ? { type: "array", of } : undefined;
  }
  const [name, size, scale] = splitType(declared);
  if (/^character( varying)?$/.test(name)) return size ? { type: "char", maxLength: size } : { type: "text" };
  if (name === "numeric" && size && scale <= size) return { type: "decimal", maxDigits: size, decimalPlaces: scale };
  return PLAIN.get(name);
}

/** PostgreSQL's types hold some values that ours do not: infinity, years BC, and arrays of any shape. */
function conditionOf(type: ColumnType): string | undefined {
  if (type.type === "dateTime" || type.type === "date") return "$ >= '0001-01-01' AND $ < '10000-01-01'";
  if (type.type !== "array") return undefined;
  const fits = conditionOf(type.of)?.replaceAll("$", "item");
  const items = fits ? ` AND NOT EXISTS (SELECT FROM unnest($) AS items (item) WHERE NOT (${fits}))` : "";
  return `array_ndims($) = 1${items}`;
}

const COLUMNS = `SELECT attname, format_type(atttypid, atttypmod) AS declared, attnotnull, attidentity <> '' AS identity,
    pg_get_expr(adbin, adrelid) AS default_sql, col_description(attrelid, attnum) AS comment
  FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const INDEXES = `SELECT relname AS name, indisunique AS is_unique, indisprimary, attname AS column_name
  FROM pg_index JOIN pg_class ON oid = indexrelid
  CROSS JOIN unnest(indkey) WITH ORDINALITY AS part (number, place)
  LEFT JOIN pg_attribute ON attrelid = indrelid AND attnum = number
  WHERE indrelid = $1::regclass AND indpred IS NULL AND place <= indnkeyatts ORDER BY relname, place`;

const action = (column: string) =>
  `CASE ${column} WHEN 'c' THEN 'CASCADE' WHEN 'r' THEN 'RESTRICT' WHEN 'n' THEN 'SET NULL' END`;

const FOREIGN_KEYS = `SELECT conname AS name, child.attname AS child_column, relname AS parent,
    target.attname AS parent_column, ${action("confdeltype")} AS on_delete, ${action("confupdtype")} AS on_update
  FROM pg_constraint JOIN pg_class ON pg_class.oid = confrelid AND relnamespace = connamespace
  CROSS JOIN unnest(conkey, confkey) WITH ORDINALITY AS part (near, far, place)
  JOIN pg_attribute child ON child.attrelid = conrelid AND child.attnum = near
  JOIN pg_attribute target ON target.attrelid = confrelid AND target.attnum = far
  WHERE conrelid = $1::regclass AND contype = 'f' AND conparentid = 0 ORDER BY conname, place`;

export const postgresCatalog: CatalogReader = {
  candidates(declared) {
    const type = typeOf(declared);
    return type ? [[type, conditionOf(type)]] : [];
  },
  async read(session, table, schema) {
    const query = (sql: string) => session.query(sql, [qualify(table, { dialect: "postgres", schema })]);
    const indexes = await query(INDEXES);
    const [description] = await query("SELECT obj_description($1::regclass, 'pg_class') AS comment");
    return {
      columns: (await query(COLUMNS)).map((column) => ({
        name: String(column.attname),
        declared: String(column.declared),
        null: !column.attnotnull,
        numbered: Boolean(column.identity) || String(column.default_sql).startsWith("nextval("),
        defaultSql: textOf(column.default_sql),
        comment: textOf(column.comment),
      })),
      primaryKey: indexes.filter((row) => row.indisprimary).map((row) => String(row.column_name)),
      indexes: indexesFrom(indexes.filter((row) => !row.indisprimary)),
      foreignKeys: foreignKeysFrom(await query(FOREIGN_KEYS)),
      comment: textOf(description?.comment),
    };
  },
};
