import { quote, quoteText } from "../ddl/target.ts";
import {
  type Candidate,
  type CatalogReader,
  foreignKeysFrom,
  indexesFrom,
  splitType,
  textOf,
} from "./catalog-reader.ts";

const IS_A_DAY = "month($) > 0 AND dayofmonth($) > 0";

function candidates(declared: string): Candidate[] {
  const [name, size, scale] = splitType(declared);
  if (name === "tinyint" && size === 1) return [[{ type: "boolean" }, "$ IN (0, 1)"], [{ type: "smallInteger" }]];
  if (/^(tinyint( unsigned)?|smallint)$/.test(name)) return [[{ type: "smallInteger" }]];
  if (/^(smallint unsigned|mediumint( unsigned)?|int)$/.test(name)) return [[{ type: "integer" }]];
  if (name === "int unsigned" || name === "bigint") return [[{ type: "bigInteger" }]];
  if (name === "bigint unsigned") return [[{ type: "bigInteger" }, "$ <= 9223372036854775807"]];
  if (name === "float" || name === "double") return [[{ type: "float" }]];
  if (name === "decimal" && size) return [[{ type: "decimal", maxDigits: size, decimalPlaces: scale }]];
  if (/^(var)?char$/.test(name) && size) return [[{ type: "char", maxLength: size }]];
  if (/^(tiny|medium|long)?text$/.test(name)) return [[{ type: "text" }]];
  if (/^((tiny|medium|long)?blob|(var)?binary)$/.test(name)) return [[{ type: "binary", maxLength: size }]];
  if (name === "json" || name === "uuid") return [[{ type: name }]];
  if (name === "date") return [[{ type: "date" }, IS_A_DAY]];
  if (name === "time") return [[{ type: "time" }, "time_to_sec($) BETWEEN 0 AND 86399"]];
  return name === "datetime" || name === "timestamp" ? [[{ type: "dateTime" }, IS_A_DAY]] : [];
}

const HERE = "table_schema = database() AND table_name = ?";

const COLUMNS = `SELECT column_name AS name, column_type AS declared, is_nullable AS nullable, extra AS extra,
    column_default AS default_sql, column_comment AS comment
  FROM information_schema.columns WHERE ${HERE} ORDER BY ordinal_position`;

const INDEXES = `SELECT index_name AS name, non_unique = 0 AS is_unique, column_name AS column_name
  FROM information_schema.statistics WHERE ${HERE} AND index_type IN ('BTREE', 'HASH') ORDER BY index_name, seq_in_index`;

const FOREIGN_KEYS = `SELECT constraint_name AS name, column_name AS child_column, part.referenced_table_name AS parent,
    referenced_column_name AS parent_column, delete_rule AS on_delete, update_rule AS on_update
  FROM information_schema.key_column_usage AS part
  JOIN information_schema.referential_constraints AS rules USING (constraint_name, table_name)
  WHERE ${HERE} AND rules.constraint_schema = database() AND referenced_table_schema = database()
  ORDER BY constraint_name, ordinal_position`;

export const mysqlCatalog: CatalogReader = {
  candidates,
  async read(session, table) {
    const query = (sql: string) => session.query(sql, [table]);
    const indexes = await query(INDEXES);
    const [about] = await query(
      `SELECT table_comment AS comment, version() AS version FROM information_schema.tables WHERE ${HERE}`,
    );
    const [definition] = await session.query(`SHOW CREATE TABLE ${quote(table, session)}`);
    // MariaDB's JSON is long text with a check.
    const isJson = (name: string) =>
      String(definition?.["Create Table"]).includes(`CHECK (json_valid(${quote(name, session)}))`);
    return {
      columns: (await query(COLUMNS)).map((column) => ({
        name: String(column.name),
        declared: isJson(String(column.name)) ? "json" : String(column.declared),
        null: column.nullable === "YES",
        numbered: /auto_increment/.test(String(column.extra)),
        defaultSql: defaultOf(column, /MariaDB/.test(String(about?.version))),
        comment: textOf(column.comment),
      })),
      primaryKey: indexes.filter(({ name }) => name === "PRIMARY").map((row) => String(row.column_name)),
      indexes: indexesFrom(indexes.filter(({ name }) => name !== "PRIMARY")),
      foreignKeys: foreignKeysFrom(await query(FOREIGN_KEYS)),
      comment: textOf(about?.comment),
    };
  },
};

// MariaDB gives every default as SQL. MySQL gives a constant without its quotes.
function defaultOf(column: Record<string, unknown>, isMariadb: boolean): string | undefined {
  if (column.default_sql === null) return undefined;
  const text = String(column.default_sql);
  return isMariadb || /DEFAULT_GENERATED/.test(String(column.extra)) ? text : quoteText(text, { dialect: "mysql" });
}
