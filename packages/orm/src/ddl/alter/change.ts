import type { Check, Column, ColumnValue, ForeignKey, Index, Table } from "../table.ts";

/** One change to a schema. Each names its table, and each has an opposite. */
export type Change =
  | ({ readonly op: "createTable"; readonly table: string } & Omit<Table, "name">)
  | { readonly op: "dropTable"; readonly table: string }
  | { readonly op: "renameTable"; readonly table: string; readonly to: string }
  | ({ readonly op: "describeTable"; readonly table: string } & Pick<Table, "model" | "through" | "schema" | "comment">)
  /** `fill` is the value of existing rows. A column that numbers itself becomes the primary key. */
  | { readonly op: "addColumn"; readonly table: string; readonly column: Column; readonly fill?: ColumnValue }
  /** `refill` is the value of existing rows when a downgrade brings the column back. */
  | { readonly op: "dropColumn"; readonly table: string; readonly column: string; readonly refill?: ColumnValue }
  | { readonly op: "renameColumn"; readonly table: string; readonly column: string; readonly to: string }
  /** `fill` replaces nulls if the column becomes required, and `refill` does so in a downgrade. */
  | {
      readonly op: "alterColumn";
      readonly table: string;
      readonly column: Column;
      readonly fill?: ColumnValue;
      readonly refill?: ColumnValue;
    }
  | { readonly op: "setPrimaryKey"; readonly table: string; readonly columns: readonly string[] }
  | ({ readonly op: "addIndex" | "addUnique"; readonly table: string } & Index)
  | ({ readonly op: "addForeignKey"; readonly table: string } & ForeignKey)
  | ({ readonly op: "addCheck"; readonly table: string } & Check)
  /** A constraint is an index, a unique constraint, a foreign key or a check. */
  | { readonly op: "dropConstraint"; readonly table: string; readonly name: string }
  | { readonly op: "renameConstraint"; readonly table: string; readonly name: string; readonly to: string };

export type ChangeOf<Op extends Change["op"]> = Change & { readonly op: Op };

/** The change that adds each of a table's kinds of constraint. */
const ADD_CONSTRAINT = {
  indexes: "addIndex",
  uniques: "addUnique",
  foreignKeys: "addForeignKey",
  checks: "addCheck",
} as const;

export type ConstraintKind = keyof typeof ADD_CONSTRAINT;
export type Constraint = Index | ForeignKey | Check;

const CONSTRAINT_KINDS: readonly ConstraintKind[] = ["indexes", "uniques", "foreignKeys", "checks"];

export function constraintsOf(table: Table): { kind: ConstraintKind; constraint: Constraint }[] {
  return CONSTRAINT_KINDS.flatMap((kind) => (table[kind] ?? []).map((constraint) => ({ kind, constraint })));
}

/** The columns that a constraint is known to use. Those of a check in SQL are not known. */
export function columnsOf(constraint: Constraint): readonly string[] {
  return "columns" in constraint ? constraint.columns : "column" in constraint ? [constraint.column] : [];
}

export function addConstraint(table: string, kind: ConstraintKind, constraint: Constraint): Change {
  // The caller found the constraint under this kind.
  return { op: ADD_CONSTRAINT[kind], table, ...constraint } as Change;
}

export function createTable({ name, ...rest }: Table): Change {
  return { op: "createTable", table: name, ...rest };
}
