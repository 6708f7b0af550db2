// What a database's own catalog says of its schema, read without the code under test. Column order does not count.
const POSTGRES = `
  SELECT concat_ws(' ', table_name, column_name, udt_name, character_maximum_length, numeric_precision, numeric_scale,
    datetime_precision, format_type(atttypid, atttypmod), is_nullable, column_default, is_identity, collation_name,
    col_description(attrelid, attnum), obj_description(attrelid, 'pg_class')) AS line
  FROM information_schema.columns JOIN pg_attribute ON attrelid = quote_ident(table_name)::regclass AND attname = column_name
  WHERE table_schema = 'public'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid)) FROM pg_constraint
  WHERE connamespace = 'public'::regnamespace AND contype <> 'n'`;

const linesOf = (table, definition) =>
  definition.split("\n").map((line) => `${table}: ${line.trim().replace(/,$| AUTO_INCREMENT=\d+/g, "")}`);

const READERS = {
  postgres: async (query) => (await query(POSTGRES)).map(({ line }) => line),
  sqlite: async (query) =>
    (await query("SELECT tbl_name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'")).flatMap(
      ({ tbl_name, sql }) =>
        // ADD COLUMN puts its column on the line of the one before.
        linesOf(tbl_name, sql.replace(/\)$/, "").replace(/, (?="\w+" [a-z])/g, "\n")).filter(
          (line) => !line.endsWith(": "),
        ),
    ),
  async mysql(query) {
    const lines = [];
    for (const [table] of (await query("SHOW TABLES")).map(Object.values)) {
      lines.push(...linesOf(table, (await query(`SHOW CREATE TABLE \`${table}\``))[0]["Create Table"]));
    }
    return lines;
  },
};

export async function dumpSchema(database) {
  const lines = await database.pin(({ dialect, query }) => READERS[dialect](query));
  return lines.filter((line) => !line.includes("iolite_migrations")).sort();
}
