import type { ColumnType, ReferentialAction } from "../ddl/table.ts";
import type { ColumnKind, ComputedOptions } from "../fields/field.ts";
import type { FieldOptions } from "../fields/options.ts";
import type { Model } from "./model.ts";

/** A row of any model. */
export type AnyRow = Record<string, unknown>;

/** A field with a column, as a registry resolved it. A foreign key has the kind of the column that it points at. */
export interface ColumnInfo {
  /** The property of a row, such as `authorId`. */
  readonly name: string;
  /** The name in SQL. */
  readonly column: string;
  readonly kind: ColumnKind;
  readonly type: ColumnType;
  /** As declared: bounds, lengths, defaults and the rest. */
  readonly options: FieldOptions;
  readonly null: boolean;
  /** True if a new row has to bring a value. */
  readonly required: boolean;
  /** True if the database or `autoNow` or `autoNowAdd` gives the value, so that a form has no need of it. */
  readonly automatic: boolean;
  /** True if it stays out of JSON output. */
  readonly secret: boolean;
  readonly choices: readonly { readonly label: string; readonly value: string | number }[] | undefined;
  /** For an array, its elements. */
  readonly of: ColumnInfo | undefined;
  /** For a foreign key, the name of its relation, such as `author`. */
  readonly relation: string | undefined;
}

/** One direction of a relation. */
export interface RelationInfo {
  readonly name: string;
  readonly kind: "foreignKey" | "oneToOne" | "reverseForeignKey" | "reverseOneToOne" | "manyToMany";
  readonly model: ModelInfo;
  readonly target: ModelInfo;
  /** True if it gives a list. */
  readonly many: boolean;
  /** True on the side that declared it. */
  readonly declared: boolean;
  /** The columns of `model` and of `target` that are matched, directly or through the links. */
  readonly column: ColumnInfo;
  readonly targetColumn: ColumnInfo;
  /** What the database does to the row with the foreign key. Absent where there is no constraint. */
  readonly onDelete: ReferentialAction | undefined;
  readonly through: ThroughInfo | undefined;
}

/** The links of a many-to-many relation. */
export interface ThroughInfo {
  readonly model: ModelInfo;
  /** The links' foreign keys to the relation's model and to its target. */
  readonly near: ColumnInfo;
  readonly far: ColumnInfo;
  readonly embedAs: string | undefined;
}

/** A field with no column. */
export type VirtualInfo =
  | { readonly kind: "exclude" | "placeholder"; readonly name: string }
  | ({ readonly kind: "computed"; readonly name: string } & ComputedOptions)
  | {
      readonly kind: "composite";
      readonly name: string;
      readonly members: ReadonlyMap<string, ColumnInfo>;
      readonly exclude: boolean;
    }
  | { readonly kind: "nested"; readonly name: string; readonly relatedName: string; readonly required: boolean };

/** An index or unique constraint. */
export interface ColumnGroup {
  readonly name: string;
  readonly columns: readonly ColumnInfo[];
}

/** A model as a registry resolved it: everything that an admin, a form or a migration needs to know. */
export interface ModelInfo {
  readonly name: string;
  readonly table: string;
  readonly definition: Model;
  /** The name of its database in the registry. */
  readonly database: string;
  /** In the order declared. */
  readonly columns: readonly ColumnInfo[];
  readonly columnsByName: ReadonlyMap<string, ColumnInfo>;
  readonly primaryKey: readonly ColumnInfo[];
  readonly uniques: readonly ColumnGroup[];
  readonly indexes: readonly ColumnGroup[];
  /** Both the relations that it declares and the named ways back. */
  readonly relations: ReadonlyMap<string, RelationInfo>;
  /** Every foreign key that points here, those of links and those with no way back included. */
  readonly referencedBy: readonly RelationInfo[];
  readonly virtuals: ReadonlyMap<string, VirtualInfo>;
  /** For a generated through model, the many-to-many field that it serves. */
  readonly generatedFor: { readonly model: string; readonly field: string } | undefined;
}

/** Tells whether this side of a relation holds the foreign key. */
export function holdsKey(relation: RelationInfo): boolean {
  return relation.kind === "foreignKey" || relation.kind === "oneToOne";
}
