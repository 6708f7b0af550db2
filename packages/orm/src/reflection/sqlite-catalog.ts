import { isTextDecimal } from "../ddl/sqlite-decimal.ts";
import {
  type Candidate,
  type CatalogReader,
  foreignKeysFrom,
  indexesFrom,
  splitType,
  textOf,
} from "./catalog-reader.ts";

// A column here holds any value whatever its declared type, so every type has a condition.
const IS_TEXT = "typeof($) = 'text'";
const TEXT: Candidate = [{ type: "text" }, IS_TEXT];
const BIG: Candidate = [{ type: "bigInteger" }, "typeof($) = 'integer'"];
const INTEGER: Candidate = [{ type: "integer" }, "typeof($) = 'integer' AND $ BETWEEN -2147483648 AND 2147483647"];

/** Stands for no type. SQLite converts no value of a column whose type has "blob" in it, as it would under "any". */
const UNTYPED = "any_blob";

function candidates(declared: string): Candidate[] {
  const [name, size, scale] = splitType(declared);
  if (name === "smallint")
    return [[{ type: "smallInteger" }, "typeof($) = 'integer' AND $ BETWEEN -32768 AND 32767"], INTEGER, BIG];
  if (/^(bigint|int8|unsigned big int)$/.test(name)) return [BIG];
  if (/^(tiny|medium)?int(eger|2|4)?\b/.test(name)) return [INTEGER, BIG];
  if (/^bool(ean)?$/.test(name)) return [[{ type: "boolean" }, "$ IN (0, 1)"], INTEGER];
  if (/^(real|float|double)/.test(name)) return [[{ type: "float" }, "typeof($) = 'real'"]];
  if (name === "blob") return [[{ type: "binary" }, "typeof($) = 'blob'"]];
  if (name === "uuid")
    return [[{ type: "uuid" }, "$ GLOB '????????-????-????-????-????????????' AND $ = lower($)"], TEXT];
  if (name === "date" || name === "time") return [[{ type: name }, `$ IS ${name}($)`], TEXT];
  // Instants are compared as text, so those in any other form than ours would be filtered wrongly.
  if (/^(datetime|timestamp)$/.test(name))
    return [[{ type: "dateTime" }, "$ IS strftime('%Y-%m-%dT%H:%M:%fZ', $)"], TEXT];
  if (/^json(_text)?$/.test(name)) return [[{ type: "json" }, `${IS_TEXT} AND json_valid($)`], TEXT];
  if (/^(decimal(_text)?|numeric)$/.test(name) && size && scale <= size) {
    const type = { type: "decimal", maxDigits: size, decimalPlaces: scale } as const;
    if (isTextDecimal(type)) return name === "decimal_text" ? [[type, IS_TEXT]] : [];
    return [[type, `typeof($) IN ('integer', 'real') AND round($, ${scale}) = $ AND abs($) < 1e${size - scale}`]];
  }
  if (/char/.test(name) && size)
    return [[{ type: "char", maxLength: size }, `${IS_TEXT} AND length($) <= ${size}`], TEXT];
  return /char|clob|text/.test(name) ? [TEXT] : [];
}

// A key may name its parent and the parent's columns in any letter case, or leave the columns out.
const FOREIGN_KEYS = `SELECT key.id AS name, key."from" AS child_column, parent.name AS parent,
    target.name AS parent_column, on_delete, on_update
  FROM pragma_foreign_key_list(?) AS key
  JOIN sqlite_schema AS parent ON parent.type = 'table' AND parent.name = key."table" COLLATE NOCASE
  JOIN pragma_table_info(parent.name) AS target
    ON iif(key."to" IS NULL, target.pk = key.seq + 1, target.name = key."to" COLLATE NOCASE)
  ORDER BY key.id DESC, key.seq`;

const INDEXES = `SELECT list.name, list."unique" AS is_unique, list.origin, part.name AS column_name
  FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part
  WHERE NOT list.partial ORDER BY list.name, part.seqno`;

export const sqliteCatalog: CatalogReader = {
  candidates,
  async read(session, table) {
    const columns = await session.query("SELECT * FROM pragma_table_xinfo(?) ORDER BY cid", [table]);
    const indexes = await session.query(INDEXES, [table]);
    // A key that needs no index is the row id.
    const keyIsRowId = !indexes.some(({ origin }) => origin === "pk");
    return {
      columns: columns.map((column) => ({
        name: String(column.name),
        declared: textOf(column.type) ?? UNTYPED,
        null: !column.notnull,
        numbered: keyIsRowId && column.pk === 1,
        defaultSql: textOf(column.dflt_value),
        comment: undefined,
      })),
      primaryKey: columns
        .filter(({ pk }) => pk)
        .sort((a, b) => Number(a.pk) - Number(b.pk))
        .map(({ name }) => String(name)),
      indexes: indexesFrom(indexes.filter(({ origin }) => origin !== "pk")),
      foreignKeys: foreignKeysFrom(await session.query(FOREIGN_KEYS, [table])),
      comment: undefined,
    };
  },
};
