import type { Change } from "../../ddl/alter/change.ts";
import { isConvertible } from "../../ddl/alter/conversions.ts";
import { isExact } from "../../ddl/exact-numbers.ts";
import type { Column, ColumnValue, Json, Table } from "../../ddl/table.ts";
import { typeName } from "../../ddl/type-sql.ts";
import { isSame } from "../canonical.ts";
import type { Answers } from "./answers.ts";
import { keepsPrimaryKey } from "./constraints.ts";
import { fieldOf, labelOf, type Match } from "./match.ts";
import { orderRenames } from "./renames.ts";

const BLANKS: Partial<Record<Column["type"], Json>> = {
  boolean: false,
  float: 0,
  char: "",
  text: "",
  binary: "",
  uuid: "00000000-0000-0000-0000-000000000000",
  date: "1970-01-01",
  time: "00:00:00",
  dateTime: "1970-01-01T00:00:00.000Z",
  json: {},
  array: [],
};

/** The changes to a table's columns and primary key. `declared` is the model's own table, which knows its defaults. */
export async function diffColumns(match: Match, declared: Table, answers: Answers): Promise<Change[]> {
  const { old, columns } = match;
  const table = match.table.name;
  const rekeyed = !keepsPrimaryKey(match);
  const kept = new Set(columns.values());
  const added = match.table.columns.filter((column) => !kept.has(column));
  const dropped = old.columns.filter((column) => !columns.has(column));
  // A column cannot number itself while the key is changing.
  const meanwhile = (column: Column): Column => (rekeyed ? { ...column, autoIncrement: undefined } : column);
  const isInTheWay = ({ name }: Column) => match.table.columns.some((c) => c.name.toLowerCase() === name.toLowerCase());

  function drop(column: Column): Change {
    const successor = added.find((each) => fieldOf(each) === fieldOf(column));
    const reason =
      successor && !isConvertible(column, successor)
        ? ` (${typeName(column)} cannot become ${typeName(successor)})`
        : "";
    answers.lose(`${labelOf(match.table)}.${fieldOf(column)}${reason}`);
    return { op: "dropColumn", table, column: column.name, refill: refillOf(column, old) };
  }

  async function fillOf(column: Column): Promise<ColumnValue | undefined> {
    const label = `${labelOf(match.table)}.${fieldOf(column)}`;
    if (answers.hasFill(label)) return answers.fill(label, column);
    const fill = declared.columns.find(({ name }) => name === column.name)?.fill ?? column.serverDefault;
    if (fill && !isSame(fill, { value: null })) return fill;
    return column.null ? undefined : answers.fill(label, column);
  }

  const changes: Change[] = [];
  if (rekeyed && old.primaryKey.length && !dropped.some((column) => column.autoIncrement)) {
    for (const column of old.columns) {
      if (column.autoIncrement) changes.push({ op: "alterColumn", table, column: meanwhile(column) });
    }
    changes.push({ op: "setPrimaryKey", table, columns: [] });
  }
  changes.push(...dropped.filter(isInTheWay).map(drop));
  for (const [column, to] of orderRenames([...columns].map(([from, to]) => [from.name, to.name]))) {
    changes.push({ op: "renameColumn", table, column, to });
  }
  for (const [from, to] of columns) {
    if (isSame(meanwhile({ ...from, name: to.name }), meanwhile(to))) continue;
    const fill = from.null && !to.null ? await fillOf(to) : undefined;
    changes.push({ op: "alterColumn", table, column: meanwhile(to), fill });
  }
  for (const column of added.filter((each) => !each.autoIncrement)) {
    const fill = await fillOf(column);
    changes.push({ op: "addColumn", table, column, fill: isSame(fill, column.serverDefault) ? undefined : fill });
  }
  // Last, so that a data step can go between the new columns and the loss of the old.
  changes.push(...dropped.filter((column) => !isInTheWay(column)).map(drop));
  if (!rekeyed || !match.table.primaryKey.length) return changes;

  const numbered = match.table.columns.find((column) => column.autoIncrement);
  if (numbered && !kept.has(numbered)) return [...changes, { op: "addColumn", table, column: numbered }];
  changes.push({ op: "setPrimaryKey", table, columns: match.table.primaryKey });
  return numbered ? [...changes, { op: "alterColumn", table, column: numbered }] : changes;
}

/** A blank for a downgrade to put in a required column. A key has none that would be right. */
function refillOf(column: Column, table: Table): ColumnValue | undefined {
  const keys = [
    table.primaryKey,
    ...[...(table.uniques ?? []), ...(table.foreignKeys ?? [])].map((key) => key.columns),
  ];
  if (column.null || column.serverDefault || keys.flat().includes(column.name)) return undefined;
  const [choice] = (table.checks ?? []).flatMap((c) => ("column" in c && c.column === column.name ? c.oneOf : []));
  const value = choice ?? BLANKS[column.type] ?? (isExact(column) ? 0 : undefined);
  return value === undefined ? undefined : { value };
}
