import type { GenericSchema, ObjectSchema, OptionalSchema } from "valibot";
import type { None } from "../fields/columns.ts";
import type { Automatic, ColumnName, IsOptional, KindOf, OptionsOf, OwnRow, ValueOf } from "./row.ts";

/** Bytes travel as base64. */
type Sent<Field, Value> = KindOf<Field> extends "binary" ? string | Extract<Value, null> : Value;

type Takes<Field, Value> = GenericSchema<Sent<Field, Value>, Value>;

type WritableName<Name, Field, Fixed> =
  OptionsOf<Field> extends Automatic | Fixed
    ? never
    : KindOf<Field> extends "file" | "image"
      ? never
      : ColumnName<Name, Field>;

type ReadName<Name, Field> = Field extends { readonly kind: "computed"; readonly "~shown"?: true }
  ? Name
  : KindOf<Field> extends "password"
    ? never
    : ColumnName<Name, Field>;

/** What `schemaOf` gives. */
export interface ModelSchemas<Fields, Graph = None> {
  /** A new row, without what the database or a timestamp fills in. */
  readonly create: ObjectSchema<
    {
      [Name in keyof Fields as WritableName<Name, Fields[Name], never>]: IsOptional<Fields[Name]> extends true
        ? OptionalSchema<Takes<Fields[Name], ValueOf<Fields[Name], Fields, Graph>>, undefined>
        : Takes<Fields[Name], ValueOf<Fields[Name], Fields, Graph>>;
    },
    undefined
  >;
  /** The same without the primary key, and with every field optional. */
  readonly update: ObjectSchema<
    {
      [Name in keyof Fields as WritableName<Name, Fields[Name], { readonly primaryKey: true }>]: OptionalSchema<
        Takes<Fields[Name], ValueOf<Fields[Name], Fields, Graph>>,
        undefined
      >;
    },
    undefined
  >;
  /** A stored row, without its passwords. */
  readonly read: ObjectSchema<
    {
      [Name in keyof Fields as ReadName<Name, Fields[Name]>]: KindOf<Fields[Name]> extends "computed"
        ? GenericSchema<OwnRow<Fields, Graph>[Name & keyof OwnRow<Fields, Graph>]>
        : GenericSchema<ValueOf<Fields[Name], Fields, Graph>, Sent<Fields[Name], ValueOf<Fields[Name], Fields, Graph>>>;
    },
    undefined
  >;
}
