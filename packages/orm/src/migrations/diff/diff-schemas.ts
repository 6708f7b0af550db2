import { applyChange, findTable } from "../../ddl/alter/apply-change.ts";
import { addConstraint, type Change, createTable } from "../../ddl/alter/change.ts";
import { orderTables } from "../../ddl/table-order.ts";
import { isSame } from "../canonical.ts";
import { normalTable } from "../normal-form.ts";
import type { Schema } from "../replay.ts";
import type { Answers } from "./answers.ts";
import { diffColumns } from "./columns.ts";
import { diffConstraints } from "./constraints.ts";
import { labelOf, type Match, matchTables } from "./match.ts";
import { orderRenames } from "./renames.ts";

/** The changes that turn one schema into another, in an order that every database accepts, forwards and backwards. */
export async function diffSchemas(described: Schema, declared: Schema, answers: Answers): Promise<Change[]> {
  const [before, after] = [described.map(normalTable), declared.map(normalTable)];
  const matches = await matchTables(before, after, answers);
  const dropped = orderTables(before.filter((table) => !matches.some(({ old }) => old === table)));
  const created = orderTables(after.filter((table) => !matches.some((match) => match.table === table)));
  const constraints = diffConstraints(matches, before);
  for (const table of dropped.tables) answers.lose(labelOf(table));

  const changes: Change[] = [
    ...constraints.dropForeignKeys,
    ...dropped.cyclic.map(({ table, foreignKey }): Change => ({ op: "dropConstraint", table, name: foreignKey.name })),
    ...dropped.tables.toReversed().map(({ name }): Change => ({ op: "dropTable", table: name })),
    ...constraints.dropOthers,
    ...orderRenames(matches.map(({ old, table }) => [old.name, table.name])).map(
      ([table, to]): Change => ({ op: "renameTable", table, to }),
    ),
    ...matches.flatMap(describe),
  ];
  for (const match of matches) {
    changes.push(...(await diffColumns(match, findTable(declared, match.table.name), answers)));
  }
  changes.push(
    ...constraints.renames,
    ...constraints.addOthers,
    ...created.tables.map((table) => createTable(normalTable(table))),
    ...created.cyclic.map(({ table, foreignKey }) => addConstraint(table, "foreignKeys", foreignKey)),
    ...constraints.addForeignKeys,
  );
  // A file that could not be replayed would block every later command, so it is never written.
  changes.reduce(applyChange, described);
  return changes;
}

function describe({ old, table }: Match): Change[] {
  const { model, through, schema, comment } = table;
  if (isSame([old.model, old.through, old.schema, old.comment], [model, through, schema, comment])) return [];
  return [{ op: "describeTable", table: table.name, model, through, schema, comment }];
}
