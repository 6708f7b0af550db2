import type { ReferentialAction } from "../ddl/table.ts";

/** A value that the database fills in: a constant, the present moment, or an SQL expression. */
export type ServerDefault<Value> =
  Value | { readonly value: Value } | { readonly now: true } | { readonly sql: string };

/** What every field with a column takes. */
export interface ColumnOptions<Value> {
  readonly primaryKey?: boolean;
  /** Allows `null`, which is then the default. */
  readonly null?: boolean;
  /** For text, allows `""`, which is then the default. For a form, says that the field may be left empty. */
  readonly blank?: boolean;
  /** A function is called for each new row. */
  readonly default?: Value | null | (() => Value | null);
  readonly serverDefault?: ServerDefault<Value>;
  readonly index?: boolean;
  readonly unique?: boolean;
  readonly comment?: string;
  /** The default is the field's name in snake case. */
  readonly column?: string;
}

/** Limits on a number. */
export interface Bounds<Bound> {
  readonly minimum?: Bound;
  readonly maximum?: Bound;
  readonly exclusiveMinimum?: Bound;
  readonly exclusiveMaximum?: Bound;
  readonly multipleOf?: Bound;
  /** A step such as `"0.01"`. A value is rounded to it, half away from zero, before it is checked. */
  readonly precision?: string;
}

export interface IntegerOptions<Value> extends ColumnOptions<Value>, Bounds<Value> {
  /** Has the database number the rows. Only for a primary key. */
  readonly autoIncrement?: boolean;
}

export interface FloatOptions extends ColumnOptions<number>, Bounds<number> {}

export interface DecimalOptions extends ColumnOptions<string>, Bounds<string | number> {
  readonly maxDigits: number;
  readonly decimalPlaces: number;
}

export interface TextOptions extends ColumnOptions<string> {
  /** Lengths count code points, as the databases do. */
  readonly minLength?: number;
  readonly maxLength?: number;
}

export interface CharOptions extends TextOptions {
  readonly maxLength: number;
}

/** The allowed values, or an object of them by label. */
export type Choices<Value> = readonly Value[] | Readonly<Record<string, Value>>;

export interface MomentOptions<Value> extends ColumnOptions<Value> {
  /** Set to the present, in UTC, whenever the row is saved. */
  readonly autoNow?: boolean;
  /** Set to the present, in UTC, when the row is created. */
  readonly autoNowAdd?: boolean;
}

export interface BinaryOptions extends ColumnOptions<Uint8Array> {
  readonly maxLength?: number;
}

export interface FileOptions extends ColumnOptions<string> {
  /** Of the stored name. The default is 255. */
  readonly maxLength?: number;
  /** The name of the storage that takes uploads. */
  readonly storage?: string;
  /** The folder within that storage. */
  readonly uploadTo?: string;
}

export interface RawOptions extends ColumnOptions<unknown> {
  /** The column's type, in the database's own words. */
  readonly sql: string;
}

export interface ForeignKeyOptions extends ColumnOptions<unknown> {
  /** The default is `"restrict"`: nothing is deleted that was not asked for. */
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
  /** The name of the way back, or `false` for none. The default for `Book` is `bookSet`, or `book` if one to one. */
  readonly relatedName?: string | false;
  /** Leaves the database without a constraint, as a relation to another database needs. */
  readonly noConstraint?: boolean;
  /** The unique field that it points at. The default is the primary key. */
  readonly toField?: string;
  /** The property of a row that holds the key. The default is the field's name and `Id`. */
  readonly key?: string;
}

export interface RefForeignKeyOptions extends ForeignKeyOptions {
  /** The field of the target that a plain value in a filter is compared with. */
  readonly refField?: string;
}

export interface ManyToManyOptions {
  readonly relatedName?: string | false;
  /** Your own model for the links, or its name. It needs a foreign key to each side. */
  readonly through?: string | { readonly name: string };
  /** The foreign keys of `through`, to this model and to the target, where it has more than those two. */
  readonly throughFields?: readonly [string, string];
  /** The table of a generated through model. `{table}`, `{model}`, `{field}` and `{target}` are filled in. */
  readonly throughTable?: string;
  /** Puts the link's own row on each related row under this name, and lets filters reach it. */
  readonly embedThrough?: string;
  /** Lets each row of the target be linked only once, so that the way back gives one row. */
  readonly unique?: boolean;
}

/** Every option of every column, as code that reads any field sees them. */
export interface FieldOptions extends RefForeignKeyOptions, Bounds<number | bigint | string> {
  readonly autoIncrement?: boolean;
  readonly maxDigits?: number;
  readonly decimalPlaces?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly choices?: Choices<string | number>;
  readonly autoNow?: boolean;
  readonly autoNowAdd?: boolean;
  readonly storage?: string;
  readonly uploadTo?: string;
  readonly sql?: string;
}

/** What a JSON field holds. */
export type JsonValue = string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };
