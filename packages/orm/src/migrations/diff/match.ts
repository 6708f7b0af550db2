import { familyOf, isConvertible } from "../../ddl/alter/conversions.ts";
import type { Column, Table } from "../../ddl/table.ts";
import { typeName } from "../../ddl/type-sql.ts";
import type { Schema } from "../replay.ts";
import { type Answers, invalid } from "./answers.ts";
import { Pairing } from "./pairing.ts";

/** A table that outlives a migration. */
export interface Match {
  readonly old: Table;
  readonly table: Table;
  /** The columns that keep their data, from old to new. */
  readonly columns: ReadonlyMap<Column, Column>;
}

export function fieldOf(column: Column): string {
  return column.relation ?? column.field ?? column.name;
}

/** What users call a table: its model, or the many-to-many field that it serves. */
export function labelOf({ model, through }: Table): string {
  return through ? `${through.model}.${through.field}` : model;
}

export async function matchTables(before: Schema, after: Schema, answers: Answers): Promise<Match[]> {
  const isPlain = (table: Table) => !table.through;
  const naming = { labels: ({ model }: Table) => [model], names: ({ model }: Table) => [model] };
  const { pairs } = await new Pairing(before.filter(isPlain), after.filter(isPlain), answers, naming)
    .byFlags()
    .by((old, table) => old.model === table.model)
    .by((old, table) => old.name === table.name)
    .byAsking(shareMostFields);
  await matchThroughTables(before, after, answers, pairs);

  const matches: Match[] = [];
  for (const [old, table] of pairs) matches.push({ old, table, columns: await matchColumns(old, table, answers) });
  return matches;
}

async function matchThroughTables(before: Schema, after: Schema, answers: Answers, pairs: Map<Table, Table>) {
  const successor = (find: (table: Table) => boolean) => [...pairs].find(([old]) => find(old))?.[1];
  const ownerOf = (old: Table) => successor(({ model }) => model === old.through?.model)?.model;
  const ends = (table: Table) => table.foreignKeys?.map(({ references }) => references.table) ?? [];
  // If either end is another model now, the old ids mean nothing.
  const joinsTheSame = (old: Table, table: Table) =>
    table.through !== undefined &&
    ownerOf(old) === table.through.model &&
    ends(old).every((end, at) => successor(({ name }) => name === end)?.name === ends(table)[at]);
  const naming = {
    labels: (old: Table) => (old.through ? [labelOf(old), `${ownerOf(old)}.${old.through.field}`] : []),
    names: ({ through }: Table) => (through ? [through.field] : []),
  };
  await new Pairing(before, after, answers, naming, pairs)
    .byFlags(joinsTheSame)
    .by((old, table) => joinsTheSame(old, table) && old.through?.field === table.through?.field)
    .by((old, table) => old.name === table.name && (joinsTheSame(old, table) || !old.through !== !table.through))
    .byAsking(joinsTheSame);
}

function shareMostFields(old: Table, table: Table): boolean {
  const fields = (of: Table) => of.columns.filter((column) => !column.autoIncrement).map(fieldOf);
  const shared = fields(old).filter((field) => fields(table).includes(field));
  return shared.length * 2 >= Math.min(fields(old).length, fields(table).length);
}

async function matchColumns(old: Table, table: Table, answers: Answers): Promise<Map<Column, Column>> {
  const names = (column: Column) => [fieldOf(column), column.field ?? column.name];
  const labels = (column: Column) =>
    [table, old].flatMap((of) => names(column).map((name) => `${labelOf(of)}.${name}`));
  const pairing = new Pairing(old.columns, table.columns, answers, { labels, names }).byFlags();
  for (const [from, to] of pairing.pairs) {
    if (!isConvertible(from, to))
      invalid(`--rename ${labels(from)[0]}: ${typeName(from)} cannot become ${typeName(to)}.`);
  }
  // A generated table's columns are named after its models, so only their places are steady.
  if (old.through && table.through) pairing.by((from, to) => old.columns.indexOf(from) === table.columns.indexOf(to));
  await pairing
    .by((from, to) => fieldOf(from) === fieldOf(to))
    .by((from, to) => from.name === to.name)
    .byAsking((from, to) => familyOf(from) === familyOf(to) && isConvertible(from, to));
  return new Map([...pairing.pairs].filter(([from, to]) => isConvertible(from, to)));
}
