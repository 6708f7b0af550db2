import type { Column, Table } from "../../ddl/table.ts";
import type { Schema } from "../replay.ts";
import type { Match } from "./match.ts";

/** A foreign key that keeps its column, but refers to another model or field, so its values may name other rows. */
export interface Redirection {
  readonly match: Match;
  readonly from: Column;
  readonly to: Column;
  readonly target: Referent;
}

interface Referent {
  readonly table: Table;
  readonly column: Column;
}

export function findRedirections(matches: readonly Match[], before: Schema, after: Schema): Redirection[] {
  return matches.flatMap((match) =>
    [...match.columns].flatMap(([from, to]) => {
      const [was, target] = [referentOf(from, match.old, before), referentOf(to, match.table, after)];
      if (!was || !target) return [];
      const successor = matches.find(({ old }) => old === was.table)?.columns.get(was.column);
      return successor === target.column ? [] : [{ match, from, to, target }];
    }),
  );
}

function referentOf({ name }: Column, { foreignKeys }: Table, schema: Schema): Referent | undefined {
  const key = foreignKeys?.find(({ columns }) => columns.includes(name));
  const table = schema.find((each) => each.name === key?.references.table);
  const column = table?.columns.find((each) => each.name === key?.references.columns[key.columns.indexOf(name)]);
  return table && column && { table, column };
}
