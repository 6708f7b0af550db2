import { familyOf, isConvertible } from "../../ddl/alter/conversions.ts";
import type { Column, Table } from "../../ddl/table.ts";
import { typeName } from "../../ddl/type-sql.ts";
import { linkEnds } from "../link-ends.ts";
import type { Schema } from "../replay.ts";
import { type Answers, invalid } from "./answers.ts";
import { Pairing } from "./pairing.ts";
import { findRedirections } from "./references.ts";

/** A table that outlives a migration. */
export interface Match {
  readonly old: Table;
  readonly table: Table;
  /** The columns that keep their data, from old to new. */
  readonly columns: Map<Column, Column>;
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
  await settleRedirections(matches, before, after, answers);
  // A link that has lost one of its ends means nothing.
  return matches.filter(
    ({ old, table, columns }) => !(old.through && table.through) || columns.size === old.columns.length,
  );
}

/** Unpairs each redirected foreign key unless the user vouches for its values. That may redirect keys that refer to it. */
async function settleRedirections(matches: readonly Match[], before: Schema, after: Schema, answers: Answers) {
  const settled = new Set<Column>();
  const next = () => findRedirections(matches, before, after).find(({ from }) => !settled.has(from));
  for (let found = next(); found; found = next()) {
    const { match, from, to, target } = found;
    settled.add(from);
    const labels = columnLabels(from, match.old, match.table);
    if (answers.renamed(labels)) continue;
    const referent = `${labelOf(target.table)}.${fieldOf(target.column)}`;
    const isKept = !match.table.through && (await answers.staysValid(labels[0] ?? "", fieldOf(to), referent));
    if (!isKept) match.columns.delete(from);
  }
}

async function matchThroughTables(before: Schema, after: Schema, answers: Answers, pairs: Map<Table, Table>) {
  const successor = (find: (table: Table) => boolean) => [...pairs].find(([old]) => find(old))?.[1];
  const ownerOf = (old: Table) => successor(({ model }) => model === old.through?.model)?.model;
  const ends = (table: Table) => linkEnds(table).map((end) => end.table);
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

function columnNames(column: Column): string[] {
  return [fieldOf(column), column.field ?? column.name];
}

function columnLabels(column: Column, old: Table, table: Table): string[] {
  return [table, old].flatMap((of) => columnNames(column).map((name) => `${labelOf(of)}.${name}`));
}

async function matchColumns(old: Table, table: Table, answers: Answers): Promise<Map<Column, Column>> {
  const labels = (column: Column) => columnLabels(column, old, table);
  const pairing = new Pairing(old.columns, table.columns, answers, { labels, names: columnNames }).byFlags();
  for (const [from, to] of pairing.pairs) {
    if (isConvertible(from, to)) continue;
    invalid(`--rename ${labels(from)[0]}: ${typeName(from)} cannot become ${typeName(to)}.`);
  }
  // A generated table's columns are named after its models, so only their places are steady.
  const placeOf = ({ name }: Column, of: Table) => linkEnds(of).findIndex(({ column }) => column === name);
  if (old.through && table.through) pairing.by((from, to) => placeOf(from, old) === placeOf(to, table));
  await pairing
    .by((from, to) => fieldOf(from) === fieldOf(to))
    .by((from, to) => from.name === to.name)
    .byAsking((from, to) => familyOf(from) === familyOf(to) && isConvertible(from, to));
  return new Map([...pairing.pairs].filter(([from, to]) => isConvertible(from, to)));
}
