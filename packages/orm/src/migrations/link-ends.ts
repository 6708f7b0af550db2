import type { Table } from "../ddl/table.ts";

export interface LinkEnd {
  readonly column: string;
  /** The table that the column refers to. */
  readonly table: string | undefined;
}

/**
 * The ends of a generated through table: the field's owner, then its target. Only the unique pair keeps that order,
 * since a column or foreign key that a migration makes again goes last.
 */
export function linkEnds({ uniques, foreignKeys }: Table): LinkEnd[] {
  return (uniques?.find(({ columns }) => columns.length === 2)?.columns ?? []).map((column) => ({
    column,
    table: foreignKeys?.find(({ columns }) => columns[0] === column)?.references.table,
  }));
}
